import { LIMITS } from '../../../model/limits.ts';
import { advance } from '../../../model/progress.ts';
import type { CsvFile } from '../../csv/csv-file.ts';
import { isFastPathOn } from '../../csv/fast-path-switch.ts';
import type { Boundary, LineWindow, Stretch } from '../../csv/line-window.ts';
import type { CsvRecord } from '../../csv/record.ts';
import type { RecordReader } from '../../csv/record-reader.ts';
import {
  BLOCK,
  BLOCK_BYTES,
  CELL_WORDS,
  MOST_CELLS,
  ROW_END,
  ROW_LINES,
  ROW_WORDS,
  ROWS,
  ROWS_BYTES,
} from './layout.ts';
import { ScannedRow } from './scanned-row.ts';
import { type Scanner, sharedScanner } from './scanner.ts';

/** One pass over a file's records. Each goes either to `visit`, or to the shortcut that `openShortcut` gives. */
export interface Pass {
  /** How many cells a row has. */
  columns: number;
  visit(record: CsvRecord): void;
  /** Has the same effect as `visit`, with less work. */
  openShortcut(scanner: Scanner): Shortcut;
  isDone?(): boolean;
  /** Records to leave out, in the order of the file. */
  skipped?: Stretch[];
}

export interface Shortcut {
  visit(row: ScannedRow): void;
}

/** A smaller file is read before the scanner has learnt anything. */
const LEAST_SCANNED_BYTES = 1024;
/** How many bytes the record reader takes at a time: few while the scanner gets on, and more while it does not. */
const [SMALLEST_CHUNK, LARGEST_CHUNK] = [256, 4096];
/** The same for the rows of a batch: few while the scanner is learning. */
const [SMALLEST_BATCH, LARGEST_BATCH] = [4, 256];

const BOUNDARY_BYTES = 4096;

/** The scanner, if the fast path is on and can run. */
export function availableScanner(): Scanner | undefined {
  return isFastPathOn() ? sharedScanner() : undefined;
}

/**
 * Takes a pass over the records below the header. Returns boundaries between them, some kilobytes apart. The last one is
 * where it has ended.
 */
export function walk(csv: CsvFile, pass: Pass): Boundary[] {
  const reader = csv.openBody();
  const { window } = reader;
  const boundaries: Boundary[] = [];
  try {
    const scan = openScan(csv, pass, window);
    const skipped = pass.skipped?.toReversed() ?? [];
    // Each turn takes a block at most.
    for (let size = LARGEST_CHUNK; window.continuesAfter(0) && !pass.isDone?.(); ) {
      const until = skipped.at(-1)?.offset ?? Number.POSITIVE_INFINITY;
      const start = window.offset;
      if (start > until) throw new Error(`No record of ${csv.file} starts at byte ${until}.`);
      if (start === until) {
        const { bytes, lines } = skipped.pop() as Stretch;
        window.skipAhead(bytes, lines);
      } else if (scan?.advance(until)) size = SMALLEST_CHUNK;
      else size = visitRecords(reader, pass, size, until);
      advance(window.offset - start, 'bytes');
      if (window.offset >= (boundaries.at(-1)?.offset ?? 0) + BOUNDARY_BYTES)
        boundaries.push({ offset: window.offset, line: window.line });
    }
    return boundaries.at(-1)?.offset === window.offset
      ? boundaries
      : [...boundaries, { offset: window.offset, line: window.line }];
  } finally {
    window.close();
  }
}

/** Reads on without the scanner, and returns how much to read the next time. */
function visitRecords(reader: RecordReader, pass: Pass, size: number, until: number): number {
  // The reader takes whole lines, and may take several times as much as it is asked for to get one.
  const isNearEnd = until - reader.window.offset < LIMITS.recordBytes;
  const records = isNearEnd ? reader.read(size, 1) : reader.readQuickly(size);
  for (const record of records) if (!pass.isDone?.()) pass.visit(record);
  return records[0]?.broken ? SMALLEST_CHUNK : Math.min(size * 2, LARGEST_CHUNK);
}

function openScan(csv: CsvFile, pass: Pass, window: LineWindow): Scan | undefined {
  const isWorthIt = pass.columns > 0 && pass.columns <= MOST_CELLS && window.continuesAfter(LEAST_SCANNED_BYTES);
  const scanner = isWorthIt ? availableScanner() : undefined;
  return scanner && new Scan(scanner, csv, pass, window);
}

class Scan {
  private readonly row: ScannedRow;
  private readonly shortcut: Shortcut;
  private readonly rowWords: number;
  private batchRows = SMALLEST_BATCH;
  /** The part of the file that the scanner holds. */
  private blockStart = 0;
  private blockEnd = 0;

  constructor(
    private readonly scanner: Scanner,
    csv: CsvFile,
    private readonly pass: Pass,
    private readonly window: LineWindow,
  ) {
    scanner.open(csv.syntax, pass.columns, csv.header.cells[0] ?? '');
    this.shortcut = pass.openShortcut(scanner);
    this.row = new ScannedRow(scanner, csv);
    this.rowWords = ROW_WORDS + pass.columns * CELL_WORDS;
  }

  /** Visits the next batch of rows before the offset `until`. Returns false if the next record is one for the record reader. */
  advance(until: number): boolean {
    const { window, scanner, rowWords } = this;
    if (window.offset >= this.blockEnd && !this.loadBlock()) return false;
    const start = window.offset - this.blockStart;
    const most = Math.min(this.batchRows, Math.floor(ROWS_BYTES / 4 / rowWords));
    const rows = scanner.scan(start, Math.min(this.blockEnd, until) - this.blockStart, most);
    if (rows === 0) return false;
    this.row.startBatch(BLOCK + start, scanner.words[ROWS / 4 + (rows - 1) * rowWords + ROW_END] as number);
    const { lessons } = scanner;
    this.visitRows(rows, BLOCK + start);
    this.batchRows = scanner.lessons === lessons ? Math.min(this.batchRows * 2, LARGEST_BATCH) : SMALLEST_BATCH;
    return true;
  }

  /** Ends early if the scanner learns something, so that it scans the other rows again. */
  private visitRows(rows: number, start: number): void {
    const { window, scanner, row, shortcut, rowWords, pass } = this;
    const { lessons } = scanner;
    let end = start;
    row.line = window.line;
    row.at = ROWS / 4;
    for (let left = rows; left > 0 && scanner.lessons === lessons && !pass.isDone?.(); left--) {
      shortcut.visit(row);
      end = scanner.words[row.at + ROW_END] as number;
      row.line += scanner.words[row.at + ROW_LINES] as number;
      row.at += rowWords;
    }
    window.skip(end - start, row.line - window.line);
  }

  private loadBlock(): boolean {
    // One byte more is given if it completes a CRLF.
    const block = this.window.peek(BLOCK_BYTES - 1);
    if (!block || block.length > BLOCK_BYTES) return false;
    this.scanner.load(block);
    this.blockStart = this.window.offset;
    this.blockEnd = this.blockStart + block.length;
    return true;
  }
}
