import { readState } from '../../formats/leaf/state.ts';
import { TODAYS_APP } from '../../model/leaf-app.ts';
import { byName, columnOf, type Table } from '../../model/table.ts';
import { type ClaimsByTable, claimsFrom } from '../history/claims.ts';
import type { Claims } from '../history/entry.ts';
import { declare } from '../plan/declare.ts';
import type { Session } from '../session/session.ts';
import { copiesOf } from './copies.ts';
import { newestRows } from './history-table.ts';

/** What Leaf last built was declared too, so a column that has since left the file is dropped, and is no drift. */
export async function claimsOfBoth(session: Session, tables: Table[]): Promise<ClaimsByTable> {
  const claims = claimsFrom(session.history.standing);
  const rows = await newestRows(session);
  for (const table of tables) {
    // Once Leaf has made an empty table of the new name, a claim on the old one would drop the rows.
    const name = [table.name, table.renamedFrom?.name ?? ''].find((candidate) => session.tables.has(candidate));
    if (name === undefined) continue;
    const state = rows.get(name) ?? copiesOf(session, name).at(-1)?.state;
    const applied = state === undefined ? undefined : await readState(name, state, table.leafApp ?? TODAYS_APP);
    if (applied) claims.set(name, joined(claims.get(name), claimsOf(applied, table, session)));
  }
  return claims;
}

function claimsOf(applied: Table, current: Table, { dialect }: Session): Claims {
  const { claims } = declare(applied, dialect);
  // Without the other files, the type of a relationship's column is not known. The database says what it is.
  const columns = claims.columns.map((claim) => ({
    ...claim,
    type: columnOf(current, claim.name)?.type ?? claim.type,
  }));
  return { ...claims, columns };
}

/** Either tool may have run last. Where both know a part, our own record has more to say. */
function joined(ours: Claims | undefined, leafs: Claims): Claims {
  if (!ours) return leafs;
  const withMissing = <T extends { name: string }>(own: T[], others: T[]): T[] => {
    const known = byName(own);
    return [...own, ...others.filter(({ name }) => !known.has(name))];
  };
  return {
    ...ours,
    columns: withMissing(ours.columns, leafs.columns),
    indexes: withMissing(ours.indexes, leafs.indexes),
    hasPrimaryKey: ours.hasPrimaryKey || leafs.hasPrimaryKey,
  };
}
