import { CELL_WORDS, DIGESTED, NULL, ROW_WORDS, VALUE_LENGTH, VALUE_START } from '../src/data/rows/fast/layout';
import { firstBytes, get } from './words';

let hash: u64 = 0;

export function startDigest(seed: u32): void {
  hash = seed;
}

/** NULL has a negative length. */
export function addToDigest(start: usize, length: i32): void {
  let own = mix(hash, length);
  for (let at = 0; at < length; at += 8) own = mix(own, firstBytes(start + at, length - at));
  hash = own;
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
