import type { Column, Table } from '../../model/table.ts';
import { normaliserFor } from '../../values/read.ts';
import type { Dialect } from '../engine/dialect.ts';
import type { Claims } from '../history/entry.ts';
import {
  type ColumnShape,
  type DefaultShape,
  emptyShape,
  type ForeignKeyShape,
  type TableShape,
} from '../shape/shape.ts';

/** A table as its schema wants it in one engine. */
export interface Declaration {
  table: Table;
  shape: TableShape;
  claims: Claims;
}

/** What a table's shape depends on besides its schema. */
interface Surroundings {
  /** Whether a table is in the same database, which a foreign key needs. */
  isHere?(table: string): boolean;
  isTaken?(index: string): boolean;
  /** The one that Leaf is set to give new tables on MySQL. */
  collation?: string;
}

export function declare(
  table: Table,
  dialect: Dialect,
  { isHere, isTaken, collation }: Surroundings = {},
): Declaration {
  const exact = table.dataFile !== undefined;
  const foreignKeys = table.relations.flatMap(({ columns, parent, constraint }): ForeignKeyShape[] =>
    constraint && isHere?.(parent.table)
      ? [{ ...constraint, columns, parent: parent.table, parentColumns: parent.columns }]
      : [],
  );
  const shape = dialect.complete(
    {
      ...emptyShape(table.name),
      columns: table.columns.map((column) => declareColumn(column, dialect, exact, isKeyed(table, column))),
      primaryKey: table.primaryKey,
      indexes: table.indexes.map(({ name, columns, unique }) => ({ name, columns, unique })),
      foreignKeys,
      collation,
      comment: (dialect.hasComments && table.comment) || undefined,
    },
    exact,
    isTaken,
  );
  const claims: Claims = {
    columns: table.columns.map(({ name, type, autoIncrement, comment, charset, collation }) => ({
      name,
      type,
      autoIncrement,
      hasComment: Boolean(comment),
      hasCollation: Boolean(charset ?? collation),
    })),
    indexes: shape.indexes.map(({ name }) => ({ name, declaredAs: name })),
    foreignKeys: shape.foreignKeys.map((key) => ({
      column: key.columns.join(),
      declaredAs: key.name,
      actions: actionsOf(key),
    })),
    hasPrimaryKey: table.primaryKey.length > 0,
    hasComment: Boolean(table.comment),
    followsFile: exact,
  };
  return { table, shape, claims };
}

export function actionsOf({ onDelete, onUpdate }: Pick<ForeignKeyShape, 'onDelete' | 'onUpdate'>): string {
  return `${onDelete}, ${onUpdate}`;
}

function isKeyed({ primaryKey, indexes, relations }: Table, { name }: Column): boolean {
  return (
    primaryKey.includes(name) ||
    indexes.some((index) => index.columns.includes(name)) ||
    relations.some(({ columns }) => columns.includes(name))
  );
}

function declareColumn(column: Column, dialect: Dialect, exact: boolean, isKey: boolean): ColumnShape {
  const { name, nullable, autoIncrement, charset, collation } = column;
  const type =
    column.type.kind === 'untyped' && isKey && !dialect.indexesUnboundedText
      ? ({ kind: 'string', length: 255 } as const)
      : column.type;
  const now = dialect.types.currentTime(type);
  return {
    name,
    ...dialect.types.store(type, exact),
    nullable,
    autoIncrement,
    default: declareDefault(column, dialect, exact, now),
    onUpdate: column.touchedOnUpdate ? now : undefined,
    comment: (dialect.hasComments && column.comment) || undefined,
    charset,
    collation,
  };
}

function declareDefault(
  { default: value, type }: Column,
  dialect: Dialect,
  exact: boolean,
  now: string,
): DefaultShape | undefined {
  if (value?.kind !== 'value') return value && { expression: now };
  // Leaf passes a default on as it is written. These types need the one spelling that all engines read alike.
  const respells = exact || ['boolean', 'datetime', 'timestamp', 'set'].includes(type.kind);
  return dialect.types.defaultOf(respells ? normaliserFor(type)(value.value) : value.value, type);
}
