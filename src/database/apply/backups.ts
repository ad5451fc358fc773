import { count } from '../../text/words.ts';
import type { Statement } from '../engine/statement.ts';
import { type Backup, backfilledColumn, type HistoryEntry } from '../history/entry.ts';
import type { BackupContent } from '../plan/loss.ts';
import type { Session } from '../session/session.ts';
import { copyRows } from './sync.ts';

/** Records a backup and creates its table, still empty. */
export async function createBackup(
  session: Session,
  entry: HistoryEntry,
  source: string,
  content: BackupContent,
): Promise<Backup> {
  const backup = await session.history.addBackup(entry, content);
  await session.runAside(session.dialect.createCopy(backup.table, source, backup.columns, false));
  session.freshBackups.add(backup);
  return backup;
}

/** The statement that copies rows into a backup, while their table is locked. */
export function fillBackup({ dialect }: Session, backup: Backup, source: string, where?: string): Statement {
  const sql = copyRows(dialect, backup.table, source, backup.columns, where);
  return { sql, hazard: 'scans', label: `Backing up ${source}` };
}

/** Drops the backups of this run that hold nothing, and lists the others in the report. */
export async function discardEmptyBackups(session: Session, entries: HistoryEntry[]): Promise<void> {
  const { writer, dialect, history, report } = session;
  for (const entry of entries) {
    for (const backup of entry.backups.filter((candidate) => session.freshBackups.delete(candidate))) {
      const name = dialect.quote(backup.table);
      const rows = Number((await writer?.query(`SELECT count(*) FROM ${name}`))?.[0]?.[0]);
      if (rows === 0) {
        await history.setBackupState(entry, [backup], 'unneeded');
        await session.runAside(`DROP TABLE ${name}`);
      } else if (writer) {
        report.backups.push(`${backup.table}: ${describeBackup(backup, entry.table, rows)}`);
        session.backupSizes.set(backup, rows);
      }
    }
  }
}

export function describeBackup(backup: Backup, table: string, rows: number): string {
  const { holds, dropped, converted } = backup;
  const subject = `${count(rows, 'row')} of ${table}`;
  if (holds === 'values') return `${[...dropped, ...converted].join(', ')} in ${subject}`;
  if (backfilledColumn(backup)) return `the backfill of ${backfilledColumn(backup)} in ${subject}`;
  if (holds === 'snapshot') return `${subject}, from before its triggers were set off`;
  if (holds === 'displaced') return `${subject} that had the key of a restored row`;
  return holds === 'added' ? `the keys of ${count(rows, 'new row')} of ${table}` : subject;
}
