import { existsSync } from 'node:fs';
import { isSameState } from '../../formats/leaf/state.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import type { Table } from '../../model/table.ts';
import type { LeafStep } from '../history/entry.ts';
import type { Session } from '../session/session.ts';
import { LEAF_HISTORY } from '../shape/shape.ts';
import { copiesOf, describesThis, nextCopy, replaceCopies } from './copies.ts';
import {
  addRow,
  createHistoryTable,
  fitsInRow,
  newestRows,
  replaceRows,
  rowsAddedBy,
  rowsOf,
} from './history-table.ts';

type LeafTable = Table & { leafApp: LeafApp; leafState: string };

/** What has to change in Leaf's records of one table. */
interface Update {
  table: string;
  /** A state to add to Leaf 5's table, or null to delete the table's rows. */
  row?: string | null;
  copies?: LeafStep['copies'];
}

/** Records the files that were applied, and forgets the tables that are gone, so that Leaf finds nothing to do. */
export async function recordForLeaf(session: Session, applied: Table[], gone: string[]): Promise<void> {
  if (!session.writer) return;
  const tables = applied.filter((table): table is LeafTable => table.leafApp !== undefined);
  const isLeaf5 = tables.some(({ leafApp }) => leafApp.isLocked && leafApp.leaf === 5);
  if (isLeaf5 && !session.tables.has(LEAF_HISTORY)) await createHistoryTable(session);
  noteMissingCopies(session, tables);

  const rows = await newestRows(session);
  const updates = [
    ...gone.map(
      (table): Update => ({ table, row: rows.has(table) ? null : undefined, copies: allRemoved(session, table) }),
    ),
    ...tables.map(
      (table): Update => ({ table: table.name, row: newRow(session, table, rows), copies: newCopy(session, table) }),
    ),
  ].filter(({ row, copies }) => row !== undefined || copies);
  await applyUpdates(session, updates);
}

function isRecorded({ leafState, leafApp }: LeafTable, newest: string | undefined): boolean {
  return newest !== undefined && isSameState(newest, leafState, leafApp);
}

function newRow(session: Session, table: LeafTable, rows: Map<string, string>): string | undefined {
  if (!session.tables.has(LEAF_HISTORY) || isRecorded(table, rows.get(table.name))) return undefined;
  if (fitsInRow(session, table.leafState)) return table.leafState;
  session.report.notes.push(`${table.name}.yml is too large for ${LEAF_HISTORY}, which is not updated for it.`);
  return undefined;
}

function hasCopyFolder({ options }: Session): boolean {
  return options.leafCopies !== undefined && existsSync(options.leafCopies.folder);
}

function newCopy(session: Session, table: LeafTable): Update['copies'] {
  if (!hasCopyFolder(session) || !describesThis(session, table.connection)) return undefined;
  const copies = copiesOf(session, table.name);
  // Leaf 5 takes the copies into its table, deletes them, and leaves their folder.
  const hasMovedOn = copies.length === 0 && table.leafApp.leaf === 5 && session.tables.has(LEAF_HISTORY);
  if (hasMovedOn || isRecorded(table, copies.at(-1)?.state)) return undefined;
  return { added: [nextCopy(copies, table.leafState)], removed: [] };
}

function allRemoved(session: Session, table: string): Update['copies'] {
  const removed = copiesOf(session, table);
  return removed.length > 0 ? { added: [], removed } : undefined;
}

function noteMissingCopies(session: Session, tables: LeafTable[]): void {
  const { options, report } = session;
  const isLeaf4 = tables.some(({ leafApp }) => leafApp.leaf === 4);
  if (!isLeaf4 || !options.leafCopies?.isFromDotenv || hasCopyFolder(session) || report.actions.length === 0) return;
  report.notes.push(
    'Leaf 4 has no copies in storage/database yet, so its first db:migrate takes the files as applied. Run it before you edit them.',
  );
}

/**
 * An update is a step of the batch only if the batch has changed its table. Any other would make a step that `rollback`
 * counts and that has nothing to undo. Like a record of Leaf's own, it is amended if an earlier batch is undone.
 */
async function applyUpdates(session: Session, updates: Update[]): Promise<void> {
  if (updates.length === 0) return;
  const batch = session.history.standing.filter((entry) => entry.batch === session.batch);
  const changed = new Set(batch.flatMap(({ table, step }) => (step.kind === 'rename' ? [step.from, table] : [table])));
  const entries = await session.start(
    updates
      .filter(({ table }) => changed.has(table))
      .map(({ table }): [string, LeafStep] => [table, { kind: 'leaf', added: null, removed: [] }]),
  );
  await session.atomically(async () => {
    for (const { table, row, copies } of updates) {
      const removed = row === null ? await rowsOf(session, table) : [];
      await replaceRows(session, idsOf(removed), []);
      const added = typeof row === 'string' ? await addRow(session, table, row) : null;
      if (copies) replaceCopies(session, table, copies.removed, copies.added);
      const entry = entries.find((own) => own.table === table);
      if (entry)
        await session.history.update(entry, { step: { kind: 'leaf', added, removed, copies }, progress: 'applied' });
    }
  });
}

function idsOf(rows: LeafStep['removed']): (string | null)[] {
  return rows.map(([id = null]) => id);
}

/** What taking the step back does, as a step that `redo` can take back in turn. */
export async function inverseOfLeafStep(session: Session, table: string, step: LeafStep): Promise<LeafStep> {
  const copies = step.copies && { added: step.copies.removed, removed: step.copies.added };
  return { kind: 'leaf', added: null, removed: await rowsAddedBy(session, table, step), copies };
}

/** `restored` are the rows that the step put back, if it is that of a rollback. */
export async function undoLeafStep(
  session: Session,
  table: string,
  step: LeafStep,
  restored: LeafStep['removed'] = [],
): Promise<void> {
  await replaceRows(session, [step.added, ...idsOf(restored)], step.removed);
  if (step.copies) replaceCopies(session, table, step.copies.added, step.copies.removed);
}
