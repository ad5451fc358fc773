import type { Value } from '../../model/table.ts';
import type { ColumnShape, ForeignKeyShape, Shapes, Verbatim } from '../shape/shape.ts';
import type { Dialect } from './dialect.ts';
import type { Around } from './statement.ts';
import type { TableUse } from './table-use.ts';

/** A foreign key with the table that has it. */
export interface Referrer {
  table: string;
  /** The table as SQL names it, which is with its schema if that is not ours. */
  from: string;
  foreignKey: ForeignKeyShape;
}

export interface Catalog {
  tables: Shapes;
  views: Verbatim[];
  /** PostgreSQL: foreign keys that reach our tables from other schemas. */
  externalReferrers: Referrer[];
}

export interface DriverOptions {
  lockTimeout: number;
  /** Whether a SQLite file that does not exist is created, or else taken as an empty database. */
  creates: boolean;
  /** For a part of the address that has no effect. */
  warn(message: string): void;
}

/** What depends on how a server is set up. */
export interface ServerTraits {
  /** It takes no difference between table names by their case, and may report them in lower case. */
  foldsTableNames?: boolean;
  requiresPrimaryKeys?: boolean;
  /** Where our tables are, for a statement that runs without our settings. */
  schema?: string;
}

/** A connection to one of the three engines. Every value comes back as text. */
export interface Database {
  dialect: Dialect;
  /** The same for two connections to one database, however their URLs are spelt. */
  identity: string;
  traits: ServerTraits;

  run(sql: string): Promise<void>;
  query(sql: string): Promise<Value[][]>;
  /** The rows of a query in batches. Nothing else may use the connection until the last is read. */
  stream(sql: string): AsyncIterable<Value[][]>;
  /** Inserts canonical values by the engine's fastest means. */
  insert(table: string, columns: ColumnShape[], rows: Iterable<Value[]>): Promise<void>;
  introspect(): Promise<Catalog>;

  /** Changes when the table is made anew. It can change for other reasons too. */
  storageIdOf(table: string): Promise<string>;
  /** The engine's message if it refuses the query. A transaction can go on after that. */
  errorOf(sql: string): Promise<string | undefined>;
  /**
   * The rows of a statement that the command can do without, or nothing if it is refused. A lock timeout is thrown, but
   * a transaction can go on after that too.
   */
  tryQuery(sql: string): Promise<Value[][] | undefined>;
  /** Where a query only warns of what an UPDATE would refuse: the first warning of the last one. */
  lastWarning?(): Promise<string | undefined>;

  /** Takes the migrator's lock if it is free. Where DDL is transactional, this begins the run's transaction. */
  tryLock(): Promise<boolean>;
  /** Begins a dry run, which takes no lock. */
  beginReading(): Promise<void>;
  begin(): Promise<void>;
  commit(): Promise<void>;
  rollBack(): Promise<void>;
  /** Rolls back what is not committed, and frees every lock. */
  close(): Promise<void>;
  isLockTimeout(error: unknown): boolean;
  isConnectionLost(error: unknown): boolean;

  /** What the account may not do, and what stands on the tables and keeps the engine from changing them. */
  violationsOf?(uses: TableUse[]): Promise<string[]>;
  /** Runs the statements of `Dialect.lockTables`. With `yields`, writers never queue behind the wait for long. */
  lockTables?(statements: string[], yields: boolean): Promise<void>;
  /** Keeps other migrators out while `work` commits and runs statements that allow no transaction. Then begins anew. */
  betweenTransactions?(work: () => Promise<void>): Promise<void>;
  /**
   * Lets us change rows without being refused by a publication. Unless that is an edit, it sets off no trigger either.
   */
  aroundRowChanges?(table: string, isEdit: boolean): Promise<Around>;
  /** Takes away what other roles were granted on the history and backups, and returns the SQL that it may not run. */
  keepPrivate?(privacy: Privacy): Promise<string[]>;
  /** For an engine that refuses to change the type of a column in a view: how to take those views down and up. */
  viewsOn?(table: string, columns: string[]): Promise<ViewRebuild[]>;
  /** For an engine that lets views and triggers break in silence: those that do not work now. */
  brokenDependents?(): Promise<string[]>;
  /** The same, for an empty copy of the database after these statements. */
  brokenDependentsAfter?(statements: string[]): Promise<string[]>;
}

export interface Privacy {
  /** The tables that the history is about. Their owners keep their access. */
  tables: string[];
  /** The backups of tables that have row security. */
  guardedBackups: string[];
}

export interface ViewRebuild {
  name: string;
  /** It has nothing that `create` would lose, and the account may drop it. */
  isRebuildable: boolean;
  lock: string;
  drop: string;
  create: string[];
  /** Views with a greater depth stand on those with a lesser. */
  depth: number;
}

/** Joins texts into pieces of about `size` characters. */
export function* inPieces(texts: Iterable<string>, size: number, separator: string): Generator<string> {
  let piece = '';
  for (const text of texts) {
    if (piece !== '' && piece.length + text.length > size) {
      yield piece;
      piece = '';
    }
    piece += piece === '' ? text : separator + text;
  }
  if (piece !== '') yield piece;
}

/** Every foreign key that points at one of our tables. */
export function referrersIn(tables: Shapes, externalReferrers: Referrer[], { quote }: Dialect): Referrer[] {
  const own = [...tables.values()].flatMap(({ name, foreignKeys }) =>
    foreignKeys.map((foreignKey) => ({ table: name, from: quote(name), foreignKey })),
  );
  return [...own, ...externalReferrers].filter(({ foreignKey }) => !foreignKey.parentSchema);
}
