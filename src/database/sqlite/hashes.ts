import { hash } from 'node:crypto';
import type { DatabaseSync } from 'node:sqlite';
import { type Dialect, HASH_BITS } from '../engine/dialect.ts';
import { OWN_PREFIX } from '../shape/shape.ts';

const HASH = `${OWN_PREFIX}_hash`;
const SUM = `${OWN_PREFIX}_sum`;

const lowBits = (number: bigint): bigint => BigInt.asUintN(HASH_BITS, number);

/** SQLite has no hash function, and its sum overflows. These last as long as the connection. */
export function addHashFunctions(handle: DatabaseSync): void {
  handle.function(HASH, (text) => lowBits(BigInt(`0x${hash('sha256', String(text)).slice(0, 16)}`)));
  handle.aggregate<bigint>(SUM, {
    useBigIntArguments: true,
    start: 0n,
    step: (sum, addend) => lowBits(sum + (addend as bigint)),
  });
}

/** `quote` stops at a NUL character, so the length in bytes goes with it. */
export const rowHash: Dialect['rowHash'] = (cells) => {
  const parts = cells.map(({ value }) => `quote(${value}) || ':' || ifnull(length(CAST(${value} AS BLOB)), '')`);
  return `${HASH}(${parts.join(" || ',' || ")})`;
};

export const sumOfHashes: Dialect['sumOfHashes'] = (expression) => `${SUM}(${expression})`;
