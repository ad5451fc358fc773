import { isDeepStrictEqual } from 'node:util';
import { isFastPathOn } from '../data/csv/fast-path-switch.ts';
import { type Boundary, CR, LF, type LineWindow, QUOTE, type Stretch } from '../data/csv/line-window.ts';
import { lineBreaksIn } from '../data/csv/record.ts';
import type { CheckedFile } from '../data/rows/check-file.ts';
import { cellIndexOf, type Part } from '../data/rows/parts.ts';
import { isReadAlike, keyAmong, normaliserOf, type SharedColumn, type Side, sharedColumns } from './shared-columns.ts';

/** How far into the base a stretch of the head is looked for, for each one before it that was not found. */
const SEARCHED_BYTES = 256 * 1024;
const MOST_SEARCHED_BYTES = 8 * 2 ** 20;

/** By file. */
export type EqualStretches = Record<Side, Map<string, Stretch[]>>;

/**
 * The stretches of whole records that both sides have byte for byte, and that a row diff can therefore leave out. That
 * holds only if both read them alike, and if each row has a key of its own: else it could be matched with another.
 */
export function equalStretches(base: CheckedFile, head: CheckedFile): EqualStretches {
  const shared = sharedColumns(base, head);
  const key = keyAmong(shared, head, 'head') ?? [];
  const stretches: EqualStretches = { base: new Map(), head: new Map() };
  // Keys that differ under their old type can be one under the new.
  const isKeyRetyped = key.some((pair) => normaliserOf(pair));
  const hasOwnKeys = (side: Side): boolean =>
    hasKeyPerRow(
      { base, head }[side],
      key.map((pair) => pair[side].column.name),
    );
  if (!isFastPathOn() || isKeyRetyped || !hasOwnKeys('base') || !hasOwnKeys('head')) return stretches;

  const baseParts = new Map(base.parts.map((part) => [part.csv.file, part]));
  const isOneFile = base.parts.length === 1 && head.parts.length === 1;
  for (const part of head.parts) {
    const old = isOneFile ? base.parts[0] : baseParts.get(part.csv.file);
    if (!old || !areReadAlike(old, part, shared)) continue;
    const found = compareParts(old, part);
    stretches.base.set(old.csv.file, found.base);
    stretches.head.set(part.csv.file, found.head);
  }
  return stretches;
}

function hasKeyPerRow({ table, parts, keys, rows, isRegular }: CheckedFile, key: string[]): boolean {
  const isPrimary = key.length === table.primaryKey.length && key.every((name) => table.primaryKey.includes(name));
  // A file that lacks an auto-increment column takes its numbers from the others.
  const isNumbered = table.columns.some(
    ({ name, autoIncrement }) => autoIncrement && new Set(parts.map((part) => cellIndexOf(part, name) < 0)).size > 1,
  );
  return isRegular && !isNumbered && isPrimary && keys.get(table.primaryKey)?.size === rows;
}

function areReadAlike(old: Part, part: Part, shared: SharedColumn[]): boolean {
  const isInPlace = ({ base, head }: SharedColumn): boolean =>
    cellIndexOf(old, base.column.name) === cellIndexOf(part, head.column.name);
  const hasColumnsAlike = shared.every((pair) => isInPlace(pair) && isReadAlike(pair, old, part));
  return hasColumnsAlike && isDeepStrictEqual(old.csv.syntax, part.csv.syntax);
}

/** Takes the head from one known boundary between records to the next, and looks for each stretch in the base. */
function compareParts(old: Part, part: Part): Record<Side, Stretch[]> {
  const found: Record<Side, Stretch[]> = { base: [], head: [] };
  const [base, head] = [old.csv.openBody().window, part.csv.openBody().window];
  try {
    let misses = 0;
    for (const boundary of part.boundaries) {
      const { bytes, lines } = upTo(head, boundary);
      // Where many rows have changed, searching becomes rare.
      const isPowerOfTwo = (misses & (misses - 1)) === 0;
      const reach = Math.min((misses + 1) * SEARCHED_BYTES, MOST_SEARCHED_BYTES);
      const at = isPowerOfTwo && bytes.length > 0 ? findRecords(base, bytes, reach, old.csv.syntax.hasQuotes) : -1;
      misses = at < 0 ? misses + 1 : 0;
      if (at >= 0) {
        base.skip(at, lineBreaksIn(base.peekBytes(at).toString('latin1')));
        extend(found.base, base, bytes.length, lines);
        extend(found.head, head, bytes.length, lines);
        base.skip(bytes.length, lines);
      }
      head.skip(bytes.length, lines);
    }
    return found;
  } finally {
    base.close();
    head.close();
  }
}

function upTo(window: LineWindow, { offset, line }: Boundary): { bytes: Buffer; lines: number } {
  return { bytes: window.peekBytes(offset - window.offset), lines: line - window.line };
}

/** Where the window, which is at the start of a record, has these records: at most `reach` bytes on. Else -1. */
function findRecords(window: LineWindow, records: Buffer, reach: number, hasQuotes: boolean): number {
  const isNext = window.peekBytes(records.length).equals(records);
  const ahead = window.peekBytes((isNext ? 0 : reach) + records.length + 1);
  const at = isNext ? 0 : ahead.indexOf(records);
  if (at < 0 || !isLineStart(ahead, at + records.length)) return -1;
  // A line may start inside a quoted cell. In a file with no broken record, an odd number of quotes shows that.
  return at === 0 || (isLineStart(ahead, at) && !(hasQuotes && hasOddQuotes(ahead.subarray(0, at)))) ? at : -1;
}

function isLineStart(bytes: Buffer, at: number): boolean {
  return bytes[at - 1] === LF || (bytes[at - 1] === CR && at < bytes.length && bytes[at] !== LF);
}

function hasOddQuotes(bytes: Buffer): boolean {
  let isOdd = false;
  for (let at = bytes.indexOf(QUOTE); at >= 0; at = bytes.indexOf(QUOTE, at + 1)) isOdd = !isOdd;
  return isOdd;
}

function extend(stretches: Stretch[], { offset, line }: Boundary, bytes: number, lines: number): void {
  const last = stretches.at(-1);
  if (!last || last.offset + last.bytes !== offset) stretches.push({ offset, line, bytes, lines });
  else Object.assign(last, { bytes: last.bytes + bytes, lines: last.lines + lines });
}
