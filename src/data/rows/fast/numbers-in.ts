import { type ColumnType, hasCalendarDay, isNumeric } from '../../../model/column-type.ts';

// Which digits of a cell may vary within a range, and how far. Between these limits, the value only rises or only falls
// with each number. All that a column demands is then met by a stretch without gaps, so what holds for the lowest and
// the highest cell of a range holds for all of it. Whatever would break that stays as it is: exponents, offsets from
// UTC, twelve o'clock, and days that not every month has.

/** Digits of a cell that are read together. */
export interface NumberInCell {
  at: number;
  width: number;
  least: number;
  most: number;
}

/** A double keeps every number of this many digits. */
const EXACT_DIGITS = 15;
/** With these, no number but zero is too small for a 4-byte float. */
const [MOST_FLOAT_DIGITS, LARGEST_EXPONENT] = [24, 20];

const CLOCK = /(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?/d;

/** Whether its cells are learnt as ranges, and not one by one. */
export function hasRanges(type: ColumnType): boolean {
  return isNumeric(type) || hasCalendarDay(type) || ['time', 'point', 'year'].includes(type.kind);
}

/** Nothing if no range can be trusted around the cell. `mayLoseDigits`: a float that is rounded is no matter. */
export function numbersIn(cell: string, type: ColumnType, mayLoseDigits: boolean): NumberInCell[] | undefined {
  if (type.kind === 'time' || hasCalendarDay(type)) return numbersInMoment(cell);
  if (type.kind === 'float' || type.kind === 'double') {
    const [mantissa = '', exponent = '0'] = cell.split(/e/i);
    const most = mayLoseDigits && !type.digits ? MOST_FLOAT_DIGITS : EXACT_DIGITS;
    if (digitsIn(mantissa) > most || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  }
  const withoutExponents = cell.replace(/e[+-]?\d+/gi, (exponent) => ' '.repeat(exponent.length));
  return [...withoutExponents.matchAll(/\d/g)].map(({ index }) => digitAt(index));
}

/** Whether the digits of the value are those of the cell, and not the result of rounding or of adding an offset. */
export function keepsDigits(cell: string, type: ColumnType): boolean {
  if (type.kind === 'float' || type.kind === 'double') return digitsIn(cell) <= EXACT_DIGITS;
  if (type.kind === 'point') return cell.split(/\s/).every((degrees) => digitsIn(degrees) <= EXACT_DIGITS);
  const clock = CLOCK.exec(cell);
  return !clock || !/[1-9]/.test(cell.slice(clock.index + clock[0].length));
}

function digitsIn(text: string): number {
  return text.replace(/\D/g, '').length;
}

function digitAt(at: number): NumberInCell {
  return { at, width: 1, least: 0, most: 9 };
}

function numbersInMoment(cell: string): NumberInCell[] {
  const clock = CLOCK.exec(cell);
  const numbers = [...numbersInDay(cell.slice(0, clock?.index)), ...(clock ? numbersInClock(clock) : [])];
  return numbers.filter(({ at, width, least, most }) => {
    const number = Number(cell.slice(at, at + width));
    return number >= least && number <= most;
  });
}

/** The year comes first. Which of the others is the month is left to the reader. */
function numbersInDay(day: string): NumberInCell[] {
  const runs = [...day.matchAll(/(?<!\d)\d{4}|\d\d?/g)];
  const years = runs.filter(([digits]) => digits.length === 4);
  const others = runs.filter(([digits]) => digits.length < 4);
  const values = others.map(([digits]) => Number(digits));
  if (values.includes(29) && (values.includes(2) || /feb/i.test(day))) return [];
  const varying = values.some((value) => value > 28) ? [] : others;
  return [
    ...years.map(({ index }) => ({ at: index, width: 4, least: 1000, most: 9998 })),
    ...varying.map(({ index, 0: { length } }) => ({ at: index, width: length, least: 1, most: length > 1 ? 28 : 9 })),
  ];
}

function numbersInClock({ indices = [], input }: RegExpExecArray): NumberInCell[] {
  const [, hour, minute, second, [first, end] = [0, 0]] = indices;
  const upTo = (most: number, place?: [number, number]): NumberInCell[] =>
    place ? [{ at: place[0], width: place[1] - place[0], least: 0, most: place[1] - place[0] > 1 ? most : 9 }] : [];
  const lastHour = /[ap]\.?m/i.test(input) ? 11 : 23;
  const fraction = Array.from({ length: end - first }, (_, nth) => digitAt(first + nth));
  return [...upTo(lastHour, hour), ...upTo(59, minute), ...upTo(59, second), ...fraction];
}
