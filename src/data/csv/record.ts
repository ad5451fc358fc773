import type { Fault } from '../../model/finding.ts';
import { type Position, wholeLine } from '../../model/position.ts';
import type { Syntax } from './syntax.ts';
import { spansOf } from './syntax.ts';

export const LINE_BREAK = /\r\n|\n|\r/g;

export function lineBreaksIn(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') breaks++;
  return breaks;
}

/** A run of whole lines that was parsed together. It is kept only to say where a fault is. */
export class Chunk {
  private lines?: string[];

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly firstLine: number,
    readonly syntax: Syntax,
  ) {}

  lineAt(line: number): string {
    this.lines ??= this.text.split(LINE_BREAK);
    // Copied, or a finding would keep the whole chunk alive.
    return Buffer.from(this.lines[line - this.firstLine] ?? '').toString();
  }
}

export interface CsvRecord {
  cells: string[];
  /** The physical line on which it starts. */
  line: number;
  /** How many more lines it takes. Its cells may not show that, once their line ends are converted. */
  lineBreaks: number;
  chunk: Chunk;
  /** Present when the record could not be parsed. Its cells are then a rough guess. */
  broken?: Fault & { line: number; column: number };
}

/** Spreadsheets write a blank row as separators only, and DOS ends a file with Ctrl-Z. */
export function isBlank(cells: string[]): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is what we look for
  return cells.every((cell) => /^[ \t\x1a]*$/.test(cell));
}

export function locateRecord({ line, chunk, broken }: CsvRecord): Position {
  if (!broken) return wholeLine(chunk.file, line, chunk.lineAt(line));
  return {
    file: chunk.file,
    line: broken.line,
    column: broken.column,
    length: 1,
    source: chunk.lineAt(broken.line),
  };
}

/** The physical lines of a record. */
export function linesOf({ line, lineBreaks, chunk }: CsvRecord): string[] {
  return Array.from({ length: lineBreaks + 1 }, (_, offset) => chunk.lineAt(line + offset));
}

/** A cell that spans lines is placed on its first. */
export function locateCell(record: CsvRecord, index: number): Position {
  const { chunk, line } = record;
  const text = linesOf(record).join('\n');
  const { start = text.length, end = text.length } = [...spansOf(text, chunk.syntax)][index] ?? {};
  const above = text.slice(0, start).split('\n');
  const source = chunk.lineAt(line + above.length - 1);
  const indent = above.at(-1)?.length ?? 0;
  const length = Math.min(end - start, source.length - indent);
  return { file: chunk.file, line: line + above.length - 1, column: indent + 1, length, source };
}
