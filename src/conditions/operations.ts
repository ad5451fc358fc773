import { LIMITS } from '../model/limits.ts';
import { startOf } from '../model/position.ts';
import { count } from '../text/words.ts';
import { compilePattern, literalPattern } from '../values/pattern.ts';
import { codePoints } from '../values/texts.ts';
import { tooCostly } from '../values/time-budget.ts';
import { dividedBy, exact, minus, modulo, type Numeric, plus, times } from './numbers.ts';
import { ConditionError } from './syntax.ts';
import type { Datum, Term, TermType } from './terms.ts';
import { asType, compareDatums, unified } from './terms.ts';

/** Checks the types of its arguments, and gives the term that works out the result. */
type Operation = (args: Term[]) => Term;

/** With a NULL among its arguments, the result is NULL. */
function strict<T extends (Datum | undefined)[]>(type: TermType, args: Term[], compute: (...data: T) => Datum): Term {
  return {
    type,
    evaluate(row) {
      const data = args.map((arg) => arg.evaluate(row));
      return data.includes(null) ? null : compute(...(data as T));
    },
  };
}

/** `optional` of the last parameters may be left out. */
function typed<T extends (Datum | undefined)[]>(
  parameters: TermType[],
  result: TermType,
  compute: (...data: T) => Datum,
  optional = 0,
): Operation {
  return (args) => {
    requireCount(args, parameters.length - optional, parameters.length);
    return strict(
      result,
      args.map((arg, index) => asType(arg, parameters[index] as TermType)),
      compute,
    );
  };
}

function requireCount(args: Term[], least: number, most: number): void {
  if (args.length >= least && args.length <= most) return;
  throw new ConditionError(
    `a function has ${count(args.length, 'argument')}`,
    `Give it ${least === most ? least : `${least} or ${most}`}.`,
  );
}

function comparison(holds: (order: number) => boolean): Operation {
  return (args) => strict('boolean', unified(args).terms, (a, b) => holds(compareDatums(a as Datum, b as Datum)));
}

/** SQL's three-valued AND and OR: one `decisive` value settles it, and else a NULL leaves it open. */
function combine(results: Datum[], decisive: boolean): Datum {
  if (results.includes(decisive)) return decisive;
  return results.includes(null) ? null : !decisive;
}

function logic(decisive: boolean): Operation {
  return (args) => {
    const terms = args.map((arg) => asType(arg, 'boolean'));
    return {
      type: 'boolean',
      evaluate: (row) =>
        combine(
          terms.map((term) => term.evaluate(row)),
          decisive,
        ),
    };
  };
}

/** Works on the values of terms of one type, NULLs included. Each is evaluated once. */
function overUnified(type: TermType | 'same', compute: (data: Datum[]) => Datum): Operation {
  return (args) => {
    const { type: common, terms } = unified(args);
    return {
      type: type === 'same' ? common : type,
      evaluate: (row) => compute(terms.map((term) => term.evaluate(row))),
    };
  };
}

function test(a: Datum | undefined, b: Datum | undefined, holds: (order: number) => boolean): Datum {
  return a === null || b === null ? null : holds(compareDatums(a as Datum, b as Datum));
}

const isEqual = (order: number): boolean => order === 0;

const SECONDS_PER_DAY = 86_400;

/** Days can be added to a date, and two dates are so many days apart. */
function additive(compute: typeof plus): Operation {
  return (args) => {
    const [first, b] = args as [Term, Term];
    const a = first.type === 'text' && first.literal !== undefined ? asType(first, 'moment') : first;
    if (a.type !== 'moment') return strict('number', [asType(a, 'number'), asType(b, 'number')], compute);
    if (compute === minus && b.type !== 'number')
      return strict('number', [a, asType(b, 'moment')], (x: Numeric, y: Numeric) =>
        dividedBy(minus(x, y), SECONDS_PER_DAY),
      );
    return strict('moment', [a, asType(b, 'number')], (x: Numeric, days: Numeric) =>
      compute(x, times(days, SECONDS_PER_DAY)),
    );
  };
}

