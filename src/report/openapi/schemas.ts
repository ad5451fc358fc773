import {
  type ColumnType,
  type Digits,
  integerRange,
  isNumeric,
  isTextual,
  TEXT_BYTES,
} from '../../model/column-type.ts';
import type { Column, Table } from '../../model/table.ts';
import { describeColumns } from '../../model/table.ts';
import type { TextFormat } from '../../model/text-format.ts';
import { capitalised } from '../../text/words.ts';
import { normaliserFor } from '../../values/read.ts';
import { describeRules } from '../wording.ts';

export type Schema = { type?: string | string[]; enum?: unknown[] } & Record<string, unknown>;

function digitLimits({ precision, scale }: Digits, unsigned: boolean): Schema {
  const bound = 10n ** BigInt(precision - scale);
  return {
    ...(unsigned ? { minimum: 0 } : { exclusiveMinimum: -bound }),
    exclusiveMaximum: bound,
    multipleOf: Number(`1e-${Math.min(scale, 300)}`),
  };
}

const degrees = (limit: number): Schema => ({ type: 'number', minimum: -limit, maximum: limit });

function schemaOfType(type: ColumnType): Schema {
  switch (type.kind) {
    case 'integer': {
      const { min, max } = integerRange(type);
      return { type: 'integer', format: max < 2n ** 31n ? 'int32' : 'int64', minimum: min, maximum: max };
    }
    case 'year':
      return { type: 'integer', minimum: 1901, maximum: 2155 };
    case 'decimal':
      return { type: 'number', ...digitLimits(type, type.unsigned) };
    case 'float':
    case 'double':
      return {
        type: 'number',
        format: type.single ? 'float' : 'double',
        ...(type.unsigned ? { minimum: 0 } : {}),
        ...(type.digits && digitLimits(type.digits, type.unsigned)),
      };
    case 'char':
    case 'string':
      return { type: 'string', maxLength: type.length };
    case 'text':
      return type.size === 'long' ? { type: 'string' } : { type: 'string', maxLength: TEXT_BYTES[type.size] };
    case 'enum':
      return { type: 'string', enum: type.values };
    case 'set':
      return { type: 'array', items: { type: 'string', enum: type.values }, uniqueItems: true };
    case 'boolean':
      return { type: 'boolean' };
    case 'date':
    case 'uuid':
      return { type: 'string', format: type.kind };
    case 'datetime':
    case 'timestamp':
      return { type: 'string', format: 'date-time' };
    case 'time':
      return { type: 'string', pattern: '^([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d' };
    case 'point':
      return {
        type: 'object',
        properties: { latitude: degrees(90), longitude: degrees(180) },
        required: ['latitude', 'longitude'],
      };
    case 'binary':
      return { type: 'string', contentEncoding: 'base64' };
    case 'json':
    case 'jsonb':
      return {};
    case 'ip':
    case 'mac':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
    case 'untyped':
      return { type: 'string' };
  }
}

/** In a URL, a point is written as in a CSV file. */
export function schemaOfParameter(type: ColumnType): Schema {
  return type.kind === 'point' ? { type: 'string', examples: ['51.5073 -0.1276'] } : schemaOfType(type);
}

function defaultOf({ default: written, type }: Column, schema: Schema): unknown {
  if (written?.kind !== 'value') return undefined;
  const value = normaliserFor(type)(written.value);
  if (schema.type === 'integer') return BigInt(value);
  if (schema.type === 'number') return Number(value);
  if (schema.type === 'boolean') return value === '1';
  if (schema.type === 'array') return value.split(',').filter(Boolean);
  if (schema.format === 'date-time') return `${value.replace(' ', 'T')}Z`;
  return schema.type === 'string' ? value : undefined;
}

const STANDARD_FORMATS: Partial<Record<TextFormat, string>> = { url: 'uri' };

/** What JSON Schema has a keyword for. The rules of a list are about its items, and the value is the whole text. */
function schemaOfRules({ rules = {}, type }: Column): Schema {
  const { list, pattern, format, min, max, minLength } = rules;
  if (list) return { minLength };
  const schema: Schema = { minLength };
  if (format) schema.format = STANDARD_FORMATS[format] ?? format;
  // Flags within a pattern, and POSIX classes, are not ECMAScript's.
  if (pattern && isTextual(type) && !/\(\?[^:]|\[:|\\[AzQ]|\\x\{/.test(pattern.source))
    schema.pattern = `^(?:${pattern.source})$`;
  if (min !== undefined && isNumeric(type)) schema.minimum = boundOf(min);
  if (max !== undefined && isNumeric(type)) schema.maximum = boundOf(max);
  return schema;
}

function boundOf(digits: string): bigint | number {
  return digits.includes('.') ? Number(digits) : BigInt(digits);
}

function schemaOfColumn(column: Column, { relations }: Table): Schema {
  const schema = { ...schemaOfType(column.type), ...schemaOfRules(column) };
  const rules = describeRules(column, (text) => JSON.stringify(text)).join('; ');
  const references = relations
    .filter((relation) => relation.columns.includes(column.name))
    .map(({ parent }) => `Refers to ${parent.table}.${describeColumns(parent.columns)}.`);
  return {
    ...schema,
    ...(column.nullable && schema.type
      ? { type: [schema.type as string, 'null'], enum: schema.enum && [...schema.enum, null] }
      : {}),
    description:
      [column.comment, rules && `${capitalised(rules)}.`, ...references].filter(Boolean).join('\n\n') || undefined,
    default: defaultOf(column, schema),
    readOnly: column.autoIncrement || undefined,
  };
}

export function schemaOfTable(table: Table): Schema {
  return {
    type: 'object',
    title: table.name,
    description:
      [
        table.comment,
        ...(table.checks ?? []).map(({ name, text }) => `Check ${name}: ${text}`),
        table.sorted && `Its files are sorted by ${table.sorted.terms.join(', ')}.`,
      ]
        .filter(Boolean)
        .join('\n\n') || undefined,
    properties: Object.fromEntries(table.columns.map((column) => [column.name, schemaOfColumn(column, table)])),
    required: table.columns.filter((column) => !column.nullable).map(({ name }) => name),
  };
}
