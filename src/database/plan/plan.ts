import { pairByName } from '../../diff/pairing.ts';
import { describeType } from '../../model/column-type.ts';
import type { RowLimit } from '../../model/row-limit.ts';
import type { Table } from '../../model/table.ts';
import type { Dialect } from '../engine/dialect.ts';
import { type ClaimsByTable, followRename } from '../history/claims.ts';
import type { Claims } from '../history/entry.ts';
import { applyRenames, type Rename } from '../shape/rename.ts';
import type { ForeignKeyShape } from '../shape/shape.ts';
import { columnIn, type Shapes, type TableShape, withChanges } from '../shape/shape.ts';
import { declare } from './declare.ts';
import { overlay } from './overlay.ts';

/** What one database is asked to hold. */
export interface Scope {
  /** The declared tables to bring up to date. */
  tables: Table[];
  /** Whether a table that was once declared is to go. */
  isDropped(table: string): boolean;
  /** Whether a declared table belongs in this database. */
  isHere(table: string): boolean;
  /** A load that removes more rows than this needs consent. */
  maxRemovedRows?: RowLimit;
  /** Indexes and foreign keys are built while writes go on. */
  isOnline?: boolean;
  /** The one that Leaf is set to give new tables on MySQL. */
  collation?: string;
}

/** A table as it should end up. All is null for one that is dropped. */
export interface Target {
  shape: TableShape | null;
  claims: Claims | null;
  table?: Table;
  /** Times are converted as by a statement by hand. An asset's are in UTC, like those of its file. */
  inServerZone?: boolean;
}

export interface Plan {
  renames: Rename[];
  /** The database's tables and claims as they are once the renames are done. All else here uses those names. */
  live: Shapes;
  claims: ClaimsByTable;
  targets: Map<string, Target>;
}

/** Works out where the tables have to get to. It asks the database nothing. */
export function planShapes(shapes: Shapes, oldClaims: ClaimsByTable, scope: Scope, dialect: Dialect): Plan {
  const renames = findRenames(shapes, scope.tables);
  const live = applyRenames(shapes, renames);
  const claims = new Map(oldClaims);
  for (const rename of renames) followRename(claims, rename);

  const targets = new Map<string, Target>();
  for (const name of claims.keys()) if (scope.isDropped(name)) targets.set(name, { shape: null, claims: null });
  const owners = new Map([...live.values()].flatMap(({ name, indexes }) => indexes.map((index) => [index.name, name])));
  for (const table of scope.tables) {
    const isTaken = (index: string): boolean => live.has(index) || (owners.get(index) ?? table.name) !== table.name;
    const wanted = declare(table, dialect, { ...scope, isTaken });
    for (const { name } of wanted.shape.indexes) owners.set(name, table.name);
    const existing = live.get(table.name);
    targets.set(table.name, {
      ...(existing ? overlay(existing, wanted, claims.get(table.name), dialect) : wanted),
      table,
      inServerZone: !table.dataFile,
    });
  }
  matchKeyTypes({ live, claims, targets }, dialect);
  return { renames, live, claims, targets };
}

export function finalShapes({ live, targets }: Pick<Plan, 'live' | 'targets'>): Shapes {
  return withChanges(
    live,
    [...targets].map(([name, { shape }]) => [name, shape]),
  );
}

function findRenames(shapes: Shapes, tables: Table[]): Rename[] {
  type Named = { name: string; columns: { name: string }[] };
  return pairByName<Named>([...shapes.values()], tables).kept.flatMap(([shape, table]) => {
    const columns = pairByName(shape.columns, table.columns).kept.filter(([a, b]) => a.name !== b.name);
    const rename: Rename = { from: shape.name, to: table.name, columns: columns.map(([a, b]) => [a.name, b.name]) };
    return rename.from !== rename.to || columns.length > 0 ? [rename] : [];
  });
}

/** Where the engine demands it, each declared column with a foreign key takes its parent key's type. */
function matchKeyTypes({ live, claims, targets }: Omit<Plan, 'renames'>, { matchParentKey }: Dialect): void {
  if (!matchParentKey) return;
  const shapes = finalShapes({ live, targets });
  const visited = new Set<string>();
  const isDeclared = (table: TableShape, name: string): boolean =>
    targets.get(table.name)?.claims?.columns.some((claim) => claim.name === name) ?? false;

  // Under somebody else's foreign key, a new type is refused later, and must not be dropped in silence here.
  const isRetypedUnderOthersKey = ({ name: table }: TableShape, key: ForeignKeyShape, name: string): boolean => {
    const declared = targets.get(table)?.claims;
    const [was, is] = [claims.get(table), declared].map((own) => own?.columns.find((claim) => claim.name === name));
    const isOurs = declared?.foreignKeys.some(({ column }) => column === key.columns.join());
    return !isOurs && was !== undefined && is !== undefined && describeType(was.type) !== describeType(is.type);
  };

  const match = (table: TableShape, name: string): void => {
    const key = table.foreignKeys.find(({ columns }) => columns.includes(name));
    const parent = key && shapes.get(key.parent);
    if (!key || !parent || !isDeclared(table, name) || visited.has(`${table.name}\0${name}`)) return;
    if (isRetypedUnderOthersKey(table, key, name)) return;
    visited.add(`${table.name}\0${name}`);
    const parentName = key.parentColumns[key.columns.indexOf(name)] as string;
    // The parent key may itself refer to another.
    match(parent, parentName);
    const parentKey = columnIn(parent, parentName);
    if (!parentKey) return;
    table.columns = table.columns.map((column) =>
      column.name === name ? matchParentKey({ table, column }, { table: parent, column: parentKey }) : column,
    );
  };
  for (const table of [...targets.values()].flatMap(({ shape }) => shape ?? []))
    for (const name of table.foreignKeys.flatMap(({ columns }) => columns)) match(table, name);
}
