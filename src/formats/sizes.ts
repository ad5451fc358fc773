import type { Digits } from '../model/column-type.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';

/** The most that any engine allows, which is PostgreSQL. Lower limits are the business of rules/engine-limits.ts. */
const MOST_DIGITS = 1000;
const MOST_CHARACTERS = 10_485_760;

export function checkDigits({ precision, scale }: Digits, at: Position, report: Report): boolean {
  if (precision < 1 || precision > MOST_DIGITS) {
    report('schema/type-size', at, `a precision of ${precision} is not possible`, `Use 1 to ${MOST_DIGITS} digits.`);
    return false;
  }
  if (scale > precision) {
    const message = `${scale} decimal places do not fit in ${precision} digits`;
    report('schema/type-size', at, message, `The first number counts all digits: make it ${precision + scale}.`);
  }
  return scale <= precision;
}

export function checkLength(length: number, at: Position, report: Report): boolean {
  const fits = length >= 1 && length <= MOST_CHARACTERS;
  const help = length < 1 ? 'Use a length of 1 or more.' : 'Use a text type.';
  if (!fits) report('schema/type-size', at, `a length of ${length} is not possible`, help);
  return fits;
}

export function checkClockPrecision(precision: number, at: Position, report: Report): boolean {
  if (precision > 6)
    report('schema/type-size', at, `no engine keeps ${precision} digits after the seconds`, 'Use 0 to 6.');
  return precision <= 6;
}
