import type { ColumnType } from '../../model/column-type.ts';
import type { Engine } from '../../model/engine.ts';
import type { Value } from '../../model/table.ts';
import type { Rename } from '../shape/rename.ts';
import type {
  ColumnShape,
  DefaultShape,
  ForeignKeyShape,
  IndexShape,
  TableShape,
  Trigger,
  Verbatim,
} from '../shape/shape.ts';
import type { TableChange } from '../shape/table-change.ts';
import type { Around, Hazard, Statement } from './statement.ts';
import type { TableUse } from './table-use.ts';

export type StoredType = Pick<ColumnShape, 'type' | 'allowed'>;

export interface ColumnOfTable {
  table: TableShape;
  column: ColumnShape;
}

/** SQL for one value of a row: as it is stored, and as text. */
export interface Cell extends StoredType {
  value: string;
  text: string;
}

/** How an engine stores declared types, and gives their values back. */
export interface TypeMapping {
  /** As Leaf stores the type; or with `exact`, so that every value that `check` accepts is kept unchanged. */
  store(type: ColumnType, exact: boolean): StoredType;
  /** What a column can hold, if its type is one that we know. */
  typeOf(column: StoredType): ColumnType | undefined;
  /** Whether a column that someone else built serves for a declared one, although it is spelt another way. */
  serves(live: StoredType, wanted: StoredType): boolean;
  /** Whether a foreign key can lead from a column of one type to a key of the other. */
  canReference(column: ColumnType, key: ColumnType): boolean;
  /** Whether a column that is no float keeps its numbers as doubles all the same. */
  roundsToDouble(column: StoredType): boolean;
  /** Whether a type with a time zone takes a value's offset into account. */
  readsOffsets: boolean;
  /** SQL for the current time as a default. */
  currentTime(type: ColumnType): string;
  /** A canonical value as a default. */
  defaultOf(value: string, type: ColumnType): DefaultShape;
  /** SQL for a column's value as text that `readerFor` understands. */
  asText(expression: string, column: StoredType): string;
  /** SQL for a value as this column would hold it, in a form that `=` can compare. */
  asIfStored(expression: string, column: StoredType): string;
  /** SQL for a text that compares as it would in this column. */
  asCollated(expression: string, column: ColumnOfTable): string;
  /** SQL for the bytes of a binary column in hexadecimal. */
  asHex(expression: string): string;
  /** SQL for any value as text. */
  anyAsText(expression: string): string;
  /** SQL for a user's expression as an UPDATE can give it to this column. */
  asAssigned(expression: string, column: StoredType): string;
  /** Where a query can try a change of type: SQL that fails for the values that the change would fail for. */
  converted?(expression: string, from: StoredType, to: StoredType): string;
  /** Whether it holds instants, which read differently in each time zone. */
  isZoned(column: StoredType): boolean;
  /** Where such a column refuses a time that the clocks skip in spring: SQL that is true for one. */
  isSkippedTime?(expression: string): string;
}

/** Statements that keep no writer out for longer than a moment. */
export interface OnlineDdl {
  /** These two run outside any transaction. */
  buildIndex(table: string, index: IndexShape, schema: string | undefined): string;
  /** Where a build that fails leaves something behind. */
  discardIndex?(index: IndexShape, schema: string | undefined): string;
  /** Makes a unique index into the constraint that it stands for. */
  attachIndex?(table: string, index: IndexShape): string;
  /** Adds a key that holds for new writes, without looking at the rows that are there. */
  addForeignKey(table: string, key: ForeignKeyShape): Around & { statement: string };
  /** Absent where the engine cannot check those rows afterwards. */
  validateForeignKey?(table: string, key: ForeignKeyShape): string;
}

