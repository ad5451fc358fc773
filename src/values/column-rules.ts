import type { ColumnType } from '../model/column-type.ts';
import type { Fault } from '../model/finding.ts';
import type { Column, ColumnRules, Pattern } from '../model/table.ts';
import { itemTypeOf } from '../model/table.ts';
import type { TextFormat } from '../model/text-format.ts';
import { lookalikeHelp } from '../text/pasted.ts';
import { count, grouped, quote, shorten } from '../text/words.ts';
import { comparerFor } from './order.ts';
import { readerFor } from './read.ts';
import { isFault, type ValueReader } from './reading.ts';
import { FORMAT_DEFINITIONS } from './text-formats.ts';
import { codePoints } from './texts.ts';

/** What a column's rules make of a canonical value. */
export interface Judgement {
  faults: Fault[];
  /** The canonical items of a list that its type holds, or else the value alone. */
  items: string[];
}

type Rule = (value: string) => Fault | undefined;

/** Gives nothing for a column without rules. */
export function judgeFor(column: Column): ((value: string) => Judgement) | undefined {
  const { rules } = column;
  if (!rules) return undefined;
  const itemRules = itemRulesOf(rules, itemTypeOf(column));
  const readItem = readerFor(itemTypeOf(column), 'postgres');
  const { list, minLength } = rules;
  return (value) => {
    const tooShort = lengthFault(value, minLength);
    const faults = tooShort ? [tooShort] : [];
    const items = list ? itemsOf(value, list.separator, readItem, faults) : [value];
    for (const rule of itemRules) {
      const fault = firstFault(items, rule);
      if (fault) faults.push(fault);
    }
    return { faults, items };
  };
}

/** Adds to `faults` those of the items that the type cannot hold. */
function itemsOf(value: string, separator: string, read: ValueReader, faults: Fault[]): string[] {
  const items: string[] = [];
  for (const item of splitList(value, separator)) {
    const reading = item === '' ? emptyItem(value) : read(item);
    if (isFault(reading)) faults.push(reading);
    else items.push(reading);
  }
  return items;
}

/** Spaces around an item are no part of it. */
export function splitList(value: string, separator: string): string[] {
  const items = value.split(separator).map((item) => item.trim());
  return separator.trim() === '' && value.trim() !== '' ? items.filter(Boolean) : items;
}

function firstFault(items: string[], rule: Rule): Fault | undefined {
  for (const item of items) {
    const fault = rule(item);
    if (fault) return fault;
  }
  return undefined;
}

function emptyItem(value: string): Fault {
  return {
    rule: 'csv/list',
    message: `${quote(value)} has an empty item`,
    help: 'Remove the separator that is left over.',
  };
}

function lengthFault(value: string, least = 0): Fault | undefined {
  const length = least > 0 ? codePoints(value) : 0;
  if (length >= least) return undefined;
  const message = `${quote(value)} has ${count(length, 'character')}; the minimum is ${grouped(least)}`;
  return { rule: 'csv/too-short', message, help: 'Correct it, or lower minLength.' };
}

function itemRulesOf({ pattern, format, min, max }: ColumnRules, type: ColumnType): Rule[] {
  const rules = [
    pattern && patternRule(pattern),
    format && formatRule(format),
    boundRule('min', min, type),
    boundRule('max', max, type),
  ];
  return rules.filter((rule) => rule !== undefined);
}

/** The cause, where it is one that cannot be seen. */
function hiddenCause(value: string, passes: (text: string) => boolean): string | undefined {
  return value !== value.trim() && passes(value.trim()) ? 'Remove the spaces around it.' : lookalikeHelp(value);
}

function patternRule({ source, matches }: Pattern): Rule {
  return (value) => {
    if (matches(value)) return undefined;
    const help = hiddenCause(value, matches) ?? 'Correct it, or widen the pattern, which has to match the whole value.';
    return { rule: 'csv/pattern', message: `${quote(value)} does not match ${shorten(source, 120)}`, help };
  };
}

function formatRule(format: TextFormat): Rule {
  const { noun, example, test } = FORMAT_DEFINITIONS[format];
  return (value) => {
    if (test(value)) return undefined;
    return {
      rule: 'csv/format',
      message: `${quote(value)} is not ${noun}`,
      help: hiddenCause(value, test) ?? `Write it like ${example}.`,
    };
  };
}

function boundRule(key: 'min' | 'max', bound: string | undefined, type: ColumnType): Rule | undefined {
  const compare = comparerFor(type);
  if (bound === undefined || !compare) return undefined;
  const [sense, beyond] = key === 'min' ? [-1, 'below the minimum'] : [1, 'above the maximum'];
  return (value) => {
    if (compare(value, bound) * sense <= 0) return undefined;
    return {
      rule: 'csv/bounds',
      message: `${shorten(value)} is ${beyond} of ${bound}`,
      help: `Correct it, or change ${key}.`,
    };
  };
}
