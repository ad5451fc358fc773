import { CELL_WORDS, DIGESTED, NULL, ROW_WORDS, VALUE_LENGTH, VALUE_START } from '../src/data/rows/fast/layout';
import { firstBytes, get } from './words';

let start: u64 = 0;
let hash: u64 = 0;

export function startDigest(seed: u32): void {
  start = mix(1, u64(seed) << 1) | 1;
  hash = start;
}

/** NULL has a negative length. Each value is hashed on its own, so that the processor can work on several at once. */
export function addToDigest(value: usize, length: i32): void {
  let own = start * (2 * u64(length + 2) + 1);
  for (let at = 0; at < length; at += 8) own = mix(own, firstBytes(value + at, length - at));
  hash = mix(hash, own);
}

/** 53 bits, which a JavaScript number holds. */
export function endDigest(): f64 {
  return f64(hash >> 11);
}

/** Of the values in some of a row's cells. A cell of -1 is one that the file lacks. */
export function digestRow(row: usize, cells: i32, seed: u32): f64 {
  startDigest(seed);
  for (let nth = 0; nth < cells; nth++) {
    const index = get(DIGESTED, nth);
    const cell = row + (ROW_WORDS + index * CELL_WORDS) * 4;
    addToDigest(get(cell, VALUE_START), index < 0 ? NULL : get(cell, VALUE_LENGTH));
  }
  return endDigest();
}

function mix(state: u64, word: u64): u64 {
  const first = (state ^ word) * 0xff51afd7ed558ccd;
  const second = (first ^ (first >> 32)) * 0xc4ceb9fe1a85ec53;
  return second ^ (second >> 29);
}
