import { isDeepStrictEqual } from 'node:util';
import type { CheckedFile } from '../data/rows/check-file.ts';
import { cellIndexOf, type Part } from '../data/rows/parts.ts';
import { describeType } from '../model/column-type.ts';
import type { Column } from '../model/table.ts';
import { normaliserFor } from '../values/read.ts';
import { pairByName } from './pairing.ts';

export type Side = 'base' | 'head';

/** A column that both tables have. It `isRead` on a side whose file has it too. */
export type SharedColumn = Record<Side, { column: Column; isRead: boolean }>;

export function sharedColumns(base: CheckedFile, head: CheckedFile): SharedColumn[] {
  const locate = ({ parts }: CheckedFile, column: Column): SharedColumn[Side] => ({
    column,
    isRead: parts.some((part) => cellIndexOf(part, column.name) >= 0),
  });
  // Numbers that a file leaves to us say nothing about its rows.
  const isNumberedByUs = ({ column, isRead }: SharedColumn[Side]): boolean => column.autoIncrement && !isRead;
  return pairByName(base.table.columns, head.table.columns)
    .kept.map(([old, column]) => ({ base: locate(base, old), head: locate(head, column) }))
    .filter((pair) => !isNumberedByUs(pair.base) && !isNumberedByUs(pair.head));
}

/** One side's primary key, if both files have all of it. */
export function keyAmong(shared: SharedColumn[], { table }: CheckedFile, side: Side): SharedColumn[] | undefined {
  const key = shared.filter(
    (pair) => pair.base.isRead && pair.head.isRead && table.primaryKey.includes(pair[side].column.name),
  );
  return key.length > 0 && key.length === table.primaryKey.length ? key : undefined;
}

/** Spells an old value as its new type does, so that a change of type is not also a change of every row. */
export function normaliserOf({ base, head }: SharedColumn): ((value: string) => string) | undefined {
  return describeType(base.column.type) === describeType(head.column.type)
    ? undefined
    : normaliserFor(head.column.type);
}

/** Whether a text is the same value, and as certain, in the column of both files. */
export function isReadAlike({ base, head }: SharedColumn, old: Part, part: Part): boolean {
  const readingOf = (own: Part, { name, type }: Column): unknown[] => {
    const field = own.fields[cellIndexOf(own, name)];
    return [type, field?.spelling, field?.engine, !field?.isDoubtful, own.csv.settings.nulls ?? []];
  };
  return isDeepStrictEqual(readingOf(old, base.column), readingOf(part, head.column));
}
