import type { TypeKind } from '../../model/column-type.ts';
import {
  areComparable,
  type ColumnType,
  clock,
  type IntegerType,
  integer,
  type TextSize,
} from '../../model/column-type.ts';
import type { Value } from '../../model/table.ts';
import { rounded } from '../../values/rounding.ts';
import type { StoredType, TypeMapping } from '../engine/dialect.ts';
import { asXY, clauses, standardCurrentTime } from '../engine/sql.ts';
import { literal, literalsIn, quote } from './quoting.ts';

const INTEGERS = { 1: 'tinyint', 2: 'smallint', 3: 'mediumint', 4: 'int', 8: 'bigint' };

function nameOf(type: ColumnType): string {
  const sign = 'unsigned' in type && type.unsigned ? ' unsigned' : '';
  switch (type.kind) {
    case 'integer':
      return INTEGERS[type.bytes] + sign;
    case 'decimal':
      return `decimal(${type.precision},${type.scale})${sign}`;
    case 'float':
    case 'double':
      return (type.bits ? 'float' : 'double') + sign;
    case 'char':
      return `char(${type.length})`;
    case 'string':
      return `varchar(${type.length})`;
    case 'text':
      return type.size === 'normal' ? 'text' : `${type.size}text`;
    case 'enum':
    case 'set':
      return `${type.kind}(${type.values.map(literal).join()})`;
    case 'datetime':
    case 'timestamp':
    case 'time':
      return type.kind + (type.precision ? `(${type.precision})` : '');
    case 'boolean':
      return 'tinyint(1)';
    case 'uuid':
      return 'char(36)';
    case 'ip':
      return 'varchar(45)';
    case 'mac':
      return 'varchar(17)';
    case 'binary':
      return type.mostBytes ? `varbinary(${type.mostBytes})` : 'blob';
    case 'json':
    case 'jsonb':
      return 'json';
    case 'geometry':
    case 'geography':
      return 'geometry';
    case 'untyped':
      return 'longtext';
    case 'tsvector':
      return 'text';
    case 'date':
    case 'year':
    case 'point':
    case 'vector':
      return type.kind;
  }
}

export function typeOf({ type }: StoredType): ColumnType | undefined {
  const [, name = '', size, scale] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];
  const unsigned = / unsigned( zerofill)?$/.test(type);
  const bytes = Object.entries(INTEGERS).find(([, candidate]) => candidate === name)?.[0];
  if (type === 'tinyint(1)') return { kind: 'boolean' };
  if (bytes) return integer(Number(bytes) as IntegerType['bytes'], unsigned);
  if (name.endsWith('text')) return { kind: 'text', size: (name.slice(0, -4) || 'normal') as TextSize };
  switch (name) {
    case 'decimal':
      return { kind: name, precision: Number(size), scale: Number(scale), unsigned };
    case 'float':
    case 'double':
      return {
        kind: name,
        single: name === 'float',
        unsigned,
        ...(scale ? { digits: { precision: Number(size), scale: Number(scale) } } : {}),
      };
    case 'char':
    case 'varchar':
      return { kind: name === 'char' ? 'char' : 'string', length: Number(size) };
    case 'enum':
    case 'set':
      return { kind: name, values: literalsIn(type) };
    case 'datetime':
    case 'timestamp':
    case 'time':
      return clock(name, Number(size ?? 0));
    case 'date':
    case 'year':
    case 'json':
    case 'point':
    case 'uuid':
      return { kind: name };
    default:
      return name === 'blob' ? { kind: 'binary' } : undefined;
  }
}

export function valueSql(value: Value, type: string): string {
  return type === 'point' && value !== null ? `POINT(${asXY(value, ',')})` : literal(value);
}

const CASTS: Partial<Record<TypeKind, string>> = {
  integer: 'DECIMAL(65,0)',
  boolean: 'DECIMAL(65,0)',
  decimal: 'DECIMAL(65,30)',
  float: 'DOUBLE',
  double: 'DOUBLE',
  date: 'DATETIME(6)',
  datetime: 'DATETIME(6)',
  timestamp: 'DATETIME(6)',
  time: 'TIME(6)',
};

/** A column of the first type is left as it is where the second is declared. Laravel 10 gives a float two places. */
const STAND_INS: [found: RegExp, declared: RegExp][] = [
  [/^uuid$/, /^char\(36\)$/],
  [/^blob$/, /^varbinary/],
  [/^double(\(8,2\))?$/, /^(float|double)$/],
  [/^double(\(8,2\))? unsigned$/, /^(float|double) unsigned$/],
];

export function typesFor(engine: 'mysql' | 'mariadb'): TypeMapping {
  return {
    // MySQL's json reorders keys and respells numbers. MariaDB's is checked text.
    store: (type, exact) => ({ type: exact && engine === 'mysql' && type.kind === 'json' ? 'longtext' : nameOf(type) }),
    typeOf,
    serves: (live, wanted) =>
      STAND_INS.some(([found, declared]) => found.test(live.type) && declared.test(wanted.type)),
    canReference: areComparable,
    roundsToDouble: () => false,
    readsOffsets: false,
    currentTime: (type) =>
      standardCurrentTime(type) + ('zoned' in type && type.precision > 0 ? `(${type.precision})` : ''),
    // The catalog has a default as the column stores it.
    defaultOf: (value, type) =>
      type.kind === 'point' ? { expression: valueSql(value, 'point') } : { value: rounded(value, type) },
    asText(value, { type }) {
      if (type === 'point') return `CONCAT(ST_Y(${value}), ' ', ST_X(${value}))`;
      // A float shows six digits, but converts with all that it has.
      return `CAST(${/^float( |$)/.test(type) ? `CAST(${value} AS DOUBLE)` : value} AS CHAR)`;
    },
    // By way of text, or an enum would give its position.
    asIfStored: (value, column) =>
      `CAST(CAST(${value} AS CHAR) AS ${CASTS[typeOf(column)?.kind ?? 'text'] ?? 'BINARY'})`,
    asCollated(value, { table, column }) {
      const collation = column.collation ?? (column.charset ? undefined : table.collation);
      const charset = column.charset ?? collation?.split('_')[0] ?? 'utf8mb4';
      return clauses(`CONVERT(${value} USING ${quote(charset)})`, collation && `COLLATE ${quote(collation)}`);
    },
    asHex: (value) => `HEX(${value})`,
    anyAsText: (value) => `CAST(${value} AS CHAR)`,
    asAssigned: (value) => value,
    isSkippedTime: (value) => `FROM_UNIXTIME(UNIX_TIMESTAMP(${value})) <> CAST(${value} AS DATETIME(6))`,
    isZoned: ({ type }) => type.startsWith('timestamp'),
  };
}
