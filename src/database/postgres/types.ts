import type { TypeKind } from '../../model/column-type.ts';
import {
  areComparable,
  type ColumnType,
  clock,
  hasCalendarDay,
  integer,
  isNumeric,
  varchar,
} from '../../model/column-type.ts';
import { holdsAllOf } from '../../values/widening.ts';
import type { StoredType, TypeMapping } from '../engine/dialect.ts';
import { asXY, STANDARD, standardCurrentTime } from '../engine/sql.ts';
import { sameSet } from '../shape/shape.ts';

function nameOf(type: ColumnType, exact: boolean): string {
  switch (type.kind) {
    case 'integer':
      // PostgreSQL has no unsigned integers. Leaf ignores that; an asset's values need the next size.
      if (type.bytes === 8 || (exact && type.unsigned)) return 'bigint';
      return type.bytes > 2 ? 'integer' : 'smallint';
    case 'decimal':
      return `numeric(${type.precision},${type.scale})`;
    case 'char':
      return `character(${type.length})`;
    case 'string':
      return `character varying(${type.length})`;
    case 'text':
      return type.size === 'tiny' ? 'character varying(255)' : 'text';
    case 'datetime':
    case 'timestamp':
    case 'time':
      return `${type.kind === 'time' ? 'time' : 'timestamp'}(${type.precision}) ${type.zoned ? 'with' : 'without'} time zone`;
    case 'float':
    case 'double':
      return type.bits ? 'real' : 'double precision';
    case 'year':
      return 'integer';
    case 'binary':
      return 'bytea';
    case 'ip':
      return 'inet';
    case 'mac':
      return 'macaddr';
    case 'set':
    case 'untyped':
      return 'text';
    case 'enum':
      return 'character varying(255)';
    case 'json':
    case 'jsonb':
    case 'boolean':
    case 'date':
    case 'uuid':
    case 'point':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
      return type.kind;
  }
}

const PLAIN_TYPES = new Map<string, ColumnType>([
  ['smallint', integer(2)],
  ['integer', integer(4)],
  ['bigint', integer(8)],
  ['real', { kind: 'float', single: true, unsigned: false }],
  ['double precision', { kind: 'double', single: false, unsigned: false }],
  ['numeric', { kind: 'decimal', precision: 2000, scale: 1000, unsigned: false }],
  ['text', { kind: 'text', size: 'long' }],
  ['character varying', { kind: 'text', size: 'long' }],
  ['bytea', { kind: 'binary' }],
  ['inet', { kind: 'ip' }],
  ['macaddr', { kind: 'mac' }],
  ...(['boolean', 'date', 'uuid', 'json', 'jsonb', 'point'] as const).map((kind): [string, ColumnType] => [
    kind,
    { kind },
  ]),
]);

/** A column of the first type is left as it is where the second is declared. Leaf builds a point with PostGIS. */
const STAND_INS = new Map([
  ['double precision', 'real'],
  ['geography(Point,4326)', 'point'],
]);

function typeOf({ type, allowed }: StoredType): ColumnType | undefined {
  if (allowed) return { kind: 'enum', values: allowed };
  const [, name, size, scale, zone] =
    /^([a-z ]+?)(?:\((\d+)(?:,(\d+))?\))?( with(?:out)? time zone)?$/.exec(type) ?? [];
  if (zone) return clock(name === 'time' ? 'time' : 'datetime', Number(size ?? 6), zone === ' with time zone');
  if (size === undefined) return PLAIN_TYPES.get(type);
  if (name === 'numeric')
    return { kind: 'decimal', precision: Number(size), scale: Number(scale ?? 0), unsigned: false };
  if (name === 'character') return { kind: 'char', length: Number(size) };
  return name === 'character varying' ? varchar(Number(size)) : undefined;
}

/** Whether `allowed` comes from a type made with CREATE TYPE, and not from a CHECK constraint. */
export function isEnumType({ type, allowed }: StoredType): boolean {
  return allowed !== undefined && !/^(character|text)/.test(type);
}

