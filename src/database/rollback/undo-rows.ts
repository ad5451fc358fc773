import { createBackup, discardEmptyBackups } from '../backups.ts';
import { type Entry, type RowsStep, toRestore } from '../history/entry.ts';
import { replaceAll } from '../load/apply.ts';
import { copyRows, runSyncs, type Sync, upsert } from '../load/sync.ts';
import type { Session } from '../session.ts';
import { writableColumns } from '../shape.ts';
import { nameList } from '../sql.ts';

/** Puts back the rows that loads removed or overwrote, and removes those that they added. */
export async function undoRows(session: Session, all: Entry<RowsStep>[]): Promise<void> {
  // Without its backup, undoing a load would only remove rows. Such a load is left as it is.
  const isPruned = ({ backups }: Entry): boolean =>
    backups.some(({ state, byRollback }) => state === 'pruned' && !byRollback);
  const entries = all.filter(
    (entry) => entry.progress === 'applied' && session.tables.has(entry.table) && !isPruned(entry),
  );
  const syncs: Sync[] = [];
  for (const entry of entries) {
    syncs.push(await prepare(session, entry));
    session.report.actions.push({ table: entry.table, description: 'put the rows back as they were' });
  }
  await session.atomically(async () => {
    await runSyncs(session, syncs);
    for (const entry of entries) await session.history.setBackupState(entry, toRestore(entry), 'restored');
    await session.history.setProgress(all, 'reverted');
  });
  await discardEmptyBackups(session, entries);
}

async function prepare(session: Session, entry: Entry<RowsStep>): Promise<Sync> {
  const { dialect } = session;
  const { key, columns } = entry.step;
  const table = session.shapeOf(entry.table);
  const writable = writableColumns(table);
  const present = (names: string[]): string[] => names.filter((name) => writable.includes(name));
  const [old, added] = (['rows', 'added'] as const).map((holds) =>
    toRestore(entry).find((backup) => backup.holds === holds),
  );
  if (key.length === 0) {
    return replaceAll(session, entry, table, () =>
      session.run(...(old ? [copyRows(dialect, table.name, old.table, present(old.columns))] : [])),
    );
  }

  const isIn = ({ table: backup }: { table: string }): string =>
    `(${nameList(dialect, key)}) IN (SELECT ${nameList(dialect, key)} FROM ${dialect.quote(backup)})`;
  const current = await createBackup(session, entry, table, { holds: 'rows', columns: writable });
  return {
    table,
    backUp: [
      ...dialect.lockRows(table.name),
      ...[old, added].flatMap((backup) =>
        backup ? [copyRows(dialect, current.table, table.name, writable, isIn(backup))] : [],
      ),
    ],
    write: () =>
      session.run(...(old ? upsert(dialect, table, old.table, key, present(columns), present(old.columns)) : [])),
    remove: added && { where: isIn(added) },
  };
}
