import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { CannotRun, codeOf, messageOf } from '../../model/errors.ts';
import { heedingSignals } from '../../model/interruption.ts';
import type { Value } from '../../model/table.ts';
import {
  type Catalog,
  type Database,
  type DriverOptions,
  inPieces,
  type Privacy,
  type ServerTraits,
  type ViewRebuild,
} from '../engine/database.ts';
import { nameList } from '../engine/sql.ts';
import type { Around } from '../engine/statement.ts';
import type { TableUse } from '../engine/table-use.ts';
import { type ColumnShape, HISTORY_TABLE } from '../shape/shape.ts';
import { readAddress } from './address.ts';
import { openClient } from './client.ts';
import { postgres } from './dialect.ts';
import { introspect } from './introspect.ts';
import { LOCK_TIMEOUT, takeLocks } from './locks.ts';
import { IS_BUILDING_INDEX } from './online.ts';
import { keepPrivate } from './privacy.ts';
import { aroundRowChanges } from './row-changes.ts';
import { storedValue } from './types.ts';
import { viewsOn } from './views.ts';
import { violationsOf } from './violations.ts';

// Every setting, lock and temporary table ends with its transaction, so nothing stays on a pooled connection.

/** The first letters of "schemaga" as a number. */
const LOCK_KEY = "8314604121892153185 # hashtext(coalesce(current_schema(), ''))";
const FETCH_ROWS = 10_000;
const COPY_CHARACTERS = 64 * 1024;
const COPY_ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

type Settings = [name: string, value: string][];

const OUR_SETTINGS = {
  timezone: 'UTC',
  datestyle: 'ISO, YMD',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  client_encoding: 'UTF8',
  // A query that a policy would cut short fails, so no backup lacks rows in silence.
  row_security: 'off',
  // Compiling the queries on the catalog takes far longer than running them.
  jit: 'off',
};

export async function connect(url: string, { lockTimeout, warn }: DriverOptions): Promise<Database> {
  const address = readAddress(url, warn);
  const client = await openClient(address);
  const settings: Settings = [
    ...address.settings,
    ...Object.entries(OUR_SETTINGS),
    ['lock_timeout', `${lockTimeout}s`],
  ];
  const database = new PostgresDatabase(client, settings, lockTimeout);
  try {
    if (address.schema) await database.chooseSchema(address.schema, warn);
    await database.identify();
    return database;
  } catch (error) {
    await client.end();
    throw error;
  }
}

class PostgresDatabase implements Database {
  readonly dialect = postgres;
  readonly traits: ServerTraits = {};
  identity = '';
  private isPooled = true;

  constructor(
    private readonly client: pg.Client,
    private readonly settings: Settings,
    private readonly lockTimeout: number,
  ) {}

  /** A database that was built while `schema` in its URL had no effect is carried on where it is. */
  async chooseSchema(path: string, warn: DriverOptions['warn']): Promise<void> {
    const place = `SELECT current_schema(), to_regclass(quote_ident(current_schema()) || '.${HISTORY_TABLE}')`;
    const [usual, usualHistory] = await this.lookUp(place);
    this.settings.push(['search_path', path]);
    const [, ownHistory] = await this.lookUp(place);
    if (ownHistory || !usualHistory) return;
    const history = `${postgres.quote(usual as string)}.${HISTORY_TABLE}`;
    const [mayRead] = await this.lookUp(`SELECT has_table_privilege(${postgres.literal(history)}, 'SELECT')`);
    if (mayRead !== 't' || (await this.lookUp(`SELECT min(format) FROM ${history}`))[0] !== '1') return;
    this.settings.pop();
    warn(
      `The URL names the schema ${path}, but an earlier release has built this database in ${usual}, so the run stays there. ` +
        `Move the tables, ${HISTORY_TABLE} and the backups with ALTER TABLE ... SET SCHEMA, or remove the parameter.`,
    );
  }

  async identify(): Promise<void> {
    const [started, name, schema, path, process] = await this.lookUp(
      "SELECT pg_postmaster_start_time(), current_database(), current_schema(), current_setting('search_path'), pg_backend_pid()",
    );
    if (!schema)
      throw new CannotRun(
        `No schema of the search path ${path} exists, or the role may not use it. Create it, or grant USAGE on it.`,
      );
    this.identity = [started, name, schema].join(' ');
    this.traits.schema = schema;
    // A pooler makes up the process id that it gives a client.
    this.isPooled = !('processID' in this.client) || String(this.client.processID) !== process;
  }

  /** One row, from a transaction of its own. */
  private async lookUp(sql: string): Promise<Value[]> {
    await this.begin();
    const [row = []] = await this.query(sql);
    await this.rollBack();
    return row;
  }

  private settingsSql(isLocal: boolean): string {
    const { literal } = postgres;
    return `SELECT ${this.settings.map(([name, value]) => `set_config(${literal(name)}, ${literal(value)}, ${isLocal})`).join(', ')}`;
  }

