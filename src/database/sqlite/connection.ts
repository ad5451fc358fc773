import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { DatabaseSync, SQLInputValue, StatementSync } from 'node:sqlite';
import { messageOf } from '../../model/errors.ts';
import { heedSignals } from '../../model/interruption.ts';
import type { Value } from '../../model/table.ts';
import { inPlainDigits } from '../../values/decimal.ts';
import type { Catalog, Database, DriverOptions } from '../engine/database.ts';
import { nameList } from '../engine/sql.ts';
import type { ColumnShape } from '../shape/shape.ts';
import { brokenDependents, copySchema } from './dependents.ts';
import { sqlite } from './dialect.ts';
import { loadDriver } from './driver.ts';
import { introspect, type Query } from './introspect.ts';
import { addHashFunction } from './row-hash.ts';
import { affinityOf, storedValue } from './types.ts';

const { quote } = sqlite;
const BATCH_ROWS = 5000;

export async function connect(path: string, { lockTimeout, creates, warn }: DriverOptions): Promise<Database> {
  const parameters = /\?\w+=.*$/.exec(path)?.[0];
  if (parameters) warn(`A SQLite address has no parameters, so ${parameters} counts as a part of the file's name.`);
  const driver = await loadDriver();
  const isFile = path !== ':memory:' && (creates || existsSync(path));
  if (path !== ':memory:' && !isFile) warn(`There is no file ${resolve(path)} yet, so the database counts as empty.`);
  // PHP's SQLite reads "x" as a text where it is no column, so applications have views that rely on it.
  const open = (file: string): DatabaseSync =>
    new driver.DatabaseSync(file, { enableDoubleQuotedStringLiterals: true });
  const handle = open(isFile ? path : ':memory:');
  // Foreign keys cannot be switched off inside a transaction, and a rebuild with them on would empty child tables.
  handle.exec(`PRAGMA busy_timeout = ${lockTimeout * 1000}; PRAGMA foreign_keys = OFF`);
  addHashFunction(handle);
  return new SqliteDatabase(handle, isFile ? realpathSync(path) : path, open);
}

function toText(value: unknown): Value {
  if (typeof value === 'number') return Number.isFinite(value) ? inPlainDigits(String(value)) : String(value);
  if (value === null) return null;
  return value instanceof Uint8Array ? Buffer.from(value).toString() : String(value);
}

function binderFor(type: string): (value: string) => SQLInputValue {
  if (affinityOf(type) !== 'real' && type !== 'numeric') return (value) => storedValue(value, type);
  // JavaScript finds the nearest double to a text, where SQLite can be one digit off. Whole numbers go as text to
  // keep all 64 bits, and so do tiny ones, which the driver for Node 20 takes for the integer 0.
  return (value) => (/^-?\d+$/.test(value) || Math.abs(Number(value)) < 1e-15 ? value : Number(value));
}

function toTexts(row: unknown): Value[] {
  return (row as unknown[]).map(toText);
}

function prepare(handle: DatabaseSync, sql: string): StatementSync {
  const statement = handle.prepare(sql);
  statement.setReadBigInts(true);
  statement.setReturnArrays(true);
  return statement;
}

function queryOf(handle: DatabaseSync): Query {
  return (sql) => prepare(handle, sql).all().map(toTexts) as string[][];
}

class SqliteDatabase implements Database {
  readonly dialect = sqlite;
  readonly traits = {};
  private lock?: DatabaseSync;
  private streaming?: StatementSync;

  constructor(
    private readonly handle: DatabaseSync,
    readonly identity: string,
    private readonly open: (file: string) => DatabaseSync,
  ) {}

  async run(sql: string): Promise<void> {
    this.handle.exec(sql);
  }

  async query(sql: string): Promise<Value[][]> {
    return queryOf(this.handle)(sql);
  }

  errorOf(sql: string): Promise<string | undefined> {
    return this.run(sql).then(() => undefined, messageOf);
  }

