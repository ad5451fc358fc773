import { Refusal } from '../../model/errors.ts';
import { groupBy } from '../../model/groups.ts';
import { list } from '../../text/words.ts';
import { type Entry, ofKind, toRestore } from '../history/entry.ts';
import { undoLeafStep } from '../leaf-history.ts';
import type { TargetShapes } from '../plan/loosen.ts';
import { describeRename, type Rename, reversed } from '../rename.ts';
import { rename } from '../reshape.ts';
import type { Session } from '../session.ts';
import { columnIn } from '../shape.ts';
import { revert } from './revert.ts';
import { obstaclesTo, undoReshape } from './undo-reshape.ts';
import { undoRows } from './undo-rows.ts';

/** The standing entries of the named tables, or of all, following each table back through its renames. */
export function entriesOf(session: Session, tables: string[]): Entry[] {
  const names = new Set(tables);
  const isWanted = ({ table, step }: Entry): boolean => {
    if (step.kind === 'rename' && (names.has(step.from) || names.has(step.to))) names.add(step.from).add(step.to);
    return tables.length === 0 || names.has(table);
  };
  return session.history.standing.toReversed().filter(isWanted).reverse();
}

/** The backups that undoing the entries needs and that are gone. */
export function lostBackups(session: Session, entries: Entry[]): string[] {
  return entries.flatMap(({ table, backups }) =>
    backups
      .filter(
        ({ state, byRollback, table: name }) =>
          !byRollback && (state === 'pruned' || (state === 'kept' && !session.tables.has(name))),
      )
      .map(
        (backup) =>
          `${table}: the backup ${backup.table} ${backup.state === 'pruned' ? 'was pruned' : 'is missing'}, so its values cannot come back.`,
      ),
  );
}

/**
 * Asks whether the rows fit the shapes from before the newest batch. Each stage asks again as it comes, but on
 * MySQL a refusal is better had before the first statement. Columns that get values back cannot be judged yet.
 */
export async function rollbackObstacles(session: Session, entries: Entry[]): Promise<string[]> {
  const newest = entries.filter(({ batch }) => batch === entries.at(-1)?.batch);
  const shapes: TargetShapes = new Map();
  for (const { table, step } of ofKind(newest, 'reshape').reverse()) {
    shapes.set(
      table,
      revert(shapes.has(table) ? (shapes.get(table) ?? undefined) : session.tables.get(table), step, session.dialect),
    );
  }
  for (const [name, shape] of shapes) {
    const [live, own] = [session.tables.get(name), newest.filter(({ table }) => table === name)];
    const isRefilled = own.some(({ step }) => step.kind === 'rows' || (step.kind === 'reshape' && !step.after));
    if (!shape) continue;
    if (!live || isRefilled) {
      shapes.delete(name);
      continue;
    }
    const converted = own.flatMap(toRestore).flatMap((backup) => backup.converted);
    const isKnown = ({ columns }: { columns: string[] }): boolean =>
      columns.every((column) => columnIn(live, column) && !converted.includes(column));
    const columns = shape.columns.flatMap((column) =>
      isKnown({ columns: [column.name] }) ? [column] : (columnIn(live, column.name) ?? []),
    );
    const primaryKey = isKnown({ columns: shape.primaryKey }) ? shape.primaryKey : [];
    shapes.set(name, {
      ...shape,
      columns,
      primaryKey,
      indexes: shape.indexes.filter(isKnown),
      foreignKeys: live.foreignKeys.filter((key) => shape.foreignKeys.includes(key)),
    });
  }
  return obstaclesTo(session, shapes);
}

/** Undoes the entries, newest stage first. Being stopped anywhere and run again gives the same result. */
export async function undo(session: Session, entries: Entry[]): Promise<void> {
  const { history, report } = session;
  const isResuming = entries.some(({ state }) => state === 'undoing');
  await history.setState(entries, 'undoing');
  for (const entry of entries)
    await history.setBackupState(
      entry,
      toRestore(entry).filter(({ table }) => !session.tables.has(table)),
      'pruned',
    );

  const isReverted = ({ progress }: Entry): boolean => progress === 'reverted';
  for (const stage of [...groupBy(entries, (entry) => entry.stage).values()].reverse()) {
    if (stage.every(isReverted)) continue;
    const shapes = session.tables;
    try {
      await undoStage(session, stage);
    } catch (error) {
      // A refusal between two stages is no interruption, and must not keep migrate waiting for this rollback.
      if (error instanceof Refusal && !isResuming && session.tables === shapes) {
        await history.setState(entries.filter(isReverted), 'undone');
        await history.setState(
          entries.filter((entry) => !isReverted(entry)),
          'done',
        );
      }
      throw error;
    }
  }
  await history.setState(entries, 'undone');
  const batches = [...groupBy(entries, (entry) => entry.batch)].map(
    ([batch, [first]]) => `${first?.command} of ${batch}`,
  );
  if (batches.length > 0) report.notes.push(`${session.writer ? 'Undone' : 'To be undone'}: ${list(batches)}.`);
}

async function undoStage(session: Session, stage: Entry[]): Promise<void> {
  const [leaf, rows, reshaped] = [ofKind(stage, 'leaf'), ofKind(stage, 'rows'), ofKind(stage, 'reshape')];
  if (rows.length > 0) return undoRows(session, rows);
  if (reshaped.length > 0) await undoReshape(session, reshaped);
  await undoRenames(
    session,
    ofKind(stage, 'rename').map(({ step }) => reversed(step)),
  );
  await session.atomically(async () => {
    for (const entry of leaf) await undoLeafStep(session, entry);
    await session.history.setProgress(stage, 'reverted');
  });
}

async function undoRenames(session: Session, renames: Rename[]): Promise<void> {
  const remaining = renames.flatMap(({ from, to, columns }): Rename[] => {
    const table = session.tables.get(from) ?? session.tables.get(to);
    const change = {
      from: table?.name ?? '',
      to,
      columns: columns.filter(([old, name]) => columnIn(table, old) && !columnIn(table, name)),
    };
    return table && describeRename(change).length > 0 ? [change] : [];
  });
  session.report.actions.push(
    ...remaining.flatMap((change) => describeRename(change).map((description) => ({ table: change.to, description }))),
  );
  await rename(session, remaining);
}
