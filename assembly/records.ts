import {
  CELL_END,
  CELL_START,
  CELL_WORDS,
  FIRST_NAME,
  HAS_EMPTY_COLUMNS,
  HAS_UNKNOWN,
  IS_EMPTY_LINE,
  IS_ODD,
  MAY_BE_MERGED,
  MOST_CELLS,
  ROW_END,
  ROW_FLAGS,
  ROW_LINES,
  ROW_START,
  ROW_WORDS,
  ROWS,
  UNKNOWN,
  VALUE_LENGTH,
} from '../src/data/rows/fast/layout';
import { clearValues, readCell } from './cells';
import { CR, LF, QUOTE, SPACE, set, TAB } from './words';

/** `<<<<<<< `, and a byte order mark. */
const CONFLICT_MARKER: u64 = 0x203c3c3c3c3c3c3c;
const MARK = 0xbfbbef;

let delimiter = 0;
/** In a file without quotes, it is the delimiter once more. */
let quote = 0;
let isPadded = false;
let columns = 0;
let firstNameLength = 0;
let firstNameHasEscapes = false;

// The current record, and its current cell.
let isFilled = false;
let lineBreaks = 0;
let quotedSeparators = 0;
let cellStart: usize = 0;
let cellEnd: usize = 0;
let isEscaped = false;

export function setSyntax(separator: i32, hasQuotes: bool, padded: bool, width: i32): void {
  delimiter = separator;
  quote = hasQuotes ? QUOTE : separator;
  isPadded = padded;
  columns = width;
}

export function setFirstName(length: i32, hasEscapes: bool): void {
  firstNameLength = length;
  firstNameHasEscapes = hasEscapes;
}

/** Scans records up to `end`, which follows a line end, and counts them. It stops at one that is not well formed. */
export function scan(start: usize, end: usize, mostRows: i32): i32 {
  clearValues();
  let rows = 0;
  let row: usize = ROWS;
  for (let at = start; at < end && rows < mostRows; rows++) {
    at = scanRecord(row, at, end);
    if (!at) break;
    row += (ROW_WORDS + columns * CELL_WORDS) * 4;
  }
  return rows;
}

/** Returns where the next record starts, or 0. */
function scanRecord(row: usize, from: usize, limit: usize): usize {
  lineBreaks = 0;
  quotedSeparators = 0;
  isFilled = false;
  let flags = 0;
  let cells = 0;
  let at = from;
  do {
    at = isPadded ? scanPaddedCell(at, limit) : scanCell(at, limit);
    if (!at || cells === MOST_CELLS) return 0;
    flags |= noteCell(row, cells++);
  } while (byteAt(at++) === delimiter);

  const lineEnd = byteAt(at - 1);
  if (lineEnd !== LF && lineEnd !== CR) return 0;
  if (at - 1 === from) flags |= IS_EMPTY_LINE;
  if (lineEnd === CR && byteAt(at) === LF) at++;
  set(row, ROW_START, i32(from));
  set(row, ROW_END, i32(at));
  set(row, ROW_LINES, lineBreaks + 1);
  set(row, ROW_FLAGS, flags | flagsOfWhole(cells));
  return at;
}

function flagsOfWhole(cells: i32): i32 {
  if (cells < columns || !isFilled) return IS_ODD;
  // Two of its lines would each need the separators of a whole row. With tabs, any will do.
  const hasSeparators = delimiter === TAB || quotedSeparators + cells >= 2 * columns - 1;
  return lineBreaks > 0 && hasSeparators ? MAY_BE_MERGED : 0;
}

/** Finds the cell's text, and returns what follows the cell, or 0. */
function scanCell(from: usize, limit: usize): usize {
  isEscaped = false;
  if (byteAt(from) !== QUOTE || quote !== QUOTE) {
    cellStart = from;
    cellEnd = nextStop(from);
    return cellEnd;
  }
  cellStart = from + 1;
  cellEnd = closingQuote(from + 1, limit);
  return cellEnd ? cellEnd + 1 : 0;
}

