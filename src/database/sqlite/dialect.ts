import { Refusal } from '../../model/errors.ts';
import type { Dialect } from '../engine/dialect.ts';
import {
  allowedSql,
  clauses,
  createIndexSql,
  defaultSql,
  foreignKeySql,
  nameList,
  STANDARD,
  standardCreateCopy,
  standardCreateTrigger,
  standardNumberRows,
  standardUpdate,
  tableBody,
} from '../engine/sql.ts';
import { NOTHING_AROUND, type Statement, withHazard } from '../engine/statement.ts';
import { type ColumnShape, columnIn, OWN_PREFIX, type TableShape } from '../shape/shape.ts';
import type { TableChange } from '../shape/table-change.ts';
import { rowHash } from './row-hash.ts';
import { affinityOf, types } from './types.ts';

const { quote, literal } = STANDARD;
const ROW_ID = ['_rowid_'];
const REBUILT = `${OWN_PREFIX}_rebuild`;

function columnSql(column: ColumnShape): string {
  const value = defaultSql(STANDARD, column);
  return clauses(
    quote(column.name),
    column.type,
    column.autoIncrement && 'PRIMARY KEY AUTOINCREMENT',
    column.allowed && allowedSql(STANDARD, column),
    !column.nullable && 'NOT NULL',
    value && `DEFAULT ${value}`,
    column.collation && `COLLATE ${quote(column.collation)}`,
    column.extra,
  );
}

function tableSql(shape: TableShape, name: string): string {
  const hasKeyClause = shape.primaryKey.length > 0 && !shape.columns.some((column) => column.autoIncrement);
  const definitions = [
    ...shape.columns.map(columnSql),
    ...(hasKeyClause ? [`PRIMARY KEY (${nameList(STANDARD, shape.primaryKey)})`] : []),
    ...shape.indexes
      .filter((index) => index.isConstraint)
      .map((index) => `UNIQUE (${nameList(STANDARD, index.columns)})`),
    ...shape.foreignKeys.map((key) => foreignKeySql(STANDARD, key)),
    ...shape.constraints.map(({ sql }) => sql),
  ];
  return clauses(`CREATE TABLE ${quote(name)} ${tableBody(definitions)}`, shape.options);
}

function createIndexes({ name, indexes }: TableShape): string[] {
  return indexes.filter((index) => !index.isConstraint).map((index) => createIndexSql(STANDARD, name, index));
}

/** ALTER TABLE can add only a column whose value is the same constant in every row. */
function canAppend(column: ColumnShape): boolean {
  return !column.autoIncrement && !column.extra && (column.default ? 'value' in column.default : column.nullable);
}

function alterTable(tableChange: TableChange): Statement[] {
  const { to, columns, indexes, foreignKeys, constraints } = tableChange;
  const dropped = [...indexes.removed, ...indexes.renamed.map(([from]) => from)];
  const created = [...indexes.added, ...indexes.renamed.map(([, renamed]) => renamed)];
  const needsRebuild =
    tableChange.changesPrimaryKey ||
    !columns.added.every(canAppend) ||
    [...dropped, ...created].some((index) => index.isConstraint) ||
    [
      columns.removed,
      columns.changed,
      foreignKeys.added,
      foreignKeys.removed,
      constraints.added,
      constraints.removed,
    ].some((items) => items.length > 0);
  if (needsRebuild) return rebuild(tableChange);
  return [
    ...dropped.map((index) => `DROP INDEX ${quote(index.name)}`),
    ...columns.added.map((column) => `ALTER TABLE ${quote(to.name)} ADD COLUMN ${columnSql(column)}`),
    ...created.map((index) => withHazard('scans', createIndexSql(STANDARD, to.name, index))),
  ];
}

