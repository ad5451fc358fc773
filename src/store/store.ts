import type { DatabaseSync, StatementSync } from 'node:sqlite';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadDriver } from '../database/sqlite/driver.ts';
import type { Value } from '../model/table.ts';
import { Layout, type StoredTable } from './layout.ts';
import { defineOrder } from './order.ts';

/** A column and the canonical value that it has to have. An empty one matches NULL too. */
export type Condition = [column: string, value: string];

export interface FoundRow {
  /** Its place in key order, from 0. */
  position: number;
  values: Value[];
}

/** Each set of filters is a statement of its own, and clients choose the sets. */
const MOST_STATEMENTS = 1000;

/** How many rows `scan` reads before it lets other work in. */
const SLICE_ROWS = 10_000;

/** Reads a file that `fillStore` has written for the same tables. */
export class Store {
  private readonly layouts: Map<string, Layout>;
  private readonly statements = new Map<string, StatementSync>();
  private readonly scans = new Set<Promise<unknown>>();

  static async open(file: string, tables: StoredTable[]): Promise<Store> {
    const { DatabaseSync } = await loadDriver();
    return new Store(new DatabaseSync(file, { readOnly: true }), tables);
  }

  constructor(
    private readonly database: DatabaseSync,
    tables: StoredTable[],
  ) {
    this.layouts = new Map(tables.map((table, index) => [table.name, new Layout(table, index)]));
    defineOrder(database);
    // Nobody writes the file any more, so one lock for good saves several system calls in each query.
    database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -65536');
  }

  has(table: string): boolean {
    return this.layouts.has(table);
  }

  layoutOf(table: string): Layout {
    return this.layouts.get(table) as Layout;
  }

  count(table: string): number {
    return this.query<[number | null]>(`SELECT max(rowid) FROM ${this.layoutOf(table).table}`)[0]?.[0] ?? 0;
  }

  /** Rows in key order. */
  list(table: string, conditions: Condition[], limit: number, offset: number): Value[][] {
    const layout = this.layoutOf(table);
    const select = `SELECT * FROM ${layout.table} WHERE`;
    if (conditions.length === 0) return this.query(`${select} rowid > ? ORDER BY rowid LIMIT ?`, offset, limit);
    const sql = `${select} ${where(layout, conditions)} ORDER BY rowid LIMIT ? OFFSET ?`;
    return this.query(sql, ...conditions.map(([, value]) => value), limit, offset);
  }

  /** Whether `list` would read through so many rows that other work should not wait for it. */
  needsScan(table: string, conditions: Condition[]): boolean {
    if (conditions.length === 0 || this.count(table) <= SLICE_ROWS) return false;
    const layout = this.layoutOf(table);
    const indexed = this.query<[string]>(
      'SELECT part.name FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part WHERE part.seqno = 0',
      layout.table,
    ).flat();
    return !conditions.some(([name]) => indexed.includes(layout.column(name)));
  }

  /** The same rows as `list`, read in slices. */
  scan(table: string, conditions: Condition[], limit: number, offset: number): Promise<Value[][]> {
    const rows = this.readInSlices(table, conditions, limit, offset).finally(() => this.scans.delete(rows));
    this.scans.add(rows);
    return rows;
  }

  private async readInSlices(
    table: string,
    conditions: Condition[],
    limit: number,
    offset: number,
  ): Promise<Value[][]> {
    const layout = this.layoutOf(table);
    const matches = `FROM ${layout.table} WHERE ${where(layout, conditions)} AND rowid > ? AND rowid <= ?`;
    const rows: Value[][] = [];
    let toSkip = offset;
    for (let start = 0; start < this.count(table) && rows.length < limit; start += SLICE_ROWS) {
      if (start > 0) await nextTurn();
      const slice = [...conditions.map(([, value]) => value), start, start + SLICE_ROWS];
      const page = `SELECT * ${matches} ORDER BY rowid LIMIT ? OFFSET ?`;
      rows.push(...this.query<Value[]>(page, ...slice, limit - rows.length, toSkip));
      if (toSkip === 0) continue;
      const [[passed] = [0]] = this.query<[number]>(`SELECT count(*) ${matches}`, ...slice);
      toSkip = Math.max(toSkip - passed, 0);
    }
    return rows;
  }

  find(table: string, key: Condition[]): FoundRow | undefined {
    const layout = this.layoutOf(table);
    const sql = `SELECT rowid - 1, * FROM ${layout.table} WHERE ${where(layout, key)} LIMIT 1`;
    const [row] = this.query<[number, ...Value[]]>(sql, ...key.map(([, value]) => value));
    if (!row) return undefined;
    const [position, ...values] = row;
    return { position, values };
  }

  query<Row extends unknown[]>(sql: string, ...parameters: (string | number)[]): Row[] {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= MOST_STATEMENTS) this.statements.clear();
      statement = this.database.prepare(sql);
      statement.setReturnArrays(true);
      this.statements.set(sql, statement);
    }
    return statement.all(...parameters) as unknown as Row[];
  }

  /** Lets the scans that are under way finish. */
  async close(): Promise<void> {
    await Promise.allSettled(this.scans);
    this.database.close();
  }
}

function where(layout: Layout, conditions: Condition[]): string {
  const terms = conditions.map(([name, value]) => {
    const column = layout.column(name);
    return value === '' ? `(${column} IS NULL OR ${column} = ?)` : `${column} = ?`;
  });
  return terms.join(' AND ');
}
