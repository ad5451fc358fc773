// A range is two cells of one length, such as 1000-01-01 and 9999-12-28. It holds each cell that has digits in the same
// places, the same bytes elsewhere, and each of its numbers between those of the two.
import {
  BUCKET_BITS,
  BUCKETS,
  DRAFT,
  DRAFT_BYTES,
  RANGE_BYTES,
  RANGE_WIDTH,
  RANGES,
} from '../src/data/rows/fast/layout';
import { firstBytes } from './words';

@unmanaged
export class Range {
  /** A bit for each byte that is a digit. */
  digits: u64;
  /** A bit for each byte whose number goes on in the next. */
  joined: u64;
  /** Its column and the length of its cells. */
  owner: i32;
  next: usize;
  number: i32;
  valueLength: i32;
}

const LOW = offsetof<Range>();
const HIGH = LOW + RANGE_WIDTH;
export const TEMPLATE = LOW + 3 * RANGE_WIDTH;

let ranges = 0;

export function clearRanges(): void {
  ranges = 0;
  memory.fill(BUCKETS, 0, 4 << BUCKET_BITS);
}

/** Takes the draft, and returns its number. Older ranges are tried first, because common cells are met first. */
export function addRange(column: i32, hasDigits: bool, length: i32, valueLength: i32): i32 {
  const address: usize = RANGES + ++ranges * RANGE_BYTES;
  memory.copy(address + LOW, DRAFT, DRAFT_BYTES);
  const range = changetype<Range>(address);
  range.digits = digitsIn(DRAFT, length);
  range.joined = 0;
  for (let at = 0; at < length; at++) range.joined |= u64(load<u8>(DRAFT + 2 * RANGE_WIDTH + at)) << at;
  range.owner = ownerOf(column, length);
  range.next = 0;
  range.number = ranges;
  range.valueLength = valueLength;

  let link = bucketOf(range.owner, hasDigits ? range.digits : sketchOf(DRAFT, length));
  while (load<usize>(link)) link = load<usize>(link) + offsetof<Range>('next');
  store<usize>(link, address);
  return ranges;
}

/** The address of the range that holds the cell, or 0. */
export function findRange(column: i32, hasDigits: bool, start: usize, length: i32): usize {
  if (length >= RANGE_WIDTH) return 0;
  const owner = ownerOf(column, length);
  const digits = digitsIn(start, length);
  let address = load<usize>(bucketOf(owner, hasDigits ? digits : sketchOf(start, length)));
  while (address) {
    const range = changetype<Range>(address);
    if (range.owner === owner && range.digits === digits && holds(range, start, length)) break;
    address = range.next;
  }
  return address;
}

function ownerOf(column: i32, length: i32): i32 {
  return column * RANGE_WIDTH + length;
}

function bucketOf(owner: i32, key: u64): usize {
  return BUCKETS + 4 * usize(((key ^ (u64(owner) << 40)) * 0x9e3779b97f4a7c15) >> (64 - BUCKET_BITS));
}

/** A text by its two ends. */
function sketchOf(start: usize, length: i32): u64 {
  return firstBytes(start, length) + (length > 8 ? load<u64>(start + length - 8) * 31 : 0);
}

function bitsOf(lanes: v128, at: i32): u64 {
  return u64(i8x16.bitmask(lanes)) << at;
}

/** Adding 0x46 makes the digits the ten highest of the signed bytes. */
function digitsIn(start: usize, length: i32): u64 {
  let digits: u64 = 0;
  for (let at = 0; at < length; at += 16)
    digits |= bitsOf(i8x16.gt_s(i8x16.add(v128.load(start + at), i8x16.splat(0x46)), i8x16.splat(0x75)), at);
  return digits & ((u64(1) << length) - 1);
}

function holds(range: Range, start: usize, length: i32): bool {
  let belowLow: u64 = 0;
  let atLow: u64 = 0;
  let aboveHigh: u64 = 0;
  let atHigh: u64 = 0;
  for (let at = 0; at < length; at += 16) {
    const bytes = v128.load(start + at);
    const low = v128.load(changetype<usize>(range) + at, LOW);
    const high = v128.load(changetype<usize>(range) + at, HIGH);
    belowLow |= bitsOf(i8x16.lt_s(bytes, low), at);
    atLow |= bitsOf(i8x16.eq(bytes, low), at);
    aboveHigh |= bitsOf(i8x16.gt_s(bytes, high), at);
    atHigh |= bitsOf(i8x16.eq(bytes, high), at);
  }
  const firsts = ~(range.joined << 1) & ((u64(1) << length) - 1);
  const outside =
    (belowLow & deciding(atLow & range.joined, firsts)) | (aboveHigh & deciding(atHigh & range.joined, firsts));
  return outside === 0;
}

/** In each number, the first digit that differs decides. Adding carries its first bit past the equal ones to there. */
function deciding(equal: u64, firsts: u64): u64 {
  return (equal + firsts) & ~equal;
}
