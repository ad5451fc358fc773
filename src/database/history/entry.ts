import type { ColumnType } from '../../model/column-type.ts';
import type { Value } from '../../model/table.ts';
import type { Rename } from '../shape/rename.ts';
import type { TableShape } from '../shape/shape.ts';

// What is stored in users' databases. docs/history.md describes it, and every later release has to read it.

export const FORMAT_VERSION = 2;

export interface ColumnClaim {
  name: string;
  type: ColumnType;
  autoIncrement: boolean;
  hasComment: boolean;
  hasCollation: boolean;
}

/** The parts of a table that a schema declared. Only these are ever dropped; the rest is someone else's. */
export interface Claims {
  columns: ColumnClaim[];
  /** `name` is the database's, which for an adopted index can differ from the declared one. */
  indexes: { name: string; declaredAs: string }[];
  foreignKeys: { column: string; declaredAs: string; actions: string }[];
  hasPrimaryKey: boolean;
  hasComment: boolean;
  /** Its rows are those of a CSV file. */
  followsFile: boolean;
}

export interface Backup {
  table: string;
  /**
   * `rows`: whole rows. `values`: some columns, with a key. `added`: the keys of rows that a load inserted.
   * `filled`: what a backfill put in place of NULL, in the last column. `cleared`: the same, once that is undone.
   * `displaced`: rows that were in the way of restored ones. `snapshot`: whole rows, from before triggers were set
   * off. No command puts those two back.
   */
  holds: 'rows' | 'values' | 'added' | 'filled' | 'cleared' | 'displaced' | 'snapshot';
  columns: string[];
  /** For values: what tells rows apart. Empty if nothing does, and then every column is in the backup. */
  key: string[];
  /** For `values`: the columns that were dropped, and those whose type changed. */
  dropped: string[];
  converted: string[];
  /** `unneeded`: it was empty, or the change that it was taken for never happened. */
  state: 'kept' | 'unneeded' | 'restored' | 'pruned';
  /** It holds what a rollback removed. */
  byRollback: boolean;
  createdAt: string;
}

export interface ReshapeStep {
  kind: 'reshape';
  before: TableShape | null;
  after: TableShape | null;
  claims: Claims | null;
  /** Times are converted in the server's zone, and not in UTC. */
  inServerZone?: boolean;
  /** It adds indexes and foreign keys while writes go on. */
  isOnline?: boolean;
}

export interface RowsStep {
  kind: 'rows';
  /** Empty if all rows were replaced. */
  key: string[];
  columns: string[];
}

export interface LeafStep {
  kind: 'leaf';
  /** The id of the row that was added to leaf_schema_history, and the rows that were deleted from it. */
  added: string | null;
  removed: Value[][];
  /** The same for Leaf 4's files under storage/database. */
  copies?: { added: Copy[]; removed: Copy[] };
}

export interface Copy {
  name: string;
  state: string;
}

/**
 * No step on a table, but a note that the batch changed the databases of these connections. null is the default one.
 */
export interface SharedStep {
  kind: 'shared';
  connections: (string | null)[];
}

export type Step = ({ kind: 'rename' } & Rename) | ReshapeStep | RowsStep | LeafStep | SharedStep;

/** What a rollback did about an entry, so that `redo` can take it back. */
export interface Undo {
  /** When the rollback started. It is the same for all that it undid. */
  at: string;
  /** Absent if it had nothing to change. */
  step?: Step;
  isRedone?: boolean;
}

/** What the table was like when we last changed it, to tell it from another that takes its name. */
export interface Fingerprint {
  table: string;
  /** Absent while a run is changing the table. */
  storageId?: string;
  lastNumber?: string;
  /** The hashes of its first rows, over these columns. */
  columns: string[];
  rows: string[];
}

/** Says that rows with the checksum `rows` equal files with the checksum `files`. No later step makes that untrue. */
export interface Checksums {
  files: string;
  rows: string;
}

/** One step on one table: a row of the history table. */
export interface HistoryEntry<S extends Step = Step> {
  id: number;
  /** When its command started. A batch is what `rollback` undoes at once. */
  batch: string;
  command: string;
  table: string;
  /** `running` and `undoing` last until the very end of the command, so that the next run knows to carry it on. */
  state: 'running' | 'done' | 'undoing' | 'undone';
  /** Entries of one stage were carried out together, and are undone together. */
  stage: number;
  /** An entry is written before its step. `interrupted`: a later run has found that the step never ended. */
  progress: 'started' | 'applied' | 'interrupted' | 'reverted';
  step: S;
  backups: Backup[];
  undo?: Undo;
  /** It was written by `redo`, for the rollback that started then. */
  redoes?: string;
  fingerprint?: Fingerprint;
  checksums?: Checksums;
}

export function ofKind<T extends { step: Step }, K extends Step['kind']>(
  entries: T[],
  kind: K,
): (T & { step: Extract<Step, { kind: K }> })[] {
  return entries.filter((entry): entry is T & { step: Extract<Step, { kind: K }> } => entry.step.kind === kind);
}

/** The backups that a rollback has to put back, or with `byRollback` those for `redo`. Some may be gone. */
export function backupsOf({ backups }: HistoryEntry, byRollback = false): Backup[] {
  return backups.filter(
    (backup) => backup.byRollback === byRollback && !['displaced', 'snapshot'].includes(backup.holds),
  );
}

export function isKept({ state }: Backup): boolean {
  return state === 'kept';
}

/** The column of a backup that is `filled` or `cleared`. */
export function backfilledColumn({ holds, columns }: Backup): string | undefined {
  return holds === 'filled' || holds === 'cleared' ? columns.at(-1) : undefined;
}