/** The procedure of SQLite's manual. Foreign keys are off for the whole connection, so no drop cascades. */
function rebuild({ from, to, addedTriggers }: TableChange): Statement[] {
  if (from.hazard === 'on conflict') {
    throw new Refusal(
      `${from.name} has an ON CONFLICT clause, which rebuilding it would lose. Make this change by hand.`,
    );
  }
  const copied = to.columns.filter((column) => !column.generated && columnIn(from, column.name));
  const values = copied.map((column) => converted(columnIn(from, column.name) as ColumnShape, column));
  const keepsCounter = [from, to].every((shape) => shape.columns.some((column) => column.autoIncrement));
  // With no column in common, the rows still have to arrive.
  const [targets, sources] =
    copied.length > 0
      ? [
          nameList(
            STANDARD,
            copied.map(({ name }) => name),
          ),
          values.join(', '),
        ]
      : ['rowid', 'rowid'];
  return [
    tableSql(to, REBUILT),
    ...(keepsCounter
      ? [
          `INSERT INTO sqlite_sequence (name, seq) SELECT ${literal(REBUILT)}, seq FROM sqlite_sequence WHERE name = ${literal(from.name)}`,
        ]
      : []),
    withHazard('rewrites', `INSERT INTO ${quote(REBUILT)} (${targets}) SELECT ${sources} FROM ${quote(from.name)}`),
    `DROP TABLE ${quote(from.name)}`,
    // Or the rename would fail on every view that names the table which is missing for this moment.
    'PRAGMA legacy_alter_table = ON',
    `ALTER TABLE ${quote(REBUILT)} RENAME TO ${quote(to.name)}`,
    'PRAGMA legacy_alter_table = OFF',
    ...createIndexes(to),
    ...to.triggers.filter((trigger) => !addedTriggers.includes(trigger)).map(({ sql }) => sql),
  ];
}

/** Left to itself, SQLite turns 2 into '2.0' and rounds other numbers to 15 digits on their way into text. */
function converted(from: ColumnShape, to: ColumnShape): string {
  const value = quote(from.name);
  if (affinityOf(to.type) !== 'text' || !['real', 'numeric'].includes(affinityOf(from.type))) return value;
  const exact = `CASE WHEN CAST(CAST(${value} AS TEXT) AS REAL) = ${value} THEN ${value} ELSE printf('%!.17g', ${value}) END`;
  return `CASE WHEN typeof(${value}) <> 'real' THEN ${value} WHEN ${value} = CAST(${value} AS INTEGER) THEN CAST(${value} AS INTEGER) ELSE ${exact} END`;
}

function renameTable(from: string, to: string): string[] {
  if (from === to) return [];
  // Table names ignore case, so a change of case alone has to go by way of another name.
  if (from.toLowerCase() === to.toLowerCase()) return [...renameTable(from, REBUILT), ...renameTable(REBUILT, to)];
  return [`ALTER TABLE ${quote(from)} RENAME TO ${quote(to)}`];
}

export const sqlite: Dialect = {
  ...STANDARD,
  engine: 'sqlite',
  types,
  hasTransactionalDdl: true,
  hasInlineForeignKeys: true,
  hasNamelessUniqueConstraints: true,
  retypesUnderForeignKeys: true,
  indexesUnboundedText: true,
  ignoresCaseByDefault: false,
  hasComments: false,
  placesColumns: false,
  sharesIndexNames: true,
  enforcesTypes: false,
  // Its sum overflows, and the driver holds on to the arguments of our function until a row is returned.
  sumsHashes: false,
  insertOverride: '',
  foreignKeyChecks: { off: [], on: [] },

  asReported: (text) => text,
  complete: (shape) => ({ ...shape, columns: shape.columns.map(({ charset, onUpdate, ...column }) => column) }),

  createTable: (shape) => [
    shape.definition ?? tableSql(shape, shape.name),
    ...(shape.lastNumber
      ? [`INSERT INTO sqlite_sequence (name, seq) VALUES (${literal(shape.name)}, ${shape.lastNumber})`]
      : []),
    ...createIndexes(shape),
  ],
  createTrigger: standardCreateTrigger,
  dropTrigger: (name) => `DROP TRIGGER ${quote(name)}`,
  alterTable,
  foreignKeyHazard: 'rewrites',
  dropForeignKey() {
    throw new Error('SQLite drops a foreign key by rebuilding its table.');
  },
  rename: (_shape, { from, to, columns }) => [
    ...columns.map(([old, name]) => `ALTER TABLE ${quote(from)} RENAME COLUMN ${quote(old)} TO ${quote(name)}`),
    ...renameTable(from, to),
  ],
  createCopy: standardCreateCopy,
  serverTimeZone: NOTHING_AROUND,
  analyse: () => [],

  isSame: (a, b) => `${a} IS ${b} COLLATE BINARY`,
  fingerprint: (expressions) => expressions.map((expression) => `quote(${expression})`).join(" || ',' || "),
  rowHash,
  rowId: (table) => (/without\s+rowid/i.test(table.options ?? '') ? [] : ROW_ID),
  update: standardUpdate,
  numberRows: (table, column) => standardNumberRows(table, column, ROW_ID),
  advanceCounter: () => [],
};
