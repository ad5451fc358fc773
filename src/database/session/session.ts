import type { DatabaseReport } from '../../model/database-report.ts';
import { CannotRun, messageOf, Refusal } from '../../model/errors.ts';
import { heedSignals } from '../../model/interruption.ts';
import { tracked } from '../../model/progress.ts';
import type { Value } from '../../model/table.ts';
import { shorten } from '../../text/words.ts';
import { type Catalog, type Database, type Referrer, referrersIn, type ServerTraits } from '../engine/database.ts';
import type { Dialect } from '../engine/dialect.ts';
import { type Around, labelOf, linesOf, type Statement, sqlOf } from '../engine/statement.ts';
import type { Backup, HistoryEntry, Step } from '../history/entry.ts';
import { History } from '../history/history.ts';
import { settleInterrupted } from '../history/settle.ts';
import { markUnfinished } from '../history/unfinished.ts';
import type { Rename } from '../shape/rename.ts';
import { HISTORY_TABLE, type Shapes, type TableShape } from '../shape/shape.ts';
import { Spellings } from '../shape/spelling.ts';
import type { Address } from './address.ts';
import { keepPrivate } from './privacy.ts';

export interface SessionOptions {
  label: string;
  command: string;
  dryRun: boolean;
  allowDestructive: boolean;
  /** The names of the declared tables. */
  declared: string[];
  /** The one that Leaf is set to give new tables on MySQL. */
  collation?: string;
  /** Where Leaf 4 has its copies, if they describe this database for the tables of some `connections`. */
  leafCopies?: NonNullable<Address['leafCopies']> & { connections: (string | undefined)[] };
  progress(message: string): void;
}

/** The engine has refused a statement, and would do so again. */
export class StatementRefused extends CannotRun {}

/**
 * One command's work in one database. In a dry run, the same code runs: statements are only listed, and the tables
 * become what each stage expects them to be. With no database at all, that is how a pull request gets its SQL.
 */
export class Session {
  readonly report: DatabaseReport;
  /** Backups of this run that are yet to be counted. */
  readonly freshBackups = new Set<Backup>();
  /** How many rows each of the others has. */
  readonly backupSizes = new Map<Backup, number>();
  /** The renames that this run has made. */
  readonly renames: Rename[] = [];
  /** When the command started, which is later than all that any history records. */
  startedAt = new Date().toISOString();
  /** The batch that new entries join. */
  batch = this.startedAt;
  /** Whether a change to the user's tables is committed. It is `unknown` while we wait to hear. */
  committed: 'nothing' | 'changes' | 'unknown' = 'nothing';

  private hasUncommitted = false;
  private readonly awaitingCommit: (() => void)[] = [];
  private isInTransaction: boolean;
  private readonly spellings = new Spellings();

  private constructor(
    readonly dialect: Dialect,
    /** Absent for a pull request. */
    readonly database: Database | undefined,
    public catalog: Catalog,
    readonly history: History,
    readonly options: SessionOptions,
  ) {
    this.isInTransaction = dialect.hasTransactionalDdl;
    this.report = {
      database: options.label,
      engine: dialect.engine,
      actions: [],
      statements: [],
      backups: [],
      drift: [],
      notes: [],
    };
  }

  static async open(database: Database, options: SessionOptions): Promise<Session> {
    const catalog = await database.introspect();
    const history = await History.read(database, catalog.tables.has(HISTORY_TABLE), !options.dryRun);
    const session = new Session(database.dialect, database, catalog, history, options);
    const built = history.standing
      .filter(({ step }) => step.kind !== 'reshape' || step.after)
      .map(({ table }) => table);
    session.spellings.learn([...history.entries.map(({ table }) => table), ...options.declared, ...built]);
    session.adopt(catalog);
    await settleInterrupted(history, session.tables);
    markUnfinished(session.tables, history.standing);
    return session;
  }

  static simulate(dialect: Dialect, tables: Shapes): Session {
    const options = {
      label: '',
      command: 'migrate',
      dryRun: true,
      allowDestructive: true,
      declared: [],
      progress: () => {},
    };
    return new Session(dialect, undefined, { tables, views: [], externalReferrers: [] }, History.empty(), options);
  }

  get tables(): Shapes {
    return this.catalog.tables;
  }

  get traits(): ServerTraits {
    return this.database?.traits ?? {};
  }

  /** The database, for questions about the rows that it had at the start. */
  get reader(): Database {
    if (!this.database) throw new Error('This session has no database to ask.');
    return this.database;
  }

  /** The database, unless this is a dry run: for whatever depends on earlier statements having run. */
  get writer(): Database | undefined {
    return this.options.dryRun ? undefined : this.database;
  }

  shapeOf(table: string): TableShape {
    const shape = this.tables.get(table);
    if (!shape) throw new CannotRun(`The table ${table} does not exist in ${this.options.label}.`);
    return shape;
  }

  referrers(tables = this.tables): Referrer[] {
    return referrersIn(tables, this.catalog.externalReferrers, this.dialect);
  }

  /** Runs statements that change the user's tables. */
  async run(...statements: Statement[]): Promise<void> {
    for (const statement of statements) await this.changing(() => this.runAside(statement));
  }

