import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRIPT, STYLE } from '../generated/site.ts';
import type { Table } from '../model/table.ts';
import type { Store } from '../store/store.ts';
import type { TableEntry } from './contract.ts';
import { writeData } from './data.ts';
import { diagramPage, indexPage } from './pages/overview.ts';
import { tablePage } from './pages/table.ts';
import { Site } from './site.ts';

/** Writes the whole site into a new folder. The same tables and rows always give the same bytes. */
export function writeSite(folder: string, title: string, tables: Table[], store?: Store): void {
  const site = new Site(title, tables, store);
  const write = (path: string, text: string): void => writeFileSync(join(folder, path), text);
  // Also `data` when it stays empty, so that it replaces that of an earlier site.
  for (const name of ['static', 'tables', 'data']) mkdirSync(join(folder, name), { recursive: true });
  // Jekyll, which Pages runs on a branch, leaves out names that start with an underscore.
  write('.nojekyll', '');
  write('static/site.css', STYLE);
  write('static/site.js', SCRIPT);
  write('static/tables.js', `schemagateTables(${JSON.stringify(entriesOf(site))});\n`);
  write('index.html', indexPage(site));
  write('diagram.html', diagramPage(site));
  for (const table of site.tables) {
    write(site.pageOf(table), tablePage(site, table));
    if (store?.has(table.name)) writeData(join(folder, 'data'), site, table, store);
  }
}

function entriesOf(site: Site): TableEntry[] {
  return site.tables.map((table) => ({
    name: table.name,
    page: site.pageOf(table),
    comment: table.comment,
    columns: table.columns.map(({ name, comment }) => ({ name, comment })),
  }));
}