export function storedValue(value: string, type: string): string {
  if (type === 'point') return `(${asXY(value, ',')})`;
  return type === 'bytea' ? `\\x${Buffer.from(value).toString('hex')}` : value;
}

function asText(value: string, { type }: StoredType): string {
  if (type === 'point') return `(${value})[1] || ' ' || (${value})[0]`;
  if (type === 'inet') return `abbrev(${value})`;
  if (type === 'bytea') return `convert_from(${value}, 'UTF8')`;
  return type === 'boolean' ? `${value}::integer::text` : `${value}::text`;
}

/** The USING clause of a type change. The rows have been checked, so no cast here rounds or cuts. */
export function converted(value: string, from: StoredType, to: StoredType): string {
  const [source, target] = [typeOf(from)?.kind, typeOf(to)?.kind];
  if (target === 'binary') return `convert_to(${asText(value, from)}, 'UTF8')`;
  const isNumber = (kind = ''): boolean => ['integer', 'decimal', 'float', 'double'].includes(kind);
  // By way of text, because a direct cast from a double keeps only 15 digits.
  if (isNumber(source) && (isNumber(target) || target === 'boolean'))
    return `${value}::text::numeric::${target === 'boolean' ? 'integer::' : ''}${to.type}`;
  if (source === target && source === 'datetime') return value;
  // An explicit cast would cut a long text in silence. The implicit one fails.
  return to.type.startsWith('character') ? asText(value, from) : `(${asText(value, from)})::${to.type}`;
}

/** Whether the new type only allows more of the same values, so that no row has to be written again. */
export function keepsItsBytes(from: StoredType, to: StoredType): boolean {
  if (from.type === to.type) return true;
  const [a, b] = [typeOf({ type: from.type }), typeOf({ type: to.type })];
  if (!a || !b || !holdsAllOf(b, a)) return false;
  if (a.kind === 'decimal' && b.kind === 'decimal') return a.scale === b.scale;
  return 'zoned' in a || [a, b].every(({ kind }) => kind === 'string' || kind === 'text');
}

/** A number can refer to a key that it converts to without a cast. */
function canReference(column: ColumnType, key: ColumnType): boolean {
  const widening: TypeKind[] = ['integer', 'decimal', 'float', 'double'];
  if (isNumeric(column) && isNumeric(key)) return widening.indexOf(column.kind) <= widening.indexOf(key.kind);
  return areComparable(column, key) || (hasCalendarDay(column) && hasCalendarDay(key));
}

export const types: TypeMapping = {
  store: (type, exact) => ({ type: nameOf(type, exact), ...(type.kind === 'enum' ? { allowed: type.values } : {}) }),
  typeOf,
  serves: (live, wanted) =>
    live.allowed ? sameSet(live.allowed, wanted.allowed) : STAND_INS.get(live.type) === wanted.type,
  canReference,
  roundsToDouble: () => false,
  readsOffsets: true,
  currentTime: standardCurrentTime,
  defaultOf: (value, type) => ({ value: storedValue(value, nameOf(type, false)) }),
  asText,
  asIfStored(value, column) {
    const kind = typeOf(column)?.kind;
    // The value may be a boolean, which has no cast to a number that other types share.
    const digits = `replace(replace(${value}::text, 'true', '1'), 'false', '0')`;
    if (kind === 'integer' || kind === 'decimal') return `trim_scale(${digits}::numeric)::text`;
    if (kind === 'float' || kind === 'double') return `${digits}::${column.type}::text`;
    return kind === undefined || ['char', 'string', 'text', 'enum', 'binary'].includes(kind)
      ? `${value}::text`
      : `${value}::text::${column.type}::text`;
  },
  asCollated: (value, { column }) =>
    column.collation && !column.collationSchema
      ? `(${value})::text COLLATE ${STANDARD.quote(column.collation)}`
      : value,
  asHex: (value) => `encode(${value}, 'hex')`,
  anyAsText: (value) => `${value}::text`,
  // A cast would cut a long text in silence. An assignment fails, and takes any type.
  asAssigned: (value, { type }) => (type.startsWith('character') ? value : `${value}::${type}`),
  converted,
  isZoned: ({ type }) => type.endsWith(' with time zone'),
};
