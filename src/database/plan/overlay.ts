import { pairUp } from '../../diff/pairing.ts';
import { byName } from '../../model/table.ts';
import type { Dialect } from '../engine/dialect.ts';
import { isRedeclared } from '../history/claims.ts';
import type { Claims, ColumnClaim } from '../history/entry.ts';
import {
  type ColumnShape,
  columnIn,
  type ForeignKeyShape,
  foreignKeySignature,
  type IndexShape,
  indexSignature,
  sameSet,
  type TableShape,
  withoutDangling,
} from '../shape/shape.ts';
import { actionsOf, type Declaration } from './declare.ts';

export interface Overlay {
  shape: TableShape;
  claims: Claims;
}

/**
 * Lays a declaration over the table that exists. What is declared wins, what was declared before and is no longer
 * goes, and what never was declared stays.
 */
export function overlay(live: TableShape, wanted: Declaration, old: Claims | undefined, dialect: Dialect): Overlay {
  const { shape, claims } = wanted;
  // What an interrupted run has left halfway is made anew if it is still declared, and else dropped.
  const isOurs = ({ name }: IndexShape): boolean =>
    [...shape.indexes, ...(old?.indexes ?? [])].some((index) => index.name === name);
  const indexes = overlayIndexes(
    live.indexes.filter((index) => !(index.isUnfinished && isOurs(index))),
    shape.indexes,
    old,
  );
  const keepsKey = shape.primaryKey.length > 0 ? sameSet(live.primaryKey, shape.primaryKey) : !old?.hasPrimaryKey;
  const merged: TableShape = {
    ...live,
    definition: undefined,
    columns: overlayColumns(live, wanted, old, dialect),
    primaryKey: keepsKey ? live.primaryKey : shape.primaryKey,
    primaryKeyDefinition: keepsKey ? live.primaryKeyDefinition : undefined,
    indexes: indexes.all,
    foreignKeys: overlayForeignKeys(
      live.foreignKeys.filter((key) => !key.isUnfinished),
      shape.foreignKeys,
      old,
    ),
    comment: shape.comment ?? (old?.hasComment ? undefined : live.comment),
  };
  const result = withoutDangling(merged, live);
  // A key that someone else gave the table still keeps its columns from being NULL, and may auto-increment.
  const columns = result.columns.map((column) => {
    const isInOthersKey = shape.primaryKey.length === 0 && result.primaryKey.includes(column.name);
    return isInOthersKey
      ? { ...column, nullable: false, autoIncrement: columnIn(live, column.name)?.autoIncrement ?? false }
      : column;
  });
  return { shape: { ...result, columns }, claims: { ...claims, indexes: indexes.claims } };
}

function overlayColumns(
  live: TableShape,
  { table, shape, claims }: Declaration,
  old: Claims | undefined,
  dialect: Dialect,
): ColumnShape[] {
  const [oldClaims, newClaims, declared] = [byName(old?.columns ?? []), byName(claims.columns), byName(table.columns)];
  const wanted = byName(shape.columns);
  const columns = live.columns.flatMap((column) => {
    const target = wanted.get(column.name);
    if (!target) return oldClaims.has(column.name) ? [] : [column];
    if (column.generated || declared.get(column.name)?.unsupported) return [column];
    return [
      overlayColumn(column, target, oldClaims.get(column.name), newClaims.get(column.name) as ColumnClaim, dialect),
    ];
  });
  shape.columns.forEach((column, index) => {
    if (columnIn(live, column.name)) return;
    columns.splice(columns.findIndex(({ name }) => name === shape.columns[index - 1]?.name) + 1, 0, column);
  });
  const hasTableCollation = ({ collation }: ColumnShape): boolean =>
    collation !== undefined && collation === live.collation;
  return columns.map((column) =>
    hasTableCollation(column) ? { ...column, charset: undefined, collation: undefined } : column,
  );
}

function overlayColumn(
  live: ColumnShape,
  wanted: ColumnShape,
  old: ColumnClaim | undefined,
  claim: ColumnClaim,
  dialect: Dialect,
): ColumnShape {
  const isSameDeclaration = !old || !isRedeclared(old.type, claim.type);
  const { type, allowed } = isSameDeclaration && dialect.types.serves(live, wanted) ? live : wanted;
  const keepsCollation = !claim.hasCollation && !old?.hasCollation && /char|text|enum|set/.test(type);
  const { charset, collation } = keepsCollation ? live : wanted;
  const numbersItself = live.isRowId && type === live.type && (old?.autoIncrement ?? true);
  return {
    ...live,
    ...wanted,
    type,
    allowed,
    charset,
    collation,
    collationSchema: collation === live.collation ? live.collationSchema : undefined,
    autoIncrement: wanted.autoIncrement && numbersItself ? live.autoIncrement : wanted.autoIncrement,
    comment: wanted.comment ?? (old?.hasComment ? undefined : live.comment),
  };
}

function overlayIndexes(
  live: IndexShape[],
  wanted: IndexShape[],
  old: Claims | undefined,
): { all: IndexShape[]; claims: Claims['indexes'] } {
  const declaredAs = new Map(old?.indexes.map((claim) => [claim.name, claim.declaredAs]));
  const { kept, added, removed } = pairUp(
    live,
    wanted,
    (index) => index.name + indexSignature(index),
    (index, side) => (side === 'after' || declaredAs.has(index.name) ? indexSignature(index) : undefined),
    (index) => (index.isUnfinished ? undefined : indexSignature(index)),
  );
  // An adopted index keeps its name until the declared name changes.
  const matched = kept.map(([index, { name }]): [IndexShape, string] => [
    (declaredAs.get(index.name) ?? name) === name ? index : { ...index, name },
    name,
  ]);
  const ours = [...matched, ...added.map((index): [IndexShape, string] => [index, index.name])];
  const others = removed.filter(({ name }) => !declaredAs.has(name) && !ours.some(([index]) => index.name === name));
  const staying = new Map([
    ...kept.map(([index], position) => [index, matched[position]?.[0]] as const),
    ...others.map((index) => [index, index] as const),
  ]);
  return {
    all: [...live.flatMap((index) => staying.get(index) ?? []), ...added],
    claims: ours.map(([{ name }, declared]) => ({ name, declaredAs: declared })),
  };
}

const NO_ACTIONS = actionsOf({ onDelete: 'no action', onUpdate: 'no action' });

function overlayForeignKeys(
  live: ForeignKeyShape[],
  wanted: ForeignKeyShape[],
  old: Claims | undefined,
): ForeignKeyShape[] {
  const claimOf = (key: ForeignKeyShape): Claims['foreignKeys'][number] | undefined =>
    old?.foreignKeys.find(({ column }) => column === key.columns.join());
  const { kept, added, removed } = pairUp(live, wanted, foreignKeySignature);
  const matched = kept.map(([key, target]) => {
    const claim = claimOf(key);
    // An adopted key keeps a cascade that the schema has never had an opinion on.
    const { onDelete, onUpdate } =
      actionsOf(target) === NO_ACTIONS && (claim?.actions ?? NO_ACTIONS) === NO_ACTIONS ? key : target;
    const actions = actionsOf({ onDelete, onUpdate }) === actionsOf(key) ? key.actions : undefined;
    return { ...key, onDelete, onUpdate, actions, name: claim?.declaredAs === key.name ? target.name : key.name };
  });
  return [
    ...matched,
    ...added,
    ...removed.filter((key) => !claimOf(key) && !added.some(({ name }) => name === key.name)),
  ];
}
