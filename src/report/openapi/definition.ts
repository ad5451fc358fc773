import { randomUUID } from 'node:crypto';
import { stringify } from 'yaml';
import { groupBy } from '../../model/groups.ts';
import type { Table } from '../../model/table.ts';
import { toJson } from '../json.ts';
import { identifiers } from './identifiers.ts';
import { PAGING, type Parameter, pathOf, type Route, routesOf } from './routes.ts';
import { type Schema, schemaOfParameter, schemaOfTable } from './schemas.ts';

type Json = Record<string, unknown>;

const PAGING_PARAMETERS = {
  limit: {
    name: 'limit',
    in: 'query',
    description: 'The most rows to return.',
    schema: { type: 'integer', ...PAGING.limit },
  },
  offset: {
    name: 'offset',
    in: 'query',
    description: 'How many rows to skip.',
    schema: { type: 'integer', ...PAGING.offset },
  },
};

const ERROR = {
  type: 'object',
  properties: { error: { type: 'string' }, parameter: { type: 'string' } },
  required: ['error'],
};

const RESPONSES = {
  BadRequest: { description: 'A parameter is unknown, or has a value that it cannot take.', content: json(ERROR) },
  NotFound: { description: 'There is no row with this key.', content: json(ERROR) },
};

const BAD_REQUEST = { 400: { $ref: '#/components/responses/BadRequest' } };
const NOT_FOUND = { 404: { $ref: '#/components/responses/NotFound' } };

/** The read-only web service over the tables: list and get, and each relation in both directions. */
class Definition {
  private readonly ids: Map<string, string>;
  private readonly routes: Route[];
  /** For each table, the routes that list it under a parent. */
  private readonly underParents: Map<string, Route[]>;

  constructor(private readonly tables: Table[]) {
    this.ids = identifiers(
      tables.map(({ name }) => name),
      'Table',
    );
    this.routes = routesOf(tables);
    this.underParents = groupBy(
      this.routes.filter(({ kind }) => kind === 'children'),
      ({ table }) => table,
    );
  }

  build(title: string): Json {
    return {
      openapi: '3.1.0',
      info: { title, version: '1.0.0' },
      tags: this.tables.map(({ name, comment }) => ({ name, description: comment })),
      paths: Object.fromEntries(this.routes.map((route) => [pathOf(route), { get: this.operationOf(route) }])),
      components: {
        schemas: Object.fromEntries(this.tables.map((table) => [this.ids.get(table.name), schemaOfTable(table)])),
        parameters: PAGING_PARAMETERS,
        responses: RESPONSES,
      },
    };
  }

  private operationOf(route: Route): Json {
    const { kind, table, owner, reference = '' } = route;
    const id = this.ids.get(table);
    switch (kind) {
      case 'list':
        return this.listing(route, `list.${id}`, `List the rows of ${table}`);
      case 'children':
        return this.listing(
          route,
          `list.${id}.by.${this.referenceIds(table, 'column').get(reference)}.${this.ids.get(owner)}`,
          `List the rows of ${table} whose ${reference} refers to this row of ${owner}`,
        );
      case 'get': {
        const row = {
          description: `The row of ${table}.`,
          content: json(this.rowOf(table)),
          links: this.linksOf(table),
        };
        return {
          operationId: `get.${id}`,
          summary: `Get one row of ${table}`,
          tags: [table],
          parameters: route.keys.map(keyParameter),
          responses: { 200: row, ...BAD_REQUEST, ...NOT_FOUND },
        };
      }
    }
  }

  private listing({ table, keys, filters }: Route, operationId: string, summary: string): Json {
    const rows = { description: `Rows of ${table}.`, content: json({ type: 'array', items: this.rowOf(table) }) };
    const paging = Object.keys(PAGING).map((name) => ({ $ref: `#/components/parameters/${name}` }));
    return {
      operationId,
      summary,
      tags: [table],
      parameters: [...keys.map(keyParameter), ...paging, ...filters.map(filterParameter)],
      responses: { 200: rows, ...BAD_REQUEST, ...(keys.length > 0 ? NOT_FOUND : {}) },
    };
  }

  private linksOf(table: string): Json | undefined {
    const names = this.referenceIds(table, 'link');
    const links = this.underParents.get(table)?.map(({ reference = '', owner, keys }) => {
      const pointer = reference.replaceAll('~', '~0').replaceAll('/', '~1');
      const link = {
        operationId: `get.${this.ids.get(owner)}`,
        parameters: Object.fromEntries(keys.map(({ name }) => [name, `$response.body#/${pointer}`])),
        description: `The row of ${owner} that ${reference} refers to.`,
      };
      return [names.get(reference), link];
    });
    return links && Object.fromEntries(links);
  }

  private referenceIds(table: string, fallback: string): Map<string, string> {
    return identifiers(this.underParents.get(table)?.map(({ reference = '' }) => reference) ?? [], fallback);
  }

  private rowOf(table: string): Schema {
    return { $ref: `#/components/schemas/${this.ids.get(table)}` };
  }
}

function keyParameter({ name, type }: Parameter): Json {
  return { name, in: 'path', required: true, schema: schemaOfParameter(type) };
}

function filterParameter({ name, column, type, nullable }: Parameter): Json {
  return {
    name,
    in: 'query',
    description: `Only rows whose ${column} is this value.${nullable ? ' Leave it empty for those that have none.' : ''}`,
    allowEmptyValue: nullable || undefined,
    explode: type.kind === 'set' ? false : undefined,
    schema: schemaOfParameter(type),
  };
}

function json(schema: Schema): Json {
  return { 'application/json': { schema } };
}

/** An OpenAPI 3.1 definition. */
export function renderOpenApi(tables: Table[], title: string, format: 'json' | 'yaml'): string {
  const definition = new Definition(tables).build(title);
  if (format === 'yaml') return stringify(definition, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  // JSON.stringify has no way to write a 64-bit limit exactly, so each travels as marked text.
  const mark = randomUUID();
  const text = toJson(definition, (_key, value) => (typeof value === 'bigint' ? `${mark}${value}` : value));
  return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}
