import { parseDecimal } from '../../values/decimal.ts';
import { compareNumbers } from '../../values/order.ts';
import { type ColumnInfo, keyOf, type RowsInfo } from '../contract.ts';
import type { Row } from './pieces.ts';
import type { Condition, View } from './view.ts';
import { folded, wordsOf } from './words.ts';

type Compare = (a: string, b: string) => number;

const compareWords: Compare = new Intl.Collator(undefined, { numeric: true }).compare;

/** The rows that pass the view's filters, in its order. */
export function select(rows: Row[], { text, conditions, sort }: View, info: RowsInfo): Row[] {
  const tests = conditions.map((condition) => testFor(condition, info.columns[condition.column] as ColumnInfo));
  const words = wordsOf(text);
  if (words.length > 0) {
    tests.push((row) => {
      const all = folded(textOf(row, info));
      return words.every((word) => all.includes(word));
    });
  }
  const passed = rows.filter((row) => tests.every((test) => test(row)));
  return sort ? sorted(passed, sort, info.columns[sort.column] as ColumnInfo) : passed;
}

export function itemsOf(value: string, { separator }: ColumnInfo): string[] {
  if (separator === undefined) return [value];
  return value
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** All that the row shows, which includes the names of its parents. */
function textOf({ values, piece }: Row, { parents }: RowsInfo): string {
  const labels = parents.map(({ columns }, index) => {
    const key = keyOf(columns.map((column) => values[column] ?? null));
    return piece.parents[index]?.get(key)?.[2];
  });
  return [...values, ...labels].join(' ');
}

/** Doubles decide where they can, and the digits where two numbers round to the same double. */
function compareExactly(a: string, b: string): number {
  if (a === b) return 0;
  return Number(a) - Number(b) || (parseDecimal(a) && parseDecimal(b) ? compareNumbers(a, b) : compareWords(a, b));
}

/** Dates and times have a fixed width, and their fractions must not be read as whole numbers. */
function compareFixedWidth(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function comparerFor({ order }: ColumnInfo): Compare {
  return { number: compareExactly, time: compareFixedWidth, text: compareWords }[order];
}

/** The JSON has `2024-01-02T03:04:05Z` where a cell has `2024-01-02 03:04:05`. */
function speltAsCells(value: string, { order }: ColumnInfo): string {
  return order === 'time' ? value.replace(/T/i, ' ').replace(/Z$/i, '') : value;
}

function testFor({ column, operator, value: typed }: Condition, info: ColumnInfo): (row: Row) => boolean {
  const value = speltAsCells(typed, info);
  const compare = comparerFor(info);
  const isSame = (item: string): boolean =>
    item === value || (info.order === 'number' && item !== '' && value !== '' && compare(item, value) === 0);
  const is = (cell: string): boolean => cell === value || itemsOf(cell, info).some(isSame);
  const part = folded(value);
  const test = {
    is,
    not: (cell: string) => !is(cell),
    has: (cell: string) => folded(cell).includes(part),
    min: (cell: string) => cell !== '' && compare(cell, value) >= 0,
    // "At most 2024" includes all of that year.
    max: (cell: string) =>
      cell !== '' && compare(info.order === 'time' ? cell.slice(0, value.length) : cell, value) <= 0,
  }[operator];
  return ({ values }) => test(values[column] ?? '');
}

/** Empty cells come last in both directions. */
function sorted(rows: Row[], { column, isDescending }: NonNullable<View['sort']>, info: ColumnInfo): Row[] {
  const compare = comparerFor(info);
  const sign = isDescending ? -1 : 1;
  const cells = rows.map((row) => {
    const text = row.values[column] ?? '';
    return { row, text, number: info.order === 'number' ? Number(text) : 0 };
  });
  const filled = cells.filter(({ text }) => text !== '');
  filled.sort((a, b) => sign * (a.number - b.number || compare(a.text, b.text)));
  return [...filled, ...cells.filter(({ text }) => text === '')].map(({ row }) => row);
}