  tryQuery(sql: string): Promise<Value[][] | undefined> {
    return this.query(sql).catch((error) => {
      // Some errors, such as a full disk, roll the whole transaction back.
      if (this.isLockTimeout(error) || !this.handle.isTransaction) throw error;
      return undefined;
    });
  }

  async *stream(sql: string): AsyncIterable<Value[][]> {
    // Held in a field: some releases of the driver let the collector take a statement that is still being read.
    this.streaming = prepare(this.handle, sql);
    let batch: Value[][] = [];
    for (const row of this.streaming.iterate()) {
      if (batch.push(toTexts(row)) < BATCH_ROWS) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }

  async insert(table: string, columns: ColumnShape[], rows: Iterable<Value[]>): Promise<void> {
    const names = nameList(
      sqlite,
      columns.map(({ name }) => name),
    );
    const statement = this.handle.prepare(
      `INSERT INTO ${quote(table)} (${names}) VALUES (${columns.map(() => '?').join()})`,
    );
    const binders = columns.map(({ type }) => binderFor(type));
    let inserted = 0;
    for (const row of rows) {
      statement.run(...binders.map((bind, index) => (row[index] === null ? null : bind(row[index] as string))));
      if (++inserted % BATCH_ROWS === 0) await heedSignals();
    }
  }

  async introspect(): Promise<Catalog> {
    return introspect(queryOf(this.handle));
  }

  /** A table that is made again may get its old page back, so all else that could tell counts too. */
  async storageIdOf(table: string): Promise<string> {
    const name = sqlite.literal(table);
    const facts = await this.query(`SELECT rowid, rootpage, sql FROM sqlite_master WHERE name = ${name}`);
    const hasCounters = (await this.query("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'")).length > 0;
    if (hasCounters) facts.push(...(await this.query(`SELECT rowid FROM sqlite_sequence WHERE name = ${name}`)));
    return createHash('sha256').update(facts.join()).digest('hex').slice(0, 16);
  }

  /** A lock on a file of its own, so that a migrator is waited for while an application's lock soon times out. */
  async tryLock(): Promise<boolean> {
    const name = createHash('sha256')
      .update(`${process.getuid?.() ?? -1} ${this.identity}`)
      .digest('hex')
      .slice(0, 16);
    this.lock ??= this.open(join(tmpdir(), `schemagate-${name}.lock`));
    try {
      this.lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    } catch (error) {
      if (this.isLockTimeout(error)) return false;
      throw error;
    }
    await this.begin();
    return true;
  }

  beginReading(): Promise<void> {
    return this.run('BEGIN');
  }

  async begin(): Promise<void> {
    await this.run('BEGIN IMMEDIATE');
  }

  commit(): Promise<void> {
    return this.run('COMMIT');
  }

  rollBack(): Promise<void> {
    return this.run('ROLLBACK');
  }

  async close(): Promise<void> {
    // Closing alone would leave the locks to the garbage collector, as long as any statement is prepared.
    for (const handle of [this.handle, this.lock]) {
      if (handle?.isTransaction) handle.exec('ROLLBACK');
      handle?.close();
    }
  }

  isLockTimeout(error: unknown): boolean {
    return messageOf(error).includes('database is locked');
  }

  isConnectionLost(): boolean {
    return false;
  }

  async brokenDependents(): Promise<string[]> {
    return brokenDependents(queryOf(this.handle));
  }

  async brokenDependentsAfter(statements: string[]): Promise<string[]> {
    const copy = this.open(':memory:');
    try {
      copy.exec('PRAGMA foreign_keys = OFF');
      copySchema(queryOf(this.handle), copy);
      const brokenByCopying = brokenDependents(queryOf(copy));
      for (const sql of statements) copy.exec(sql);
      return brokenDependents(queryOf(copy)).filter((dependent) => !brokenByCopying.includes(dependent));
    } finally {
      copy.close();
    }
  }
}
