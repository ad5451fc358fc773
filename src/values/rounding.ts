import type { ColumnType } from '../model/column-type.ts';
import { formatDecimal, parseDecimal } from './decimal.ts';

/**
 * What a database makes of a value with more detail than its column: a decimal is rounded, and a date loses its time
 * of day. Any other text stays as it is. Leaf relies on this, where a CSV file may not.
 */
export function rounded(text: string, type: ColumnType): string {
  if (type.kind === 'decimal') return toPlaces(text, type.scale);
  if (type.kind !== 'date') return text;
  return /^(\d{4}-\d\d-\d\d)[ T]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.exec(text)?.[1] ?? text;
}

/** Half away from zero, as the engines round. */
function toPlaces(text: string, places: number): string {
  const number = parseDecimal(text);
  if (!number || number.fraction.length <= places) return text;
  const isUp = (number.fraction[places] as string) >= '5';
  const digits = BigInt(number.whole + number.fraction.slice(0, places)) + BigInt(isUp);
  const result = parseDecimal(`${number.negative ? '-' : ''}${digits}e-${places}`);
  return result ? formatDecimal(result) : text;
}
