import { type ColumnType, integer, varchar } from '../../model/column-type.ts';
import { CannotRun } from '../../model/errors.ts';
import type { Database } from '../engine/database.ts';
import type { Dialect } from '../engine/dialect.ts';
import { nameList } from '../engine/sql.ts';
import { emptyShape, HISTORY_TABLE, OWN_PREFIX, type TableShape } from '../shape/shape.ts';
import { type Backup, type Checksums, FORMAT_VERSION, type HistoryEntry, type Step } from './entry.ts';
import { fromFormat1, withImpliedUndo } from './format-1.ts';

const COLUMNS: [string, ColumnType][] = [
  ['id', integer(4)],
  ['format', integer(4)],
  ['batch', varchar(32)],
  ['command', varchar(32)],
  ['table_name', varchar(255)],
  ['state', varchar(16)],
  ['entry', { kind: 'text', size: 'long' }],
];
const NAMES = COLUMNS.map(([name]) => name);

function shapeOfHistory(dialect: Dialect): TableShape {
  const columns = COLUMNS.map(([name, type]) => ({
    name,
    ...dialect.types.store(type, true),
    nullable: false,
    autoIncrement: false,
  }));
  return dialect.complete({ ...emptyShape(HISTORY_TABLE), columns, primaryKey: ['id'] }, true);
}

/** The entries of a database, oldest first. Without `writer`, changes to them stay in memory. */
export class History {
  private readonly unsavedChecksums = new Map<string, Checksums>();

  private constructor(
    readonly entries: HistoryEntry[],
    private readonly writer: Database | undefined,
    private hasTable: boolean,
  ) {}

  static empty(): History {
    return new History([], undefined, false);
  }

  static async read(database: Database, hasTable: boolean, mayWrite: boolean): Promise<History> {
    const { dialect } = database;
    const rows = hasTable
      ? await database.query(`SELECT ${nameList(dialect, NAMES)} FROM ${dialect.quote(HISTORY_TABLE)} ORDER BY id`)
      : [];
    const entries = rows.map(([id, format, batch, command, table, state, json]): HistoryEntry => {
      if (Number(format) > FORMAT_VERSION) {
        throw new CannotRun(
          `The history in this database has format ${format}; this release reads up to ${FORMAT_VERSION}. Upgrade Schemagate.`,
        );
      }
      const entry = { ...JSON.parse(json as string), id: Number(id), batch, command, table, state };
      return format === '1' ? fromFormat1(entry) : entry;
    });
    return new History(withImpliedUndo(entries), mayWrite ? database : undefined, hasTable);
  }

  /** The entries that are in effect. */
  get standing(): HistoryEntry[] {
    return this.entries.filter((entry) => entry.state !== 'undone');
  }

  /** Whether another run has written to the history since this one read it. */
  async isOutdated(): Promise<boolean> {
    if (!this.writer || !this.hasTable) return false;
    const rows = await this.writer.query(`SELECT state FROM ${this.writer.dialect.quote(HISTORY_TABLE)} ORDER BY id`);
    return rows.join() !== this.entries.map(({ state }) => state).join();
  }

  /** Records steps that are about to be carried out together. */
  async start<S extends Step>(
    batch: string,
    command: string,
    steps: [table: string, step: S][],
    redoes?: string,
  ): Promise<HistoryEntry<S>[]> {
    const stage = (this.entries.at(-1)?.id ?? 0) + 1;
    const entries = steps.map(
      ([table, step], index): HistoryEntry<S> => ({
        id: stage + index,
        batch,
        command,
        table,
        state: 'running',
        stage,
        progress: 'started',
        step,
        backups: [],
        redoes,
      }),
    );
    this.entries.push(...entries);
    const { writer } = this;
    if (!writer || entries.length === 0) return entries;
    const shape = shapeOfHistory(writer.dialect);
    if (!this.hasTable) for (const sql of writer.dialect.createTable(shape)) await writer.run(sql);
    this.hasTable = true;
    const rows = entries.map((entry) => [
      String(entry.id),
      String(FORMAT_VERSION),
      batch,
      command,
      entry.table,
      entry.state,
      detailsOf(entry),
    ]);
    await writer.insert(HISTORY_TABLE, shape.columns, rows);
    return entries;
  }

