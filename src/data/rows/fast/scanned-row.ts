import type { CsvFile } from '../../csv/csv-file.ts';
import { QUOTE } from '../../csv/line-window.ts';
import type { Chunk, CsvRecord } from '../../csv/record.ts';
import { parseRecord } from '../../csv/record-reader.ts';
import {
  CELL_END,
  CELL_RANGE,
  CELL_START,
  CELL_WORDS,
  ROW_END,
  ROW_FLAGS,
  ROW_START,
  ROW_WORDS,
  VALUE_LENGTH,
  VALUE_START,
} from './layout.ts';
import type { Scanner } from './scanner.ts';

const BEYOND_ASCII = /[\x80-\xff]/;

/** From text that has a character for each byte of UTF-8. */
function decoded(bytes: string): string {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

/** Most faults are only counted. So a record is split only when something asks for its cells or its place. */
class LazyRecord implements CsvRecord {
  private parsed?: CsvRecord;

  constructor(
    private readonly csv: CsvFile,
    readonly line: number,
    private readonly bytes: string,
  ) {}

  get cells(): string[] {
    return this.whole.cells;
  }

  get lineBreaks(): number {
    return this.whole.lineBreaks;
  }

  get chunk(): Chunk {
    return this.whole.chunk;
  }

  private get whole(): CsvRecord {
    this.parsed ??= parseRecord(this.csv.file, decoded(this.bytes), this.line, this.csv.syntax);
    return this.parsed;
  }
}

/** A cursor on the rows that the scanner has just scanned. */
export class ScannedRow {
  /** Its first word in the scanner's memory. */
  at = 0;
  line = 0;
  private batchStart = 0;
  private batchEnd = 0;
  /** One string for many rows, because cutting a cell from it is quicker than decoding each. */
  private batch?: string;

  constructor(
    readonly scanner: Scanner,
    private readonly csv: CsvFile,
  ) {}

  startBatch(start: number, end: number): void {
    this.batchStart = start;
    this.batchEnd = end;
    this.batch = undefined;
  }

  get flags(): number {
    return this.scanner.words[this.at + ROW_FLAGS] as number;
  }

  /** It stays valid when the cursor moves on. */
  record(): CsvRecord {
    const { words } = this.scanner;
    const bytes = this.slice(words[this.at + ROW_START] as number, words[this.at + ROW_END] as number);
    return new LazyRecord(this.csv, this.line, bytes);
  }

  cellAt(index: number): number {
    return this.at + ROW_WORDS + index * CELL_WORDS;
  }

  /** The cell as the record reader would give it. */
  text(index: number): string {
    const { words, bytes } = this.scanner;
    const start = words[this.cellAt(index) + CELL_START] as number;
    const text = this.textAt(start, words[this.cellAt(index) + CELL_END] as number);
    const { hasQuotes, lineEnd } = this.csv.syntax;
    if (!hasQuotes || bytes[start - 1] !== QUOTE) return text;
    const unquoted = text.includes('"') ? text.split('""').join('"') : text;
    return lineEnd === '\n' ? unquoted : unquoted.replaceAll(lineEnd, '\n');
  }

  range(index: number): number {
    return this.scanner.words[this.cellAt(index) + CELL_RANGE] as number;
  }

  valueStart(index: number): number {
    return this.scanner.words[this.cellAt(index) + VALUE_START] as number;
  }

  /** Or the cell's state, which is negative. */
  valueLength(index: number): number {
    return this.scanner.words[this.cellAt(index) + VALUE_LENGTH] as number;
  }

  /** Of a cell that the scanner knows, in a column whose values are wanted. */
  value(index: number): string | null {
    const [start, length] = [this.valueStart(index), this.valueLength(index)];
    return length < 0 ? null : this.textAt(start, start + length);
  }

  private textAt(start: number, end: number): string {
    const { bytes } = this.scanner;
    let isPlain = end <= this.batchEnd;
    for (let at = start; isPlain && at < end; at++) isPlain = (bytes[at] as number) < 0x80;
    return isPlain ? this.slice(start, end) : bytes.toString('utf8', start, end);
  }

  private slice(start: number, end: number): string {
    this.batch ??= this.scanner.bytes.toString('latin1', this.batchStart, this.batchEnd);
    return this.batch.slice(start - this.batchStart, end - this.batchStart);
  }
}
