import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ColumnType, isNumeric } from '../model/column-type.ts';
import { advance } from '../model/progress.ts';
import { columnNames, columnsOf, type Table, uniqueKeys, type Value } from '../model/table.ts';
import { jsonWriter } from '../store/json.ts';
import type { Store } from '../store/store.ts';
import { splitList } from '../values/column-rules.ts';
import { comparerFor } from '../values/order.ts';
import {
  type ColumnInfo,
  keyOf,
  type ParentRow,
  PIECE_ROWS,
  type Piece,
  type Reference,
  type RowsInfo,
} from './contract.ts';
import { type ParentFinder, parentFinder, parentsWithRows } from './parents.ts';
import { shown } from './shown.ts';
import type { Link, Site } from './site.ts';

export function rowsInfoOf(site: Site, table: Table, store: Store): RowsInfo {
  const placesOf = (names: string[]): number[] => names.map((name) => columnNames(table).indexOf(name));
  const reference = (other: Table, own: string[], otherColumns: string[]): Reference => ({
    table: other.name,
    page: `../${site.pageOf(other)}`,
    columns: placesOf(own),
    otherColumns,
  });
  return {
    rows: store.count(table.name),
    folder: `../data/${site.slugOf(table)}`,
    columns: table.columns.map(({ name, type, rules }) => ({
      name,
      order: orderOf(type),
      separator: type.kind === 'set' ? ',' : rules?.list?.separator,
    })),
    key: placesOf(table.primaryKey),
    uniqueKeys: uniqueKeys(table).map(placesOf),
    parents: parentsWithRows(site, table).map(({ parent, relation }) =>
      reference(parent, relation.columns, relation.parent.columns),
    ),
    children: site
      .childrenOf(table)
      .filter(({ child }) => site.storeOf(child))
      .map(({ child, relation }) => reference(child, relation.parent.columns, relation.columns)),
  };
}

function orderOf(type: ColumnType): ColumnInfo['order'] {
  if (isNumeric(type)) return 'number';
  return comparerFor(type) ? 'time' : 'text';
}

/** Writes a table's rows as pieces for its page, and as CSV and JSON. Only one piece is in memory at a time. */
export function writeData(folder: string, site: Site, table: Table, store: Store): void {
  const stem = join(folder, site.slugOf(table));
  const toJson = jsonWriter(table);
  const parents = parentsWithRows(site, table).map((link) => ({ link, find: parentFinder(store, link) }));
  mkdirSync(stem);
  writeFileSync(`${stem}.csv`, csvLine(columnNames(table)));
  writeFileSync(`${stem}.json`, '[');
  for (let number = 0; number * PIECE_ROWS < store.count(table.name); number++) {
    const stored = store.list(table.name, [], PIECE_ROWS, number * PIECE_ROWS);
    const rows = stored.map((row) => shownRow(row, table));
    const piece: Piece = { rows, parents: parents.map(({ link, find }) => parentRowsOf(rows, link, find)) };
    writeFileSync(join(stem, `${number}.js`), `schemagatePiece(${number}, ${jsonLiteral(piece)});\n`);
    appendFileSync(`${stem}.csv`, rows.map(csvLine).join(''));
    appendFileSync(`${stem}.json`, `${number > 0 ? ',' : ''}\n${stored.map(toJson).join(',\n')}`);
    advance(rows.length, 'rows');
  }
  appendFileSync(`${stem}.json`, '\n]\n');
}

/** In single quotes, so that the many double ones need no escape. */
function jsonLiteral(piece: Piece): string {
  return `'${JSON.stringify(piece).replace(/['\\]/g, '\\$&')}'`;
}

function shownRow(row: Value[], { columns }: Table): Value[] {
  return columns.map(({ type }, index) => {
    const value = row[index] ?? null;
    return value === null ? null : shown(value, type);
  });
}

function csvLine(values: Value[]): string {
  const cells = values.map((value) => (value && /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value));
  // A reader would skip an empty line.
  return `${cells.join() || '""'}\n`;
}

function parentRowsOf(rows: Value[][], link: Link, find: ParentFinder): ParentRow[] {
  const columns = columnsOf(link.child, link.relation.columns);
  const places = columns.map((column) => link.child.columns.indexOf(column));
  const separator = columns.length === 1 ? columns[0]?.rules?.list?.separator : undefined;
  const references = new Map<string, string[]>();
  for (const row of rows) {
    const values = places.map((place) => row[place] ?? '');
    if (values.includes('')) continue;
    if (separator === undefined) references.set(keyOf(values), values);
    else for (const item of splitList(values.join(), separator)) references.set(item, [item]);
  }
  return [...references].flatMap(([key, values]): ParentRow[] => {
    const parent = find(values);
    if (!parent) return [];
    return [parent.label === undefined ? [key, parent.piece] : [key, parent.piece, parent.label]];
  });
}
