import type { ColumnType } from '../../model/column-type.ts';
import { describeType } from '../../model/column-type.ts';
import { type Rename, renamedColumn } from '../shape/rename.ts';
import type { Claims, HistoryEntry } from './entry.ts';

export type ClaimsByTable = Map<string, Claims>;

/** What the schemas that were last applied declared. */
export function claimsFrom(entries: HistoryEntry[]): ClaimsByTable {
  const claims: ClaimsByTable = new Map();
  for (const { table, step, progress } of entries.filter((entry) => entry.progress !== 'reverted')) {
    if (step.kind === 'rename') followRename(claims, step);
    if (step.kind !== 'reshape') continue;
    // A step that never ended may have left parts of either schema.
    const current = progress === 'applied' ? step.claims : union(claims.get(table), step.claims);
    if (current) claims.set(table, current);
    else claims.delete(table);
  }
  return claims;
}

export function followRename(claims: ClaimsByTable, rename: Rename): void {
  const old = claims.get(rename.from);
  if (!old) return;
  claims.delete(rename.from);
  claims.set(rename.to, {
    ...old,
    columns: old.columns.map((column) => ({ ...column, name: renamedColumn(rename, column.name) })),
    foreignKeys: old.foreignKeys.map((key) => ({ ...key, column: renamedColumn(rename, key.column) })),
  });
}

function union(a: Claims | undefined, b: Claims | null): Claims | null {
  if (!a || !b) return a ?? b;
  return {
    columns: [...a.columns, ...b.columns],
    indexes: [...a.indexes, ...b.indexes],
    foreignKeys: [...a.foreignKeys, ...b.foreignKeys],
    hasPrimaryKey: a.hasPrimaryKey || b.hasPrimaryKey,
    hasComment: a.hasComment || b.hasComment,
    followsFile: a.followsFile || b.followsFile,
  };
}

/**
 * The size of a binary or a float does not count where it is new. Earlier releases left it out of their claims, and the
 * wider columns that they built have to stay.
 */
export function isRedeclared(was: ColumnType, is: ColumnType): boolean {
  const unsized = is.kind === 'binary' || is.kind === 'float' ? { ...is, mostBytes: undefined, bits: undefined } : is;
  return ![is, unsized].some((type) => describeType(type) === describeType(was));
}