  /** Names a backup and records it, before its table is made, so that no backup is ever without an owner. */
  async addBackup(entry: HistoryEntry, content: Pick<Backup, 'holds' | 'columns'> & Partial<Backup>): Promise<Backup> {
    const table = `${OWN_PREFIX}_backup_${entry.id}_${entry.backups.length + 1}`;
    const byRollback = entry.state === 'undoing';
    const backup: Backup = {
      table,
      key: [],
      dropped: [],
      converted: [],
      state: 'kept',
      byRollback,
      createdAt: new Date().toISOString(),
      ...content,
    };
    await this.update(entry, { backups: [...entry.backups, backup] });
    return backup;
  }

  async setBackupState(entry: HistoryEntry, backups: Backup[], state: Backup['state']): Promise<void> {
    for (const backup of backups) backup.state = state;
    if (backups.length > 0) await this.update(entry, {});
  }

  async update(
    entry: HistoryEntry,
    changes: Partial<Pick<HistoryEntry, 'progress' | 'step' | 'backups' | 'undo' | 'fingerprint'>>,
  ): Promise<void> {
    Object.assign(entry, changes);
    await this.set('entry', detailsOf(entry), [entry]);
  }

  async setProgress(entries: HistoryEntry[], progress: HistoryEntry['progress']): Promise<void> {
    for (const entry of entries) await this.update(entry, { progress });
  }

  /** In one statement, so that it holds for all of them or for none. */
  async setState(entries: HistoryEntry[], state: HistoryEntry['state']): Promise<void> {
    for (const entry of entries) entry.state = state;
    await this.set('state', state, entries);
  }

  /** The checksums of rows that are known to equal these files. An entry that is undone counts like any other. */
  rowsChecksumsFor(files: string): string[] {
    const known = [...this.entries.map(({ checksums }) => checksums), ...this.unsavedChecksums.values()];
    return known.flatMap((checksums) => (checksums?.files === files ? checksums.rows : []));
  }

  /** Keeps them in memory, since a run that is refused must not write. */
  noteChecksums(table: string, checksums: Checksums): void {
    this.unsavedChecksums.set(table, checksums);
  }

  /**
   * Adds them to each table's latest entry: a new one would be a batch for `rollback` to undo. They only save time, so
   * a run that may not write, or would have to wait, goes on without.
   */
  async saveChecksums(): Promise<void> {
    const { writer } = this;
    if (!writer) return;
    try {
      for (const [table, checksums] of this.unsavedChecksums) {
        const entry = this.standing.findLast((candidate) => candidate.table === table);
        if (!entry) continue;
        entry.checksums = checksums;
        await writer.tryQuery(updateSql(writer.dialect, 'entry', detailsOf(entry), [entry]));
      }
    } catch (error) {
      if (!writer.isLockTimeout(error)) throw error;
    }
    this.unsavedChecksums.clear();
  }

  private async set(column: string, value: string, entries: HistoryEntry[]): Promise<void> {
    if (this.writer && entries.length > 0)
      await this.writer.run(updateSql(this.writer.dialect, column, value, entries));
  }
}

function updateSql({ quote, literal }: Dialect, column: string, value: string, entries: HistoryEntry[]): string {
  return `UPDATE ${quote(HISTORY_TABLE)} SET ${column} = ${literal(value)} WHERE id IN (${entries.map(({ id }) => id).join()})`;
}

function detailsOf({ stage, progress, step, backups, undo, redoes, fingerprint, checksums }: HistoryEntry): string {
  return JSON.stringify({ stage, progress, step, backups, undo, redoes, fingerprint, checksums });
}
