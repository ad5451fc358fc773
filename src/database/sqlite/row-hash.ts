import { hash } from 'node:crypto';
import type { DatabaseSync } from 'node:sqlite';
import type { Dialect } from '../engine/dialect.ts';
import { OWN_PREFIX } from '../shape/shape.ts';

const HASH = `${OWN_PREFIX}_hash`;

/** SQLite has no hash function. This one lasts as long as the connection. */
export function addHashFunction(handle: DatabaseSync): void {
  handle.function(HASH, (text) => BigInt.asIntN(64, BigInt(`0x${hash('sha256', String(text)).slice(0, 16)}`)));
}

/** `quote` stops at a NUL character, so the length in bytes goes with it. */
export const rowHash: Dialect['rowHash'] = (cells) => {
  const parts = cells.map(({ value }) => `quote(${value}) || ':' || ifnull(length(CAST(${value} AS BLOB)), '')`);
  return `${HASH}(${parts.join(" || ',' || ")})`;
};
