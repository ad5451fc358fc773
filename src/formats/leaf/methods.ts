import {
  type ColumnType,
  clock,
  describeType,
  type IntegerType,
  integer,
  isNumeric,
  varchar,
} from '../../model/column-type.ts';
import { suggest } from '../../text/suggest.ts';

/** What one of Laravel's column methods adds to a table. */
export interface Method {
  name: string;
  type: ColumnType;
  autoIncrement?: boolean;
  nullable?: boolean;
  /** The method takes `constrained`. */
  isForeignId?: boolean;
  /** The method adds `<name>_type` and `<name>_id` with an index; `type` is that of the id. */
  isMorph?: boolean;
  /** The method ignores the name that it is given. */
  fixedName?: string;
  /** Only Leaf can build its column. */
  isUnsupported?: boolean;
}

type Traits = Omit<Method, 'name'>;

const UUID: ColumnType = { kind: 'uuid' };
const ULID: ColumnType = { kind: 'char', length: 26 };
const BIG_ID = integer(8, true);

function integerMethods(size: string, bytes: IntegerType['bytes']): Record<string, Traits> {
  const prefix = size.toLowerCase();
  return {
    [prefix ? `${prefix}Integer` : 'integer']: { type: integer(bytes) },
    [`unsigned${size}Integer`]: { type: integer(bytes, true) },
    [prefix ? `${prefix}Increments` : 'increments']: { type: integer(bytes, true), autoIncrement: true },
  };
}

function morphMethods(kind: string, type: ColumnType): Record<string, Traits> {
  return {
    [kind ? `${kind.toLowerCase()}Morphs` : 'morphs']: { type, isMorph: true },
    [`nullable${kind}Morphs`]: { type, isMorph: true, nullable: true },
  };
}

const SHAPES = ['lineString', 'polygon', 'geometryCollection', 'multiPoint', 'multiLineString', 'multiPolygon'];

const TRAITS: Record<string, Traits> = {
  string: { type: varchar() },
  char: { type: { kind: 'char', length: 255 } },
  text: { type: { kind: 'text', size: 'normal' } },
  tinyText: { type: { kind: 'text', size: 'tiny' } },
  mediumText: { type: { kind: 'text', size: 'medium' } },
  longText: { type: { kind: 'text', size: 'long' } },
  ...integerMethods('', 4),
  ...integerMethods('Big', 8),
  ...integerMethods('Medium', 3),
  ...integerMethods('Small', 2),
  ...integerMethods('Tiny', 1),
  integerIncrements: { type: integer(4, true), autoIncrement: true },
  id: { type: BIG_ID, autoIncrement: true },
  foreignId: { type: BIG_ID, isForeignId: true },
  foreignUuid: { type: UUID, isForeignId: true },
  foreignUlid: { type: ULID, isForeignId: true },
  decimal: { type: { kind: 'decimal', precision: 8, scale: 2, unsigned: false } },
  float: { type: { kind: 'float', single: false, unsigned: false } },
  double: { type: { kind: 'double', single: false, unsigned: false } },
  boolean: { type: { kind: 'boolean' } },
  enum: { type: { kind: 'enum', values: [] } },
  set: { type: { kind: 'set', values: [] } },
  json: { type: { kind: 'json' } },
  jsonb: { type: { kind: 'jsonb' } },
  date: { type: { kind: 'date' } },
  dateTime: { type: clock('datetime') },
  dateTimeTz: { type: clock('datetime', 0, true) },
  time: { type: clock('time') },
  timeTz: { type: clock('time', 0, true) },
  timestamp: { type: clock('timestamp') },
  timestampTz: { type: clock('timestamp', 0, true) },
  softDeletes: { type: clock('timestamp'), nullable: true },
  softDeletesTz: { type: clock('timestamp', 0, true), nullable: true },
  softDeletesDatetime: { type: clock('datetime'), nullable: true },
  rememberToken: { type: varchar(100), nullable: true, fixedName: 'remember_token' },
  year: { type: { kind: 'year' } },
  binary: { type: { kind: 'binary' } },
  uuid: { type: UUID },
  ulid: { type: ULID },
  ipAddress: { type: { kind: 'ip' } },
  macAddress: { type: { kind: 'mac' } },
  geometry: { type: { kind: 'geometry' } },
  geography: { type: { kind: 'geography' } },
  vector: { type: { kind: 'vector' } },
  tsvector: { type: { kind: 'tsvector' } },
  unsignedDecimal: { type: { kind: 'decimal', precision: 8, scale: 2, unsigned: true } },
  unsignedFloat: { type: { kind: 'float', single: false, unsigned: true } },
  unsignedDouble: { type: { kind: 'double', single: false, unsigned: true } },
  point: { type: { kind: 'point' } },
  ...Object.fromEntries(SHAPES.map((name) => [name, { type: { kind: 'geometry' }, isUnsupported: true }])),
  ...morphMethods('', BIG_ID),
  ...morphMethods('Numeric', BIG_ID),
  ...morphMethods('Uuid', UUID),
  ...morphMethods('Ulid', ULID),
};

