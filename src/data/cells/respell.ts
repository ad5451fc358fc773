import { type ColumnType, hasCalendarDay, isNumeric } from '../../model/column-type.ts';
import type { CsvSettings } from '../csv/settings.ts';

/** A way of writing a column's numbers or dates. Each is a value of the setting `csv.decimal` or `csv.dateOrder`. */
export type Spelling = '.' | ',' | 'dmy' | 'mdy';

/** Rewrites a cell in the standard spelling. Gives nothing if the cell is not written this way. */
export type Respeller = (text: string) => string | undefined;

/** The two ways in which a type's values may be written, if there are any. */
export function spellingsFor(type: ColumnType): [Spelling, Spelling] | undefined {
  if (isNumeric(type) || type.kind === 'point') return ['.', ','];
  return hasCalendarDay(type) || type.kind === 'time' ? ['dmy', 'mdy'] : undefined;
}

export function configuredSpelling(type: ColumnType, settings: CsvSettings): Spelling | undefined {
  const [first] = spellingsFor(type) ?? [];
  return first && (first === '.' ? settings.decimal : settings.dateOrder);
}

export function respellerFor(type: ColumnType, spelling: Spelling): Respeller {
  if (spelling === 'dmy' || spelling === 'mdy') {
    return type.kind === 'time' ? respellTime : (text) => respellDate(text, spelling, type.kind === 'date');
  }
  if (type.kind !== 'point') return (text) => respellNumber(text, spelling);
  return (text) => {
    const parts = text.split(/[ \t]+/);
    const other = spelling === '.' ? ',' : '.';
    return parts.length === 2 && !text.includes(other) ? parts.join(' ').replaceAll(',', '.') : undefined;
  };
}

// Groups of three, or the Indian two and three. The same separator throughout: the other mark, a space or an apostrophe.
const NUMBERS = {
  '.': /^([+\-−]?)(\d*|[1-9]\d{0,2}([, \u00a0\u202f'’])(?:\d{3}\3)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?([eE][+-]?\d+)?$/,
  ',': /^([+\-−]?)(\d*|[1-9]\d{0,2}([. \u00a0\u202f'’])(?:\d{3}\3)*\d{3})(?:,(\d+))?([eE][+-]?\d+)?$/,
};

function respellNumber(text: string, mark: '.' | ','): string | undefined {
  const [, sign, whole = '', , fraction, exponent = ''] = NUMBERS[mark].exec(text) ?? [];
  if (sign === undefined || !(whole || fraction)) return undefined;
  return sign.replace('−', '-') + whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`) + exponent;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /^(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;

function respellTime(text: string): string | undefined {
  const [, written, minute, seconds = ':00', half, offset = ''] = CLOCK.exec(text.replace(/\s/g, ' ')) ?? [];
  if (written === undefined || (half && Number(written) > 12)) return undefined;
  const hour = half ? (Number(written) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(written);
  return `${String(hour).padStart(2, '0')}:${minute}${seconds.replace(',', '.')}${offset}`;
}

const FULL_YEAR = /\d{4}/;
const ISO_DAY = /^\d{4}-(?:0[1-9]|1[0-2])-\d\d$/;
const ISO_MOMENT = /^\d{4}-(?:0[1-9]|1[0-2])-\d\d \d\d:\d\d:\d\d$/;

function respellDate(text: string, order: 'dmy' | 'mdy', isDayOnly: boolean): string | undefined {
  if (ISO_DAY.test(text) || (!isDayOnly && ISO_MOMENT.test(text))) return text;
  // The quickest tests come first, since each cell with a fault is tried in both orders.
  if (!FULL_YEAR.test(text)) return undefined;
  const [, day, clock] = /^(.{6,24}?)(?:(?:T|,? +)(\d\d?:.{2,32}))?$/.exec(text) ?? [];
  if (!day || clock === undefined) return day && respellDay(day, order);
  const time = respellTime(clock);
  const date = time && respellDay(day, order);
  // A spreadsheet writes a day as its midnight.
  return date && (isDayOnly && /^00:00:00(\.0+)?(Z|\+00(:?00)?)?$/.test(time) ? date : `${date} ${time}`);
}

function respellDay(text: string, order: 'dmy' | 'mdy'): string | undefined {
  if (ISO_DAY.test(text)) return text;
  const parts = /^\d{8}$/.test(text)
    ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
    : text.replace(/\.$/, '').split(/[/.,\s-]+/);
  if (parts.length !== 3) return undefined;
  const [a, b, c] = parts.map((part) => part.replace(/(?<=\d)(st|nd|rd|th)$/, '')) as [string, string, string];
  const isMonthFirst = /^\D/.test(a) || (order === 'mdy' && /^\d/.test(b));
  const withYearLast: [string, string, string] = isMonthFirst ? [c, a, b] : [c, b, a];
  const [year, month, day] = /^\d{4}$/.test(a) ? [a, b, c] : withYearLast;
  const monthNumber = /^\d\d?$/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => month.length > 2 && name.startsWith(month.toLowerCase())) + 1;
  if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(day) || monthNumber < 1 || monthNumber > 12) return undefined;
  return `${year}-${String(monthNumber).padStart(2, '0')}-${day.padStart(2, '0')}`;
}
