import type { ColumnType } from './column-type.ts';
import type { LeafApp } from './leaf-app.ts';
import type { Position } from './position.ts';
import type { TextFormat } from './text-format.ts';

export type Default = { kind: 'value'; value: string; at: Position } | { kind: 'now' };

/** What existing rows get in a new column, or in place of NULL in one that becomes required. */
export type Backfill = { kind: 'value' | 'sql'; text: string; at: Position };

/** An earlier name of a table or column, from `renamedFrom`. */
export interface FormerName {
  name: string;
  at: Position;
}

/** A regular expression for a whole value, compiled to run in linear time. */
export interface Pattern {
  source: string;
  matches(text: string): boolean;
}

/** What a column of a CSV asset demands beyond its type. Only the files are held to it, not the database. */
export interface ColumnRules {
  pattern?: Pattern;
  format?: TextFormat;
  /** Canonical values, both allowed. */
  min?: string;
  max?: string;
  minLength?: number;
  /** No value repeats within one of the table's files. */
  uniquePerFile?: boolean;
  /** The cell is a list. `item` is the type of its items, which the other rules and any relation are about. */
  list?: { separator: string; item: ColumnType };
}

/** The values of a row by column name: null for NULL, and undefined for a cell that has a fault. */
export type RowView = (column: string) => Value | undefined;

/** A named condition on each row. As in SQL, only false breaks it. */
export interface Check {
  name: string;
  text: string;
  at: Position;
  columns: string[];
  isBrokenBy(row: RowView): boolean;
}

/** The order of the rows in each of a table's files. */
export interface Sorting {
  /** As they are written. */
  terms: string[];
  at: Position;
  columns: string[];
  /** Gives nothing for a row that has a fault in one of the columns. */
  keyOf(row: RowView): SortKey | undefined;
}

export interface SortKey {
  compareTo(other: this): number;
}

export interface Column {
  name: string;
  at: Position;
  type: ColumnType;
  nullable: boolean;
  autoIncrement: boolean;
  default?: Default;
  backfill?: Backfill;
  rules?: ColumnRules;
  /** The engine sets it to the current time whenever the row changes. */
  touchedOnUpdate?: boolean;
  charset?: string;
  collation?: string;
  comment?: string;
  renamedFrom?: FormerName;
  /** Its name in the CSV header, where that differs from `name`. */
  header?: string;
  /** What adds the column when it is not listed under `columns`, such as `timestamps` or `the header`. */
  impliedBy?: string;
  /** A modifier that Leaf applies and `migrate` cannot, such as `storedAs`. */
  unsupported?: string;
  /** Modifiers that do nothing here, and that Leaf writes into its SQL for MySQL all the same. */
  strayModifiers?: { name: string; at: Position }[];
}

export interface Index {
  name: string;
  at: Position;
  columns: string[];
  unique: boolean;
}

export const REFERENTIAL_ACTIONS = ['no action', 'restrict', 'cascade', 'set null', 'set default'] as const;

export type ReferentialAction = (typeof REFERENTIAL_ACTIONS)[number];

export interface Constraint {
  name: string;
  onDelete: ReferentialAction;
  onUpdate: ReferentialAction;
}

/** Columns whose values are those of a row in a parent table. Both ends exist. */
export interface Relation {
  at: Position;
  columns: string[];
  parent: { table: string; columns: string[] };
  /** The schema says that no two rows share a parent. */
  oneToOne: boolean;
  /** Present when the database enforces the relation. */
  constraint?: Constraint;
  /** Why we build a constraint that Leaf does not: the column's `foreign`, or the setting `foreignKeys`. */
  beyondLeaf?: 'foreign' | 'setting';
}

/** One value of a seed row: a literal, a token such as `@faker.name`, or NULL. */
export interface SeedValue {
  column: string;
  columnAt: Position;
  text: string | null;
  at: Position;
  /** The value has been reported as one that Leaf cannot insert. */
  isRejected?: boolean;
}

export interface SeedRow {
  at: Position;
  values: SeedValue[];
}

