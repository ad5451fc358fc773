import type { Column, Value } from '../../model/table.ts';
import { isFault } from '../../values/reading.ts';
import { recordsAt } from '../csv/csv-file.ts';
import type { Stretch } from '../csv/line-window.ts';
import { type CsvRecord, isBlank } from '../csv/record.ts';
import type { CheckedFile } from './check-file.ts';
import { type DigestedCell, type DigestJob, DigestShortcut } from './fast/digest-shortcut.ts';
import { availableScanner, walk } from './fast/walk.ts';
import { IntegerRuns } from './integer-runs.ts';
import { KEY_SEPARATOR, type Key } from './key-set.ts';
import { cellIndexOf, type Part } from './parts.ts';

export interface DigestedColumn {
  column: Column;
  isKey: boolean;
  /** Spells a value as another type does. */
  normalise?(value: string): string;
}

/** The key is absent if no column is one, and is valid only during the call. */
export type DigestListener = (key: Key | undefined, digest: number, tableLine: number) => void;

/** Random, so that no row can be written to look like another. */
const SEED = (Math.random() * 2 ** 32) >>> 0;

/** Boils each row of a table down to its key and a digest of its values. A cell with a fault is its own text. */
export class RowDigests {
  /** The lines of the rows whose number we give out. */
  private readonly unnumbered = new IntegerRuns();
  private numbersGiven = 0;

  constructor(
    private readonly file: CheckedFile,
    private readonly columns: DigestedColumn[],
  ) {}

  /** `skipped` has the records to leave out, by file. */
  read(skipped: Map<string, Stretch[]>, listener: DigestListener): void {
    for (const part of this.file.parts) {
      const job = this.jobFor(part, listener);
      walk(part.csv, {
        columns: part.fields.length,
        visit: job.visit,
        openShortcut: (scanner) => new DigestShortcut(scanner, job),
        skipped: skipped.get(part.csv.file),
      });
    }
  }

  /** The rows on these lines of the table, in the order of the files. They have to have been read. */
  *fetch(tableLines: number[]): Generator<FetchedRow> {
    const sorted = [...Float64Array.from(tableLines).sort()];
    const { parts } = this.file;
    for (const [nth, part] of parts.entries()) {
      const end = parts[nth + 1]?.offset ?? Number.POSITIVE_INFINITY;
      const lines = sorted.filter((line) => line > part.offset && line <= end).map((line) => line - part.offset);
      if (lines.length === 0) continue;
      const layout = this.columns.map((column) => cellOf(part, column));
      for (const { cells, line } of recordsAt(part.csv, lines, part.boundaries))
        yield new FetchedRow(part, line, cells, layout, this);
    }
  }

  /** The value of the nth column in a row that leaves it to us. */
  numberAt(tableLine: number, nth: number): string {
    const number = String(this.file.nextNumber + BigInt(this.unnumbered.find(tableLine)));
    return this.columns[nth]?.normalise?.(number) ?? number;
  }

  private jobFor(part: Part, listener: DigestListener): DigestJob {
    const { columns } = this;
    const cells = columns.map((column) => cellOf(part, column));
    const onRow: DigestJob['onRow'] = (key, digest, line) => listener(key, digest, part.offset + line);
    const visit = (record: CsvRecord): void => {
      if (!record.broken && isBlank(record.cells)) return;
      const values = cells.map(({ index, read }, nth) => {
        const value = read(record.cells[index] ?? '');
        return value === undefined ? this.giveNumber(part.offset + record.line, nth) : value;
      });
      const key = values.filter((_, nth) => columns[nth]?.isKey);
      const digest = availableScanner()?.digestOf(values, SEED) ?? digestOf(values);
      onRow(key.length > 0 ? keyOf(key) : undefined, digest, record.line);
    };
    const keyCells = cells.filter((_, nth) => columns[nth]?.isKey).map(({ index }) => index);
    return { part, cells, keyCells, seed: SEED, visit, onRow };
  }

  private giveNumber(tableLine: number, nth: number): string {
    this.unnumbered.append(tableLine, this.numbersGiven++);
    return this.numberAt(tableLine, nth);
  }
}

/** A row whose cells are read only if they are asked for. They are named by their place among the digested columns. */
export class FetchedRow {
  constructor(
    readonly part: Part,
    readonly line: number,
    private readonly cells: string[],
    private readonly layout: DigestedCell[],
    private readonly owner: RowDigests,
  ) {}

  /** A number that is unique in the table. */
  get tableLine(): number {
    return this.part.offset + this.line;
  }

  text(nth: number): string {
    return this.cells[(this.layout[nth] as DigestedCell).index] ?? '';
  }

  value(nth: number): Value {
    const value = (this.layout[nth] as DigestedCell).read(this.text(nth));
    return value === undefined ? this.owner.numberAt(this.tableLine, nth) : value;
  }
}

function cellOf(part: Part, { column, normalise }: DigestedColumn): DigestedCell {
  const index = cellIndexOf(part, column.name);
  const field = part.fields[index];
  const read = (cell: string): Value | undefined => {
    const reading = field ? field.read(cell) : null;
    if (reading === null) return column.autoIncrement ? undefined : null;
    const value = isFault(reading) ? cell : reading;
    return normalise && value ? normalise(value) : value;
  };
  return { index, isRetyped: normalise !== undefined, read };
}

export function keyOf(values: Value[]): Key {
  const bytes = Buffer.from(values.join(KEY_SEPARATOR));
  return { bytes, start: 0, end: bytes.length };
}

/** Without the scanner. 53 bits from two multiplicative hashes: two rows look alike once in 10^15 times. */
export function digestOf(values: Value[]): number {
  let high = SEED | 0;
  let low = 0x1b873593;
  for (const value of values) {
    const length = value?.length ?? 0;
    // One step past the text marks its end, and tells NULL from the empty string.
    for (let at = 0; at <= length; at++) {
      const code = at < length ? (value as string).charCodeAt(at) : 0x10000 + Number(value === null);
      high = Math.imul(high ^ code, 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low ^ code, 0x5f356495);
      low ^= low >>> 13;
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
