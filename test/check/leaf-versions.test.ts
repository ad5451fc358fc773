import { describe, expect, test } from 'vitest';
import { commit, diff, repository } from '../support/git.ts';
import { LEAF_4, LEAF_4_LARAVEL_8, LEAF_5, lock } from '../support/leaf-apps.ts';
import { bundled, check, cli, faults, leaf, project } from '../support/project.ts';

const columns = (...lines) => leaf({ t: `columns:\n${lines.map((line) => `  ${line}\n`).join('')}` });
const seeded = (type, value) => leaf({ t: `columns:\n  a: ${type}\nseeds:\n  data:\n    a: ${value}\n` });

const SCHEMA = leaf({
  shops: `columns:
  balance: unsignedDecimal
  place: point
  code: ulid
  zip: { type: string, default: 0123 }
  digest: { type: binary, length: 16 }
  age: integer
seeds:
  data: { balance: 1, place: 1 2, code: '@randomString:26', zip: 02134, digest: a, age: '@faker.numberBetween(1, 9)' }
`,
});

test.each([
  ['Leaf 4 on Laravel 8', LEAF_4_LARAVEL_8, ['schema/unknown-type 4', 'leaf/ignored-key 6', 'leaf/seed-token 9']],
  ['Leaf 4 on Laravel 12', LEAF_4, ['schema/unknown-type 2', 'schema/unknown-type 3', 'leaf/seed-token 9']],
  ['Leaf 5', LEAF_5, ['schema/unknown-type 2', 'schema/unknown-type 3']],
  ['no lock file', {}, ['schema/unknown-type 2', 'schema/unknown-type 3']],
])('the built check judges one schema by %s', async (_, lockFile, expected) => {
  const { findings } = await bundled(['check', '--root', project({ ...SCHEMA, ...lockFile })]);
  expect(findings.map(({ rule, line }) => `${rule} ${line}`)).toEqual(expected);
});

describe('composer.lock', () => {
  const call = seeded('integer', "'@faker.numberBetween(1, 9)'");

  test.each([
    [{ 'leafs/leaf': 'v4.x-dev' }, 4],
    [{ 'leafs/mvc-core': 'dev-main', 'leafs/schema': 'v0.1.1' }, 4],
    [{ 'leafs/mvc-core': 'v5.x-dev', 'leafs/schema': 'dev-main' }, 5],
    [{ 'monolog/monolog': '3.0.0' }, 5],
  ])('%j is Leaf %i', async (versions, major) => {
    expect(await faults({ ...call, ...lock(versions) })).toEqual(major === 4 ? ['leaf/seed-token 5'] : []);
  });

  test('only symfony/yaml 5 reads a leading zero as octal', async () => {
    const files = { ...columns('a: { type: string, default: 0123 }', 'b: { type: string, default: -012 }') };
    expect(await faults({ ...files, ...lock({ 'symfony/yaml': 'v6.0.0' }) })).toEqual([]);
    const { findings } = await check({ ...files, ...lock({ 'symfony/yaml': 'v5.4.53' }) });
    expect(findings.map(({ message }) => message.split(' ').at(-1))).toEqual(['83', '-10']);
  });

  test('an app in a subfolder is judged by its own', async () => {
    const files = {
      'schemagate.yml': 'paths: { leaf: api/app/database }',
      'api/app/database/t.yml': 'columns: { a: unsignedDecimal }',
      'api/composer.lock': LEAF_4_LARAVEL_8['composer.lock'],
      ...LEAF_5,
    };
    expect(await faults(files)).toEqual([]);
  });
});

test.each([
  [columns('a: { type: decimal, default: 0.075 }'), 'stores 0.075 as 0.08'],
  [columns('a: { type: decimal, default: -0.004 }'), 'stores -0.004 as 0'],
  [seeded('decimal', '19.999'), 'stores 19.999 as 20'],
  [seeded('date', "'2024-05-01 10:30:00'"), 'as 2024-05-01'],
])('what the database rounds is a warning with the stored value: %#', async (files, message) => {
  expect(await check(files)).toMatchObject({
    code: 0,
    findings: [{ rule: 'leaf/rounded-value', message: expect.stringContaining(message) }],
  });
});

test('a value that rounds to more than the column holds is still an error', async () => {
  expect(await faults(seeded('decimal', '999999.999'))).toEqual(['seed/value 5']);
  expect(await faults(seeded('date', "'2024-05-01 25:00:00'"))).toEqual(['seed/value 5']);
});

