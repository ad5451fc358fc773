import { groupBy } from '../model/groups.ts';
import type { Value } from '../model/table.ts';
import type { Route } from '../report/openapi/routes.ts';
import { jsonWriter } from '../store/json.ts';
import type { StoredTable } from '../store/layout.ts';
import type { Condition, Store } from '../store/store.ts';
import { suggest } from '../text/suggest.ts';
import { list, quote } from '../text/words.ts';
import { BadRequest, readKeys, readQuery } from './parameters.ts';

export interface Answer {
  status: 200 | 400 | 404;
  json: string;
  /** The query for the next page, if there is one. */
  next?: string;
}

function notFound(error: string): Answer {
  return { status: 404, json: JSON.stringify({ error }) };
}

/** Answers the operations of the OpenAPI definition from a store. */
export class Api {
  private readonly routes: Map<string, Route[]>;
  private readonly writers: Map<string, (row: Value[]) => string>;

  constructor(
    private readonly store: Store,
    tables: StoredTable[],
    routes: Route[],
  ) {
    this.routes = groupBy(routes, ({ owner }) => owner);
    this.writers = new Map(tables.map((table) => [table.name, jsonWriter(table)]));
  }

  /** Both parts of the URL are as the client has sent them. Only a scan gives a promise, which would slow the others. */
  answer(path: string, query: string): Answer | Promise<Answer> {
    try {
      // Split first, since a name or a key can hold an escaped slash.
      const [owner = '', ...segments] = path.slice(1).split('/').map(decodeSegment);
      const routes = this.routes.get(owner);
      if (!routes) {
        const help = suggest(owner, [...this.routes.keys()], '/openapi.json lists the paths.');
        return notFound(`There is no table ${quote(owner)}. ${help}`);
      }
      const route = routes.find((candidate) => matches(candidate, segments));
      if (!route) return notFound(`There is no path ${quote(path)}. /openapi.json lists the paths.`);
      return this.follow(route, readKeys(route, segments), query);
    } catch (error) {
      if (!(error instanceof BadRequest)) throw error;
      return { status: 400, json: JSON.stringify({ error: error.message, parameter: error.parameter }) };
    }
  }

  private follow(route: Route, key: Condition[], query: string): Answer | Promise<Answer> {
    const { kind, table, owner, reference } = route;
    const { filters, limit, offset } = readQuery(route, query);
    const toJson = this.writers.get(table) as (row: Value[]) => string;
    if (kind !== 'list') {
      const row = this.store.find(owner, key);
      if (!row)
        return notFound(`${owner} has no row with ${list(key.map(([name, value]) => `${name} ${quote(value)}`))}.`);
      if (kind === 'get') return { status: 200, json: toJson(row.values) };
    }
    const ofParent = reference === undefined ? [] : key.map(([, value]): Condition => [reference, value]);
    const conditions = [...ofParent, ...filters];
    const pageOf = (rows: Value[][]): Answer => ({
      status: 200,
      json: `[${rows.slice(0, limit).map(toJson).join()}]`,
      next: rows.length > limit ? withOffset(query, offset + limit) : undefined,
    });
    // One more than is asked for tells whether there is a next page.
    return this.store.needsScan(table, conditions)
      ? this.store.scan(table, conditions, limit + 1, offset).then(pageOf)
      : pageOf(this.store.list(table, conditions, limit + 1, offset));
  }
}

function matches({ keys, rest }: Route, segments: string[]): boolean {
  const hasLength = segments.length === keys.length + rest.length && !segments.includes('');
  return hasLength && rest.every((segment, index) => segment === segments[keys.length + index]);
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new BadRequest(`${quote(segment)} is not percent-encoded UTF-8. Write % as %25.`);
  }
}

function withOffset(query: string, offset: number): string {
  const parameters = new URLSearchParams(query);
  parameters.set('offset', String(offset));
  return parameters.toString();
}
