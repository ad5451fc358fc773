// How long a migration keeps an application's writes waiting, beside the same change by hand.
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { median } from './table.js';

const ROWS = 500_000;
const RUNS = 3;

const FOREIGN_KEY = 'ALTER TABLE posts ADD CONSTRAINT by_hand FOREIGN KEY (user_id) REFERENCES users (id)';
const BACK_UP = 'INSERT INTO saved SELECT id, body FROM posts';
const DROP = 'ALTER TABLE posts DROP COLUMN body';

const ENGINES = {
  PostgreSQL: {
    server: process.env.TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres',
    async connect(connectionString) {
      const client = new pg.Client({ connectionString });
      await client.connect();
      return client;
    },
    numbers: (most) => `generate_series(1, ${most}) seq`,
    tidy: ['VACUUM FULL ANALYZE posts', 'CHECKPOINT'],
    index: [['CREATE INDEX CONCURRENTLY by_hand ON posts (title)'], ['DROP INDEX by_hand']],
    foreignKey: [
      [`${FOREIGN_KEY} NOT VALID`, 'ALTER TABLE posts VALIDATE CONSTRAINT by_hand'],
      ['ALTER TABLE posts DROP CONSTRAINT by_hand'],
    ],
    drop: ['BEGIN', 'LOCK TABLE posts', BACK_UP, DROP, 'COMMIT'],
    refill: 'UPDATE posts SET body = saved.body FROM saved WHERE posts.id = saved.id',
    require: 'ALTER TABLE posts ALTER body SET NOT NULL',
  },
  MariaDB: {
    server: process.env.TEST_MYSQL_URL ?? 'mysql://root@127.0.0.1:3306/mysql',
    connect: (uri) => mysql.createConnection({ uri }),
    numbers: (most) => `seq_1_to_${most}`,
    tidy: ['OPTIMIZE TABLE posts'],
    index: [['ALTER TABLE posts ADD INDEX by_hand (title), LOCK = NONE'], ['ALTER TABLE posts DROP INDEX by_hand']],
    foreignKey: [
      ['SET foreign_key_checks = 0', `${FOREIGN_KEY}, LOCK = NONE`, 'SET foreign_key_checks = 1'],
      ['ALTER TABLE posts DROP FOREIGN KEY by_hand', 'ALTER TABLE posts DROP INDEX by_hand'],
    ],
    drop: ['LOCK TABLES posts WRITE, saved WRITE', BACK_UP, DROP, 'UNLOCK TABLES'],
    refill: 'UPDATE posts, saved SET posts.body = saved.body WHERE posts.id = saved.id',
    require: 'ALTER TABLE posts MODIFY body varchar(255) NOT NULL',
  },
};

const COLUMNS = { user_id: 'unsignedInteger', title: 'string', views: 'integer', body: 'string' };

/** The longest that one write has waited while `work` ran, in seconds. */
async function longestWait(writer, work) {
  let [longest, isRunning] = [0, true];
  const writing = (async () => {
    for (let id = 1; isRunning; id = (id + 7919) % ROWS) {
      const start = performance.now();
      await writer.query(`UPDATE posts SET views = views + 1 WHERE id = ${id}`);
      longest = Math.max(longest, performance.now() - start);
      await sleep(2);
    }
  })();
  try {
    await work();
  } finally {
    isRunning = false;
    await writing;
  }
  return longest / 1000;
}

