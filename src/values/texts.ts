import { type ChoiceType, type ColumnType, TEXT_BYTES, type TextSize } from '../model/column-type.ts';
import type { Fault } from '../model/finding.ts';
import { nearest } from '../text/suggest.ts';
import { grouped, list, quote } from '../text/words.ts';
import { looksLikeNull, NULL_HELP } from './numbers.ts';
import { isFault, type ValueReader } from './reading.ts';

const NUL_FAULT: Fault = {
  rule: 'csv/character',
  message: 'the text holds a NUL character, which PostgreSQL cannot store',
  help: 'Remove it.',
};

export function codePoints(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) & 0xfc00) === 0xdc00) length--;
  return length;
}

/** Engines disagree on whether `char` keeps trailing spaces, and agree that they mean nothing. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

export function stringReader(type: Extract<ColumnType, { length: number }>): ValueReader {
  return (text) => {
    if (text.includes('\0')) return NUL_FAULT;
    const length = text.length > type.length ? codePoints(text) : 0;
    if (length <= type.length) return type.kind === 'char' ? withoutPadding(text) : text;
    const fix = codePoints(text.trim()) <= type.length ? 'Remove the spaces around it' : 'Shorten it';
    return {
      rule: 'csv/too-long',
      message: `${quote(text)} has ${grouped(length)} characters; the limit is ${grouped(type.length)}`,
      help: `${fix}, or declare ${length > 4000 ? 'text' : `${type.kind}(${length})`}.`,
    };
  };
}

export function textReader(size: TextSize): ValueReader {
  const limit = TEXT_BYTES[size];
  return (text) => {
    if (text.includes('\0')) return NUL_FAULT;
    const bytes = text.length * 3 > limit ? Buffer.byteLength(text) : 0;
    if (bytes <= limit) return text;
    const message = `the text has ${grouped(bytes)} bytes; the limit is ${grouped(limit)}`;
    return { rule: 'csv/too-long', message, help: 'Shorten it, or declare longtext.' };
  };
}

/** Its help is lazy, because a file can have this fault a million times and only a few are shown. */
class EnumFault implements Fault {
  readonly rule = 'csv/enum';
  declare readonly help: string;
  readonly #text: string;
  readonly #values: string[];

  /** One getter for all: an object with a getter of its own takes ten times as long to make. */
  static readonly #HELP = {
    enumerable: true,
    get(this: EnumFault): string {
      if (this.#values.includes(this.#text.trim())) return 'Remove the spaces around it.';
      const near = nearest(this.#text, this.#values);
      return near === undefined ? "Correct it, or add it to the column's values." : `Did you mean ${near}?`;
    },
  };

  constructor(
    readonly message: string,
    text: string,
    values: string[],
  ) {
    this.#text = text;
    this.#values = values;
    Object.defineProperty(this, 'help', EnumFault.#HELP);
  }
}

export function enumReader({ values }: ChoiceType): ValueReader {
  const allowed = new Set(values);
  const choices = list(values, 'or');
  return (text) => (allowed.has(text) ? text : new EnumFault(`${quote(text)} is not one of ${choices}`, text, values));
}

export function setReader(type: ChoiceType): ValueReader {
  const readMember = enumReader(type);
  return (text) => {
    const members = new Set<string>();
    for (const member of text === '' ? [] : text.split(',')) {
      const reading = readMember(member);
      if (isFault(reading)) return reading;
      if (members.has(member))
        return { rule: 'csv/enum', message: `${quote(member)} is listed twice`, help: 'Keep one.' };
      members.add(member);
    }
    return type.values.filter((value) => members.has(value)).join(',');
  };
}

export const readBoolean: ValueReader = (text) => {
  if (/^(1|t|true|y|yes|on)$/i.test(text)) return '1';
  if (/^(0|f|false|n|no|off)$/i.test(text)) return '0';
  const help = looksLikeNull(text) ? NULL_HELP : 'Write true or false, or 1 or 0.';
  return { rule: 'csv/boolean', message: `${quote(text)} is not a boolean`, help };
};

export const readUuid: ValueReader = (text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
    ? text.toLowerCase()
    : { rule: 'csv/uuid', message: `${quote(text)} is not a UUID`, help: 'Write 32 hexadecimal digits as 8-4-4-4-12.' };

// node:net is loaded only here, because it takes long and few projects have such a column.
export const readIpAddress: ValueReader = (text) => {
  const [, address = text, prefix = 0] = /^(.*)\/(\d+)$/.exec(text) ?? [];
  const version = process.getBuiltinModule('node:net').isIP(address);
  if (version && Number(prefix) <= (version === 4 ? 32 : 128)) return text;
  return { rule: 'csv/character', message: `${quote(text)} is not an IP address`, help: 'Correct it.' };
};

export const readMacAddress: ValueReader = (text) =>
  /^[\da-f]{2}([:-])[\da-f]{2}(\1[\da-f]{2}){4}$/i.test(text)
    ? text
    : { rule: 'csv/character', message: `${quote(text)} is not a MAC address`, help: 'Correct it.' };

/** MariaDB refuses JSON that is nested any deeper. */
const JSON_DEPTH = 31;

function isStorable(json: unknown, depth = 1): boolean {
  if (typeof json === 'string') return !/\p{Surrogate}/u.test(json);
  if (typeof json !== 'object' || json === null) return true;
  return (
    depth <= JSON_DEPTH && Object.entries(json).every((entry) => entry.every((part) => isStorable(part, depth + 1)))
  );
}

/** It has too few brackets to be nested deeply, and no way to hold half a character. */
function isPlainlyStorable(text: string): boolean {
  const hasFewBrackets = text.length <= 2 * JSON_DEPTH || text.split(/[[{]/, JSON_DEPTH + 2).length <= JSON_DEPTH + 1;
  return hasFewBrackets && !/\\u|[\ud800-\udfff]/.test(text);
}

/** An exception costs ten times a whole row, and most text that is no JSON shows that at once, as {'a': 1} does. */
const STARTS_LIKE_JSON = /^[\s[]*(?:\{\s*["}]|["\]\d-]|true|false|null)/;

/** Gives nothing for text that is no JSON. */
function parseJson(text: string): unknown {
  try {
    return STARTS_LIKE_JSON.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

export const readJson: ValueReader = (text) => {
  const json = parseJson(text);
  if (json === undefined) {
    const help = 'JSON puts keys and strings in double quotes, and has no comma before a closing bracket.';
    return { rule: 'csv/json', message: `${quote(text)} is not JSON`, help };
  }
  if (isPlainlyStorable(text) || isStorable(json)) return text;
  const message = `the JSON is nested more than ${JSON_DEPTH} levels deep, or escapes half a surrogate pair`;
  return { rule: 'csv/json', message, help: 'MariaDB refuses both. Correct it, or declare longtext.' };
};

/** PostgreSQL unpacks it, and has no NUL character. */
export const readBinaryJson: ValueReader = (text) => {
  const reading = readJson(text);
  return !isFault(reading) && text.replaceAll('\\\\', '').includes('\\u0000') ? NUL_FAULT : reading;
};
