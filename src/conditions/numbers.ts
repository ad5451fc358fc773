import { Decimal } from 'decimal.js';

/** Comparing is exact whatever the digits. This bounds only the results of arithmetic, and so its cost. */
const Exact = Decimal.clone({ precision: 100 });

/**
 * An exact number. One of up to 15 digits may be a double, which is many times quicker: no two such numbers share a
 * double, so they keep their order and can be had back.
 */
export type Numeric = number | Decimal;

const EXACT_DIGITS = 15;
const EXACT_BELOW = 10 ** EXACT_DIGITS;

export function numberOf(text: string): Numeric {
  return text.length <= EXACT_DIGITS && !/e/i.test(text) ? Number(text) : new Exact(text);
}

export function exact(number: Numeric): Decimal {
  return typeof number === 'number' ? new Exact(number) : number;
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  return typeof a === 'number' && typeof b === 'number' ? Math.sign(a - b) : exact(a).comparedTo(b);
}

/** How many times the number holds one part in `parts`. NaN if that is not a whole number. */
function inUnits(number: Numeric, parts: number): number {
  const units = typeof number === 'number' ? Math.round(number * parts) : Number.NaN;
  return units / parts === number && isShort(units) ? units : Number.NaN;
}

function isShort(whole: number): boolean {
  return Math.abs(whole) < EXACT_BELOW;
}

export function plus(a: Numeric, b: Numeric): Numeric {
  const units = inUnits(a, 1e4) + inUnits(b, 1e4);
  return isShort(units) ? units / 1e4 : exact(a).plus(b);
}

export function minus(a: Numeric, b: Numeric): Numeric {
  const units = inUnits(a, 1e4) - inUnits(b, 1e4);
  return isShort(units) ? units / 1e4 : exact(a).minus(b);
}

/** With fewer digits than a quotient, so that a third times three is one. */
export function times(a: Numeric, b: Numeric): Numeric {
  const units = inUnits(a, 100) * inUnits(b, 100);
  return isShort(units) ? units / 1e4 : exact(a).times(b).toSignificantDigits(80);
}

export function dividedBy(a: Numeric, b: Numeric): Numeric | null {
  if (compareNumbers(b, 0) === 0) return null;
  const [dividend, divisor] = [inUnits(a, 1e4), inUnits(b, 1)];
  return dividend % divisor === 0 ? dividend / divisor / 1e4 : exact(a).dividedBy(b);
}

export function modulo(a: Numeric, b: Numeric): Numeric | null {
  if (compareNumbers(b, 0) === 0) return null;
  const units = inUnits(a, 1e4) % inUnits(b, 1e4);
  return isShort(units) ? units / 1e4 : exact(a).modulo(b);
}
