import { type HistoryEntry, ofKind } from '../database/history/entry.ts';
import { amendLeafRecords } from '../database/leaf/amend.ts';
import { checkReversals } from '../database/rollback/prepare.ts';
import { redo as applyRedo, isRedoing, redoable } from '../database/rollback/redo.ts';
import { reversalsOfRollback } from '../database/rollback/reversal.ts';
import { describeBatches, entriesOf, isUndoing } from '../database/rollback/rollback.ts';
import type { Session } from '../database/session/session.ts';
import { Refusal } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { onDatabases } from './database-job.ts';
import type { Prepared } from './database-work.ts';
import type { Options } from './options.ts';
import { requireConnections } from './rollback.ts';

export function redo(options: Options): Promise<Result> {
  return onDatabases('redo', options, 'nothing', async (session, job): Promise<Prepared> => {
    const { sessions, connections } = job;
    const all = sessions.flatMap(({ history }) => history.entries);
    if (all.some(isUndoing))
      throw new Refusal('A rollback was interrupted. Run rollback again to finish it, and then redo.');
    const interrupted = all.find(isRedoing);
    const at =
      interrupted?.redoes ??
      redoable(all)
        .map(({ undo }) => undo?.at)
        .sort()
        .at(-1);
    if (at === undefined) session.report.notes.push('The history has no rollback to take back.');

    const entries = redoable(session.history.entries).filter(({ undo }) => undo?.at === at);
    requireConnections(ofKind(entries, 'shared'), connections);
    const later = sessions.flatMap((other) => overtaking(other, at));
    if (later.length > 0 && !interrupted && !options.allowDestructive)
      throw new Refusal(
        `Since that rollback, its tables have been changed by ${describeBatches(later)}. Pass --allow-destructive to take it back all the same. What that overwrites is backed up.`,
      );
    const { reversals, uses } = await checkReversals(session, reversalsOfRollback(entries), interrupted !== undefined);
    const batch = later.length > 0 ? session.batch : undefined;
    const finish = (): Promise<void> => session.history.setState(session.history.standing.filter(isRedoing), 'done');
    const apply = async (): Promise<void> => {
      await applyRedo(session, reversals, batch);
      await amendLeafRecords(session, entries, job.scopeOf(session).tables);
    };
    return { violations: [], uses, apply, finish };
  });
}

/** What has been done to the tables of the rollback that started at `at` since then. */
function overtaking({ history }: Session, at: string | undefined): HistoryEntry[] {
  const tables = history.entries.filter(({ undo }) => at !== undefined && undo?.at === at).map(({ table }) => table);
  return tables.length === 0
    ? []
    : entriesOf(history.standing, tables).filter(({ batch, redoes }) => batch > (at as string) && redoes !== at);
}
