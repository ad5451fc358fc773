import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { onEachEngine, onEachServer, sandbox } from '../support/databases.ts';
import { copiesOf, dotenv, LEAF_4, LEAF_4_LARAVEL_8, LEAF_5, variablesOf } from '../support/leaf-apps.ts';
import { cli, cliJson, leaf } from '../support/project.ts';

const text = (columns, more = '') => `timestamps: false\ncolumns: { ${columns} }\n${more}`;
const posts = (columns, more = '') => leaf({ posts: text(columns, more) });
const FIRST = 'storage/database/posts/2025_01_31_235959.yml';
const LATER = 'storage/database/posts/2025_03_01_120000.yml';

/** A Leaf 4 app on a laptop, whose table Leaf has built. */
async function leaf4App(engine, columns) {
  const box = await sandbox(engine, posts(columns));
  await box.migrate();
  await box.exec('DROP TABLE _schemagate_history');
  box.write({ ...LEAF_4, [FIRST]: text(columns), '.env': dotenv(variablesOf(box.url)) });
  return box;
}

const newestCopy = (box) => parse(Object.values(copiesOf(box.root, 'posts')).at(-1));
const states = async (box) =>
  (await box.query('SELECT "schema" FROM leaf_schema_history ORDER BY id')).map(([state]) => parse(state));
const record = (box, state) =>
  box.exec(`INSERT INTO leaf_schema_history (table_name, "schema") VALUES ('posts', '${state}')`);

