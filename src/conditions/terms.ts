import type { ColumnType } from '../model/column-type.ts';
import { clock, hasCalendarDay, isNumeric } from '../model/column-type.ts';
import type { Column, RowView } from '../model/table.ts';
import { quote } from '../text/words.ts';
import { compareTexts } from '../values/order.ts';
import { readerFor } from '../values/read.ts';
import { isFault } from '../values/reading.ts';
import { compareNumbers, type Numeric, numberOf, plus } from './numbers.ts';
import { ConditionError } from './syntax.ts';

/** A `moment` is a date or a time on one, as seconds since 1970. A `time` is seconds since midnight. */
export type TermType = 'number' | 'text' | 'boolean' | 'moment' | 'time' | 'null';

export type Datum = Numeric | string | boolean | null;

/** A part of a condition whose types have been checked. */
export interface Term {
  type: TermType;
  evaluate(row: RowView): Datum;
  /** Of a literal, which can still be read as another type. */
  literal?: string;
  /** Of a column that is read as it is. */
  column?: Column;
}

const NOUNS: Record<TermType, string> = {
  number: 'a number',
  text: 'text',
  boolean: 'true or false',
  moment: 'a date',
  time: 'a time of day',
  null: 'NULL',
};

const SECONDS_PER_400_YEARS = 146_097 * 86_400;

export function termTypeOf(type: ColumnType): TermType {
  if (isNumeric(type)) return 'number';
  if (hasCalendarDay(type)) return 'moment';
  return type.kind === 'time' || type.kind === 'boolean' ? type.kind : 'text';
}

function secondsOf(time: string): Numeric {
  return plus(numberOf(time.slice(6)), Number(time.slice(0, 2)) * 3600 + Number(time.slice(3, 5)) * 60);
}

function midnightOf(date: string): number {
  // Date.UTC takes the years up to 99 for 1900 and after. The calendar repeats every 400 years.
  const later = Date.UTC(Number(date.slice(0, 4)) + 400, Number(date.slice(5, 7)) - 1, Number(date.slice(8, 10)));
  return later / 1000 - SECONDS_PER_400_YEARS;
}

/** From a canonical value. */
export function datumOf(value: string, type: TermType): Datum {
  if (type === 'number') return numberOf(value);
  if (type === 'boolean') return value === '1';
  if (type === 'time') return secondsOf(value);
  if (type !== 'moment') return value;
  return value.length > 10 ? plus(secondsOf(value.slice(11)), midnightOf(value)) : midnightOf(value);
}

export function constant(type: TermType, datum: Datum, literal?: string): Term {
  return { type, evaluate: () => datum, literal };
}

/** Neither is NULL, and both have one type. */
export function compareDatums(a: Datum, b: Datum): number {
  if (typeof a === 'string') return compareTexts(a, b as string);
  return typeof a === 'boolean' ? Number(a) - Number(b) : compareNumbers(a as Numeric, b as Numeric);
}

const LITERAL_TYPES: Partial<Record<TermType, ColumnType>> = {
  moment: clock('datetime', 6),
  time: clock('time', 6),
  boolean: { kind: 'boolean' },
};

/** The term as that type. A literal is read as one, as `'2024-01-31'` is beside a date. */
export function asType(term: Term, type: TermType): Term {
  if (term.type === type || term.type === 'null') return term;
  const { literal, column } = term;
  const columnType = LITERAL_TYPES[type];
  const reading = columnType && literal !== undefined ? readerFor(columnType)(literal) : undefined;
  if (typeof reading === 'string') return constant(type, datumOf(reading, type));

  const subject = column?.name ?? (literal === undefined ? 'a part of it' : quote(literal));
  const help =
    column?.type.kind === 'untyped'
      ? `Declare the type of ${column.name}.`
      : "Compare like with like. Write text and dates in single quotes: '2024-01-31'";
  throw new ConditionError(`${subject} is ${NOUNS[term.type]}, where ${NOUNS[type]} is needed`, help);
}

/** Gives the terms one type, for comparing them or choosing among them. */
export function unified(terms: Term[]): { type: TermType; terms: Term[] } {
  const typed = terms.filter(({ type }) => type !== 'null');
  const leader = typed.find(({ literal }) => literal === undefined) ?? typed[0];
  const type = leader?.type ?? 'null';
  return { type, terms: terms.map((term) => inSpellingOf(leader?.column, asType(term, type))) };
}

/** A misspelt enum value would make a condition true, or false, for every row. */
function inSpellingOf(column: Column | undefined, term: Term): Term {
  if (!column || term.literal === undefined || !['enum', 'uuid'].includes(column.type.kind)) return term;
  const reading = readerFor(column.type)(term.literal);
  if (isFault(reading)) throw new ConditionError(`${column.name} never holds that: ${reading.message}`, reading.help);
  return constant('text', reading, reading);
}
