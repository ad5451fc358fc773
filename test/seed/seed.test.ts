import bcrypt from 'bcryptjs';
import { expect, test } from 'vitest';
import { onEachEngine, sandbox } from '../support/databases.ts';
import { copyOf, leaf } from '../support/project.ts';

const table = (columns, seeds, extra = {}) => ({ timestamps: false, columns, seeds, ...extra });

onEachEngine((engine) => {
  async function seeded(tables, ...args) {
    const box = await sandbox(engine, leaf(tables));
    await box.ok('migrate', '--seed', ...args);
    return box;
  }

  test('parents go first, children point at them, and Leaf’s own columns are filled in', async () => {
    const box = await sandbox(engine, {}, copyOf('shop'));
    await box.ok('migrate', '--seed');
    expect(await box.query('SELECT count(*) FROM orders JOIN users ON users.id = user_id')).toEqual([['25']]);
    const users = await box.query('SELECT password, remember_token, created_at FROM users');
    expect(new Set(users.map(([hash]) => hash)).size).toBe(1);
    expect(users[0]).toEqual([
      expect.stringMatching(/^\$2y\$10\$/),
      expect.stringMatching(/^\w{10}$/),
      expect.stringMatching(/^20\d\d-/),
    ]);
    expect(bcrypt.compareSync('password', users[0][0])).toBe(true);
  });

  test('each form of token gives its value, in a list and in a map', async () => {
    const forms = {
      '@faker.numberBetween(18, 18)': /^18$/,
      "@faker.randomElement(['a.b'])": /^a\.b$/,
      '@faker.randomElement:x,y': /^[xy]$/,
      '@faker.date:Y/m': /^\d{4}\/\d\d$/,
      '@faker.dateTimeBetween("2020-01-01", "2020-01-02").format("Y-m")': /^2020-01$/,
      '@faker.optional(0, "none").city': /^none$/,
      '@tick("2024-01-31").add(1, "month").set("hour", 13).format("YYYY-MM-DD HH:mm:ss")': /^2024-02-29 13:00:00$/,
      '@tick.subtract(1, "day").endOf("year")': /^\d{4}-12-31 23:59:59$/,
      '@tick.format:YYYY-MM-DD HH:mm:ss': /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/,
      '@hash("a:b")': /^\$2y\$/,
      '@randomString:16': /^\w{16}$/,
      '@company.com': /^@company\.com$/,
      'faker.name': /^faker\.name$/,
    };
    const texts = Object.keys(forms);
    const box = await seeded({
      list: table({ a: 'string' }, { data: texts.map((a) => ({ a })) }),
      map: table(Object.fromEntries(texts.map((_, index) => [`c${index}`, 'string'])), {
        data: Object.fromEntries(texts.map((text, index) => [`c${index}`, text])),
      }),
    });
    const expected = Object.values(forms).map((pattern) => expect.stringMatching(pattern));
    expect((await box.query('SELECT a FROM list ORDER BY id')).flat()).toEqual(expected);
    expect(await box.query('SELECT * FROM map')).toEqual([['1', ...expected]]);
  });

  test('generated values fit their columns and keys, also beside rows that are there', async () => {
    const columns = {
      name: { type: 'string', length: 6, unique: true },
      n: { type: 'smallInteger', unique: true },
      price: 'decimal',
      tiny: 'tinyInteger',
    };
    const data = {
      name: '@faker.colorName',
      n: '@faker.numberBetween(1, 1000)',
      price: '@faker.randomFloat(5)',
      tiny: '@faker.numberBetween(100, 200)',
    };
    const box = await seeded({ t: table(columns, { count: 500, data }) });
    await box.ok('seed');
    expect(
      await box.query(
        'SELECT count(DISTINCT lower(name)), count(DISTINCT n), max(length(name)) FROM t WHERE tiny <= 127',
      ),
    ).toEqual([['1000', '1000', '6']]);
    expect(await box.refused('seed')).toContain('t.n: no unused value');
  });

  test('a fault in a later table leaves no row in an earlier one', async () => {
    const box = await seeded({
      a: table({ n: 'integer' }, { data: { n: 1 } }),
      b: table({ n: { type: 'integer', unique: true } }, { data: [{ n: 1 }] }),
    });
    expect(await box.refused('seed')).toContain('"1" is in the table already');
  });

  test('--random-seed repeats a run', async () => {
    const tables = {
      t: table(
        { a: 'string', b: 'string', c: 'date', d: 'string' },
        {
          count: 5,
          locale: 'ru_RU',
          data: { a: '@faker.lastName', b: '@randomString', c: '@faker.date', d: '@hash:x' },
        },
      ),
    };
    const rowsWith = async (seed) => (await seeded(tables, '--random-seed', seed)).rows('t');
    const first = await rowsWith('7');
    expect(first[0]).toMatch(/\p{Script=Cyrillic}/u);
    expect(await rowsWith('7')).toEqual(first);
    expect(await rowsWith('8')).not.toEqual(first);
  });

  test('truncating rows needs consent, starts the ids again, and is undone by rollback', async () => {
    const box = await seeded({ t: table({ a: 'string' }, { truncate: true, data: { a: 'seed' } }) });
    await box.exec("INSERT INTO t (a) VALUES ('real')");
    expect(await box.refused('seed')).toContain('t: truncate 2 rows');
    await box.ok('db:seed', '--allow-destructive');
    expect(await box.rows('t')).toEqual(['1|seed']);
    await box.ok('rollback');
    expect(await box.rows('t')).toEqual(['1|seed', '2|real']);
  });

  test('truncating never cascades', async () => {
    const box = await seeded({
      p: table({ a: 'string' }, { truncate: true, data: { a: 'x' } }),
      c: { columns: { p_id: { type: 'integer', foreign: 'p', onDelete: 'cascade' } } },
    });
    await box.exec('INSERT INTO c (p_id) VALUES (1)');
    expect(await box.run('seed', '--allow-destructive')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('c.p_id: 1 row'),
    });
    expect([await box.rows('c', 'p_id'), await box.rows('p')]).toEqual([['1'], ['1|x']]);
  });

  test('seeds from a PHP model are made up from names and types, and it says so', async () => {
    const types =
      'text boolean date timestamp time year json uuid ipAddress macAddress binary tinyInteger decimal double'.split(
        ' ',
      );
    const columns = {
      email: { type: 'string', unique: true },
      kind: { type: 'enum', values: ['a'] },
      ...Object.fromEntries(types.map((type) => [`a_${type}`, type])),
    };
    const box = await sandbox(
      engine,
      leaf({ nodes: { columns, relationships: ['Node'], seeds: { count: 20, model: 'Node' } } }),
    );
    expect((await box.ok('migrate', '--seed')).notes).toEqual([expect.stringContaining('PHP model')]);
    expect(
      await box.query("SELECT count(*) FROM nodes n JOIN nodes p ON p.id = n.node_id WHERE n.email LIKE '%@%'"),
    ).toEqual([['20']]);
  });

  test('given ids and automatic ones do not collide, now or later', async () => {
    const box = await seeded({
      t: table({ a: { type: 'string', default: 'd' } }, { data: [{ id: 1, a: 'x' }, { a: 'y' }, { id: 9 }] }),
    });
    await box.exec("INSERT INTO t (a) VALUES ('z')");
    expect(await box.rows('t')).toEqual(['10|z', '1|x', '2|y', '9|d']);
  });
});

test.each([
  ['a formatter that we lack', { t: table({ a: 'string' }, { data: { a: '@faker.vat' } }) }, /no formatter vat/],
  ['a seed error', { t: table({ a: 'string' }, { data: { b: 'x' } }) }, /no column/],
  [
    'a parent without rows',
    { users: '', t: table({ a: 'string' }, { data: { a: 'x' } }, { relationships: ['User'] }) },
    /users has no rows/,
  ],
])('%s stops the seeds, and not the migration', async (_, tables, message) => {
  const box = await sandbox('sqlite', leaf(tables));
  const result = await box.run('migrate', '--seed');
  expect([result.code, await box.rows('t')]).toEqual([1, []]);
  expect(result.stdout + result.stderr).toMatch(message);
  expect((await box.run('seed')).code).toBe(1);
});

test('count: 0 seeds nothing, and a table that is not built is named', async () => {
  const box = await sandbox(
    'sqlite',
    leaf({ t: table({ a: 'string' }, { count: 0 }), u: table({ a: 'string' }, { data: { a: 'x' } }) }),
  );
  expect(await box.run('seed', 't')).toMatchObject({ code: 0, applied: 0 });
  expect(await box.refused('seed')).toContain('Run migrate first');
});
