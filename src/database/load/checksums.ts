import { createHash } from 'node:crypto';
import type { CheckedFile } from '../../data/rows/check-file.ts';
import { ROW_CODE } from '../../generated/row-code.ts';
import { type Column, columnNames } from '../../model/table.ts';
import { LiveTable } from '../preflight/live-table.ts';
import type { Session } from '../session/session.ts';
import { columnIn, columnsIn, type TableShape } from '../shape/shape.ts';

// Comparing a table with its files takes every row through our readers twice. Once the two are known to be equal, a
// checksum of each is kept, and the next run only takes those again. They can show that nothing differs, and no more:
// whatever else they show, the rows are compared.

/** A smaller table is compared in a few milliseconds. */
const FEWEST_ROWS = 1000;

export function isWorthChecksums({ rows }: CheckedFile): boolean {
  return rows >= FEWEST_ROWS;
}

/** Covers all but the rows that a comparison depends on: the files, how they are read, the columns, and our code. */
export function filesChecksum(file: CheckedFile, { shape, database }: LiveTable): string {
  const stored = columnsIn(shape, columnNames(file.table)).map(({ type }) => type);
  const parts = file.parts.map(({ csv, fields }) => {
    const content = createHash('sha256');
    for (const chunk of csv.stream()) content.update(chunk);
    const readings = fields.map((field) => [field?.column.name, field?.spelling]);
    return [csv.file, content.digest('hex'), csv.settings, csv.syntax, readings];
  });
  const facts = [ROW_CODE.hash, database.dialect.engine, stored, file.table.columns, parts, String(file.nextNumber)];
  // Where a column stands in its schema file changes no value.
  const text = JSON.stringify(facts, (key, value) => (key === 'at' ? undefined : value));
  return createHash('sha256').update(text).digest('hex');
}

/** SQL for the hash of a row's values in the file's columns. */
export function rowHashSql(file: CheckedFile, table: LiveTable): string {
  const cells = columnsIn(table.shape, columnNames(file.table)).map((column) => ({
    type: column.type,
    value: table.value(column),
    text: table.text(column),
  }));
  return table.database.dialect.rowHash(cells);
}

/** A sum, because it does not depend on the order of the rows and, unlike XOR, tells two equal rows from none. */
export function rowsChecksum(rows: number, sumOfHashes: bigint): string {
  return `${rows}:${sumOfHashes}`;
}

/** Whether the database takes the SQL of `rowHashSql`. It may not, for a type or for the number of columns. */
export async function canHashRows(file: CheckedFile, table: LiveTable): Promise<boolean> {
  return (
    (await table.database.tryQuery(`SELECT ${rowHashSql(file, table)} FROM ${table.from()} LIMIT 1`)) !== undefined
  );
}

/** Gives nothing if the database refuses, as it may for a timeout, or has another number of rows than the file. */
export async function askRowsChecksum(file: CheckedFile, table: LiveTable): Promise<string | undefined> {
  const total = await (table.database.dialect.sumsHashes ? sumInDatabase : sumHere)(file, table);
  return total?.rows === file.rows ? rowsChecksum(total.rows, total.sum) : undefined;
}

interface Total {
  rows: number;
  sum: bigint;
}

async function sumInDatabase(file: CheckedFile, table: LiveTable): Promise<Total | undefined> {
  const sql = `SELECT count(*), sum(${rowHashSql(file, table)}) FROM ${table.from()}`;
  const [[rows, sum] = []] = (await table.database.tryQuery(sql)) ?? [];
  return sum ? { rows: Number(rows), sum: BigInt(sum) } : undefined;
}

async function sumHere(file: CheckedFile, table: LiveTable): Promise<Total | undefined> {
  if (!(await canHashRows(file, table))) return undefined;
  const total = { rows: 0, sum: 0n };
  for await (const rows of table.database.stream(`SELECT ${rowHashSql(file, table)} FROM ${table.from()}`)) {
    total.rows += rows.length;
    for (const [hash] of rows) total.sum += BigInt(hash as string);
  }
  return total;
}

/**
 * Runs `fill`, which puts the file's rows into the new table `name`, and notes their checksums. That is the table
 * itself or the copy that it is then made to follow, so the checksum is that of the rows as they should be, whatever
 * triggers and other writers do to them afterwards.
 */
export async function notingChecksums(
  { writer, dialect, history }: Session,
  file: CheckedFile,
  shape: TableShape,
  name: string,
  fill: () => Promise<void>,
): Promise<void> {
  const keepsValues = ({ name, type }: Column): boolean => {
    const column = columnIn(shape, name);
    return column?.type === dialect.types.store(type, true).type && !column.generated;
  };
  // An event trigger can give triggers even to a table that has just been made.
  const hasTriggers = name === shape.name && shape.triggers.length > 0;
  if (!writer || !isWorthChecksums(file) || hasTriggers || !file.table.columns.every(keepsValues)) return fill();

  const table = new LiveTable(writer, shape, undefined, dialect.quote(name));
  const files = filesChecksum(file, table);
  await fill();
  const rows = await askRowsChecksum(file, table);
  if (rows && files === filesChecksum(file, table)) history.noteChecksums(shape.name, { files, rows });
}