  /** Runs statements that leave the user's tables as they are: settings, locks and the making of backups. */
  async runAside(...statements: Statement[]): Promise<void> {
    for (const statement of statements) {
      const sql = sqlOf(statement);
      this.report.statements.push(...linesOf(statement));
      await tracked(labelOf(statement), undefined, () => this.explained(sql, () => this.writer?.run(sql)));
    }
  }

  /** Runs a statement that the command can do without, and gives the engine's message if it is refused. */
  async attempt(sql: string): Promise<string | undefined> {
    const error = await this.writer?.errorOf(sql);
    if (error === undefined) await this.changing(async () => void this.report.statements.push(sql));
    return error;
  }

  /**
   * Runs `work` between two sets of statements. The second is skipped after a failure only if that ends the
   * transaction.
   */
  async within<T>({ before, after }: Around, work: () => Promise<T>): Promise<T> {
    await this.runAside(...before);
    try {
      const result = await work();
      await this.runAside(...after);
      return result;
    } catch (error) {
      if (!this.dialect.hasTransactionalDdl) await this.runAside(...after).catch(() => {});
      throw error;
    }
  }

  /** Inserts rows in bulk. `what` describes them in the list of statements. */
  async insert(table: string, columns: TableShape['columns'], rows: Iterable<Value[]>, what: string): Promise<void> {
    const remark = `-- Insert ${what} into ${this.dialect.quote(table)}`.replace(/[\r\n]/g, ' ');
    const insert = (): Promise<void> => this.explained(remark, () => this.writer?.insert(table, columns, rows));
    this.report.statements.push(remark);
    await (this.tables.has(table) ? this.changing(insert) : insert());
  }

  /** Brings `tables` up to date after DDL. `expected` is what a dry run goes on with. */
  async refresh(expected: Shapes): Promise<void> {
    this.spellings.learn(expected.keys());
    this.adopt(this.writer ? await this.writer.introspect() : { ...this.catalog, tables: expected });
  }

  /** Runs statements that change only rows as one. Where DDL is transactional, the whole command is one already. */
  async atomically(work: () => Promise<void>): Promise<void> {
    const { writer } = this;
    if (!writer || this.isInTransaction) return work();
    await writer.begin();
    this.isInTransaction = true;
    try {
      await work();
      await this.commit();
    } catch (error) {
      this.hasUncommitted = false;
      this.awaitingCommit.length = 0;
      await writer.rollBack().catch(() => {});
      throw error;
    } finally {
      this.isInTransaction = false;
    }
  }

  /** Commits what the command has done so far, runs `work` outside any transaction, and goes on in a new one. */
  async outsideTransaction(work: () => Promise<void>): Promise<void> {
    if (!this.writer?.betweenTransactions) return work();
    await this.writer.betweenTransactions(async () => {
      await this.commit();
      this.isInTransaction = false;
      await work();
      this.isInTransaction = true;
    });
    if (await this.history.isOutdated())
      throw new CannotRun(`Another run has taken over in ${this.options.label}. Run status to see where it stands.`);
  }

  async commit(): Promise<void> {
    const { writer, committed } = this;
    if (!writer || !this.isInTransaction) return;
    await keepPrivate(writer, this.history.entries, this.tables, this.report);
    await heedSignals();
    if (this.hasUncommitted && committed === 'nothing') this.committed = 'unknown';
    await writer.commit().catch((error) => {
      if (!writer.isConnectionLost(error)) this.committed = committed;
      throw error;
    });
    if (this.hasUncommitted) this.committed = 'changes';
    this.hasUncommitted = false;
    for (const work of this.awaitingCommit.splice(0)) work();
  }

  /** For work outside the database that must follow the open transaction, and not happen without it. */
  afterCommit(work: () => void): void {
    if (this.writer) this.awaitingCommit.push(work);
  }

  start<S extends Step>(steps: [table: string, step: S][]): Promise<HistoryEntry<S>[]> {
    return this.history.start(this.batch, this.options.command, steps);
  }

  private adopt(catalog: Catalog): void {
    this.catalog = this.traits.foldsTableNames
      ? { ...catalog, tables: this.spellings.applyTo(catalog.tables) }
      : catalog;
    markUnfinished(this.tables, this.history.standing);
  }

  private async changing(work: () => Promise<void>): Promise<void> {
    const commitsItself = this.writer !== undefined && !this.isInTransaction;
    const { committed } = this;
    if (commitsItself && committed === 'nothing') this.committed = 'unknown';
    await work().catch((error) => {
      // The server may have carried the statement out, although its answer never came.
      const isUnanswered = error instanceof CannotRun && !(error instanceof StatementRefused);
      if (!isUnanswered) this.committed = committed;
      throw error;
    });
    if (commitsItself) this.committed = 'changes';
    else this.hasUncommitted = true;
  }

  private async explained(sql: string, work: () => Promise<void> | undefined): Promise<void> {
    try {
      if (this.writer) await heedSignals();
      await work();
    } catch (error) {
      if (error instanceof CannotRun || error instanceof Refusal || this.database?.isLockTimeout(error)) throw error;
      const { label } = this.options;
      const detail = error instanceof Error && 'detail' in error && error.detail ? ` (${error.detail})` : '';
      const said = `${messageOf(error)}${detail}\n${shorten(sql, 2000)}`;
      if (this.database?.isConnectionLost(error)) throw new CannotRun(`The connection to ${label} was lost: ${said}`);
      throw new StatementRefused(`${label} refused a statement: ${said}`);
    }
  }
}
