import {
  type DecimalType,
  type Digits,
  describeType,
  type FloatType,
  type IntegerType,
  integerRange,
} from '../model/column-type.ts';
import type { Fault } from '../model/finding.ts';
import { count, grouped, quote, shorten } from '../text/words.ts';
import { type Decimal, formatDecimal, inPlainDigits, parseDecimal, withoutTrailingZeros } from './decimal.ts';
import type { ValueReader } from './reading.ts';

// Most cells are valid and canonical as they stand. Each reader first tests for that, with one pattern.

export const NULL_HELP = 'Leave the cell empty for NULL, or list this spelling under csv.nulls in schemagate.yml.';

export function looksLikeNull(text: string): boolean {
  return /^(null|none|nil|nan|#?n\/?a|-+|\\N|\?)$/i.test(text);
}

function notANumber(text: string): Fault {
  const help = looksLikeNull(text) ? NULL_HELP : 'Write digits with a decimal point, such as 1234.5, and no unit.';
  return { rule: 'csv/number', message: `${quote(text)} is not a number`, help };
}

function negativeFault(text: string): Fault {
  const message = `${shorten(text)} is negative; the column is unsigned`;
  return { rule: 'csv/out-of-range', message, help: 'Correct it, or remove unsigned from the column.' };
}

export function integerReader(type: IntegerType): ValueReader {
  const { min, max } = integerRange(type);
  const range = `${describeType(type)}, ${grouped(min)} to ${grouped(max)}`;
  const canonical = new RegExp(`^[1-9]\\d{0,${String(max).length - 2}}$`);
  return (text) => {
    if (canonical.test(text)) return text;
    if (!/^[+-]?\d+$/.test(text)) return notAnInteger(text);
    const digits = inPlainDigits(text);
    if (digits.length <= 20 && BigInt(digits) >= min && BigInt(digits) <= max) return digits;
    if (type.unsigned && digits.startsWith('-')) return negativeFault(text);
    return {
      rule: 'csv/out-of-range',
      message: `${shorten(text)} is outside the range of ${range}`,
      help: type.bytes < 8 ? 'Correct it, or declare integer(8) for 64 bits.' : 'Declare a decimal or a string.',
    };
  };
}

function notAnInteger(text: string): Fault {
  const number = parseDecimal(text);
  const fault = (message: string, help: string): Fault => ({ rule: 'csv/integer', message, help });
  if (!number) {
    const help = looksLikeNull(text) ? NULL_HELP : 'Write digits only, or declare the column as a string.';
    return fault(`${quote(text)} is not a whole number`, help);
  }
  if (number.hasExponent) return { ...exponentFault(text), rule: 'csv/integer' };
  const orSetting = /^[+-]?\d{1,3}\.\d{3}$/.test(text) ? " If the point groups thousands, set csv.decimal to ','." : '';
  return number.fraction
    ? fault(`${shorten(text)} is not a whole number`, `Round it, or declare the column as a decimal.${orSetting}`)
    : fault(`${shorten(text)} has a decimal point`, `Write ${shorten(formatDecimal(number))}.${orSetting}`);
}

function exponentFault(text: string): Fault {
  return {
    rule: 'csv/number',
    message: `${shorten(text)} has an exponent, which only float and double take`,
    help: 'Write the digits out. A spreadsheet may have rounded the value, so look it up at its source.',
  };
}

function digitsFault(text: string, number: Decimal, { precision, scale }: Digits, name: string): Fault | undefined {
  const room = precision - scale;
  if (number.fraction.length <= scale && number.whole.length <= room) return undefined;
  const places = Math.max(scale, number.fraction.length);
  const wider = `${name}(${Math.max(room, number.whole.length) + places},${places})`;
  const declared = `${name}(${precision},${scale})`;
  return number.whole.length > room
    ? {
        rule: 'csv/decimal-precision',
        message: `${shorten(text)} has ${count(number.whole.length, 'whole digit')}; the limit of ${declared} is ${room}`,
        help: `Correct it, or declare ${wider}.`,
      }
    : {
        rule: 'csv/decimal-scale',
        message: `${shorten(text)} has ${count(number.fraction.length, 'decimal place')}; the limit of ${declared} is ${scale}`,
        help: `Round it, or declare ${wider}.`,
      };
}

export function decimalReader(type: DecimalType): ValueReader {
  const { precision, scale } = type;
  const canonical =
    precision > scale && scale > 0
      ? new RegExp(`^[1-9]\\d{0,${precision - scale - 1}}(?:\\.\\d{0,${scale - 1}}[1-9])?$`)
      : undefined;
  return (text) => {
    if (canonical?.test(text)) return text;
    const number = parseDecimal(text);
    if (!number) return notANumber(text);
    if (number.hasExponent) return exponentFault(text);
    if (type.unsigned && number.negative) return negativeFault(text);
    return digitsFault(text, number, type, 'decimal') ?? formatDecimal(number);
  };
}

const SINGLE_RANGE = { smallest: 1.4e-45, largest: 3.4028235e38 };
const DOUBLE_RANGE = { smallest: Number.MIN_VALUE, largest: Number.MAX_VALUE };

function rangeFault(text: string, number: Decimal, { kind, single }: FloatType): Fault | undefined {
  const { smallest, largest } = single ? SINGLE_RANGE : DOUBLE_RANGE;
  const size = Math.abs(Number(text));
  const isTooSmall = size < smallest && number.fraction !== '';
  if (size <= largest && !isTooSmall) return undefined;
  const message = `${shorten(text)} is too ${isTooSmall ? 'close to zero' : 'large'} for a ${kind}`;
  return { rule: 'csv/out-of-range', message, help: single ? 'Declare a double.' : 'Correct it.' };
}

/** Neither too large nor too small for any float. */
const PLAIN_FLOAT = /^-?(?:\d{1,30}(?:\.\d{1,30})?|[1-9](?:\.\d{1,30})?[eE][+-]?[0-2]?\d)$/;

/** The double that the text starts with. `String` would go through a cache that costs more than the conversion. */
function shortestOf(text: string): string {
  return JSON.stringify(Number.parseFloat(text));
}

export function floatReader(type: FloatType): ValueReader {
  const { digits, kind } = type;
  return (text) => {
    if (!digits && PLAIN_FLOAT.test(text) && !(type.unsigned && text[0] === '-')) return shortestOf(text);
    const number = parseDecimal(text);
    if (!number) return notANumber(text);
    if (type.unsigned && number.negative) return negativeFault(text);
    const stored = String(Number(text));
    const fault = rangeFault(text, number, type);
    if (fault || !digits) return fault ?? stored;
    // The nearest double to 9999999999999999.99 has one more whole digit.
    return (
      digitsFault(text, number, digits, kind) ??
      digitsFault(stored, parseDecimal(stored) as Decimal, digits, kind) ??
      stored
    );
  };
}

/** Whether the nearest double, written with as many digits, differs from `text`. Fifteen digits always survive. */
export function losesDigitsAsDouble(text: string): boolean {
  const written = text.length > 15 ? significantDigits(text) : '';
  if (written.length <= 15) return false;
  const stored = Number(text);
  if (written.length <= SHORTEST_DIGITS && significantDigits(String(stored)) === written) return false;
  return written.length > 100 || significantDigits(stored.toPrecision(written.length)) !== written;
}

/** The shortest spelling of a double has no more. */
const SHORTEST_DIGITS = 17;

/** Empty for zero, and for text that is no number. */
function significantDigits(text: string): string {
  const [, whole = '', fraction = ''] = /^[+-]?(\d*)(?:\.(\d*))?(?:[eE][+-]?\d+)?$/.exec(text) ?? [];
  return withoutTrailingZeros((whole + fraction).replace(/^0+/, ''));
}

export const readYear: ValueReader = (text) =>
  /^\d{4}$/.test(text) && Number(text) >= 1901 && Number(text) <= 2155
    ? text
    : { rule: 'csv/out-of-range', message: `${quote(text)} is not a year from 1901 to 2155`, help: 'Correct it.' };

function isWithin(number: Decimal, limit: number): boolean {
  return Number(number.whole) < limit || (Number(number.whole) === limit && number.fraction === '');
}

const CANONICAL_POINT = /^-?(?:[1-8]\d|[1-9])\.\d{0,9}[1-9] -?(?:1[0-7]\d|[1-9]\d?)\.\d{0,9}[1-9]$/;

const PLAIN_POINT = /^-?[1-8]?\d(?:\.\d+)? -?(?:1[0-7]|[1-9])?\d(?:\.\d+)?$/;

export const readPoint: ValueReader = (text) => {
  if (CANONICAL_POINT.test(text)) return text;
  if (PLAIN_POINT.test(text)) return `${shortestOf(text)} ${shortestOf(text.slice(text.indexOf(' ') + 1))}`;
  const parts = text.split(/[ \t]+/);
  const [latitude, longitude] = parts.length === 2 ? parts.map(parseDecimal) : [];
  const fault = (message: string, help: string): Fault => ({ rule: 'csv/point', message, help });
  if (!latitude || !longitude) {
    const help = 'Write the latitude, a space and the longitude, with no comma: 51.5073 -0.1276';
    return fault(`${quote(text)} is not a point`, looksLikeNull(text) ? NULL_HELP : help);
  }
  if (isWithin(latitude, 90) && isWithin(longitude, 180)) return `${Number(parts[0])} ${Number(parts[1])}`;
  const [first, second] = parts.map((part) => shorten(part, 24));
  if (isWithin(latitude, 90)) return fault(`longitude ${second} is outside ±180`, 'Correct it.');
  return isWithin(latitude, 180) && isWithin(longitude, 90)
    ? fault(`latitude ${first} is outside ±90; the pair looks swapped`, `Latitude comes first: ${second} ${first}`)
    : fault(`latitude ${first} is outside ±90`, 'Correct it.');
};