export interface Seeds {
  at: Position;
  /** Each is inserted `repeat` times. Empty when a PHP class makes the rows. */
  rows: SeedRow[];
  repeat: number;
  /** `data` is a list of rows, and not one map. */
  isList: boolean;
  truncate: boolean;
  locale?: { name: string; at: Position };
}

export interface Table {
  name: string;
  at: Position;
  /** The last line of the table's definition in `at.file`. */
  lastLine: number;
  comment?: string;
  renamedFrom?: FormerName;
  /** The named connection that holds it; absent for the default one. */
  connection?: string;
  columns: Column[];
  /** A reported fault hides some or all of its columns. */
  isPartial?: boolean;
  primaryKey: string[];
  indexes: Index[];
  relations: Relation[];
  /** Where the rows that the table follows are, as messages name it: a CSV file, or the patterns for several. */
  dataFile?: string;
  /** Those files. Empty without `dataFile`. */
  dataFiles: string[];
  checks?: Check[];
  sorted?: Sorting;
  seeds?: Seeds;
  /** The file as Leaf keeps it in `leaf_schema_history`. */
  leafState?: string;
  /** The Leaf that also migrates it. Absent for an asset. */
  leafApp?: LeafApp;
}

export function isInDefinition({ file, line }: Position, { at, lastLine }: Table): boolean {
  return file === at.file && at.line <= line && line <= lastLine;
}

export function columnOf(table: Table, name: string): Column | undefined {
  return table.columns.find((column) => column.name === name);
}

export function columnsOf(table: Table, names: string[]): Column[] {
  return names.flatMap((name) => columnOf(table, name) ?? []);
}

export function columnNames(table: { columns: { name: string }[] }): string[] {
  return table.columns.map((column) => column.name);
}

export function byName<T extends { name: string }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.name, item]));
}

/** The primary key and each unique index, as lists of columns. */
export function uniqueKeys(table: Table): string[][] {
  const keys = [table.primaryKey, ...table.indexes.filter((index) => index.unique).map((index) => index.columns)];
  return [...new Map(keys.filter((key) => key.length > 0).map((key) => [key.join('\0'), key])).values()];
}

export function isUnique(table: Table, ...columns: string[]): boolean {
  return uniqueKeyOn(table, columns) !== undefined;
}

/** The key on exactly these columns, in its own order. */
export function uniqueKeyOn(table: Table, columns: string[]): string[] | undefined {
  return uniqueKeys(table).find((key) => key.length === columns.length && key.every((name) => columns.includes(name)));
}

/** The type of what a relation looks up: the value, or each item of a list. */
export function itemTypeOf({ rules, type }: Column): ColumnType {
  return rules?.list?.item ?? type;
}

/** `a`, or `(a, b)`. */
export function describeColumns(columns: string[]): string {
  return columns.length === 1 ? columns.join() : `(${columns.join(', ')})`;
}

/** Whether an INSERT has to give the column a value. */
export function needsValue(column: Column): boolean {
  return !column.nullable && !column.autoIncrement && !column.default && !column.unsupported;
}

/** How many rows the seeds insert. */
export function seedCount({ repeat, rows }: Seeds): number {
  return repeat * Math.max(rows.length, 1);
}

/** Laravel's name for an index or constraint. We use it in both formats. */
export function conventionalName(table: string, columns: string[], suffix: 'index' | 'unique' | 'foreign'): string {
  return [table, ...columns, suffix].join('_').toLowerCase().replace(/[-.]/g, '_');
}

/** A cell or a stored value, in its canonical spelling. `null` is NULL. */
export type Value = string | null;

export function hasConventionalName(table: Table, { name, columns, unique }: Omit<Index, 'at'>): boolean {
  return name === conventionalName(table.name, columns, unique ? 'unique' : 'index');
}

/** A declared column is untyped only when its type has a finding, and then little else about it is known. */
export function hasUnknownType(column: Column): boolean {
  return column.type.kind === 'untyped' && !column.impliedBy;
}
