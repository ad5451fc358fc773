import { describeType } from '../../model/column-type.ts';
import type { PlannedChange } from '../../model/database-report.ts';
import { compareShapes } from '../engine/compare-shapes.ts';
import type { Catalog } from '../engine/database.ts';
import type { Dialect } from '../engine/dialect.ts';
import { isRedeclared } from '../history/claims.ts';
import { describeRename } from '../shape/rename.ts';
import { isBookkeeping, type TableShape } from '../shape/shape.ts';
import { describeTableChange } from './describe-change.ts';
import type { Plan } from './plan.ts';

export function describeShapeChange(
  table: string,
  from: TableShape | undefined,
  to: TableShape | null,
  dialect: Dialect,
): PlannedChange[] {
  if (!from) return to ? [{ table, description: 'create table' }] : [];
  if (!to) return [{ table, description: 'drop table', losesData: true }];
  const tableChange = compareShapes(from, to, dialect);
  return tableChange ? describeTableChange(tableChange).map((action) => ({ table, ...action })) : [];
}

export function describePlan({ renames, live, claims, targets }: Plan, dialect: Dialect): PlannedChange[] {
  const changes = [...targets].flatMap(([table, target]) => {
    const actions = describeShapeChange(table, live.get(table), target.shape, dialect);
    // SQLite stores string(40) like string(60). The change is real all the same: rows are checked against it.
    const redeclared = (live.has(table) ? (target.claims?.columns ?? []) : []).flatMap(({ name, type }) => {
      const old = claims.get(table)?.columns.find((claim) => claim.name === name)?.type;
      const isListed = actions.some(({ description }) => description.startsWith(`change column ${name}:`));
      const isSame =
        !old || !isRedeclared(old, type) || ('values' in old && 'values' in type && old.kind === type.kind);
      return isSame || isListed
        ? []
        : [{ table, description: `change column ${name}: ${describeType(old)} → ${describeType(type)}` }];
    });
    return [...actions, ...redeclared];
  });
  return [
    ...renames.flatMap((rename) => describeRename(rename).map((description) => ({ table: rename.to, description }))),
    ...changes,
  ];
}

/** What the database has that no schema declares. `isDeclared` also knows the tables that the plan leaves out. */
export function describeDrift(
  { live, targets }: Plan,
  { views }: Catalog,
  isDeclared: (table: string) => boolean,
): string[] {
  const tables = [...live.keys()].filter((name) => !targets.has(name) && !isDeclared(name) && !isBookkeeping(name));
  const parts = [...targets].flatMap(([table, { shape, claims }]) => {
    if (!shape || !claims) return [];
    const isClaimed =
      (list: { name: string }[]) =>
      ({ name }: { name: string }) =>
        list.some((claim) => claim.name === name);
    const others = <T extends { name: string }>(
      noun: string,
      items: T[],
      isOurs: (item: T) => boolean = () => false,
    ): string[] => items.filter((item) => !isOurs(item)).map(({ name }) => `${noun} ${name} on ${table}`);
    const references = shape.foreignKeys.map(({ columns, parent }) => ({
      name: `from ${columns.join(', ')} to ${parent}`,
      column: columns.join(),
    }));
    return [
      ...others('column', shape.columns, isClaimed(claims.columns)),
      ...others('index', shape.indexes, isClaimed(claims.indexes)),
      ...others('foreign key', references, (reference) =>
        claims.foreignKeys.some(({ column }) => column === reference.column),
      ),
      ...others('constraint', shape.constraints),
      ...others('trigger', shape.triggers),
    ];
  });
  return [...tables.map((name) => `table ${name}`), ...views.map(({ name }) => `view ${name}`), ...parts];
}