onEachEngine((engine) => {
  test("Leaf 4's copies follow migrate, rollback, redo and drop", async () => {
    const box = await leaf4App(engine, 'title: string');
    const [before, edited] = [copiesOf(box.root, 'posts'), text('title: { type: string, unique: true }')];
    await box.migrate(leaf({ posts: edited, tags: '' }));
    const after = { ...before, '2025_02_01_000000.yml': edited };
    expect(copiesOf(box.root, 'posts')).toEqual(after);
    expect(Object.values(copiesOf(box.root, 'tags'))).toEqual(['']);
    expect(await box.run('migrate')).toMatchObject({ batch: 'none' });

    await box.ok('rollback');
    expect(copiesOf(box.root, 'posts')).toEqual(before);
    expect(existsSync(join(box.root, 'storage/database/tags'))).toBe(false);
    await box.ok('redo');
    expect(copiesOf(box.root, 'posts')).toEqual(after);
    await box.ok('drop', '--allow-destructive');
    expect(existsSync(join(box.root, 'storage/database/posts'))).toBe(false);
    await box.ok('rollback');
    expect(copiesOf(box.root, 'posts')).toEqual(after);
    await box.ok('reset', '--allow-destructive');
    expect(Object.values(copiesOf(box.root, 'posts'))).toEqual([edited]);
    expect(await box.tables()).not.toContain('leaf_schema_history');
  });

  test('a column that Leaf has built after us, and that the file lacks, is dropped', async () => {
    const box = await leaf4App(engine, 'title: string');
    await box.migrate();
    await box.exec(
      "ALTER TABLE posts ADD COLUMN old varchar(255) NOT NULL DEFAULT ''",
      'ALTER TABLE posts ADD COLUMN mine text',
    );
    box.write({ [LATER]: text('title: string, old: string') });
    expect(await box.run('status')).toMatchObject({ code: 1 });
    const { actions, drift } = await box.migrate({}, '--allow-destructive');
    expect([actions, drift]).toMatchObject([[{ description: 'drop column old' }], [expect.stringContaining('mine')]]);
    expect(newestCopy(box).columns).toEqual({ title: 'string' });
  });

  test("a rollback amends the copy that Leaf 4 has made since, and redo puts the file's definition back", async () => {
    const box = await leaf4App(engine, 'title: string');
    const edited = 'title: { type: string, nullable: true }, a: { type: integer, default: 0 }';
    await box.migrate(posts(edited));
    box.write({ [LATER]: text(edited) });
    await box.ok('rollback');
    expect(newestCopy(box)).toEqual(parse(text('title: string')));
    await box.ok('redo');
    expect(newestCopy(box)).toEqual(parse(text(edited)));
  });

  test('a table that Leaf has made under the new name does not cost the old one its rows', async () => {
    const box = await leaf4App(engine, 'title: string');
    await box.exec("INSERT INTO posts (title) VALUES ('kept')");
    await box.migrate(leaf({ articles: text('title: string') }), 'articles');
    const { notes } = await box.migrate(leaf({ posts: null, articles: text('title: string', 'renamedFrom: posts') }));
    expect(notes).toEqual([expect.stringContaining('schemagate drop articles --allow-destructive')]);
    await box.ok('drop', 'articles', '--allow-destructive');
    await box.migrate();
    expect(await box.rows('articles')).toEqual(['1|kept']);
  });

  test('a rollback of reset amends the copy that Leaf has made since', async () => {
    const box = await leaf4App(engine, 'title: string');
    const edited = 'title: { type: string, unique: true }';
    box.write(posts(edited));
    await box.ok('reset', '--allow-destructive');
    box.write({ 'storage/database/posts/2999_01_01_000000.yml': text(edited) });
    await box.ok('rollback');
    expect(newestCopy(box).columns).toEqual({ title: 'string' });
  });

  test('rounded defaults are built once, and seeds are stored as the warning says', async () => {
    const box = await sandbox(
      engine,
      posts(
        'rate: { type: decimal, default: 0.075 }, day: date, zip: string, price: decimal',
        "seeds: { data: { day: '2024-05-01 10:30:00', zip: 007, price: 19.999 } }",
      ),
    );
    await box.migrate({}, '--seed');
    expect(await box.rows('posts', 'day, zip, CAST(price * 100 AS DECIMAL(9,0))')).toEqual(['2024-05-01|007|2000']);
  });

  test('keys over several columns are built, enforced and dropped', async () => {
    const pivot = (type) =>
      leaf({
        post_tag: text(
          'a: integer, b: integer',
          `increments: false\n${type && `indexes: { pair: { fields: [a, b], type: ${type} } }`}`,
        ),
      });
    const box = await sandbox(engine);
    for (const type of ['primary', 'unique']) {
      await box.migrate(pivot(type));
      await box.exec('DELETE FROM post_tag', 'INSERT INTO post_tag VALUES (1, 1), (1, 2)');
      await expect(box.exec('INSERT INTO post_tag VALUES (1, 2)')).rejects.toThrow();
    }
    await box.migrate(pivot(''));
    await box.exec('INSERT INTO post_tag VALUES (1, 2)');
    expect(await box.refused('rollback')).toContain('has to be unique');
  });

  test('seeds count and number rows as Leaf does', async () => {
    const seeds = (rest) => posts('a: string', `seeds: { count: 0, ${rest} }`);
    const box = await sandbox(engine, seeds('data: [{ a: x }, { id: 10, a: y }, { a: z }]'));
    await box.migrate({}, '--seed');
    expect(await box.rows('posts')).toEqual(['10|y', '11|z', '1|x']);
    box.write(seeds('truncate: true, data: { a: x }'));
    expect(await box.refused('seed')).toContain('truncate 3 rows');
    await box.ok('seed', '--allow-destructive');
    expect(await box.rows('posts')).toEqual([]);
    await box.ok('rollback', '--step', '1');
    expect(await box.rows('posts')).toHaveLength(3);
  });

  test("Laravel 8's own types are built", async () => {
    const box = await sandbox(engine, {
      ...LEAF_4_LARAVEL_8,
      ...posts('a: unsignedDecimal, b: point, c: unsignedFloat'),
    });
    await box.migrate();
    expect(JSON.stringify(await box.catalog())).toContain(engine === 'mysql' ? 'decimal(8,2) unsigned' : 'point');
  });
});