  async run(sql: string): Promise<void> {
    await this.client.query(sql);
  }

  async query(sql: string): Promise<Value[][]> {
    return (await this.client.query({ text: sql, rowMode: 'array' })).rows;
  }

  /** A cursor needs a transaction, and every command opens one. */
  async *stream(sql: string): AsyncIterable<Value[][]> {
    await this.run(`DECLARE _schemagate_rows NO SCROLL CURSOR FOR ${sql}`);
    for (let rows: Value[][] | undefined; rows?.length !== 0; ) {
      rows = await this.query(`FETCH ${FETCH_ROWS} FROM _schemagate_rows`);
      yield rows;
    }
    await this.run('CLOSE _schemagate_rows');
  }

  async insert(table: string, columns: ColumnShape[], rows: Iterable<Value[]>): Promise<void> {
    const encode = (value: Value, index: number): string => {
      if (value === null) return '\\N';
      const text = storedValue(value, columns[index]?.type ?? '');
      return /[\\\t\n\r]/.test(text) ? text.replace(/[\\\t\n\r]/g, (char) => COPY_ESCAPES[char] as string) : text;
    };
    function* lines(): Generator<string> {
      for (const row of rows) yield `${row.map(encode).join('\t')}\n`;
    }
    const copy = copyStreams.from(
      `COPY ${postgres.quote(table)} (${nameList(
        postgres,
        columns.map(({ name }) => name),
      )}) FROM STDIN`,
    );
    await pipeline(Readable.from(heedingSignals(inPieces(lines(), COPY_CHARACTERS, ''))), this.client.query(copy));
  }

  introspect(): Promise<Catalog> {
    return introspect(this);
  }

  viewsOn(table: string, columns: string[]): Promise<ViewRebuild[]> {
    return viewsOn(this, table, columns);
  }

  async storageIdOf(table: string): Promise<string> {
    const relation = postgres.literal(postgres.quote(table));
    return (await this.query(`SELECT oid, relfilenode FROM pg_class WHERE oid = to_regclass(${relation})`)).join();
  }

  violationsOf(uses: TableUse[]): Promise<string[]> {
    return violationsOf(this, uses);
  }

  aroundRowChanges(table: string, isEdit: boolean): Promise<Around> {
    return aroundRowChanges(this, table, isEdit);
  }

  keepPrivate(privacy: Privacy): Promise<string[]> {
    return keepPrivate(this, privacy);
  }

  lockTables(statements: string[], yields: boolean): Promise<void> {
    return takeLocks(this, statements, this.lockTimeout, yields);
  }

  async errorOf(sql: string): Promise<string | undefined> {
    return (await this.attempt(sql)).error;
  }

  async tryQuery(sql: string): Promise<Value[][] | undefined> {
    return (await this.attempt(sql)).rows;
  }

  private async attempt(sql: string): Promise<{ rows?: Value[][]; error?: string }> {
    await this.run('SAVEPOINT attempt');
    try {
      const rows = await this.query(sql);
      await this.run('RELEASE SAVEPOINT attempt');
      return { rows };
    } catch (error) {
      if (this.isConnectionLost(error)) throw error;
      await this.run('ROLLBACK TO SAVEPOINT attempt; RELEASE SAVEPOINT attempt');
      if (this.isLockTimeout(error)) throw error;
      return { error: messageOf(error) };
    }
  }

  async tryLock(): Promise<boolean> {
    await this.begin();
    const [[isOurs] = []] = await this.query(
      `SELECT pg_try_advisory_xact_lock(${LOCK_KEY}) AND NOT ${IS_BUILDING_INDEX}`,
    );
    if (isOurs !== 't') await this.rollBack();
    return isOurs === 't';
  }

  beginReading(): Promise<void> {
    return this.begin();
  }

  /** Deferred checks would still be pending when a later ALTER TABLE needs them done. */
  async begin(): Promise<void> {
    await this.run(`BEGIN ISOLATION LEVEL READ COMMITTED; SET CONSTRAINTS ALL IMMEDIATE; ${this.settingsSql(true)}`);
  }

  commit(): Promise<void> {
    return this.run('COMMIT');
  }

  rollBack(): Promise<void> {
    return this.run('ROLLBACK');
  }

  async betweenTransactions(work: () => Promise<void>): Promise<void> {
    // A connection of our own can keep the lock and the settings until it closes.
    if (!this.isPooled) await this.run(`SELECT pg_advisory_lock(${LOCK_KEY}); ${this.settingsSql(false)}`);
    await work();
    await this.begin();
    await this.run(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`);
  }

  async close(): Promise<void> {
    // A pooler would throw away a connection that is left inside a transaction.
    if (this.isPooled) await this.rollBack().catch(() => {});
    await this.client.end();
  }

  isConnectionLost(error: unknown): boolean {
    return !(error instanceof pg.DatabaseError) || error.severity === 'FATAL';
  }

  isLockTimeout(error: unknown): boolean {
    return codeOf(error) === LOCK_TIMEOUT;
  }
}
