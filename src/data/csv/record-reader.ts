import { CsvError, parse } from 'csv-parse/sync';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import { grouped } from '../../text/words.ts';
import { isFastPathOn } from './fast-path-switch.ts';
import { CR, LF, type LineWindow, QUOTE } from './line-window.ts';
import { findQuoteFault } from './quote-fault.ts';
import { Chunk, type CsvRecord, lineBreaksIn } from './record.ts';
import { splitWellFormed } from './split.ts';
import type { Syntax } from './syntax.ts';

/**
 * Streams records through csv-parse, a chunk of lines at a time. That lets it go on after a record with bad
 * quoting, and lets the fast path take over between chunks.
 */
export class RecordReader {
  private readonly isFast = isFastPathOn();

  constructor(
    private readonly file: string,
    readonly window: LineWindow,
    private readonly syntax: Syntax,
  ) {}

  /** The records in about the next `size` bytes, at most `most` of them. Empty at the end of the file. */
  read(size: number, most?: number): CsvRecord[] {
    const { window } = this;
    const bytes = window.peek(size);
    if (!bytes) return [this.oversized(`is longer than ${inMebibytes(LIMITS.recordBytes)}`)];
    if (bytes.length === 0) return [];
    if (this.isTooWide(bytes)) return [this.oversized(`has more than ${grouped(LIMITS.recordCells)} cells`)];

    const rows = parseRows(bytes, this.syntax, most);
    if (Array.isArray(rows)) return this.consume(bytes, rows, most === undefined);
    // The fault is met again at the start of the next call.
    if (Number(rows.records) > 0)
      return this.consume(bytes, parseRows(bytes, this.syntax, Number(rows.records)) as string[][], false);
    if (rows.code !== 'CSV_QUOTE_NOT_CLOSED') return [this.skipBroken(bytes, false)];

    const text = bytes.toString();
    const continues = window.continuesAfter(bytes.length);
    if (continues && size < LIMITS.recordBytes)
      return this.read(Math.min(Math.max(size, text.length) * 8, LIMITS.recordBytes), 1);
    return [this.skipBroken(window.peek(size) as Buffer, continues)];
  }

  /** Like `read`, but lines that are plainly well formed are split without csv-parse. */
  readQuickly(size: number): CsvRecord[] {
    const bytes = this.isFast && this.syntax.hasQuotes ? this.window.peek(size) : undefined;
    if (!bytes || this.isTooWide(bytes)) return this.read(size);
    const text = bytes.toString();
    const { rows, isAll, isBroken } = splitWellFormed(text, this.syntax);
    if (rows.length > 0) return this.consume(bytes, rows, isAll, text);
    return isBroken ? [this.skipBroken(bytes, false, text)] : this.read(size);
  }

  /** Numbers rows that were parsed from the start of the peeked `bytes`, and moves past them. */
  private consume(bytes: Buffer, rows: string[][], isAll: boolean, text = bytes.toString()): CsvRecord[] {
    const chunk = new Chunk(this.file, text, this.window.line, this.syntax);
    const isRowPerLine = isAll && lineBreaksIn(text) === rows.length;
    let line = this.window.line;
    const records = rows.map((cells) => {
      if (isRowPerLine) return { cells, line: line++, lineBreaks: 0, chunk };
      const lineBreaks = cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 0);
      const record = { cells: lineBreaks > 0 ? withLineFeeds(cells, this.syntax) : cells, line, lineBreaks, chunk };
      line += 1 + lineBreaks;
      return record;
    });
    if (isAll) this.window.skip(bytes.length, line - this.window.line);
    else this.window.skipLines(bytes, line - this.window.line);
    return records;
  }

  /** Gives up on the record, and goes on after the line that is to blame. */
  private skipBroken(bytes: Buffer, isCutShort: boolean, text = bytes.toString()): CsvRecord {
    const { line } = this.window;
    const chunk = new Chunk(this.file, text, line, this.syntax);
    const broken = findQuoteFault(text, line, this.syntax, isCutShort);
    const firstLine = text.slice(0, text.search(/[\r\n]/));
    this.window.skipLines(bytes, broken.line - line + 1);
    return {
      cells: firstLine.replaceAll('"', '').split(this.syntax.delimiter),
      line,
      lineBreaks: 0,
      chunk,
      broken,
    };
  }

  /** Counts the first line's separators outside quotes, before anything is spent on its cells. */
  private isTooWide(bytes: Buffer): boolean {
    const separator = this.syntax.delimiter.charCodeAt(0);
    let separators = 0;
    let isQuoted = false;
    for (
      let at = 0;
      bytes.length > LIMITS.recordCells && at < bytes.length && bytes[at] !== LF && bytes[at] !== CR;
      at++
    ) {
      if (bytes[at] === QUOTE && this.syntax.hasQuotes) isQuoted = !isQuoted;
      else if (bytes[at] === separator && !isQuoted) separators++;
    }
    return separators >= LIMITS.recordCells;
  }

  private oversized(problem: string): CsvRecord {
    const { line } = this.window;
    this.window.close();
    const message = `the line ${problem}; the rest of the file is not read`;
    const broken = {
      rule: 'csv/limit',
      line,
      column: 1,
      message,
      help: 'Look for missing line ends, and keep very large values in files of their own.',
    } as const;
    return { cells: [], line, lineBreaks: 0, chunk: new Chunk(this.file, '', line, this.syntax), broken };
  }
}

function parseRows(text: Buffer | string, syntax: Syntax, to?: number): string[][] | CsvError {
  try {
    return parse(text, {
      delimiter: syntax.delimiter,
      quote: syntax.hasQuotes && '"',
      trim: syntax.isPadded,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      to,
    });
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

/** `text` is one record that is known to be well formed, with its line end. */
export function parseRecord(file: string, text: string, line: number, syntax: Syntax): CsvRecord {
  const { delimiter, hasQuotes, isPadded } = syntax;
  const chunk = new Chunk(file, text, line, syntax);
  if (!hasQuotes || !text.includes('"')) {
    const cells = text.slice(0, text.endsWith('\r\n') ? -2 : -1).split(delimiter);
    return { cells: isPadded ? cells.map((cell) => cell.trim()) : cells, line, lineBreaks: 0, chunk };
  }
  const [cells = []] = splitWellFormed(text, syntax).rows;
  return { cells: withLineFeeds(cells, syntax), line, lineBreaks: lineBreaksIn(text) - 1, chunk };
}

function withLineFeeds(cells: string[], { lineEnd }: Syntax): string[] {
  return lineEnd === '\n' ? cells : cells.map((cell) => cell.replaceAll(lineEnd, '\n'));
}