onEachServer((engine) => {
  test("a Leaf 5 app gets Leaf's table, so that Leaf sees the next edit", async () => {
    const box = await sandbox(engine, { ...LEAF_5, ...posts('title: string') });
    await box.ok('migrate', '--dry-run');
    expect(await box.tables()).toEqual([]);
    await box.migrate();
    expect(await states(box)).toEqual([parse(text('title: string'))]);
    await box.ok('rollback');
    expect(await states(box)).toEqual([]);
  });

  test('a rollback takes its column out of the row that Leaf 5 has added since', async () => {
    const box = await sandbox(engine, { ...LEAF_5, ...posts('title: string') });
    await box.migrate();
    await box.migrate(posts('title: string, ours: { type: text, nullable: true }', 'softDeletes: true'));
    await box.exec('ALTER TABLE posts ADD COLUMN leafs text');
    const leafs = 'leafs: { type: text, nullable: true }';
    await record(
      box,
      text(`title: string, ours: { type: text, nullable: true }, ${leafs}`, 'softDeletes: true\nseeds: { count: 0 }'),
    );
    await box.ok('rollback');
    expect((await states(box)).at(-1)).toEqual(parse(text(`title: string, ${leafs}`, 'seeds: { count: 0 }')));
  });
});

describe('on SQLite', () => {
  test('a rollback of the first change that Leaf 5 has heard of leaves it a record of the table as it is', async () => {
    const box = await sandbox('sqlite', posts('title: string, code: { type: integer, default: 7, unique: true }'));
    await box.migrate();
    await box.migrate({ ...LEAF_5, ...posts('title: string, added: string') }, '--allow-destructive');
    await box.ok('rollback');
    expect((await states(box)).map(({ columns }) => columns)).toEqual([
      { title: 'string', code: { type: 'integer', default: '7', unique: true } },
    ]);
  });

  test("a run that only updates Leaf's records is no batch, and stands in the way of no rollback", async () => {
    const box = await sandbox('sqlite', posts('title: string'));
    await box.migrate();
    box.write(posts('title: string, added: text'));
    const { batch } = await box.run('migrate');
    box.write({ ...LEAF_5, ...posts('title: string, added: text', 'seeds: { count: 0 }') });
    expect(await box.run('migrate')).toMatchObject({ code: 0, batch: 'none' });
    await box.ok('rollback', '--batch', batch);
    expect(await states(box)).toEqual([parse(text('title: string', 'seeds: { count: 0 }'))]);
  });

  test("Symfony's spelling of a file is no change", async () => {
    const box = await sandbox('sqlite', {
      ...LEAF_5,
      ...posts('zip: { type: string, default: 0123 }', 'relationships: []'),
    });
    await box.migrate();
    await record(box, text("zip: { type: string, default: ''0123'' }", 'relationships: {  }'));
    expect(await box.run('migrate')).toMatchObject({ batch: 'none' });
    expect(await states(box)).toHaveLength(2);
  });

  test("the copies are neither read nor written for a database that is not the app's", async () => {
    const box = await leaf4App('sqlite', 'title: string, old: string');
    const before = copiesOf(box.root, 'posts');
    box.write({ ...posts('title: string, added: string'), '.env': 'DB_CONNECTION=sqlite\n' });
    const { stdout } = await cli(['migrate', '--root', box.root], { env: { DATABASE_URL: box.url } });
    expect(stdout).toMatch(/Drift.*\n.*old/);
    await box.ok('drop', '--allow-destructive');
    expect(copiesOf(box.root, 'posts')).toEqual(before);
  });

  test('DB_* variables that replace those of .env name a scratch database', async () => {
    const box = await leaf4App('sqlite', 'title: string');
    const before = copiesOf(box.root, 'posts');
    box.write(posts('title: text'));
    const { stderr } = await cli(['migrate', '--root', box.root], { env: { DB_CONNECTION: 'sqlite' } });
    expect(stderr).toContain(`Leaf would use ${box.url}`);
    expect(copiesOf(box.root, 'posts')).toEqual(before);
  });

  test("DB_* variables name the app's database too", async () => {
    const box = await leaf4App('sqlite', 'title: string');
    box.write({ ...posts('title: text'), '.env': null });
    await cli(['migrate', '--root', box.root], { env: variablesOf(box.url) });
    expect(newestCopy(box).columns).toEqual({ title: 'text' });
  });

  test('the copies stay as they are after a dry run, and when the run fails before it commits', async () => {
    const box = await leaf4App('sqlite', 'title: string');
    await box.migrate();
    const before = copiesOf(box.root, 'posts');
    await box.exec(
      "CREATE TRIGGER fail BEFORE UPDATE OF state ON _schemagate_history WHEN new.state = 'done' BEGIN SELECT raise(ABORT, 'full'); END",
    );
    box.write(posts('title: text'));
    await box.ok('migrate', '--dry-run');
    expect(await box.run('migrate')).toMatchObject({ code: 2 });
    expect(copiesOf(box.root, 'posts')).toEqual(before);
  });

  test('a Leaf 4 app with no copies gets none, and hears what that means', async () => {
    const box = await sandbox('sqlite', { ...LEAF_4, ...posts('title: string') });
    const { notes } = await box.migrate({ '.env': dotenv(variablesOf(box.url)) });
    expect(notes).toEqual([expect.stringContaining('takes the files as applied')]);
    expect(existsSync(join(box.root, 'storage'))).toBe(false);
  });

  test('migrate shows the warnings of the tables that it changes, and none about another engine', async () => {
    const box = await sandbox(
      'sqlite',
      leaf({ a: 'colour: red\ncolumns: { t: { type: text, unique: true } }', b: 'size: 1' }),
    );
    const migrate = async (...args) =>
      (await cli(['migrate', '--root', box.root, '--database', box.url, ...args])).stdout;
    expect((await migrate()).match(/\[\w+\/.*\]/g)).toEqual(['[leaf/ignored-key]', '[leaf/ignored-key]']);
    expect((await migrate()).split('\n').filter(Boolean)).toEqual([
      expect.stringContaining('nothing to do'),
      expect.stringContaining('2 warnings'),
    ]);
    expect((await box.run('migrate')).findings).toHaveLength(2);
    box.write(leaf({ a: 'columns: { t: { type: text, unique: true } }', b: '' }));
    await box.ok('migrate', '--fail-on', 'warning');
  });
});

