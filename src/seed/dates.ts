import dayjs, { type Dayjs, type ManipulateType, type UnitType } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';
import { Arguments } from './arguments.ts';
import { type Token, TokenError } from './token.ts';

dayjs.extend(utc);

export const SQL_DATETIME = 'YYYY-MM-DD HH:mm:ss';

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const SHORT_UNITS = new Map(
  Object.entries({ y: 'year', M: 'month', w: 'week', d: 'day', h: 'hour', m: 'minute', s: 'second' }),
);

export function inUtc(time: Date | number | string): Dayjs {
  return dayjs.utc(time);
}

export function isTime(value: unknown): value is Dayjs {
  return dayjs.isDayjs(value);
}

function unitOf(written: string): ManipulateType {
  const unit =
    SHORT_UNITS.get(written) ??
    written
      .toLowerCase()
      .replace(/s$/, '')
      .replace(/^date$/, 'day');
  if (!UNITS.includes(unit)) throw new TokenError(`${quote(written)} is not a unit of time`, suggest(written, UNITS));
  return unit as ManipulateType;
}

/** Reads the common forms of PHP's `strtotime`: `now`, `-30 years`, `+1 week 2 days`, `yesterday`, `2020-01-31`. */
export function parseTime(text: string, now: Dayjs): Dayjs {
  const words = text.trim().toLowerCase();
  const dayShift = ['yesterday', 'today', 'tomorrow'].indexOf(words) - 1;
  if (words === 'now' || words === '') return now;
  if (dayShift >= -1) return now.startOf('day').add(dayShift, 'day');
  if (/^\d{4}-\d\d?-\d\d?/.test(words) && inUtc(text).isValid()) return inUtc(text);
  if (/^\d{5,11}$/.test(words)) return inUtc(Number(words) * 1000);

  const relative = words
    .replace(/^last /, '-1 ')
    .replace(/^next /, '+1 ')
    .replace(/ ago$/, '');
  const steps = [...relative.matchAll(/([+-]?) ?(\d{1,6}) ?([a-z]+) ?/gy)];
  if (steps.map(([step]) => step).join('') !== relative) {
    throw new TokenError(
      `${quote(text)} is not a time that Schemagate reads`,
      'Write it like "now", "-30 days" or "2020-01-31".',
    );
  }
  const direction = words.endsWith(' ago') ? -1 : 1;
  return steps.reduce(
    (time, [, sign, amount, unit]) => time.add(direction * Number(`${sign}${amount}`), unitOf(unit ?? '')),
    now,
  );
}

const PHP_LETTERS = new Map(
  Object.entries({
    ...{ Y: 'YYYY', y: 'YY', m: 'MM', n: 'M', M: 'MMM', F: 'MMMM', d: 'DD', j: 'D', D: 'ddd', l: 'dddd', w: 'd' },
    ...{ H: 'HH', G: 'H', h: 'hh', g: 'h', i: 'mm', s: 'ss', v: 'SSS', u: 'SSS[000]', A: 'A', a: 'a', P: 'Z', O: 'ZZ' },
    ...{ c: 'YYYY-MM-DDTHH:mm:ssZ', T: '[UTC]', e: '[UTC]' },
  }),
);

/** Formats with the letters of PHP's `date`, such as `Y-m-d`. */
export function formatAsPhp(time: Dayjs, format: string): string {
  return format.replace(/\\(.)|[A-Za-z]/g, (letter, escaped?: string) => {
    if (escaped) return escaped;
    const pattern = PHP_LETTERS.get(letter);
    return letter === 'U' ? String(time.unix()) : pattern ? time.format(pattern) : letter;
  });
}

type TickStep = (time: Dayjs, args: Arguments) => Dayjs | string;

const TICK_STEPS = new Map<string, TickStep>([
  ['now', (time) => time],
  ['add', (time, args) => time.add(args.number(0, 0), unitOf(args.text(1, '')))],
  ['subtract', (time, args) => time.subtract(args.number(0, 0), unitOf(args.text(1, '')))],
  ['set', (time, args) => time.set(unitOf(args.text(0, '')).replace('day', 'date') as UnitType, args.number(1, 0))],
  ['startOf', (time, args) => time.startOf(unitOf(args.text(0, '')))],
  ['endOf', (time, args) => time.endOf(unitOf(args.text(0, '')))],
  ['format', (time, args) => time.format(args.text(0, SQL_DATETIME))],
  ['toDateString', (time) => time.format('YYYY-MM-DD')],
  ['toDateTimeString', (time) => time.format(SQL_DATETIME)],
  ['toTimeString', (time) => time.format('HH:mm:ss')],
  ['toISOString', (time) => time.toISOString()],
  ['toTimestamp', (time) => String(time.unix())],
]);

export const TICK_METHODS = [...TICK_STEPS.keys()];

/** Runs a `@tick` chain. It gives text if it ends in a format, and otherwise a time. */
export function runTick({ args, calls }: Token, now: Dayjs): Dayjs | string {
  let value: Dayjs | string = parseTime(new Arguments('@tick', args).text(0, 'now'), now);
  for (const call of calls) {
    const step = TICK_STEPS.get(TICK_METHODS.find((name) => name.toLowerCase() === call.name.toLowerCase()) ?? '');
    if (!step) throw new TokenError(`@tick has no method ${call.name}`, suggest(call.name, TICK_METHODS));
    if (typeof value === 'string')
      throw new TokenError(`${call.name} follows a format, which gives text`, 'Put the format last.');
    value = step(value, new Arguments(call.name, call.args));
    if (isTime(value) && !value.isValid())
      throw new TokenError(`${call.name} leaves the calendar`, 'Use a smaller amount.');
  }
  return value;
}