test.each(['after: b', 'first: true', 'unsigned: true'])(
  '%s on a string fails Leaf on MySQL only',
  async (modifier) => {
    const files = columns(`a: { type: string, ${modifier} }`);
    expect(await faults(files)).toEqual(['schema/portability 2']);
    expect(await faults(files, '--engine', 'mariadb')).toEqual(['schema/engine-limit 2']);
    expect(await faults(files, '--engine', 'postgres')).toEqual([]);
  },
);

test('fullText is no unknown key', async () => {
  expect(await faults(columns('a: { type: string, fullText: true }'))).toEqual(['leaf/unsupported 2']);
});

test('a table key is worth a warning only if it names another table', async () => {
  expect(await faults(leaf({ users: 'table: users\n', posts: 'table: articles\n' }))).toEqual(['leaf/ignored-key 1']);
});

test('help never suggests a part of a value', async () => {
  const items = Array.from({ length: 12 }, (_, index) => `it's-${index}`);
  const files = leaf({ t: { columns: { a: { type: 'json', default: items } }, seeds: { data: { a: items } } } });
  const help = `Write it as JSON in quotes: '${JSON.stringify(items).replaceAll("'", "''")}'`;
  expect((await check(files)).findings).toMatchObject([{ help }, { help }]);
});

test.each([
  [LEAF_4, "'@tick.format:YYYY-MM-DD HH:mm:ss'", 'PostgreSQL refuses', "'@tick.toDateTimeString'"],
  [LEAF_5, "'@tick.format:HH:mm'", 'to "HH"', `'@tick.format("HH:mm")'`],
  [LEAF_4, `'@hash("secret")'`, 'ignores them', "'@hash:secret'"],
])('a token that Leaf runs in another way: %#', async (lockFile, token, message, help) => {
  expect((await check({ ...seeded('string', token), ...lockFile })).findings).toMatchObject([
    { rule: 'leaf/seed-token', message: expect.stringContaining(message), help: expect.stringContaining(help) },
  ]);
});

test('Leaf 4 takes the tokens of a list of rows for text', async () => {
  const files = leaf({
    t: { columns: { a: 'string' }, seeds: { data: [{ a: '@faker.name' }, { a: '@faker.city' }] } },
  });
  expect(await faults({ ...files, ...LEAF_4 })).toEqual(['leaf/seed-token 5']);
  expect(await faults({ ...files, ...LEAF_5 })).toEqual([]);
});

test('the starter file is clean in Leaf 4 too', async () => {
  const root = project(LEAF_4_LARAVEL_8);
  await cli(['new', 'posts', '--root', root]);
  expect((await cli(['check', '--root', root])).stdout).toBe('Checked 1 table: no findings.\n');
});

test('a foreign key of ours says what it does to seeding and resetting in Leaf', async () => {
  const users = (truncate) => ({ columns: { a: 'string' }, seeds: { truncate, data: { a: 'x' } } });
  const declared = await check(
    leaf({ users: users(true), posts: { columns: { user_id: { type: 'foreignId', foreign: true } } } }),
  );
  expect(declared.findings).toMatchObject([
    {
      message: expect.stringContaining('db:reset fails'),
      help: expect.stringContaining('also empties posts on PostgreSQL'),
    },
  ]);
  const bySetting = (truncate) => ({
    ...leaf({ users: users(truncate), posts: 'relationships: [User]' }),
    'schemagate.yml': 'foreignKeys: true',
  });
  expect(await faults(bySetting(true))).toEqual(['leaf/foreign-key 1']);
  expect(await faults(bySetting(false))).toEqual([]);
});

describe('indexes', () => {
  const pivot = (indexes, more = '') =>
    leaf({
      t: `columns: { a: integer, b: { type: integer, nullable: true }, c: integer }\nindexes: ${indexes}\n${more}`,
    });

  test.each([
    ['{ k: { fields: [a, c], type: unique }, l: { fields: b } }', '', ['leaf/index 2']],
    ['{ k: { fields: [a, c], type: primary } }', 'increments: false', ['leaf/index 2']],
    ['{ k: { fields: [a, c], type: primary } }', '', ['leaf/index 2', 'leaf/multiple-primary 2']],
    ['{ k: { fields: [a, b], type: primary } }', 'increments: false', ['schema/contradiction 1', 'leaf/index 2']],
    ['{ k: { fields: [a, d] } }', '', ['schema/unknown-column 2']],
    ['{ k: { fields: [a, created_at] } }', '', ['leaf/index 2']],
    ['[a, b]', '', ['leaf/ignored-key 2']],
    ['{ k: [a, b] }', '', ['leaf/ignored-key 2']],
    ['[]', '', []],
  ])('%s %s', async (indexes, more, expected) => {
    expect(await faults(pivot(indexes, more))).toEqual(expected);
  });

  test('seeds are held to a key of several columns', async () => {
    const files = pivot(
      '{ k: { fields: [a, c], type: unique } }',
      'seeds: { data: [{ a: 1, c: 1 }, { a: 1, c: 2 }, { a: 1, c: 1 }] }',
    );
    expect(await faults(files)).toEqual(['leaf/index 2', 'seed/duplicate 3']);
  });
});

