// What the generator and the code in browser/ agree on. A page opened from file:// can load data only as a script,
// so each file of data is a call of one of the `Receivers`.

import type { Value } from '../model/table.ts';

export const PIECE_ROWS = 5000;

export interface Receivers {
  schemagateTables(tables: TableEntry[]): void;
  /** A `Piece` as JSON, which a browser reads faster than the same data as code. */
  schemagatePiece(number: number, json: string): void;
}

/** For the search and the list of tables. */
export interface TableEntry {
  name: string;
  /** From the site's root. */
  page: string;
  comment?: string;
  columns: { name: string; comment?: string }[];
}

/** What a page has to know to show its table's rows. */
export interface RowsInfo {
  rows: number;
  /** Where the pieces are, from the page. */
  folder: string;
  columns: ColumnInfo[];
  /** Columns are given by their places. */
  key: number[];
  uniqueKeys: number[][];
  parents: Reference[];
  children: Reference[];
}

export interface ColumnInfo {
  name: string;
  order: 'number' | 'time' | 'text';
  /** Present for a list. */
  separator?: string;
}

/** One end of a relation: the values of this table's `columns` are those of `otherColumns` on another page. */
export interface Reference {
  table: string;
  page: string;
  columns: number[];
  otherColumns: string[];
}

/** Rows that follow each other in key order. */
export interface Piece {
  rows: Value[][];
  /** For each of the table's `parents`, the rows that this piece refers to. */
  parents: ParentRow[][];
}

/** `key` is from `keyOf`, and `piece` is where the parent's table has the row. */
export type ParentRow = [key: string, piece: number, label?: string];

export function keyOf(values: Value[]): string {
  return values.join('\0');
}

export function columnAnchor(name: string): string {
  return `column-${name}`;
}

/** The query of a page that shows the rows with these values. `piece` says where to look first. */
export function queryFor(columns: string[], values: Value[], piece = 0): string {
  const query = new URLSearchParams(
    columns.map((column, index): [string, string] => [`is.${column}`, values[index] ?? '']),
  );
  if (piece > 0) query.set('piece', String(piece));
  return `?${query}`;
}
