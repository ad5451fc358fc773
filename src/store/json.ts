import type { ColumnType } from '../model/column-type.ts';
import type { Value } from '../model/table.ts';
import { isFault } from '../values/reading.ts';
import { readJson } from '../values/texts.ts';
import type { StoredTable } from './layout.ts';

/** Gives nothing for a text that the type cannot hold, as a rule with a lowered severity lets through. */
type Encoder = (text: string) => string | undefined;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/;
const DATETIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?$/;
const BOOLEANS = new Map([
  ['0', 'false'],
  ['1', 'true'],
]);

/** Writes rows as the OpenAPI definition describes them. It is done as text, so that a number keeps every digit. */
export function jsonWriter({ columns }: StoredTable): (row: Value[]) => string {
  const members = columns.map(({ name, type }, index) => ({
    index,
    label: `${index > 0 ? ',' : ''}${JSON.stringify(name)}:`,
    encode: encoderFor(type),
  }));
  return (row) => {
    let text = '{';
    for (const { index, label, encode } of members) {
      const value = row[index] ?? null;
      text += label + (value === null ? 'null' : (encode(value) ?? JSON.stringify(value)));
    }
    return `${text}}`;
  };
}

function encodePoint(text: string): string | undefined {
  const parts = text.split(' ');
  const isPoint = parts.length === 2 && parts.every((part) => NUMBER.test(part));
  return isPoint ? `{"latitude":${parts[0]},"longitude":${parts[1]}}` : undefined;
}

function encoderFor(type: ColumnType): Encoder {
  switch (type.kind) {
    case 'integer':
    case 'year':
    case 'decimal':
    case 'float':
    case 'double':
      return (text) => (NUMBER.test(text) ? text : undefined);
    case 'boolean':
      return (text) => BOOLEANS.get(text);
    case 'datetime':
    case 'timestamp':
      return (text) => (DATETIME.test(text) ? `"${text.replace(' ', 'T')}Z"` : undefined);
    case 'point':
      return encodePoint;
    case 'set':
      return (text) => JSON.stringify(text.split(',').filter(Boolean));
    case 'json':
    case 'jsonb':
      return (text) => (isFault(readJson(text)) ? undefined : text);
    case 'char':
    case 'string':
    case 'text':
    case 'enum':
    case 'date':
    case 'time':
    case 'uuid':
    case 'ip':
    case 'mac':
    case 'binary':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
    case 'untyped':
      return JSON.stringify;
  }
}
