import type { ClockType, DecimalType, Digits, FloatType, TextSize, TypeKind } from '../model/column-type.ts';
import { type ColumnType, describeType, integerRange, isNumeric, TEXT_BYTES } from '../model/column-type.ts';
import { codePoints } from './texts.ts';

/** Whether every value of `from` is also a value of `to`, with the same meaning. */
export function holdsAllOf(to: ColumnType, from: ColumnType): boolean {
  if (describeType(to) === describeType(from)) return true;
  if (isNumeric(to) && isNumeric(from) && to.unsigned && !from.unsigned) return false;
  switch (to.kind) {
    case 'integer':
      return from.kind === 'integer' && integerRange(to).max >= integerRange(from).max;
    case 'decimal':
      return decimalHolds(to, from);
    case 'float':
    case 'double':
      return floatHolds(to, from);
    case 'char':
      return from.kind === 'char' && to.length >= from.length;
    case 'string':
      return to.length >= mostCharacters(from);
    case 'text':
      return textHolds(to.size, from);
    case 'untyped':
      return from.kind === 'text' || Number.isFinite(mostCharacters(from));
    case 'enum':
    case 'set':
      return from.kind === to.kind && from.values.every((value) => to.values.includes(value));
    case 'datetime':
    case 'timestamp':
    case 'time':
      return clockHolds(to, from);
    case 'binary':
      return from.kind === 'binary' && (to.mostBytes ?? TEXT_BYTES.long) >= (from.mostBytes ?? TEXT_BYTES.long);
    case 'json':
    case 'jsonb':
    case 'boolean':
    case 'date':
    case 'year':
    case 'uuid':
    case 'point':
    case 'ip':
    case 'mac':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
      return false;
  }
}

function digitsHold(to: Digits, from: Digits): boolean {
  return to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale;
}

function decimalHolds(to: DecimalType, from: ColumnType): boolean {
  if (from.kind === 'integer') return digitsHold(to, { precision: String(integerRange(from).max).length, scale: 0 });
  return from.kind === 'decimal' && digitsHold(to, from);
}

function floatHolds(to: FloatType, from: ColumnType): boolean {
  if (from.kind === 'integer') return !to.digits && from.bytes <= (to.bits ? 3 : 4);
  if (from.kind !== 'float' && from.kind !== 'double') return false;
  if (!to.digits) return !to.single || from.single;
  return from.digits !== undefined && digitsHold(to.digits, from.digits);
}

function textHolds(size: TextSize, from: ColumnType): boolean {
  if (from.kind === 'text') return TEXT_BYTES[size] >= TEXT_BYTES[from.size];
  if (from.kind === 'untyped') return size === 'long';
  return Number.isFinite(mostCharacters(from)) && TEXT_BYTES[size] >= 4 * mostCharacters(from);
}

function clockHolds(to: ClockType, from: ColumnType): boolean {
  const isSameFamily = from.kind === to.kind || (from.kind === 'timestamp' && to.kind === 'datetime');
  return isSameFamily && 'zoned' in from && to.precision >= from.precision && to.zoned === from.zoned;
}

/** The longest text that a textual type holds. Infinite for the others. */
function mostCharacters(type: ColumnType): number {
  if (type.kind === 'char' || type.kind === 'string') return type.length;
  if (type.kind === 'enum') return type.values.reduce((most, value) => Math.max(most, codePoints(value)), 0);
  if (type.kind === 'set') return codePoints(type.values.join());
  return type.kind === 'text' && type.size === 'tiny' ? 255 : Number.POSITIVE_INFINITY;
}

const RELATED_KINDS: TypeKind[][] = [
  ['integer', 'decimal', 'float', 'double', 'year'],
  ['char', 'string', 'text', 'enum', 'set', 'untyped'],
  ['datetime', 'timestamp'],
  ['json', 'jsonb'],
];

/** Whether code that reads one type gets the same sort of value from the other. */
export function areRelated(a: ColumnType, b: ColumnType): boolean {
  return a.kind === b.kind || RELATED_KINDS.some((kinds) => kinds.includes(a.kind) && kinds.includes(b.kind));
}
