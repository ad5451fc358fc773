import mysql, { type Connection, type ConnectionOptions } from 'mysql2';
import { CannotRun, codeOf, messageOf } from '../../model/errors.ts';
import type { Value } from '../../model/table.ts';
import { type Catalog, type Database, type DriverOptions, inPieces, type ServerTraits } from '../engine/database.ts';
import type { Dialect } from '../engine/dialect.ts';
import { nameList } from '../engine/sql.ts';
import type { TableUse } from '../engine/table-use.ts';
import type { ColumnShape } from '../shape/shape.ts';
import { driverOptionsOf } from './address.ts';
import { mysqlDialect } from './dialect.ts';
import { introspect } from './introspect.ts';
import { missingPrivileges } from './privileges.ts';
import { literal, SQL_MODE } from './quoting.ts';
import { valueSql } from './types.ts';

const BATCH_ROWS = 5000;
/** Well below the smallest max_allowed_packet in use, even at four bytes a character. */
const INSERT_CHARACTERS = 500_000;

function open(options: ConnectionOptions): Promise<Connection> {
  const connection = mysql.createConnection({
    ...options,
    charset: 'utf8mb4',
    rowsAsArray: true,
    flags: ['-LOCAL_FILES'],
    typeCast: (field) => field.string('utf8'),
  });
  // A lost connection also fails the query that is running, which is where it is reported.
  connection.on('error', () => {});
  return new Promise((resolve, reject) => connection.connect((error) => (error ? reject(error) : resolve(connection))));
}

function query(connection: Connection, sql: string): Promise<Value[][]> {
  return new Promise((resolve, reject) =>
    connection.query(sql, (error, rows) => (error ? reject(error) : resolve(rows as unknown as Value[][]))),
  );
}

export async function connect(address: string, { lockTimeout, warn }: DriverOptions): Promise<Database> {
  const { options, mayFallBack } = driverOptionsOf(address, warn);
  const connection = await open(options).catch((error) =>
    mayFallBack && codeOf(error) === 'HANDSHAKE_NO_SSL_SUPPORT'
      ? open({ ...options, ssl: undefined })
      : Promise.reject(error),
  );
  try {
    return await setUp(connection, lockTimeout);
  } catch (error) {
    connection.destroy();
    throw error;
  }
}

/** The first releases with all that we use, such as RENAME COLUMN, DROP CONSTRAINT and window functions. */
const OLDEST = { mysql: '8.0.19', mariadb: '10.5.2' };

function engineOf(version: string): 'mysql' | 'mariadb' {
  const engine = version.includes('MariaDB') ? 'mariadb' : 'mysql';
  if (version.localeCompare(OLDEST[engine], 'en', { numeric: true }) >= 0) return engine;
  throw new CannotRun(
    `The server has version ${version}. Schemagate needs MySQL ${OLDEST.mysql} or MariaDB ${OLDEST.mariadb}, or later.`,
  );
}

