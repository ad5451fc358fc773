import {
  AS_WRITTEN,
  CELL_END,
  CELL_RANGE,
  CELL_START,
  COLUMN_FLAGS,
  COLUMN_LEAST,
  COLUMN_MOST,
  COLUMN_WORDS,
  COLUMNS,
  DROPS_PADDING,
  FROM_CELL,
  HAS_DIGITS,
  HAS_NULLS,
  IS_IGNORED,
  NULL,
  UNKNOWN,
  VALUE_START,
  VALUES,
  WANTS_VALUE,
} from '../src/data/rows/fast/layout';
import { findRange, Range, TEMPLATE } from './ranges';
import { CR, get, QUOTE, SPACE, set } from './words';

/** Where the next value is written. */
let valuesEnd: usize = 0;

export function clearValues(): void {
  valuesEnd = VALUES;
}

/**
 * Fills in what is known of a cell, and returns the length or state of its value.
 * `isEscaped`: it has a doubled quote or a CR, so its text may be shorter than its bytes.
 */
export function readCell(cell: usize, index: i32, isEscaped: bool): i32 {
  const column: usize = COLUMNS + index * COLUMN_WORDS * 4;
  const flags = get(column, COLUMN_FLAGS);
  const start = get(cell, CELL_START);
  const length = get(cell, CELL_END) - start;
  set(cell, VALUE_START, start);
  set(cell, CELL_RANGE, 0);
  if (flags & IS_IGNORED) return NULL;

  if (isEscaped) return readEscapedText(cell, column, start, length);

  const isText = length > 0 && isFreeText(column, start, length);
  if (isText && !(flags & HAS_NULLS)) return length;
  const address = findRange(index, (flags & HAS_DIGITS) !== 0, start, length);
  if (!address) return isText ? length : UNKNOWN;

  const range = changetype<Range>(address);
  set(cell, CELL_RANGE, range.number);
  if (range.valueLength === AS_WRITTEN) return length;
  if (range.valueLength > 0) set(cell, VALUE_START, i32(writeValue(range, start)));
  return range.valueLength;
}

/** No range or NULL has a quote or a CR, so only free text is known. */
function readEscapedText(cell: usize, column: usize, start: usize, length: i32): i32 {
  // Too many bytes count here. That is safe for an upper limit on length, and for nothing else.
  if (!(get(column, COLUMN_FLAGS) & WANTS_VALUE) && get(column, COLUMN_LEAST) <= 1)
    return isFreeText(column, start, length) ? length : UNKNOWN;
  const value = valuesEnd;
  for (let at = 0; at < length; at++) {
    const byte = load<u8>(start + at);
    if (byte === CR) return UNKNOWN;
    store<u8>(valuesEnd++, byte);
    if (byte === QUOTE) at++;
  }
  set(cell, VALUE_START, i32(value));
  return isFreeText(column, value, i32(valuesEnd - value)) ? i32(valuesEnd - value) : UNKNOWN;
}

function isFreeText(column: usize, start: usize, length: i32): bool {
  const flags = get(column, COLUMN_FLAGS);
  const least = get(column, COLUMN_LEAST);
  const most = get(column, COLUMN_MOST);
  if (most === 0) return false;
  if (flags & DROPS_PADDING && load<u8>(start + length - 1) === SPACE) return false;
  if (least <= 1 && length <= most) return true;
  let characters = 0;
  for (let at = 0; at < length; at++) characters += i32((load<u8>(start + at) & 0xc0) !== 0x80);
  return characters >= least && characters <= most;
}

function writeValue(range: Range, cell: usize): usize {
  const start = valuesEnd;
  const length = range.valueLength;
  for (let at = 0; at < length; at++) {
    const source = i32(load<u16>(changetype<usize>(range) + at * 2, TEMPLATE));
    store<u8>(start + at, source < FROM_CELL ? source : load<u8>(cell + source - FROM_CELL));
  }
  valuesEnd += length;
  return start;
}