/** One engine's SQL. It needs no connection, which is how a pull request gets to see the migration. */
export interface Dialect {
  engine: Engine;
  types: TypeMapping;
  /** A failed run can be rolled back whole. */
  hasTransactionalDdl: boolean;
  /** Foreign keys are a nameless part of CREATE TABLE. */
  hasInlineForeignKeys: boolean;
  /** A UNIQUE constraint has no name of its own. */
  hasNamelessUniqueConstraints: boolean;
  /** A column can change its type while a foreign key stands on it. */
  retypesUnderForeignKeys: boolean;
  /** A key can hold a text of any length. */
  indexesUnboundedText: boolean;
  /** The collation of Leaf's tables takes neither letter case nor accents for a difference. */
  ignoresCaseByDefault: boolean;
  hasComments: boolean;
  /** A column can be added between others. */
  placesColumns: boolean;
  /** Two tables cannot have indexes of one name. */
  sharesIndexNames: boolean;
  /** A column takes only values of its type. */
  enforcesTypes: boolean;
  /** One query can add up `rowHash` over any number of rows, without overflow. */
  sumsHashes: boolean;
  /** Keeps an INSERT from failing on a column that the engine would rather number itself. */
  insertOverride: string;

  quote(name: string): string;
  literal(value: Value): string;
  /** The text as the engine's catalog will report it. */
  asReported(text: string): string;
  /** Adds what only this engine needs to the shape of a declared table. `isTaken` knows other tables' index names. */
  complete(shape: TableShape, exact: boolean, isTaken?: (name: string) => boolean): TableShape;

  /** Where a foreign key needs the very type and collation of its parent key: the column as it then has to be. */
  matchParentKey?(child: ColumnOfTable, parent: ColumnOfTable): ColumnShape;
  /** Where views and triggers break in silence, with no transaction to take it back: those that use this. */
  dependentsOf?(table: TableShape, column: string | undefined, views: Verbatim[]): string[];

  /** Foreign keys are included only where they are inline. New triggers and extras never are. */
  createTable(shape: TableShape): string[];
  alterTable(tableChange: TableChange): Statement[];
  /** What adding a foreign key does to a table that has rows. */
  foreignKeyHazard: Hazard;
  dropForeignKey(table: string, name: string): string;
  /** The ways to make a trigger again, the most faithful first. Only `sql` can be refused. */
  createTrigger(trigger: Trigger): (Around & { sql: string })[];
  /** Only where a transaction can put it back, and the engine has no way to switch it off. */
  dropTrigger?(name: string): string;
  rename(shape: TableShape, rename: Rename, foldsTableNames: boolean): Statement[];
  /** An empty table with these columns of `source`, for a copy of its rows. */
  createCopy(name: string, source: string, columns: string[], isTemporary: boolean): string;
  online?: OnlineDdl;
  /** Leave UTC for the zone in which a statement by hand would run. */
  serverTimeZone: Around;

  /** Where a transaction can hold them: all the locks that a command needs, each at its full strength. */
  lockTables?(uses: TableUse[]): Statement[];
  /** Where DDL ends a transaction: keep everyone out of these tables, and us out of all others, across it. */
  holdTables?(tables: string[]): Around;
  /** Where no table lock does: keep writers away from a table's rows until the transaction ends. */
  lockRows?(table: string): Statement;
  /** Give the planner statistics on a temporary table, where it does not gather them itself. */
  analyse(table: string): string[];

  /** Whether two values are the same to the byte, NULLs included. */
  isSame(a: string, b: string): string;
  /** One text that stands for several values. */
  fingerprint(expressions: string[]): string;
  /** A whole number of 64 bits that changes with any of the values, and with their order. */
  rowHash(cells: Cell[]): string;
  /** The hidden columns that tell equal rows apart, if it has any. */
  rowId(table: TableShape): string[];
  /** Sets columns of `table` where `condition` holds, from the rows of `source` if there is one. */
  update(
    table: TableShape,
    source: string | undefined,
    assignments: [column: string, value: string][],
    condition: string,
  ): string;
  /** Numbers the rows in which the column is NULL, from its highest value on. */
  numberRows(table: TableShape, column: string): string[];
  /** Makes the next automatic number follow the highest in use. */
  advanceCounter(table: TableShape): string[];
  /** Turn foreign key checks and cascades off and on, where a transaction can. */
  foreignKeyChecks?: { off: string[]; on: string[] };
}
