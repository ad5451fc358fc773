import type { ColumnType } from '../../model/column-type.ts';
import { inPlainDigits } from '../../values/decimal.ts';

/** A spelling that the type refuses, and that has one reading all the same. It earns one warning for its column. */
export interface Tolerance {
  rule: 'csv/spaces' | 'csv/spelling';
  /** The same value in the standard spelling. */
  text: string;
  /** What the column's cells are like, for the warning. */
  habit: string;
}

/** A double has kept every digit of a whole number up to this length. */
const EXACT_DIGITS = 15;

/** `isPointDecimal`: the column is known to have no points between thousands, so `1.000` is 1. */
export function tolerate(type: ColumnType, text: string, isPointDecimal: boolean): Tolerance | undefined {
  if (type.kind === 'enum' || type.kind === 'set') {
    const members = type.kind === 'set' ? text.split(',') : [text];
    const trimmed = members.map((member) => member.trim()).join();
    return trimmed === text || trimmed === ''
      ? undefined
      : { rule: 'csv/spaces', text: trimmed, habit: 'values have spaces around them' };
  }
  if (type.kind !== 'integer' && type.kind !== 'decimal') return undefined;
  if (hasAllDigits(text)) return { rule: 'csv/spelling', text: inPlainDigits(text), habit: 'numbers have an exponent' };
  if (type.kind === 'decimal') return undefined;

  const [, whole] = /^([+-]?\d+)\.0+$/.exec(text) ?? [];
  const mayBeThousands = !isPointDecimal && /^[+-]?[1-9]\d{0,2}\.000$/.test(text);
  if (whole === undefined || whole.replace(/\D/, '').length > EXACT_DIGITS || mayBeThousands) return undefined;
  return { rule: 'csv/spelling', text: whole, habit: 'whole numbers have a decimal point' };
}

/** In `1.23457E+11`, a spreadsheet has cut digits off, and zeros would stand in for them. In `1.2495E+03` none do. */
function hasAllDigits(text: string): boolean {
  if (!/e/i.test(text)) return false;
  const [, fraction = '', exponent] = /^[+-]?\d+(?:\.(\d+))?[eE]([+-]?\d{1,3})$/.exec(text) ?? [];
  return exponent !== undefined && Number(exponent) <= fraction.length;
}