async function setUp(connection: Connection, lockTimeout: number): Promise<Database> {
  const [[version, identity, nameCase] = []] = await query(
    connection,
    "SELECT VERSION(), CONCAT_WS(' ', @@hostname, @@port, @@datadir, DATABASE()), @@lower_case_table_names",
  );
  const engine = engineOf(version ?? '');
  await query(
    connection,
    `SET sql_mode = '${SQL_MODE}', time_zone = '+00:00', autocommit = 1, sql_quote_show_create = 1,
         lock_wait_timeout = ${lockTimeout}, innodb_lock_wait_timeout = ${lockTimeout}`,
  );
  // At this level, locking a table's rows also keeps new ones out.
  await query(connection, 'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
  // Not every server has these, or lets a session set them.
  for (const setting of [
    'explicit_defaults_for_timestamp = 1',
    'sql_require_primary_key = 0',
    'information_schema_stats_expiry = 0',
  ]) {
    await query(connection, `SET ${setting}`).catch(() => {});
  }
  const keyRules = await query(
    connection,
    "SHOW VARIABLES WHERE Variable_name IN ('innodb_force_primary_key', 'sql_require_primary_key')",
  );
  const traits = {
    foldsTableNames: nameCase !== '0',
    requiresPrimaryKeys: keyRules.some(([, value]) => value === 'ON'),
  };
  return new MysqlDatabase(connection, mysqlDialect(engine), identity ?? '', traits);
}

class MysqlDatabase implements Database {
  constructor(
    private readonly connection: Connection,
    readonly dialect: Dialect,
    readonly identity: string,
    readonly traits: ServerTraits,
  ) {}

  async run(sql: string): Promise<void> {
    await query(this.connection, sql);
  }

  query(sql: string): Promise<Value[][]> {
    return query(this.connection, sql);
  }

  async *stream(sql: string): AsyncIterable<Value[][]> {
    let batch: Value[][] = [];
    for await (const row of this.connection.query(sql).stream({ highWaterMark: BATCH_ROWS })) {
      if (batch.push(row) < BATCH_ROWS) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }

  async insert(table: string, columns: ColumnShape[], rows: Iterable<Value[]>): Promise<void> {
    function* tuples(): Generator<string> {
      for (const row of rows) yield `(${columns.map(({ type }, index) => valueSql(row[index] ?? null, type)).join()})`;
    }
    const into = `INSERT INTO ${this.dialect.quote(table)} (${nameList(
      this.dialect,
      columns.map(({ name }) => name),
    )})`;
    for (const values of inPieces(tuples(), INSERT_CHARACTERS, ',')) await this.run(`${into} VALUES ${values}`);
  }

  introspect(): Promise<Catalog> {
    return introspect(this);
  }

  /** The time is only to the second, and InnoDB's own number needs the PROCESS privilege. */
  async storageIdOf(table: string): Promise<string> {
    const list = this.dialect.engine === 'mariadb' ? 'innodb_sys_tables' : 'innodb_tables';
    const name = literal(this.traits.foldsTableNames ? table.toLowerCase() : table);
    const created = await this.query(
      `SELECT create_time FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ${name}`,
    );
    const number = await this.query(
      `SELECT table_id FROM information_schema.${list} WHERE name = CONCAT(DATABASE(), '/', ${name})`,
    ).catch(() => []);
    return [created, number].join();
  }

  violationsOf(uses: TableUse[]): Promise<string[]> {
    return missingPrivileges(this, uses);
  }

  errorOf(sql: string): Promise<string | undefined> {
    return this.run(sql).then(
      () => undefined,
      (error) => (this.isLockTimeout(error) || this.isConnectionLost(error) ? Promise.reject(error) : messageOf(error)),
    );
  }

  tryQuery(sql: string): Promise<Value[][] | undefined> {
    return this.query(sql).catch((error) => {
      // A deadlock has rolled the whole transaction back.
      if (this.isLockTimeout(error) || this.isConnectionLost(error) || codeOf(error) === 'ER_LOCK_DEADLOCK')
        throw error;
      return undefined;
    });
  }

  async lastWarning(): Promise<string | undefined> {
    return (await this.query('SHOW WARNINGS')).find(([level]) => level === 'Warning')?.[2] ?? undefined;
  }

  async tryLock(): Promise<boolean> {
    return (
      (await this.query("SELECT GET_LOCK(CONCAT('schemagate ', LEFT(SHA2(DATABASE(), 256), 40)), 0)"))[0]?.[0] === '1'
    );
  }

  async beginReading(): Promise<void> {}

  /** START TRANSACTION would let go of the tables that are locked. */
  begin(): Promise<void> {
    return this.run('SET autocommit = 0');
  }

  commit(): Promise<void> {
    return this.end('COMMIT');
  }

  rollBack(): Promise<void> {
    return this.end('ROLLBACK');
  }

  private async end(sql: string): Promise<void> {
    await this.run(sql);
    await this.run('SET autocommit = 1');
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.connection.end(() => resolve()));
  }

  isConnectionLost(error: unknown): boolean {
    return error instanceof Error && 'fatal' in error && error.fatal === true;
  }

  isLockTimeout(error: unknown): boolean {
    return codeOf(error) === 'ER_LOCK_WAIT_TIMEOUT';
  }
}
