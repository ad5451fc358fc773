import type { Fault } from '../model/finding.ts';

/**
 * A value in its one canonical spelling, or the reason why the type cannot hold it. Equal values have equal
 * spellings, and every engine accepts that spelling.
 */
export type Reading = string | Fault;

export type ValueReader = (text: string) => Reading;

export function isFault(reading: Reading | null | undefined): reading is Fault {
  return typeof reading === 'object' && reading !== null;
}
