import type { DatabaseSync } from 'node:sqlite';
import type { CheckedFile } from '../data/rows/check-file.ts';
import { KEEP_TEXT, readRows } from '../data/rows/read-rows.ts';
import { loadDriver } from '../database/sqlite/driver.ts';
import { counted, tracked } from '../model/progress.ts';
import { columnsOf, type Table } from '../model/table.ts';
import { Layout } from './layout.ts';
import { defineOrder, inOrder } from './order.ts';
import { Store } from './store.ts';

/** For this name SQLite makes a file that nobody else can open, and that is gone however the process ends. */
export const UNNAMED_FILE = '';

/** The tables that have rows to publish. A Leaf table's are in the application's database, which is never opened. */
export function assetsAmong(tables: Table[]): Table[] {
  return tables.filter(({ dataFile, columns }) => dataFile !== undefined && columns.length > 0);
}

/** Writes the rows of checked assets to a new SQLite file. The caller closes the store. */
export async function fillStore(file: string, assets: Table[], checked: Map<string, CheckedFile>): Promise<Store> {
  const { DatabaseSync } = await loadDriver();
  const database = new DatabaseSync(file);
  try {
    defineOrder(database);
    // The file is thrown away after any failure, so it needs no journal.
    database.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536; BEGIN');
    for (const [index, table] of assets.entries()) {
      const layout = new Layout(table, index);
      const source = checked.get(table.name);
      await tracked(`Loading ${table.name}`, { total: source?.rows ?? 0, unit: 'rows' }, async () => {
        copyRows(database, table, layout, source);
        addIndexes(database, layout, lookupsOf(table, assets));
      });
    }
    database.exec('COMMIT');
    return new Store(database, assets);
  } catch (error) {
    database.close();
    throw error;
  }
}

function copyRows(database: DatabaseSync, table: Table, layout: Layout, file: CheckedFile | undefined): void {
  const columns = layout.columns.map((column) => `${column} TEXT`).join();
  database.exec(`CREATE TEMP TABLE unsorted (${columns}); CREATE TABLE ${layout.table} (${columns})`);
  const insert = database.prepare(`INSERT INTO unsorted VALUES (${layout.columns.map(() => '?').join()})`);
  // A fault gets this far only if its rule's severity is lowered.
  for (const { values } of file ? counted(readRows(file, KEEP_TEXT)) : []) insert.run(...values);
  const key = columnsOf(table, table.primaryKey).map(({ name, type }) => inOrder(layout.column(name), type));
  database.exec(`INSERT INTO ${layout.table} SELECT * FROM unsorted ORDER BY ${[...key, 'rowid'].join()}`);
  database.exec('DROP TABLE unsorted');
}

/** The sets of columns by which rows are looked for. A relation may refer to columns that are no key. */
function lookupsOf({ name, primaryKey, indexes, relations }: Table, assets: Table[]): string[][] {
  const targets = assets.flatMap((child) => child.relations.map(({ parent }) => parent));
  const ownTargets = targets.filter(({ table }) => table === name);
  return [primaryKey, ...[...indexes, ...relations, ...ownTargets].map(({ columns }) => columns)];
}

function addIndexes(database: DatabaseSync, layout: Layout, lookups: string[][]): void {
  const distinct = new Set(lookups.map((names) => names.map((name) => layout.column(name)).join()));
  for (const [number, columns] of [...distinct].filter(Boolean).entries())
    database.exec(`CREATE INDEX ${layout.table}_${number} ON ${layout.table} (${columns})`);
}
