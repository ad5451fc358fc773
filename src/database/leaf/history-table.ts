import { readState } from '../../formats/leaf/state.ts';
import { TEXT_BYTES } from '../../model/column-type.ts';
import { TODAYS_APP } from '../../model/leaf-app.ts';
import type { Table, Value } from '../../model/table.ts';
import { nameList } from '../engine/sql.ts';
import type { LeafStep } from '../history/entry.ts';
import { declare } from '../plan/declare.ts';
import type { Session } from '../session/session.ts';
import { type ColumnShape, columnIn, LEAF_HISTORY, withChanges } from '../shape/shape.ts';

// Leaf 5 keeps each file that it has applied as a row of a table of its own.

const COLUMNS = ['id', 'table_name', 'schema', 'created_at'];

const DEFINITION = `timestamps: false
columns:
  table_name: { type: string, index: true }
  schema: text
  created_at: { type: timestamp, nullable: true }
`;

export async function createHistoryTable(session: Session): Promise<void> {
  const { dialect, options } = session;
  const table = (await readState(LEAF_HISTORY, DEFINITION, TODAYS_APP)) as Table;
  const { shape } = declare(table, dialect, { collation: options.collation });
  await session.runAside(...dialect.createTable(shape));
  await session.refresh(withChanges(session.tables, [[LEAF_HISTORY, shape]]));
}

/** The newest state of each table. */
export async function newestRows({ tables, dialect, reader }: Session): Promise<Map<string, string>> {
  if (!tables.has(LEAF_HISTORY)) return new Map();
  const newest = `SELECT max(id) FROM ${LEAF_HISTORY} GROUP BY table_name`;
  const sql = `SELECT table_name, ${dialect.quote('schema')} FROM ${LEAF_HISTORY} WHERE id IN (${newest})`;
  return new Map((await reader.query(sql)) as [string, string][]);
}

/** Oldest first. */
export function rowsOf({ reader, dialect }: Session, table: string): Promise<Value[][]> {
  const columns = nameList(dialect, COLUMNS);
  return reader.query(
    `SELECT ${columns} FROM ${LEAF_HISTORY} WHERE table_name = ${dialect.literal(table)} ORDER BY id`,
  );
}

export function fitsInRow(session: Session, state: string): boolean {
  const type = session.dialect.types.typeOf(columnIn(session.shapeOf(LEAF_HISTORY), 'schema') as ColumnShape);
  return Buffer.byteLength(state) <= TEXT_BYTES[type?.kind === 'text' ? type.size : 'long'];
}

/** Returns the id of the new row. */
export async function addRow(session: Session, table: string, state: string): Promise<Value> {
  await insertRow(session, COLUMNS.slice(1), [table, state, new Date().toISOString().slice(0, 19).replace('T', ' ')]);
  const own = `table_name = ${session.dialect.literal(table)}`;
  return (await session.reader.query(`SELECT max(id) FROM ${LEAF_HISTORY} WHERE ${own}`))[0]?.[0] ?? null;
}

async function insertRow({ writer, dialect }: Session, columns: string[], row: Value[]): Promise<void> {
  const values = row.map(dialect.literal).join(', ');
  await writer?.run(`INSERT INTO ${LEAF_HISTORY} (${nameList(dialect, columns)}) VALUES (${values})`);
}

/** The row that a step added, which a rollback has to keep for `redo`. */
export async function rowsAddedBy(session: Session, table: string, { added }: LeafStep): Promise<Value[][]> {
  if (added === null || !session.tables.has(LEAF_HISTORY)) return [];
  return (await rowsOf(session, table)).filter(([id]) => id === added);
}

/** Deletes the rows with these ids, and inserts the others as they were. */
export async function replaceRows(session: Session, ids: Value[], rows: Value[][]): Promise<void> {
  if (!session.tables.has(LEAF_HISTORY)) return;
  for (const id of [...ids, ...rows.map(([own]) => own)])
    if (id !== null) await session.writer?.run(`DELETE FROM ${LEAF_HISTORY} WHERE id = ${Number(id)}`);
  for (const row of rows) await insertRow(session, COLUMNS, row);
}