const like: Operation = (args) => {
  const [subject, { literal, type }] = args as [Term, Term];
  if (literal === undefined || type !== 'text')
    throw new ConditionError('LIKE needs a pattern in quotes', "Write it like: code LIKE 'A_%'");
  const wildcards: Record<string, string> = { '%': '.*', _: '.' };
  const source = literal.replace(/\\?(.)/gsu, (written, char: string) => wildcards[written] ?? literalPattern(char));
  const pattern = compilePattern(`(?s)${source}`, subject.column?.at ?? startOf('the schema'));
  if ('problem' in pattern)
    throw new ConditionError(`the pattern of LIKE cannot be used: ${pattern.problem}`, pattern.help);
  return strict('boolean', [asType(subject, 'text')], pattern.matches);
};

const choice: Operation = ([condition, ...values]) => {
  const when = asType(condition as Term, 'boolean');
  const { type, terms } = unified(values);
  return { type, evaluate: (row) => (terms[when.evaluate(row) === true ? 0 : 1] as Term).evaluate(row) };
};

function joined(a: string, b: string): string {
  if (a.length + b.length > LIMITS.recordBytes) throw tooCostly('A condition that joins texts');
  return a + b;
}

function substring(text: string, start: Numeric, length?: Numeric): string {
  const from = exact(start).toNumber() - 1;
  return [...text]
    .slice(Math.max(from, 0), length === undefined ? undefined : Math.max(from + exact(length).toNumber(), 0))
    .join('');
}

function withoutSpaces(text: string): string {
  const end = text.split('').findLastIndex((char) => char !== ' ') + 1;
  return text.slice(0, end).replace(/^ +/, '');
}

const NUMBERS: TermType[] = ['number', 'number'];
const length = typed(['text'], 'number', codePoints);

export const OPERATORS: Record<string, Operation> = {
  and: logic(false),
  or: logic(true),
  not: typed(['boolean'], 'boolean', (value: boolean) => !value),
  '=': comparison(isEqual),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  'is null': overUnified('boolean', ([value]) => value === null),
  'is distinct from': overUnified('boolean', ([a, b]) => (a === null || b === null ? a !== b : !test(a, b, isEqual))),
  in: overUnified('boolean', ([value, ...choices]) =>
    combine(
      choices.map((other) => test(value, other, isEqual)),
      true,
    ),
  ),
  between: overUnified('boolean', ([value, low, high]) =>
    combine([test(value, low, (order) => order >= 0), test(value, high, (order) => order <= 0)], false),
  ),
  like,
  case: choice,
  '+': additive(plus),
  '-': additive(minus),
  '*': typed(NUMBERS, 'number', times),
  '/': typed(NUMBERS, 'number', dividedBy),
  '%': typed(NUMBERS, 'number', modulo),
  '||': typed(['text', 'text'], 'text', joined),
};

export const FUNCTIONS: Record<string, Operation> = {
  length,
  char_length: length,
  lower: typed(['text'], 'text', (text: string) => text.toLowerCase()),
  upper: typed(['text'], 'text', (text: string) => text.toUpperCase()),
  trim: typed(['text'], 'text', withoutSpaces),
  substr: typed(['text', ...NUMBERS], 'text', substring, 1),
  abs: typed(['number'], 'number', (number: Numeric) => (typeof number === 'number' ? Math.abs(number) : number.abs())),
  round: typed<[Numeric, Numeric?]>(
    NUMBERS,
    'number',
    (number: Numeric, places: Numeric = 0) =>
      exact(number).toNearest(`1e${-exact(places).trunc().clamp(-1000, 1000).toNumber()}`),
    1,
  ),
  coalesce: overUnified('same', (data) => data.find((datum) => datum !== null) ?? null),
};
