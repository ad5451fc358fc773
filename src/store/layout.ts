import type { ColumnType } from '../model/column-type.ts';

/** As much of a table as it takes to read its rows. */
export interface StoredTable {
  name: string;
  columns: { name: string; type: ColumnType }[];
}

/**
 * Where a table is in the store. Each value is kept as its canonical text, so no digit is lost and equal values are
 * equal texts. The rowid is the row's place in key order, from 1. Tables and columns go by number, so no user's name
 * reaches SQL.
 */
export class Layout {
  readonly table: string;
  readonly columns: string[];
  private readonly byName: Map<string, string>;

  constructor({ columns }: StoredTable, index: number) {
    this.table = `t${index}`;
    this.byName = new Map(columns.map(({ name }, position) => [name, `c${position}`]));
    this.columns = [...this.byName.values()];
  }

  column(name: string): string {
    return this.byName.get(name) as string;
  }
}