function scanPaddedCell(from: usize, limit: usize): usize {
  const after = scanCell(pastSpaces(from), limit);
  if (!after) return 0;
  const isQuoted = after > cellEnd;
  if (isQuoted) return pastSpaces(after);
  while (cellEnd > cellStart && byteAt(cellEnd - 1) === SPACE) cellEnd--;
  return cellEnd > cellStart && hasOtherPadding(cellStart, cellEnd) ? 0 : after;
}

/** Writes down the cell that has just been scanned, and returns the flags that it gives its row. */
function noteCell(row: usize, index: i32): i32 {
  const isEmpty = cellEnd === cellStart;
  if (index >= columns) return isEmpty ? HAS_EMPTY_COLUMNS : IS_ODD;
  const cell = row + (ROW_WORDS + index * CELL_WORDS) * 4;
  set(cell, CELL_START, i32(cellStart));
  set(cell, CELL_END, i32(cellEnd));
  const length = readCell(cell, index, isEscaped);
  set(cell, VALUE_LENGTH, length);
  if (!isFilled) isFilled = !isEmpty && byteAt(cellStart) > SPACE;
  if (index === 0 && mayBeNoRow(cellStart, i32(cellEnd - cellStart))) return IS_ODD;
  return length === UNKNOWN ? HAS_UNKNOWN : 0;
}

function byteAt(address: usize): i32 {
  return load<u8>(address);
}

/** The next separator, quote, line end or NUL. The block is followed by a NUL. */
function nextStop(from: usize): usize {
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    const syntax = v128.or(i8x16.eq(bytes, i8x16.splat(i8(delimiter))), i8x16.eq(bytes, i8x16.splat(i8(quote))));
    const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(i8(LF))), i8x16.eq(bytes, i8x16.splat(i8(CR))));
    const stops = i8x16.bitmask(v128.or(v128.or(syntax, lineEnds), i8x16.eq(bytes, i8x16.splat(0))));
    if (stops) return at + ctz(stops);
    at += 16;
  }
}

/** Gives 0 if the cell has a NUL, or is not closed within the block. */
function closingQuote(from: usize, limit: usize): usize {
  for (let at = nextStop(from); at < limit; at = nextStop(at + 1)) {
    const byte = byteAt(at);
    const next = byteAt(at + 1);
    if (byte === 0) break;
    if (byte === QUOTE && next !== QUOTE) return at;
    noteQuoted(byte, next);
    if (byte === QUOTE) at++;
  }
  return 0;
}

function noteQuoted(byte: i32, next: i32): void {
  if (byte === QUOTE || byte === CR) isEscaped = true;
  if (byte === LF || (byte === CR && next !== LF)) lineBreaks++;
  // Prose has a space after each comma.
  if (byte === delimiter && (isPadded || next !== SPACE)) quotedSeparators++;
}

/** Whether a record that starts with this cell can be a conflict marker or a repeated header. */
function mayBeNoRow(start: usize, length: i32): bool {
  if (load<u64>(start) === CONFLICT_MARKER || (load<i32>(start) & 0xffffff) === MARK) return true;
  if (isEscaped && firstNameHasEscapes) return true;
  return length === firstNameLength && memory.compare(start, FIRST_NAME, length) === 0;
}

function pastSpaces(from: usize): usize {
  let at = from;
  while (byteAt(at) === SPACE) at++;
  return at;
}

/** Whether a cell may start or end with white space other than a plain space. */
function hasOtherPadding(start: usize, end: usize): bool {
  let last = end - 1;
  while ((byteAt(last) & 0xc0) === 0x80) last--;
  return mayBeWhiteSpace(start) || mayBeWhiteSpace(last);
}

/** By the first two bytes of U+00A0, U+1680, U+2000 to U+207F, U+3000 and U+FEFF. */
function mayBeWhiteSpace(address: usize): bool {
  const pair = i32(bswap<u16>(load<u16>(address)));
  return (
    pair < 0x2000 || pair === 0xc2a0 || pair === 0xe19a || (pair | 1) === 0xe281 || pair === 0xe380 || pair === 0xefbb
  );
}
