import { CR, LF, QUOTE } from './line-window.ts';
import { closingQuote, type Syntax } from './syntax.ts';

const SPACE = 0x20;

export interface Split {
  rows: string[][];
  isAll: boolean;
  /** The next record has a quote inside a cell that does not start with one, or text after a closing quote. */
  isBroken?: boolean;
}

/**
 * Splits whole lines into rows of cells, as csv-parse would and several times faster. It ends before the first record
 * with a quote that is out of place or not closed.
 */
export function splitWellFormed(text: string, { delimiter, isPadded }: Syntax): Split {
  const separator = delimiter.charCodeAt(0);
  const rows: string[][] = [];
  let cells: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const end = isPadded ? readPaddedCell(text, at, separator, cells) : readCell(text, at, separator, cells);
    if (end < 0) return { rows, isAll: false };
    at = end;
    const code = text.charCodeAt(at);
    if (code === separator) continue;
    // csv-parse lets a NUL follow a closing quote.
    if (code !== LF && code !== CR) return { rows, isAll: false, isBroken: code !== 0 };
    if (code === CR && text.charCodeAt(at + 1) === LF) at++;
    rows.push(cells);
    cells = [];
  }
  return { rows, isAll: true };
}

/** Also gives -1 if the padding may be more than plain spaces, which is left to csv-parse. */
function readPaddedCell(text: string, from: number, separator: number, cells: string[]): number {
  const start = pastSpaces(text, from);
  const end = readCell(text, start, separator, cells);
  if (end < 0) return -1;
  if (text.charCodeAt(start) === QUOTE) {
    const after = pastSpaces(text, end);
    return [separator, LF, CR].includes(text.charCodeAt(after)) ? after : -1;
  }
  const cell = (cells.pop() as string).trim();
  cells.push(cell);
  return text.startsWith(cell, start) && pastSpaces(text, start + cell.length) === end ? end : -1;
}

function pastSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE) at++;
  return at;
}

/** Adds the cell that starts at `start`, and returns where it ends: -1 if its quote is never closed. */
function readCell(text: string, start: number, separator: number, cells: string[]): number {
  let code = text.charCodeAt(start);
  if (code === QUOTE) {
    const close = closingQuote(text, start);
    const cell = text.slice(start + 1, close);
    cells.push(cell.includes('"') ? cell.split('""').join('"') : cell);
    return close < 0 ? -1 : close + 1;
  }
  let end = start;
  // The text ends with a line end, which stops this loop.
  while (code !== separator && code !== LF && code !== CR && code !== QUOTE) code = text.charCodeAt(++end);
  cells.push(text.slice(start, end));
  return end;
}