describe('what Leaf will do with an edit', () => {
  test('the advice to rename, and the rename, both say that Leaf drops the column', async () => {
    const before = columns('bio: text');
    expect((await diff(before, columns('about: text'))).changes[0].hint).toContain(
      'php leaf db:migrate drops the old column',
    );
    const root = repository(before);
    commit(root, columns('about: { type: text, renamedFrom: bio }'));
    const { stdout } = await cli(['diff', '--base', 'HEAD~', '--root', root, '--format', 'markdown']);
    expect(stdout).toMatch(/db:migrate drops bio with its values.*db:rollback drops about/);
  });

  const WITH_DBAL = lock({ 'leafs/mvc-core': 'v4.2', 'illuminate/database': 'v8.83.27', 'doctrine/dbal': '3.6.1' });

  test.each([
    [
      LEAF_4,
      'string, nullable: true, default: x, length: 9',
      'string, nullable: true, default: x',
      'rebuilds the column without its nullable and default',
    ],
    [
      LEAF_5,
      'string, nullable: true, renamedFrom: b',
      'string, nullable: true',
      'rebuilds the column without its nullable',
    ],
    [WITH_DBAL, 'string, nullable: true, length: 9', 'string, nullable: true', undefined],
    [
      WITH_DBAL,
      'decimal, total: 9, places: 1',
      'decimal, total: 12, places: 1',
      'rebuilds the column without its places',
    ],
    [LEAF_4_LARAVEL_8, 'integer', 'bigInteger', 'fails, because changing a column needs doctrine/dbal'],
    [LEAF_5, 'integer', 'bigInteger', undefined],
    [LEAF_5, 'string, nullable: true', 'string, nullable: true, index: false', undefined],
    [LEAF_5, 'string', 'integer', 'fails to convert text on PostgreSQL'],
    [LEAF_5, 'decimal', 'decimal, total: 10', 'can crash on total, which the column lacked'],
    [LEAF_5, 'string, nullable: true, default: x', 'string, default: x, nullable: true', undefined],
    [LEAF_5, 'timestamp', 'timestamp, nullable: true', 'skips any change of a timestamp'],
    [LEAF_5, 'enum, values: [a]', 'enum, values: [a, b]', 'fails to change an enum on PostgreSQL'],
    [
      LEAF_5,
      'string, nullable: true, backfill: x',
      'string, backfill: x',
      'ignores backfill, so the rows that exist get no value',
    ],
  ])('case %#', async (lockFile, before, after, effect) => {
    const { leafHazards } = await diff(
      { ...lockFile, ...columns(`a: { type: ${before} }`) },
      columns(`a: { type: ${after} }`),
    );
    expect(leafHazards).toEqual(
      effect ? [{ table: 't', column: 'a', effect, file: 'app/database/t.yml', line: 2 }] : [],
    );
  });

  test.each([
    [
      columns('deleted_at: { type: timestamp, nullable: true }'),
      leaf({ t: 'softDeletes: true' }),
      'drops the column with its values',
    ],
    [
      leaf({ t: '' }),
      leaf({ t: 'increments: false\ncolumns: { id: increments }' }),
      'moves from increments to columns',
    ],
    [
      columns('a: { type: decimal, total: 10, places: 4 }'),
      columns('a: { type: decimal, places: 4, total: 10 }'),
      'rounds the values',
    ],
  ])(
    'an edit that changes no table, and with which Leaf loses values, is not green: %#',
    async (before, after, effect) => {
      const root = repository(before);
      commit(root, after);
      const { stdout } = await cli(['diff', '--base', 'HEAD~', '--root', root, '--format', 'markdown']);
      expect(stdout).toContain('⚠️ Loses data if Leaf migrates it');
      expect(stdout.split('<details>')[0]).toContain(effect);
    },
  );

  test('the comment and the text name the column of a relationship that is removed', async () => {
    const root = repository(leaf({ users: '', posts: 'relationships: [User]' }));
    commit(root, leaf({ posts: '' }));
    for (const format of ['markdown', 'text']) {
      const { stdout } = await cli(['diff', '--base', 'HEAD~', '--root', root, '--format', format]);
      expect(stdout).toMatch(/php leaf db:migrate gets 1 edit wrong[\s\S]*posts\.user_id.*Leaf crashes/);
    }
  });
});
