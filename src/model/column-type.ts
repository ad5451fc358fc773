export interface Digits {
  precision: number;
  scale: number;
}

export interface IntegerType {
  kind: 'integer';
  bytes: 1 | 2 | 3 | 4 | 8;
  unsigned: boolean;
}

export interface DecimalType extends Digits {
  kind: 'decimal';
  unsigned: boolean;
}

export interface FloatType {
  kind: 'float' | 'double';
  /** Whether values must stay in the range of a 4-byte float. */
  single: boolean;
  unsigned: boolean;
  digits?: Digits;
  /** Leaf's `precision`, where it is so low that the engine stores 4 bytes. */
  bits?: number;
}

export interface ClockType {
  kind: 'datetime' | 'timestamp' | 'time';
  /** Digits kept after the seconds. */
  precision: number;
  zoned: boolean;
}

export interface ChoiceType {
  kind: 'enum' | 'set';
  values: string[];
}

export type TextSize = 'tiny' | 'normal' | 'medium' | 'long';

export type ColumnType =
  | IntegerType
  | DecimalType
  | FloatType
  | ClockType
  | ChoiceType
  | { kind: 'char' | 'string'; length: number }
  | { kind: 'text'; size: TextSize }
  | { kind: 'json' | 'jsonb' | 'boolean' | 'date' | 'year' | 'uuid' | 'point' | 'ip' | 'mac' }
  | { kind: 'binary'; mostBytes?: number }
  /** Laravel's types whose values we never look into. */
  | { kind: 'geometry' | 'geography' | 'vector' | 'tsvector' }
  /** No type was declared, or the declared one is reported as wrong. Any text fits. */
  | { kind: 'untyped' };

export type TypeKind = ColumnType['kind'];

export const TEXT_BYTES: Record<TextSize, number> = {
  tiny: 255,
  normal: 65_535,
  medium: 16_777_215,
  long: Number.POSITIVE_INFINITY,
};

export const UNTYPED: ColumnType = { kind: 'untyped' };

export function integer(bytes: IntegerType['bytes'], unsigned = false): IntegerType {
  return { kind: 'integer', bytes, unsigned };
}

export function varchar(length = 255): ColumnType {
  return { kind: 'string', length };
}

export function clock(kind: ClockType['kind'], precision = 0, zoned = false): ClockType {
  return { kind, precision, zoned };
}

export function integerRange({ bytes, unsigned }: IntegerType): { min: bigint; max: bigint } {
  const signedMax = 2n ** BigInt(bytes * 8 - 1) - 1n;
  if (!unsigned) return { min: -signedMax - 1n, max: signedMax };
  // Only MySQL has an unsigned 64-bit integer, so the signed maximum is the one that holds everywhere.
  return { min: 0n, max: bytes === 8 ? signedMax : signedMax * 2n + 1n };
}

const FAMILIES: Record<TypeKind, 'number' | 'text' | 'calendar' | 'other'> = {
  integer: 'number',
  decimal: 'number',
  float: 'number',
  double: 'number',
  char: 'text',
  string: 'text',
  text: 'text',
  enum: 'text',
  set: 'text',
  untyped: 'text',
  date: 'calendar',
  datetime: 'calendar',
  timestamp: 'calendar',
  point: 'other',
  ip: 'other',
  mac: 'other',
  binary: 'other',
  geometry: 'other',
  geography: 'other',
  vector: 'other',
  tsvector: 'other',
  time: 'other',
  year: 'other',
  boolean: 'other',
  uuid: 'other',
  json: 'other',
  jsonb: 'other',
};

export function isNumeric(type: ColumnType): type is IntegerType | DecimalType | FloatType {
  return FAMILIES[type.kind] === 'number';
}

export function isTextual(type: ColumnType): boolean {
  return FAMILIES[type.kind] === 'text';
}

export function hasCalendarDay(type: ColumnType): boolean {
  return FAMILIES[type.kind] === 'calendar';
}

/** Whether the values of two columns can be equal, as a relation between them needs. */
export function areComparable(a: ColumnType, b: ColumnType): boolean {
  return a.kind === b.kind || a.kind === 'untyped' || b.kind === 'untyped' || (isTextual(a) && isTextual(b));
}

const INTEGER_NAMES = { 1: 'tinyint', 2: 'smallint', 3: 'mediumint', 4: 'integer', 8: 'bigint' };

function sizeOf(...numbers: (number | undefined)[]): string {
  const given = numbers.filter((number) => number !== undefined);
  return given.length > 0 ? `(${given.join()})` : '';
}

/** The type as messages and reports spell it. Two types are the same exactly when they are spelt the same. */
export function describeType(type: ColumnType): string {
  const sign = isNumeric(type) && type.unsigned ? 'unsigned ' : '';
  switch (type.kind) {
    case 'integer':
      return sign + INTEGER_NAMES[type.bytes];
    case 'decimal':
      return `${sign}decimal(${type.precision},${type.scale})`;
    case 'float':
    case 'double':
      return sign + type.kind + sizeOf(type.bits, type.digits?.precision, type.digits?.scale);
    case 'binary':
      return type.kind + sizeOf(type.mostBytes);
    case 'char':
    case 'string':
      return `${type.kind}(${type.length})`;
    case 'text':
      return type.size === 'normal' ? 'text' : `${type.size}text`;
    case 'enum':
    case 'set':
      return `${type.kind}(${type.values.map((value) => (/[,"]/.test(value) ? JSON.stringify(value) : value)).join(', ')})`;
    case 'datetime':
    case 'timestamp':
    case 'time':
      return type.kind + (type.zoned ? 'Tz' : '') + (type.precision ? `(${type.precision})` : '');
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
    case 'untyped':
      return type.kind;
  }
}
