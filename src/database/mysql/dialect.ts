import type { Dialect } from '../engine/dialect.ts';
import { abbreviated, withKeyNames } from '../engine/sql.ts';
import { withHazard } from '../engine/statement.ts';
import type { ColumnShape } from '../shape/shape.ts';
import { alterTable, createTable, FOREIGN_KEY_CHECKS, online, rename } from './alter.ts';
import { createCopy } from './copies.ts';
import { dependentsOf } from './dependents.ts';
import { matchParentKey, withForeignKeyIndexes, withoutRestrict } from './foreign-keys.ts';
import { QUOTING, quote } from './quoting.ts';
import { createTrigger } from './triggers.ts';
import { typesFor } from './types.ts';

/** Leaf's, unless DB_COLLATION says otherwise. */
const LEAF_COLLATION = 'utf8mb4_unicode_ci';
/** Assets compare text as `check` does: by its characters, case and trailing spaces included. */
const EXACT_COLLATIONS = { mysql: 'utf8mb4_0900_bin', mariadb: 'utf8mb4_nopad_bin' };

/** The catalog is in three-byte UTF-8, which has no emoji. */
function storable(comment: string | undefined, most: number): string | undefined {
  return comment?.replace(/[\u{10000}-\u{10ffff}]/gu, '?').slice(0, most);
}

function canonical(name: string): string {
  return name.toLowerCase().replace(/^utf8(?=_|$)/, 'utf8mb3');
}

/** A character set and a collation as the server will report them. Only text has them. */
function collationOf(column: ColumnShape): Pick<ColumnShape, 'charset' | 'collation'> {
  if (!/^(\w*char|\w*text|enum|set)\b/.test(column.type)) return { charset: undefined, collation: undefined };
  const [charset, collation] = [column.charset, column.collation].map((name) => name && canonical(name));
  return { charset, collation: collation?.replace(/^uca\d+_/, `${charset ?? 'utf8mb4'}_$&`) };
}

const update: Dialect['update'] = (table, source, assignments, condition) => {
  const name = quote(table.name);
  // Naming a column keeps ON UPDATE from stamping it.
  const stamped = table.columns.filter(
    (column) => column.onUpdate && !assignments.some(([assigned]) => assigned === column.name),
  );
  const all = [...assignments, ...stamped.map((column) => [column.name, `${name}.${quote(column.name)}`] as const)];
  const settings = all.map(([column, value]) => `${name}.${quote(column)} = ${value}`);
  return `UPDATE ${[name, source ?? []].flat().join(', ')} SET ${settings.join(', ')} WHERE ${condition}`;
};

/** A text that grows past max_allowed_packet becomes NULL, so a value that may be long is hashed on its own first. */
const rowHash: Dialect['rowHash'] = (cells) => {
  const parts = cells.map(
    ({ text, type }) => `QUOTE(${/text|blob|json|geometry/.test(type) ? `SHA2(${text}, 256)` : text})`,
  );
  return `CAST(CONV(LEFT(SHA2(CONCAT_WS(',', ${parts.join(', ')}), 256), 16), 16, 10) AS UNSIGNED)`;
};

export function mysqlDialect(engine: 'mysql' | 'mariadb'): Dialect {
  return {
    ...QUOTING,
    engine,
    types: typesFor(engine),
    hasTransactionalDdl: false,
    hasInlineForeignKeys: false,
    hasNamelessUniqueConstraints: false,
    retypesUnderForeignKeys: false,
    indexesUnboundedText: false,
    ignoresCaseByDefault: true,
    hasComments: true,
    placesColumns: true,
    sharesIndexNames: false,
    enforcesTypes: true,
    sumsHashes: true,
    insertOverride: '',
    foreignKeyChecks: FOREIGN_KEY_CHECKS,

    asReported: (text) => text.replace(/[\u{10000}-\u{10ffff}]/gu, '?').replace(/\?+/g, '?'),
    complete(shape, exact) {
      const named = withKeyNames(shape, (name) => (name.length > 64 ? abbreviated(name, 64) : name));
      return withForeignKeyIndexes({
        ...named,
        columns: shape.columns.map((column) => ({
          ...column,
          ...collationOf(column),
          comment: storable(column.comment, 1024),
        })),
        foreignKeys: named.foreignKeys.map(withoutRestrict),
        comment: storable(shape.comment, 2048),
        collation: exact ? EXACT_COLLATIONS[engine] : canonical(shape.collation ?? LEAF_COLLATION),
        options: 'ENGINE = InnoDB',
      });
    },

    matchParentKey,
    dependentsOf,

    createTable,
    alterTable,
    foreignKeyHazard: 'rewrites',
    dropForeignKey: (table, name) => `ALTER TABLE ${quote(table)} DROP FOREIGN KEY ${quote(name)}`,
    createTrigger,
    rename: (shape, change, foldsTableNames) =>
      rename(shape, change, { foldsTableNames, remakesChecks: engine === 'mysql' }),
    createCopy,
    online,
    serverTimeZone: { before: ['SET time_zone = DEFAULT'], after: ["SET time_zone = '+00:00'"] },
    holdTables: (tables) => ({
      before: [withHazard('locks out all', `LOCK TABLES ${tables.map((table) => `${quote(table)} WRITE`).join(', ')}`)],
      after: ['UNLOCK TABLES'],
    }),
    // In REPEATABLE READ this locks the gaps between the rows too, so nothing is inserted either.
    lockRows: (table) => withHazard('locks out writers', `SELECT count(*) FROM ${quote(table)} FOR UPDATE`),
    analyse: () => [],

    isSame: (a, b) => `CAST(${a} AS BINARY) <=> CAST(${b} AS BINARY)`,
    fingerprint: (expressions) =>
      `SHA2(CONCAT_WS(',', ${expressions.map((value) => `COALESCE(SHA2(${value}, 256), '')`).join(', ')}), 256)`,
    rowHash,
    rowId: () => [],
    update,
    numberRows: (table, column) => [
      `SET @number = (SELECT coalesce(max(${quote(column)}), 0) FROM ${quote(table.name)})`,
      update(table, undefined, [[column, '(@number := @number + 1)']], `${quote(column)} IS NULL`),
    ],
    advanceCounter: () => [],
  };
}
