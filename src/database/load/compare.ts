import type { CheckedFile } from '../../data/rows/check-file.ts';
import { KEEP_TEXT, readRows } from '../../data/rows/read-rows.ts';
import { RowIndex, type RowLayout } from '../../diff/row-index.ts';
import { isNumeric } from '../../model/column-type.ts';
import { advance, counted, tracked } from '../../model/progress.ts';
import { columnNames, columnOf, type Value } from '../../model/table.ts';
import { inPlainDigits } from '../../values/decimal.ts';
import { normaliserFor } from '../../values/read.ts';
import type { LiveTable } from '../preflight/live-table.ts';
import type { Session } from '../session/session.ts';
import { columnsIn } from '../shape/shape.ts';
import {
  askRowsChecksum,
  canHashRows,
  filesChecksum,
  isWorthChecksums,
  rowHashSql,
  rowsChecksum,
} from './checksums.ts';

export type Counts = RowIndex['counts'];

/** Rows are matched by `key`, and then compared in `compared`. */
export interface Matching {
  key: string[];
  compared: string[];
  /** Rows with NULL in the key are left out. */
  skipsNulls?: boolean;
}

interface Hashes {
  sql: string;
  sum: bigint;
}

/** Like `compare`, but tries the checksums first, and notes them if it finds no difference. */
export async function compareUnlessKnown(
  { history, writer }: Session,
  table: LiveTable,
  file: CheckedFile,
  matching: Matching,
  isLocked: boolean,
): Promise<Counts> {
  const isWhole = matching.compared.length === file.table.columns.length;
  if (!isWhole || !isWorthChecksums(file)) return compare(table, file, matching);

  const files = filesChecksum(file, table);
  const known = history.rowsChecksumsFor(files);
  const current = known.length > 0 && (await tracked(labelFor(file), undefined, () => askRowsChecksum(file, table)));
  if (current && known.includes(current)) return { added: 0, changed: 0, removed: 0 };
  if (!writer || isLocked || !(await canHashRows(file, table))) return compare(table, file, matching);

  // The hashes come with the very rows that are compared, since a second query could see an edit that the first did not.
  const hashes = { sql: rowHashSql(file, table), sum: 0n };
  const counts = await compare(table, file, matching, hashes);
  const isEqual = counts.added + counts.changed + counts.removed === 0;
  if (isEqual && files === filesChecksum(file, table))
    history.noteChecksums(table.shape.name, { files, rows: rowsChecksum(file.rows, hashes.sum) });
  return counts;
}

/** Counts how the table's rows differ from the file's. With `hashes`, it adds up that SQL over the table's. */
export function compare(table: LiveTable, file: CheckedFile, matching: Matching, hashes?: Hashes): Promise<Counts> {
  return tracked(labelFor(file), { total: file.rows, unit: 'rows' }, () =>
    countDifferences(table, file, matching, hashes),
  );
}

function labelFor({ table }: CheckedFile): string {
  return `Comparing ${table.name} with its file`;
}

async function countDifferences(
  table: LiveTable,
  file: CheckedFile,
  { key, compared, skipsNulls }: Matching,
  hashes: Hashes | undefined,
): Promise<Counts> {
  const names = [...new Set([...key, ...compared])];
  const layoutIn = (order: string[]): RowLayout => ({
    key: key.map((name) => order.indexOf(name)),
    compared: compared.map((name) => order.indexOf(name)),
  });
  const [liveLayout, fileLayout] = [layoutIn(names), layoutIn(columnNames(file.table))];
  const counts = (values: Value[], layout: RowLayout): boolean =>
    !skipsNulls || layout.key.every((index) => values[index] !== null);

  const normalisers = names.map((name) => {
    const type = columnOf(file.table, name)?.type ?? { kind: 'untyped' };
    const normalise = normaliserFor(type);
    return isNumeric(type)
      ? (text: string): string => normalise(/[.e]/i.test(text) ? inPlainDigits(text) : text)
      : normalise;
  });
  const columns = columnsIn(table.shape, names);
  const selected = [...columns.map((column) => table.text(column)), ...(hashes ? [hashes.sql] : [])];
  const index = new RowIndex();
  for await (const rows of table.database.stream(`SELECT ${selected.join(', ') || '1'} FROM ${table.from()}`)) {
    for (const row of rows) {
      const values = normalisers.map((normalise, position) =>
        row[position] === null ? null : normalise(table.read(columns[position], row[position] as string) as string),
      );
      if (counts(values, liveLayout)) index.addOld(values, liveLayout);
      if (hashes) hashes.sum += BigInt(row.at(-1) ?? 0);
    }
    // Each row is read twice: here, and in the file.
    advance(Math.round(rows.length / 2), 'rows');
  }
  for (const { values } of counted(readRows(file, KEEP_TEXT), 0.5))
    if (counts(values, fileLayout)) index.matchNew(values, fileLayout);
  return index.counts;
}
