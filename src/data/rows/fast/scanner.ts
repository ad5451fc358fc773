import { SCANNER } from '../../../generated/scanner.ts';
import type { Value } from '../../../model/table.ts';
import type { Syntax } from '../../csv/syntax.ts';
import * as layout from './layout.ts';

/** As much of the global as is used here. Its types come only with those of a browser. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Memory;
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

/** What assembly/index.ts exports. */
interface Exports {
  setSyntax(delimiter: number, hasQuotes: boolean, isPadded: boolean, columns: number): void;
  setFirstName(length: number, hasEscapes: boolean): void;
  clearRanges(): void;
  addRange(column: number, hasDigits: boolean, length: number, valueLength: number): number;
  scan(start: number, end: number, mostRows: number): number;
  digestRow(row: number, cells: number, seed: number): number;
  startDigest(seed: number): void;
  addToDigest(start: number, length: number): void;
  endDigest(): number;
}

/** What the scanner passes in a column without a range: text of `least` to `most` characters. */
export interface ColumnPlan {
  flags: number;
  least: number;
  most: number;
}

/** The cells from `low` to `high`, and what the scanner is to say of each. */
export interface Range {
  low: string;
  high: string;
  /** Where a cell has numbers of several digits. Any other byte is compared on its own. */
  numbers: { at: number; width: number }[];
  /** A state, or a template for the value. */
  value: number | number[];
}

const PAGE_BYTES = 64 * 1024;

/** The WebAssembly of assembly/, with its memory. It serves one file at a time. */
export class Scanner {
  /** Rises with all that it is taught, which outdates the rows that it has scanned. */
  lessons = 0;
  bytes: Buffer;
  words: Int32Array;
  private readonly memory = new WebAssembly.Memory({ initial: Math.ceil(layout.GIVEN_VALUES / PAGE_BYTES) + 1 });
  private readonly exports: Exports;
  private ranges = 0;
  private givenEnd = layout.GIVEN_VALUES;
  private digested = 0;

  constructor() {
    this.exports = new WebAssembly.Instance(new WebAssembly.Module(SCANNER), { env: { memory: this.memory } }).exports;
    this.bytes = Buffer.from(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
  }

  /** Forgets the file before. */
  open({ delimiter, hasQuotes, isPadded }: Syntax, columns: number, firstName: string): void {
    this.exports.setSyntax(delimiter.charCodeAt(0), hasQuotes, isPadded, columns);
    const length = this.bytes.write(firstName, layout.FIRST_NAME, layout.BLOCK_BYTES);
    this.exports.setFirstName(length, /["\r\n]/.test(firstName));
    this.exports.clearRanges();
    this.ranges = 0;
  }

  setColumn(index: number, { flags, least, most }: ColumnPlan): void {
    const column = layout.COLUMNS / 4 + index * layout.COLUMN_WORDS;
    this.words[column + layout.COLUMN_FLAGS] = flags;
    this.words[column + layout.COLUMN_LEAST] = least;
    this.words[column + layout.COLUMN_MOST] = most;
    this.lessons++;
  }

  get hasRoomForRange(): boolean {
    return this.ranges < layout.MOST_RANGES;
  }

  /** Returns the number by which cells will name the range. */
  addRange(column: number, hasDigits: boolean, { low, high, numbers, value }: Range): number {
    const { bytes } = this;
    const { DRAFT, RANGE_WIDTH } = layout;
    bytes.fill(0, DRAFT, DRAFT + layout.DRAFT_BYTES);
    const length = bytes.write(low, DRAFT);
    bytes.write(high, DRAFT + RANGE_WIDTH);
    for (const { at, width } of numbers) {
      const first = DRAFT + 2 * RANGE_WIDTH + Buffer.byteLength(low.slice(0, at));
      bytes.fill(1, first, first + width - 1);
    }
    if (typeof value !== 'number') new Uint16Array(bytes.buffer, DRAFT + 3 * RANGE_WIDTH).set(value);
    this.lessons++;
    this.ranges = this.exports.addRange(column, hasDigits, length, typeof value === 'number' ? value : value.length);
    return this.ranges;
  }

  /** Copies whole lines to `layout.BLOCK`. */
  load(block: Uint8Array): void {
    this.bytes.set(block, layout.BLOCK);
    this.bytes[layout.BLOCK + block.length] = 0;
  }

  /** Fills `layout.ROWS` from this part of the block, and returns with how many. */
  scan(start: number, end: number, mostRows: number): number {
    return this.exports.scan(layout.BLOCK + start, layout.BLOCK + end, mostRows);
  }

  /** Sets the value of the cell at this word, until `forgetValues`. */
  giveValue(cell: number, value: Value): void {
    const length = this.write(value);
    this.words[cell + layout.VALUE_START] = this.givenEnd;
    this.words[cell + layout.VALUE_LENGTH] = length;
    this.givenEnd += Math.max(length, 0);
  }

  forgetValues(): void {
    this.givenEnd = layout.GIVEN_VALUES;
  }

  setDigested(cells: number[]): void {
    this.words.set(cells, layout.DIGESTED / 4);
    this.digested = cells.length;
  }

  /** Of the row at this word. */
  digest(row: number, seed: number): number {
    return this.exports.digestRow(row * 4, this.digested, seed);
  }

  /** The same as `digest` gives for a row with these values. */
  digestOf(values: Value[], seed: number): number {
    this.exports.startDigest(seed);
    for (const value of values) this.exports.addToDigest(this.givenEnd, this.write(value));
    return this.exports.endDigest();
  }

  /** Writes a value after those that have been given, and returns its length. */
  private write(value: Value): number {
    if (value === null) return layout.NULL;
    const lacking = this.givenEnd + value.length * 3 + 8 - this.bytes.length;
    if (lacking > 0) this.grow(lacking);
    return this.bytes.write(value, this.givenEnd);
  }

  private grow(bytes: number): void {
    this.memory.grow(Math.ceil(bytes / PAGE_BYTES));
    this.bytes = Buffer.from(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
  }
}

let shared: Scanner | false | undefined;

/** Gives nothing where WebAssembly cannot run, as under --jitless or a limit on address space. That costs only time. */
export function sharedScanner(): Scanner | undefined {
  try {
    shared ??= new Scanner();
  } catch {
    shared = false;
  }
  return shared || undefined;
}
