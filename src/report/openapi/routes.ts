import type { ColumnType } from '../../model/column-type.ts';
import { byName, type Column, columnOf, type Table } from '../../model/table.ts';
import { identifiers } from './identifiers.ts';

export const PAGING = {
  limit: { minimum: 1, maximum: 1000, default: 100 },
  offset: { minimum: 0, default: 0 },
};

/** A parameter that holds a value of a column. */
export interface Parameter {
  name: string;
  column: string;
  type: ColumnType;
  nullable: boolean;
}

/** One operation, as plain data that the definition describes and `serve` answers. Its path is `/owner/keys/rest`. */
export interface Route {
  kind: 'list' | 'get' | 'children';
  /** The table whose rows it gives. */
  table: string;
  /** The table that the keys are of: the parent for `children`, and else `table`. */
  owner: string;
  keys: Parameter[];
  rest: string[];
  /** For `children`, the column that refers to the owner's key. */
  reference?: string;
  filters: Parameter[];
}

/** List and get for each table, and a list under each parent. */
export function routesOf(tables: Table[]): Route[] {
  const named = byName(tables);
  return tables.flatMap((table): Route[] => {
    const { name } = table;
    const list: Route = { kind: 'list', table: name, owner: name, keys: [], rest: [], filters: filtersOf(table) };
    const references = referencesToKeys(table, named);
    const children = references.map(({ column, parent }): Route => {
      const isOnlyOne = references.filter((other) => other.parent === parent).length === 1;
      return {
        kind: 'children',
        table: name,
        owner: parent.name,
        keys: keysOf(parent),
        rest: isOnlyOne ? [name] : [name, `by-${column}`],
        reference: column,
        filters: list.filters.filter((filter) => filter.column !== column),
      };
    });
    if (table.primaryKey.length === 0) return [list, ...children];
    return [list, { ...list, kind: 'get', keys: keysOf(table), filters: [] }, ...children];
  });
}

/** `/users/{id}/posts` */
export function pathOf({ owner, keys, rest }: Route): string {
  return ['', encodeURIComponent(owner), ...keys.map(({ name }) => `{${name}}`), ...rest.map(encodeURIComponent)].join(
    '/',
  );
}

/** The relations from one column to the whole key of a parent, which are all that a path or a link can follow. */
function referencesToKeys(table: Table, tables: Map<string, Table>): { column: string; parent: Table }[] {
  return table.relations.flatMap(({ columns: [column = '', ...more], parent: target }) => {
    const parent = tables.get(target.table);
    const isPlain = more.length === 0 && !columnOf(table, column)?.rules?.list;
    return isPlain && parent?.primaryKey.join() === target.columns.join() ? [{ column, parent }] : [];
  });
}

function parameterFor(name: string, { name: column, type, nullable }: Column): Parameter {
  return { name, column, type, nullable };
}

function keysOf(table: Table): Parameter[] {
  const names = [...identifiers(table.primaryKey, 'key')];
  return names.map(([column, name]) => parameterFor(name, columnOf(table, column) as Column));
}

/** Equal JSON has many spellings, so it has no filter. */
function filtersOf(table: Table): Parameter[] {
  const columns = table.columns.filter(({ type }) => type.kind !== 'json' && type.kind !== 'jsonb');
  return columns.map((column) => parameterFor(filterName(table, column), column));
}

/** A column named `limit` is filtered by `limit_`. */
function filterName(table: Table, column: Column): string {
  if (!Object.hasOwn(PAGING, column.name)) return column.name;
  let name = `${column.name}_`;
  while (columnOf(table, name)) name += '_';
  return name;
}
