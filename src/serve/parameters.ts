import { PAGING, type Parameter, type Route } from '../report/openapi/routes.ts';
import type { Condition } from '../store/store.ts';
import { suggest } from '../text/suggest.ts';
import { grouped, quote } from '../text/words.ts';
import { readerFor } from '../values/read.ts';
import { isFault, type ValueReader } from '../values/reading.ts';

export class BadRequest extends Error {
  constructor(
    message: string,
    readonly parameter?: string,
  ) {
    super(message);
  }
}

export interface Query {
  filters: Condition[];
  limit: number;
  offset: number;
}

const readers = new WeakMap<Parameter, ValueReader>();

export function readKeys({ keys }: Route, segments: string[]): Condition[] {
  return keys.map((key, index) => readValue(key, segments[index] ?? ''));
}

/** An unknown parameter is refused: a misspelt filter would otherwise give every row. */
export function readQuery(route: Route, text: string): Query {
  const query: Query = { filters: [], limit: PAGING.limit.default, offset: PAGING.offset.default };
  if (text === '') return query;
  const seen = new Set<string>();
  for (const [name, value] of new URLSearchParams(text)) {
    if (seen.has(name)) throw new BadRequest(`${name} is given twice. Keep one.`, name);
    seen.add(name);
    if (route.kind === 'get') throw new BadRequest(`Unknown parameter ${quote(name)}. One row takes none.`, name);
    if (name === 'limit' || name === 'offset') query[name] = readPaging(name, value);
    else query.filters.push(readValue(filterNamed(name, route), value));
  }
  return query;
}

function filterNamed(name: string, { filters }: Route): Parameter {
  const filter = filters.find((candidate) => candidate.name === name);
  if (filter) return filter;
  const known = [...Object.keys(PAGING), ...filters.map((candidate) => candidate.name)];
  throw new BadRequest(`Unknown parameter ${quote(name)}. ${suggest(name, known)}`, name);
}

function readPaging(name: keyof typeof PAGING, text: string): number {
  const { minimum, maximum } = { maximum: Number.POSITIVE_INFINITY, ...PAGING[name] };
  const number = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (number >= minimum && number <= maximum) return Math.min(number, Number.MAX_SAFE_INTEGER);
  const range = Number.isFinite(maximum) ? `from ${minimum} to ${grouped(maximum)}` : `from ${minimum} up`;
  throw new BadRequest(`${name} has to be a whole number ${range}, not ${quote(text)}.`, name);
}

/** In its canonical spelling, so that `24.50` finds 24.5. */
function readValue(parameter: Parameter, text: string): Condition {
  const { name, column, type, nullable } = parameter;
  if (text === '' && nullable) return [column, ''];
  let read = readers.get(parameter);
  if (!read) {
    read = readerFor(type, 'sqlite');
    readers.set(parameter, read);
  }
  const value = read(text);
  if (isFault(value)) throw new BadRequest(`${name}: ${value.message}.`, name);
  return [column, value];
}