onEachEngine(
  (engine) => {
    const SIZED = posts('a: { type: binary, length: 16 }, b: { type: float, precision: 10 }');
    const types = async (box) => {
      const [type, schema] = engine === 'mysql' ? ['column_type', 'DATABASE()'] : ['data_type', "'public'"];
      const sql = `SELECT ${type} FROM information_schema.columns WHERE table_schema = ${schema} AND table_name = 'posts' AND column_name <> 'id' ORDER BY column_name`;
      return (await box.query(sql)).join();
    };

    test('length on a binary and precision on a float are built as by Leaf, and never narrow a column', async () => {
      const box = await sandbox(engine, SIZED);
      await box.migrate();
      expect(await types(box)).toBe(engine === 'mysql' ? 'varbinary(16),float' : 'bytea,real');
      await box.migrate(posts('a: binary, b: float'));
      const wide = engine === 'mysql' ? 'blob,double' : 'bytea,double precision';
      expect(await types(box)).toBe(wide);
      expect((await box.migrate(SIZED)).actions).toEqual([]);
    });
  },
  ['postgres', 'mysql'],
);

onEachEngine(
  (engine) =>
    test.each([
      [{ DB_CHARSET: 'utf8', DB_COLLATION: 'utf8_unicode_ci' }, 'utf8mb3_unicode_ci'],
      [{ DB_COLLATION: 'utf8mb4_general_ci' }, 'utf8mb4_general_ci'],
      [{ DB_CHARSET: 'latin1', DB_COLLATION: 'utf8_unicode_ci' }, 'latin1_general_ci'],
      [{}, 'utf8mb4_unicode_ci'],
    ])('%j gives a new table %s', async (variables, collation) => {
      const box = await sandbox(engine, posts('title: string'));
      box.write({ '.env': dotenv({ ...variablesOf(box.url), ...variables }) });
      expect(await cliJson(['migrate', '--root', box.root])).toMatchObject({ code: 0 });
      expect(
        await box.query(
          "SELECT table_collation FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'posts'",
        ),
      ).toEqual([[collation]]);
      box.write({ '.env': null });
      expect(await box.run('status')).toMatchObject({ code: 0 });
    }),
  ['mysql'],
);
