import { type ClockType, describeType } from '../model/column-type.ts';
import type { Fault } from '../model/finding.ts';
import { count, quote } from '../text/words.ts';
import { withoutTrailingZeros } from './decimal.ts';
import { looksLikeNull, NULL_HELP } from './numbers.ts';
import { isFault, type Reading, type ValueReader } from './reading.ts';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[ Tt](\d\d:[\d:.]+) ?([Zz]|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const OFFSET = /(?:Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)$/;

/** Most cells match these, and need no closer look: every month has 28 days. */
const CANONICAL_DATE = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const CANONICAL_DATETIME = new RegExp(`${CANONICAL_DATE.source.slice(0, -1)} (?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d$`);

/** What MySQL's and MariaDB's `timestamp` can hold. */
const TIMESTAMP_RANGE = ['1970-01-01 00:00:01', '2038-01-19 03:14:07'] as const;

const MINUTES_PER_DAY = 24 * 60;

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function fault(message: string, help = 'Correct it.'): Fault {
  return { rule: 'csv/date', message, help };
}

function misspelt(text: string, noun: string, pattern: string): Fault {
  if (looksLikeNull(text)) return fault(`${quote(text)} is not a ${noun}`, NULL_HELP);
  if (/^\d\d?[/.-](\d\d?|[a-z]+)[/.-]\d\d( |$)/i.test(text)) {
    return fault(`${quote(text)} has a two-digit year, which leaves the century open`, `Write it as ${pattern}.`);
  }
  if (/^[2-6]\d{4}(\.\d+)?$/.test(text) && noun !== 'time') {
    return fault(`${text} looks like a spreadsheet's day number`, `Format the column as ${pattern} and save again.`);
  }
  return fault(`${quote(text)} is not a ${noun}`, `Write it as ${pattern}.`);
}

export const readDate: ValueReader = (text) => {
  if (CANONICAL_DATE.test(text)) return text;
  if (!DATE.test(text)) {
    return DATETIME.test(text)
      ? fault(`${quote(text)} has a time of day, which a date does not keep`, 'Remove it, or declare a datetime.')
      : misspelt(text, 'date', 'YYYY-MM-DD');
  }
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  if (year === 0) return fault(`${text} is not a real day: there is no year 0`, 'Leave the cell empty for no date.');
  if (month < 1 || month > 12) return fault(`${text} is not a real day: there is no month ${month}`);
  const days = daysInMonth(year, month);
  return day >= 1 && day <= days ? text : fault(`${text} is not a real day: that month has ${days} days`);
};

function readTime(time: string, whole: string, type: ClockType): Reading {
  const match = TIME.exec(time);
  if (!match) return misspelt(whole, type.kind, type.kind === 'time' ? 'HH:MM:SS' : 'YYYY-MM-DD HH:MM:SS');
  const [, hour, minute, second = '00', digits = ''] = match;
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) {
    return fault(`${quote(whole)} is not a real time of day`, 'A day runs from 00:00:00 to 23:59:59.');
  }
  const fraction = withoutTrailingZeros(digits);
  if (fraction.length > type.precision) {
    const limit = `the limit of ${describeType(type)} is ${type.precision}`;
    const help =
      fraction.length > 6 ? 'Round it to 6 at most.' : `Round it, or declare ${type.kind}(${fraction.length}).`;
    return fault(`${quote(whole)} has ${count(fraction.length, 'digit')} after the seconds; ${limit}`, help);
  }
  return `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
}

function inUtc(local: string, offset: string): Reading {
  const [hours, minutes] = [Number(offset.slice(1, 3)), offset.length > 3 ? Number(offset.slice(-2)) : 0];
  if (hours > 15 || minutes > 59) return fault(`${offset} is not a real offset from UTC`);
  const shift = (offset[0] === '-' ? -1 : 1) * (hours * 60 + minutes);
  const minute = Number(local.slice(11, 13)) * 60 + Number(local.slice(14, 16)) - shift;
  const days = Math.floor(minute / MINUTES_PER_DAY);
  const day = days === 0 ? local.slice(0, 10) : dayAfter(local, days);
  if (!day) return fault(`in UTC, ${local} is outside the years 1 to 9999`);
  const inDay = minute - days * MINUTES_PER_DAY;
  return `${day} ${twoDigits(Math.floor(inDay / 60))}:${twoDigits(inDay % 60)}${local.slice(16)}`;
}

function dayAfter(date: string, days: number): string | undefined {
  const day = Number(date.slice(8, 10)) + days;
  if (day >= 1 && day <= 28) return date.slice(0, 8) + twoDigits(day);
  const moment = new Date(Date.parse(`${date.slice(0, 10)}T00:00:00Z`) + days * MINUTES_PER_DAY * 60_000);
  return moment.getUTCFullYear() < 1 || moment.getUTCFullYear() > 9999 ? undefined : moment.toISOString().slice(0, 10);
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

export function clockReader(type: ClockType): ValueReader {
  if (type.kind === 'time') return (text) => readTime(type.zoned ? text.replace(OFFSET, '') : text, text, type);
  return (text) => {
    if (CANONICAL_DATETIME.test(text)) return text;
    const [, day, clock = '00:00', offset] = DATETIME.exec(text) ?? [];
    if (day === undefined) return misspelt(text, type.kind, 'YYYY-MM-DD HH:MM:SS');
    const date = readDate(day);
    const time = isFault(date) ? date : readTime(clock, text, type);
    if (isFault(time)) return time;
    return offset && /^[+-]/.test(offset) ? inUtc(`${day} ${time}`, offset) : `${day} ${time}`;
  };
}

export function withinTimestampRange(read: ValueReader): ValueReader {
  const [first, last] = TIMESTAMP_RANGE;
  return (text) => {
    const value = read(text);
    if (isFault(value) || (value >= first && value.slice(0, 19) <= last)) return value;
    return {
      rule: 'csv/out-of-range',
      message: `${value} is outside ${first} to ${last}, the range of a timestamp on MySQL and MariaDB`,
      help: 'Declare a datetime, or set engine in schemagate.yml if you run neither.',
    };
  };
}
