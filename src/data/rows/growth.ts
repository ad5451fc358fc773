/** How many times larger a full array gets. Memory that is never written to is never paid for, while each copy is. */
export const GROWTH = 4;

export function grown<T extends Uint8Array | Uint32Array | Float64Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}
