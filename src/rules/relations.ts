import { type ColumnType, describeType, isTextual } from '../model/column-type.ts';
import type { Report } from '../model/finding.ts';
import { type Column, columnOf, isUnique, type Relation, type Table } from '../model/table.ts';

/** Reports relations that cannot hold, and takes from each what cannot be checked or built. */
export function settleRelations(table: Table, tables: Map<string, Table>, report: Report): void {
  table.relations = table.relations.filter((relation) => {
    const target = tables.get(relation.parent.table);
    const column = columnOf(table, relation.column);
    const key = target && columnOf(target, relation.parent.column);
    if (!target || !column || !key) return false;
    if (!canJoin(column.type, key.type)) {
      reportTypes(relation, column, key, report);
      return false;
    }
    if (relation.constraint) checkConstraint(relation, column, table, target, report);
    return true;
  });
}

function canJoin(a: ColumnType, b: ColumnType): boolean {
  return a.kind === b.kind || a.kind === 'untyped' || b.kind === 'untyped' || (isTextual(a) && isTextual(b));
}

function reportTypes({ at, parent, constraint }: Relation, column: Column, key: Column, report: Report): void {
  const message = `${column.name} is ${describeType(column.type)}, but ${parent.table}.${key.name} is ${describeType(key.type)}`;
  if (constraint) report('schema/relation-type', at, message, 'Give both columns the same type.');
  else
    report('leaf/unknown-relationship', at, message, `Declare ${column.name} under columns, with the type of the key.`);
}

function checkConstraint(relation: Relation, column: Column, table: Table, target: Table, report: Report): void {
  const { at, parent, constraint } = relation;
  if (!isUnique(target, parent.column)) {
    const message = `${parent.table}.${parent.column} is not a key, so no database can enforce this relation`;
    report('schema/relation-not-unique', at, message, `Declare ${parent.column} primary or unique.`);
    relation.constraint = undefined;
  } else if (target.connection !== table.connection) {
    const message = `${parent.table} is on another connection; the foreign key is built only if both are one database`;
    report('schema/cross-connection', at, message, 'Give both tables the same connection.');
  }
  if (!column.nullable && (constraint?.onDelete === 'set null' || constraint?.onUpdate === 'set null')) {
    report(
      'schema/foreign-key',
      at,
      `set null cannot work, because ${column.name} is not nullable`,
      'Add nullable: true.',
    );
  }
}
