import { truncated } from '../../text/words.ts';
import type { Dialect } from '../engine/dialect.ts';
import {
  abbreviated,
  STANDARD,
  standardCreateCopy,
  standardCreateTrigger,
  standardNumberRows,
  standardUpdate,
} from '../engine/sql.ts';
import { type Rename, renamedColumn } from '../shape/rename.ts';
import type { TableShape } from '../shape/shape.ts';
import { advanceCounter, alterTable } from './alter.ts';
import { createTable } from './create.ts';
import { lockStatements } from './locks.ts';
import { online } from './online.ts';
import { types } from './types.ts';

const { quote } = STANDARD;
const NAME_BYTES = 63;
/** A `ctid` alone repeats from one partition to the next. */
const ROW_ID = ['tableoid', 'ctid'];

/** Constraints that PostgreSQL has named after the table and column follow them, as if the table were new. */
function rename(shape: TableShape, change: Rename): string[] {
  const { from, to, columns } = change;
  const constraints = [
    [shape.primaryKeyName, `${from}_pkey`, `${to}_pkey`],
    ...shape.columns.map(({ name, checkName }) => [
      checkName,
      `${from}_${name}_check`,
      `${to}_${renamedColumn(change, name)}_check`,
    ]),
    ...shape.columns.map(({ name, notNullName }) => [
      notNullName,
      `${from}_${name}_not_null`,
      `${to}_${renamedColumn(change, name)}_not_null`,
    ]),
  ] as [actual: string | undefined, old: string, next: string][];
  return [
    ...columns.map(([old, name]) => `RENAME COLUMN ${quote(old)} TO ${quote(name)}`),
    ...constraints
      .filter(([actual, old, next]) => actual === old && old !== next && Buffer.byteLength(next) <= NAME_BYTES)
      .map(([, old, next]) => `RENAME CONSTRAINT ${quote(old)} TO ${quote(next)}`),
    ...(from === to ? [] : [`RENAME TO ${quote(to)}`]),
  ].map((action) => `ALTER TABLE ${quote(from)} ${action}`);
}

/** Leaf leaves a long name for the server to cut, so its tables have the same, unless another has that name. */
function fitNames<T extends { name: string }>(parts: T[], exact: boolean, isTaken: (name: string) => boolean): T[] {
  const used = new Set(parts.map(({ name }) => name));
  return parts.map((part) => {
    const cut = truncated(part.name, NAME_BYTES);
    const name = exact || used.has(cut) || isTaken(cut) ? abbreviated(part.name, NAME_BYTES) : cut;
    used.add(name);
    return { ...part, name };
  });
}

export const postgres: Dialect = {
  ...STANDARD,
  engine: 'postgres',
  types,
  hasTransactionalDdl: true,
  hasInlineForeignKeys: false,
  hasNamelessUniqueConstraints: false,
  retypesUnderForeignKeys: true,
  indexesUnboundedText: true,
  ignoresCaseByDefault: false,
  hasComments: true,
  placesColumns: false,
  sharesIndexNames: true,
  enforcesTypes: true,
  sumsHashes: true,
  insertOverride: 'OVERRIDING SYSTEM VALUE',

  asReported: (text) => text,
  complete(shape, exact, isTaken = () => false) {
    const columns = shape.columns.map(({ charset, onUpdate, collation, ...column }) => ({
      ...column,
      collation: collation === 'default' ? undefined : collation,
    }));
    const wanted = shape.indexes.map((index) => (index.unique ? { ...index, isConstraint: true } : index));
    const indexes = fitNames(wanted, exact, (name) => name === shape.name || isTaken(name));
    const isConstraint = (name: string): boolean => indexes.some((index) => index.unique && index.name === name);
    return { ...shape, columns, indexes, foreignKeys: fitNames(shape.foreignKeys, exact, isConstraint) };
  },

  createTable,
  alterTable,
  dropForeignKey: (table, name) => `ALTER TABLE ${quote(table)} DROP CONSTRAINT ${quote(name)}`,
  foreignKeyHazard: 'scans',
  createTrigger: standardCreateTrigger,
  rename,
  createCopy: standardCreateCopy,
  online,
  serverTimeZone: { before: ['SET LOCAL timezone TO DEFAULT'], after: ["SET LOCAL timezone = 'UTC'"] },
  lockTables: lockStatements,
  analyse: (table) => [`ANALYZE ${quote(table)}`],

  // As text, because json and point have no equality.
  isSame: (a, b) => `${a}::text IS NOT DISTINCT FROM ${b}::text`,
  fingerprint: (expressions) => `ROW(${expressions.join(', ')})::text`,
  // The binary form is quicker than text, and marks each value's type and length. The hash is the one behind hash
  // partitions, which a FIPS server has too. It takes bytes only in an array.
  rowHash: (cells) => `hash_array_extended(ARRAY[record_send(ROW(${cells.map(({ value }) => value).join(', ')}))], 0)`,
  rowId: () => ROW_ID,
  update: standardUpdate,
  numberRows: (table, column) => standardNumberRows(table, column, ROW_ID),
  advanceCounter,
};
