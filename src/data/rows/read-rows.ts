import type { Fault } from '../../model/finding.ts';
import type { Table, Value } from '../../model/table.ts';
import { isFault } from '../../values/reading.ts';
import { bodyOf } from '../csv/csv-file.ts';
import type { CsvRecord } from '../csv/record.ts';
import { isBlank } from '../csv/record.ts';
import type { CheckedFile } from './check-file.ts';
import type { Part } from './parts.ts';
import { cellIndexOf } from './parts.ts';

export interface Row {
  part: Part;
  /** In its file. */
  line: number;
  /** In the order of the table's columns, each in its canonical spelling. */
  values: Value[];
  /** In the order of its file, as that spells them. */
  cells: string[];
}

/** Decides what becomes of a cell that its column cannot hold, or of a whole row (no `cell`) that cannot be read. */
export type FaultHandler = (fault: Pick<Fault, 'message'>, place: string, cell?: string) => string;

/** For comparing files that may have faults: such a cell is its own text. */
export const KEEP_TEXT: FaultHandler = (_fault, _place, cell = '') => cell;

/** The rows of a table's files as `check` read them. */
export function* readRows(file: CheckedFile, onFault: FaultHandler): Generator<Row> {
  let next = file.nextNumber;
  const nextNumber = (): string => String(next++);
  for (const part of file.parts) yield* rowsOf(file.table, part, bodyOf(part.csv), nextNumber, onFault);
}

function* rowsOf(
  table: Table,
  part: Part,
  records: Iterable<CsvRecord>,
  nextNumber: () => string,
  onFault: FaultHandler,
): Generator<Row> {
  const { fields, csv } = part;
  const sources = table.columns.map((column) => {
    const index = cellIndexOf(part, column.name);
    return { column, index, read: fields[index]?.read };
  });
  const cellValue = ({ column, index, read }: (typeof sources)[number], { cells, line }: CsvRecord): Value => {
    const value = read ? read(cells[index] ?? '') : null;
    if (value === null) return column.autoIncrement ? nextNumber() : null;
    return isFault(value) ? onFault(value, `${csv.file}:${line}`, cells[index]) : value;
  };
  for (const record of records) {
    const { cells, line, broken } = record;
    // A short row gets this far only if its rule's severity is lowered, and then ends in NULLs.
    if (broken || (cells.length > fields.length && !isBlank(cells.slice(fields.length)))) {
      onFault(broken ?? { message: 'the row has more cells than the header' }, `${csv.file}:${line}`);
    }
    yield { part, line, cells, values: sources.map((source) => cellValue(source, record)) };
  }
}
