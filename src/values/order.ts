import type { ColumnType } from '../model/column-type.ts';
import { hasCalendarDay, isNumeric } from '../model/column-type.ts';
import type { Decimal } from './decimal.ts';
import { parseDecimal } from './decimal.ts';

/** Orders two canonical values. Gives nothing for a type whose values have no useful order. */
export function comparerFor(type: ColumnType): ((a: string, b: string) => number) | undefined {
  if (isNumeric(type)) return compareNumbers;
  // Their canonical spellings have a fixed width, up to the fraction of a second.
  return hasCalendarDay(type) || type.kind === 'time' ? compareTexts : undefined;
}

/** By code point, whatever the locale. */
export function compareTexts(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** By their digits, and so exactly. */
export function compareNumbers(first: string, second: string): number {
  // Rounding can make two numbers one, but never swaps them.
  const roughly = Number(first) - Number(second);
  if (roughly) return Math.sign(roughly);
  const [a, b] = [parseDecimal(first), parseDecimal(second)] as [Decimal, Decimal];
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  const order =
    a.whole.length - b.whole.length || compareTexts(a.whole, b.whole) || compareTexts(a.fraction, b.fraction);
  return a.negative ? -order : order;
}
