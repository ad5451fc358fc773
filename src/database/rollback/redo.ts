import { groupBy } from '../../model/groups.ts';
import { type HistoryEntry, ofKind, type Step, type Undo } from '../history/entry.ts';
import { undoLeafStep } from '../leaf/record.ts';
import type { Session } from '../session/session.ts';
import type { Reversal, Running } from './reversal.ts';
import { describeBatches } from './rollback.ts';
import { takeBack } from './take-back.ts';
import { targetOf } from './undo-reshape.ts';
import { canUndoRows } from './undo-rows.ts';

// `redo` records its work as new entries, just as the command that was undone did. So a rollback can undo it again.

/** What rollbacks have undone, and no `redo` has done again. */
export function redoable(entries: HistoryEntry[]): HistoryEntry[] {
  return entries.filter(({ state, undo }) => state === 'undone' && undo?.step && !undo.isRedone);
}

export function isRedoing({ state, redoes }: HistoryEntry): boolean {
  return state === 'running' && redoes !== undefined;
}

/** The entries keep their batch, unless `batch` gives them a new one, because others have come since. */
export async function redo(session: Session, reversals: Reversal[], batch: string | undefined): Promise<void> {
  const { report } = session;
  for (const stage of groupBy(reversals, ({ source }) => source.stage).values()) await redoStage(session, stage, batch);
  const sources = reversals.map(({ source }) => source);
  if (sources.length > 0)
    report.notes.push(`${session.writer ? 'Done again' : 'To be done again'}: ${describeBatches(sources)}.`);
}

async function redoStage(session: Session, stage: Reversal[], batch: string | undefined): Promise<void> {
  const { history } = session;
  const { source: first } = stage[0] as Reversal;
  const possible = stage.filter((reversal) => reversal.step.kind !== 'rows' || canUndoRows(session, reversal));
  const steps = possible.map((reversal): [string, Step] => [reversal.table, stepOf(session, reversal)]);
  const owners = await history.start(batch ?? first.batch, first.command, steps, first.undo?.at);
  const running = possible.map((reversal, index): Running => ({ ...reversal, owner: owners[index] as HistoryEntry }));

  await takeBack(session, running, async () => {
    for (const { table, step, source } of ofKind(running, 'leaf'))
      await undoLeafStep(session, table, step, source.step.kind === 'leaf' ? source.step.removed : []);
    await history.setProgress(owners, 'applied');
    for (const { source } of stage)
      await history.update(source, { undo: { ...(source.undo as Undo), isRedone: true } });
  });
}

/** The entry's own step, from the table as it is now. */
function stepOf(session: Session, reversal: Reversal): Step {
  const { table, step, source } = reversal;
  if (step.kind !== 'reshape') return source.step;
  return {
    ...step,
    isOnline: undefined,
    before: session.tables.get(table) ?? null,
    after: targetOf(session, { ...reversal, step }),
  };
}
