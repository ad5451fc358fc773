import { type ColumnType, TEXT_BYTES } from '../../../model/column-type.ts';

/** Text that is its own value, and valid, whenever it has `least` to `most` characters. */
export interface FreeText {
  least: number;
  most: number;
  /** Not so if it ends in a space. */
  dropsPadding?: boolean;
}

export const NO_FREE_TEXT: FreeText = { least: 0, most: 0 };

const NO_LIMIT = 2 ** 30;

/** The only thing that the scanner is told of a type. All else it learns from the type's reader. */
export function freeTextOf(type: ColumnType): FreeText {
  switch (type.kind) {
    case 'string':
      return { least: 0, most: Math.min(type.length, NO_LIMIT) };
    case 'char':
      return { least: 0, most: Math.min(type.length, NO_LIMIT), dropsPadding: true };
    case 'text':
      // A limit in bytes, as characters of the largest size.
      return { least: 0, most: Math.min(Math.floor(TEXT_BYTES[type.size] / 4), NO_LIMIT) };
    case 'untyped':
      return { least: 0, most: NO_LIMIT };
    case 'integer':
    case 'decimal':
    case 'float':
    case 'double':
    case 'point':
    case 'date':
    case 'datetime':
    case 'timestamp':
    case 'time':
    case 'year':
    case 'uuid':
    case 'enum':
    case 'set':
    case 'boolean':
    case 'json':
    case 'jsonb':
    case 'ip':
    case 'mac':
    case 'binary':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
      return NO_FREE_TEXT;
  }
}