/** One turn of each change, by Schemagate and by hand. */
async function oneRun(engine, { schemagate, sql, writer }) {
  const waited = (work) => longestWait(writer, work);
  const online = async (columns, [byHand, undoByHand]) => {
    const own = await waited(() => schemagate(columns, 'migrate', '--online'));
    await schemagate({}, 'rollback');
    const peer = await waited(() => sql(...byHand));
    await sql(...undoByHand);
    return [own, peer];
  };
  await sql(...engine.tidy);
  const index = await online({ title: { type: 'string', index: true } }, engine.index);
  const foreignKey = await online({ user_id: { type: 'unsignedInteger', foreign: 'users' } }, engine.foreignKey);

  await sql(...engine.tidy);
  const dropped = await waited(() => schemagate({ body: undefined }, 'migrate', '--allow-destructive'));
  const restored = await waited(() => schemagate({}, 'rollback'));
  await schemagate({}, 'prune', '--older-than', '0');

  await sql(...engine.tidy, 'CREATE TABLE saved AS SELECT id, body FROM posts WHERE 1 = 0');
  const droppedByHand = await waited(() => sql(...engine.drop));
  await sql('ALTER TABLE posts ADD body varchar(255)');
  const start = performance.now();
  await sql(engine.refill);
  const refilled = (performance.now() - start) / 1000;
  await sql(engine.require, 'DROP TABLE saved');
  return { index, foreignKey, drop: [dropped, droppedByHand], undo: [restored, refilled] };
}

async function measureOn(engine, node, root) {
  const name = `schemagate_bench_${process.pid}`;
  const url = new URL(name, engine.server).href;
  const admin = await engine.connect(engine.server);
  await admin.query(`CREATE DATABASE ${name}`);
  const [client, writer] = [await engine.connect(url), await engine.connect(url)];
  const sql = async (...statements) => {
    for (const statement of statements) await client.query(statement);
  };
  const schemagate = (columns, ...args) => {
    writeFileSync(
      join(root, 'app/database/posts.yml'),
      JSON.stringify({ timestamps: false, columns: { ...COLUMNS, ...columns } }),
    );
    return promisify(execFile)(node, ['dist/cli.js', ...args, '--root', root, '--database', url]);
  };
  try {
    await schemagate({}, 'migrate');
    await sql(
      `INSERT INTO users (id) SELECT seq FROM ${engine.numbers(1000)}`,
      `INSERT INTO posts (id, user_id, title, views, body) SELECT seq, seq % 1000 + 1, md5(concat(seq)), 0, md5(concat(-seq)) FROM ${engine.numbers(ROWS)}`,
    );
    const runs = [];
    while (runs.length < RUNS) runs.push(await oneRun(engine, { schemagate, sql, writer }));
    return runs;
  } finally {
    await Promise.all([client.end(), writer.end()]);
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  }
}

/** Each target is a most: `seconds` of waiting, or `ratio` to the change by hand. */
const CHANGES = {
  index: ['Add an index, `--online`', { seconds: 0.1 }],
  foreignKey: ['Add a foreign key, `--online`', { seconds: 0.1 }],
  drop: ['Drop a column, with a backup'],
  undo: ['Undo that; by hand, the one `UPDATE`', { ratio: 2 }],
};

const show = (times) =>
  `${median(times).toFixed(3)} s (${Math.min(...times).toFixed(3)} to ${Math.max(...times).toFixed(3)})`;

function verdictOn(own, peer, { seconds, ratio }) {
  const isMet = seconds ? Math.max(...own) <= seconds : median(own) <= ratio * median(peer);
  return `${seconds ? `${seconds} s` : `${ratio}x`}: ${isMet ? 'met' : '**missed**'}`;
}

export async function reportBlocking(node, root) {
  mkdirSync(join(root, 'app/database'), { recursive: true });
  writeFileSync(join(root, 'app/database/users.yml'), 'timestamps: false\n');
  console.log(
    '\n| Longest wait of a write, 500,000 rows | Engine | Schemagate | By hand | Target |\n| --- | --- | --- | --- | --- |',
  );
  for (const [name, engine] of Object.entries(ENGINES)) {
    const runs = await measureOn(engine, node, root);
    for (const [change, [what, target]] of Object.entries(CHANGES)) {
      const [own, peer] = [0, 1].map((side) => runs.map((run) => run[change][side]));
      console.log(
        `| ${what} | ${name} | ${show(own)} | ${show(peer)} | ${target ? verdictOn(own, peer, target) : ''} |`,
      );
    }
  }
}