const METHODS = new Map(Object.entries(TRAITS).map(([name, traits]) => [name.toLowerCase(), { name, ...traits }]));

/** PHP's method names ignore letter case. */
export function findMethod(name: string): Method | undefined {
  return METHODS.get(name.toLowerCase());
}

/** How a file declares a column of this type, without any modifier that is not a part of the type. */
export function definitionOf(type: ColumnType): Record<string, unknown> {
  const plain = [...METHODS.values()].filter(
    (method) => !method.autoIncrement && !method.isForeignId && !method.isMorph,
  );
  const exact = plain.find((method) => describeType(method.type) === describeType(type));
  if (exact) return { type: exact.name };
  const { name } = plain.find((method) => method.type.kind === type.kind) ?? { name: 'text' };
  if (type.kind === 'decimal') return { type: name, total: type.precision, places: type.scale };
  if ('values' in type) return { type: name, values: type.values };
  return 'length' in type ? { type: name, length: type.length } : { type: name };
}

/** The version of Laravel that added a method, if that is after 8. */
const ADDED_IN: Record<string, number> = {
  ...{ ulid: 9, foreignUlid: 9, ulidMorphs: 9, nullableUlidMorphs: 9, softDeletesDatetime: 10 },
  ...{ geography: 11, vector: 11, tsvector: 12 },
};
const REMOVED_IN_11 = ['unsignedDecimal', 'unsignedFloat', 'unsignedDouble', 'point', ...SHAPES];

export function isIn(laravel: number, { name }: Pick<Method, 'name'>): boolean {
  return laravel >= (ADDED_IN[name] ?? 0) && (laravel < 11 || !REMOVED_IN_11.includes(name));
}

/** How to do without a method that only other versions of Laravel have. */
export function helpForOtherVersion({ name, type }: Method): string {
  const added = ADDED_IN[name];
  if (added) return `It came with Laravel ${added}. Upgrade illuminate/database, or use another type.`;
  const instead = isNumeric(type) ? `Write { type: ${type.kind}, unsigned: true }` : 'Did you mean geometry?';
  return `Laravel 11 removed it. ${instead}`;
}

const SYNONYMS = new Map(
  Object.entries({
    ...{ varchar: 'string', str: 'string', int: 'integer', number: 'integer', bool: 'boolean', numeric: 'decimal' },
    ...{ bigint: 'bigInteger', smallint: 'smallInteger', tinyint: 'tinyInteger', mediumint: 'mediumInteger' },
    ...{ blob: 'binary', real: 'float', array: 'json', serial: 'increments' },
    ...{ timestamps: 'timestamp', timestampstz: 'timestampTz', nullabletimestamps: 'timestamp', datetimes: 'dateTime' },
    ...{ foreign: 'foreignId', foreignidfor: 'foreignId', email: 'string' },
  }),
);

/** How to write a type that Leaf does not know, such as `varchar(50)`. */
export function helpForMethod(written: string, laravel: number): string {
  const [, word = written, inside] = /^\s*(\w+)\s*(?:\((.*)\))?\s*$/s.exec(written) ?? [];
  const name = findMethod(word)?.name ?? SYNONYMS.get(word.toLowerCase());
  if (!name) {
    const names = Object.keys(TRAITS).filter((known) => isIn(laravel, { name: known }));
    return suggest(word, names, "Use one of Laravel's column methods, such as string, text or integer.");
  }
  if (inside === undefined) return `Did you mean ${name}?`;
  const [first, second = '0'] = inside.split(',').map((part) => part.trim());
  if (name === 'string' || name === 'char') return `Write { type: ${name}, length: ${first} }`;
  if (name === 'decimal') return `Write { type: decimal, total: ${first}, places: ${second} }`;
  return name === 'enum' || name === 'set'
    ? `Write { type: ${name}, values: [${inside}] }`
    : `Write ${name}, with no size.`;
}
