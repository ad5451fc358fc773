import { Refusal } from '../../model/errors.ts';
import { groupBy } from '../../model/groups.ts';
import { list } from '../../text/words.ts';
import { describeBackup } from '../apply/backups.ts';
import { backupsOf, type HistoryEntry, ofKind, type Step } from '../history/entry.ts';
import { settleUndo } from '../history/settle.ts';
import { inverseOfLeafStep, undoLeafStep } from '../leaf/record.ts';
import { type Session, StatementRefused } from '../session/session.ts';
import { reversed } from '../shape/rename.ts';
import type { Reversal, Running } from './reversal.ts';
import { takeBack } from './take-back.ts';
import { targetOf } from './undo-reshape.ts';
import { canUndoRows } from './undo-rows.ts';

/** The entries of the named tables, or of all, following each table back through its renames. */
export function entriesOf(entries: HistoryEntry[], tables: string[]): HistoryEntry[] {
  const names = new Set(tables);
  const isWanted = ({ table, step }: HistoryEntry): boolean => {
    if (step.kind === 'rename' && (names.has(step.from) || names.has(step.to))) names.add(step.from).add(step.to);
    return step.kind !== 'shared' && (tables.length === 0 || names.has(table));
  };
  return entries.toReversed().filter(isWanted).reverse();
}

/** Being stopped anywhere and run again gives the same result. `at` is the same in every database. */
export async function undo(session: Session, reversals: Reversal[], at: string): Promise<void> {
  const { history, report } = session;
  const entries = reversals.map(({ source }) => source);
  for (const entry of entries) await history.update(entry, { undo: { ...entry.undo, at } });
  await history.setState(entries, 'undoing');

  try {
    for (const stage of groupBy(reversals, ({ source }) => source.stage).values()) await undoStage(session, stage);
  } catch (error) {
    // Running it again would end the same way, so this must not keep migrate waiting. The backups are still there.
    const isFinal = error instanceof Refusal || error instanceof StatementRefused;
    if (isFinal && !session.dialect.hasTransactionalDdl) {
      await history.setState(entries.filter(isReverted), 'undone');
      await history.setState(
        entries.filter((entry) => !isReverted(entry)),
        'done',
      );
    }
    throw error;
  }
  if (entries.length > 0)
    report.notes.push(`${session.writer ? 'Undone' : 'To be undone'}: ${describeBatches(entries)}.`);
  report.notes.push(...describeRemovals(session, entries));
}

export function describeBatches(entries: HistoryEntry[]): string {
  const batches = groupBy(
    entries.toSorted((a, b) => a.id - b.id),
    (entry) => entry.batch,
  );
  return list([...batches].map(([batch, [first]]) => `${first?.command} of ${batch}`));
}

export function isUndoing({ state }: HistoryEntry): boolean {
  return state === 'undoing';
}

function isReverted({ progress }: HistoryEntry): boolean {
  return progress === 'reverted';
}

async function undoStage(session: Session, stage: Reversal[]): Promise<void> {
  const { history } = session;
  const entries = stage.map(({ source }) => source);
  if (entries.every(isReverted)) return;
  const running: Running[] = [];
  for (const reversal of stage) {
    const { source } = reversal;
    await settleUndo(history, source, session.tables);
    const step = await inverseOf(session, reversal);
    // An earlier try has seen the table as it was before any of this.
    await history.update(source, {
      undo: { at: source.undo?.at as string, step: step && (source.undo?.step ?? step) },
    });
    if (step) running.push({ ...reversal, owner: source });
  }
  await takeBack(session, running, async () => {
    for (const { table, step } of ofKind(running, 'leaf')) await undoLeafStep(session, table, step);
    await history.setProgress(entries, 'reverted');
  });
}

/** What taking the step back is going to do. Nothing, if it is left as it is. */
async function inverseOf(session: Session, reversal: Reversal): Promise<Step | undefined> {
  const { table, step } = reversal;
  switch (step.kind) {
    case 'reshape':
      return { ...step, before: session.tables.get(table) ?? null, after: targetOf(session, { ...reversal, step }) };
    case 'rename':
      return { kind: 'rename', ...reversed(step) };
    case 'rows':
      return canUndoRows(session, reversal) ? step : undefined;
    case 'leaf':
      return inverseOfLeafStep(session, table, step);
    case 'shared':
      return step;
  }
}

function describeRemovals({ backupSizes }: Session, entries: HistoryEntry[]): string[] {
  const removed = entries.flatMap((entry) =>
    backupsOf(entry, true)
      .filter((backup) => backupSizes.has(backup) && backup.holds !== 'added')
      .map((backup) => describeBackup(backup, entry.table, backupSizes.get(backup) as number)),
  );
  return removed.length > 0
    ? [`Removed, and backed up: ${removed.join('; ')}. redo takes this rollback back, values included.`]
    : [];
}
