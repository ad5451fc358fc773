import type { DatabaseSync } from 'node:sqlite';
import type { ColumnType } from '../model/column-type.ts';
import { parseDecimal } from '../values/decimal.ts';

/** A double tells apart all decimals of this many digits. */
const EXACT_DIGITS = 15;

/** SQL by which the canonical texts in `column` sort as their values do. Text itself sorts by code point. */
export function inOrder(column: string, type: ColumnType): string {
  if (type.kind === 'integer') return `CAST(${column} AS INTEGER)`;
  if (type.kind === 'decimal' && type.precision > EXACT_DIGITS) return `sortable(${column}, ${type.precision})`;
  return ['decimal', 'float', 'double'].includes(type.kind) ? `CAST(${column} AS REAL)` : column;
}

/** Gives a connection the function that `inOrder` uses. */
export function defineOrder(database: DatabaseSync): void {
  database.function('sortable', { deterministic: true }, (text, width) => sortable(String(text), Number(width)));
}

/** Digits of a fixed width. Those of a negative number are taken from 9, so that the larger ones come first. */
function sortable(text: string, width: number): string {
  const number = parseDecimal(text);
  if (!number) return text;
  const digits = number.whole.padStart(width, '0') + number.fraction.padEnd(width, '0');
  return number.negative ? `-${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}` : digits;
}
