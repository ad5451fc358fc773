import { describe, expect, test } from 'vitest';
import { openProject } from '../../src/project/open.ts';
import { check, cliJson, faults, leaf, project } from '../support/project.ts';

const column = (definition) => leaf({ posts: `columns:\n  value: ${definition}\n`, users: '' });
const modelOf = async (files, name) =>
  (await openProject({ root: project(files) })).tables.find((table) => table.name === name);

describe('one mistake in a column gives one finding', () => {
  test.each([
    ["{ type: string, nullable: 'false' }", 'error leaf/text-flag', 'nullable: false'],
    ['{ type: string, unique: no }', 'error leaf/text-flag', 'index named no'],
    ['{ type: string, default: 0o123 }', 'error leaf/misread-default', 'the number 83'],
    ['{ type: date, default: 2020-01-01 }', 'error leaf/misread-default', '1577836800'],
    ['{ type: timestamp, default: CURRENT_TIMESTAMP }', 'error leaf/misread-default', 'useCurrent'],
    ['{ type: json, default: [] }', 'error leaf/misread-default', "'[]'"],
    ['string(50)', 'error schema/unknown-type', 'length: 50'],
    ['decimal(8,2)', 'error schema/unknown-type', 'total: 8, places: 2'],
    ['varchar', 'error schema/unknown-type', 'string'],
    ['int', 'error schema/unknown-type', 'integer'],
    ['bool', 'error schema/unknown-type', 'boolean'],
    ['point', 'error schema/unknown-type', 'geometry'],
    ['strnig', 'error schema/unknown-type', 'Did you mean string?'],
    ["{ type: ipAddress, default: '192.0.2.1/99' }", 'error schema/default', ''],
    ["{ type: macAddress, default: '00:1a-2b:3c-4d:5e' }", 'error schema/default', ''],
    ["{ type: timeTz, default: '12:00:00+99:99' }", 'error schema/default', ''],
    [`{ type: jsonb, default: '"\\u0000"' }`, 'error schema/default', ''],
    ['constructor', 'error schema/unknown-type', 'column methods'],
    ['{ nullable: true }', 'error schema/structure', 'has no type'],
    ['{ tpye: string }', 'error schema/structure', 'Did you mean type?'],
    ['{ type: set }', 'error leaf/missing-values', 'values'],
    ['{ type: Enum, values: [a] }', 'error schema/unknown-type', 'Write enum'],
    ['{ type: enum, values: a }', 'error schema/structure', 'must be a list'],
    ['{ type: string, length: long }', 'error schema/structure', '255'],
    ['{ type: tinyInteger, default: 128 }', 'error schema/default', '127'],
    ["{ type: integer, default: '' }", 'error schema/default', 'whole number'],
    ['increments', 'error leaf/multiple-primary', 'increments: false'],
    ['{ type: morphs, nullable: true }', 'error schema/contradiction', 'nullableMorphs'],
    ['{ type: foreignId, constrained: true }', 'error schema/unknown-table', 'values'],
    ['{ type: decimal, scale: 4 }', 'warning leaf/ignored-key', 'places'],
    ['{ type: decimal, length: 10 }', 'warning leaf/ignored-key', '(8,2)'],
    ['{ type: integer, autoincrement: true }', 'warning leaf/ignored-key', 'autoIncrement'],
    ['{ type: integer, foreign_key: users }', 'warning leaf/ignored-key', 'foreign'],
    ['{ type: integer, onDelete: cascade }', 'warning leaf/ignored-key', 'foreign: true'],
    ['{type:string}', 'error schema/structure', 'space after the colon'],
    ['{ type: boolean, default: no }', 'warning schema/portability', 'true or false'],
    ['{ type: timestamp, onUpdate: CURRENT_TIMESTAMP }', 'warning leaf/ignored-key', 'useCurrentOnUpdate'],
    ['{ type: string, unique: yes }', 'warning leaf/reformatted-value', 'unique: true'],
  ])('%s', async (definition, kind, phrase) => {
    const { findings } = await check(column(definition));
    expect(findings.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`)).toEqual([`${kind} 2`]);
    expect(`${findings[0].message} ${findings[0].help}`).toContain(phrase);
  });
});

describe('what works in Leaf has no finding', () => {
  test.each([
    'LONGTEXT',
    'datetime',
    '{ type: string, nullable: yes }',
    '{ type: string, nullable: 0, default: null }',
    "{ type: string, length: '40', default: NO }",
    '{ type: string, default: CURRENT_TIMESTAMP }',
    '{ type: string, default: 0 }',
    '{ type: decimal, default: 0.00 }',
    '{ type: boolean, default: 1 }',
    '{ type: enum, values: [1, 2], default: 1 }',
    '{ type: dateTime, precision: 3 }',
    '{ type: foreignId, constrained: users, foreign: false }',
  ])('%s', async (definition) => {
    expect(await faults(column(definition))).toEqual([]);
  });
});

test.each([
  ['columns:\n  id: integer', 'leaf/implied-column 2'],
  ['relationships: [User]\ncolumns:\n  user_id: integer', 'leaf/implied-column 3'],
  ['relationships: [User, User]', 'schema/duplicate-name 1'],
  ['timestamps: no\ncolumns:\n  created_at: timestamp', 'leaf/text-flag 1'],
  [
    'increments: false\ncolumns:\n  a: { type: string, primary: true }\n  b: { type: string, primary: true }',
    'leaf/multiple-primary 4',
  ],
  ['tablename: articles', 'leaf/ignored-key 1'],
  ['defaultId: false', 'leaf/old-spelling 1'],
  ['columns: [title]\nseeds:\n  data: { title: a }', 'schema/structure 1'],
  ['- title', 'schema/structure 1'],
  ['columns:\n  a: string\n  timestamps: false', 'schema/structure 3'],
  ['columns:\n  a: string\n  seeds:\n    count: 1\n    data: { a: x }', 'schema/structure 3'],
  ['columns:\n  email:\n  type: string\n  unique: true\n  name: string', 'schema/structure 2'],
  ['columns:\n  a:\n    type: string\n    default: #fff', 'leaf/reformatted-value 4'],
  ['colums: { a: string }\nseeds: { data: { a: x } }', 'leaf/ignored-key 1'],
])('%j', async (text, fault) => {
  expect(await faults(leaf({ posts: text, users: '' }))).toEqual([fault]);
});

test('the reference project has no error, and one warning for the size that Leaf ignores twice', async () => {
  const { findings } = await cliJson(['check', '--root', 'fixtures/leaf-reference']);
  expect(findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`)).toEqual(
    Array(2).fill('leaf/ignored-key app/database/modifiers.yml:15'),
  );
});

test("columns come in Leaf's order", async () => {
  const files = leaf({
    posts: { columns: { title: 'string' }, softDeletes: true, remember_token: true, relationships: ['User'] },
    users: '',
  });
  expect((await modelOf(files, 'posts')).columns.map(({ name }) => name).join()).toBe(
    'id,user_id,title,remember_token,deleted_at,created_at,updated_at',
  );
});

test("a relationship follows the model's $table and takes a UUID key's type", async () => {
  const files = {
    ...leaf({
      posts: { relationships: ['Author'] },
      writers: { increments: false, columns: { id: { type: 'uuid', primary: true } } },
    }),
    'app/models/Author.php': "<?php class Author {\n  // protected $table = 'old';\n  protected $table = 'writers';\n}",
  };
  const posts = await modelOf(files, 'posts');
  expect(posts.relations).toMatchObject([
    { columns: ['author_id'], parent: { table: 'writers', columns: ['id'] }, constraint: undefined },
  ]);
  expect(posts.columns[1].type).toEqual({ kind: 'uuid' });
});

test.each([
  'users.id',
  'users',
  'true, foreignTable: users, foreignColumn: id',
  '{ table: users, column: id }',
  '{ on: users, references: id }',
])("foreign: %s makes a constraint with the parent key's type", async (form) => {
  const posts = await modelOf(column(`{ type: bigInteger, onDelete: CASCADE, foreign: ${form} }`), 'posts');
  expect(posts.relations).toMatchObject([
    { parent: { table: 'users', columns: ['id'] }, constraint: { onDelete: 'cascade' } },
  ]);
  expect(posts.columns[1].type).toEqual({ kind: 'integer', bytes: 4, unsigned: true });
});

test('a broken file is one finding, not one for each table that refers to it', async () => {
  expect(await faults(leaf({ posts: { relationships: ['User'] }, users: 'columns: [' }))).toEqual(['yaml/syntax 1']);
});

describe('seeds', () => {
  const seeded = (type, value) => leaf({ posts: `columns:\n  value: ${type}\nseeds:\n  data:\n    value: ${value}\n` });

  test('a seed that still names a renamed column is an error on that key', async () => {
    const { findings } = await check(leaf({ users: 'columns:\n  name: string\nseeds:\n  data:\n    username: Ada\n' }));
    expect(findings).toMatchObject([
      { rule: 'seed/unknown-column', severity: 'error', line: 5, column: 5, help: 'Did you mean name?' },
    ]);
  });

  test.each([
    ['integer', "'@faker.name'", 'seed/value'],
    ['integer', 'ten', 'seed/value'],
    ['date', '2020-01-01', 'seed/value'],
    ['json', '[1]', 'seed/value'],
    ['string', 'null', 'seed/value'],
    ['string', "'@faker.optional.name'", 'seed/value'],
    ['{ type: enum, values: [a] }', `'@faker.randomElement(["a", "b"])'`, 'seed/value'],
    ['{ type: string, length: 8 }', "'@randomString'", 'seed/value'],
    ['string', "'@faker'", 'seed/token'],
    ['string', "'@faker.numberBetween(a, b)'", 'seed/token'],
    ['string', "'@faker.name.toUpperCase()'", 'seed/token'],
    ['string', `'@tick.add(1, "dya")'`, 'seed/token'],
    ['text', "'@randomString(999999999)'", 'seed/token'],
    ['string', "'@faker.constructor'", 'seed/unknown-formatter'],
    ['string', `"{{ bcrypt('x') }}"`, 'leaf/old-spelling'],
    ['string', "'tick:now'", 'leaf/old-spelling'],
    ['string', "'@Faker.name'", 'leaf/old-spelling'],
    ['string', "'@tick.format:Y-m-d'", 'seed/token'],
    ['string', "'@tick.toNow'", 'seed/unknown-formatter'],
    ['date', `'@faker.dateTimeBetween("first day of january")'`, 'seed/unknown-formatter'],
    ['tinyInteger', "'@faker.numberBetween(1000, 2000)'", 'seed/value'],
    ['decimal', "'@faker.randomFloat(2, 5000000, 9000000)'", 'seed/value'],
  ])('%s cannot take %s', async (type, value, rule) => {
    expect(await faults(seeded(type, value))).toEqual([`${rule} 5`]);
  });

  test.each([
    ['string', "'@company.com'"],
    ['date', "'@faker.date:Y-m-d'"],
    ['date', "'@tick.now'"],
    ['timestamp', `'@tick.add(1, "day").set("hour", 13).format("YYYY-MM-DD HH:mm:ss")'`],
    ['string', "'@faker.randomElement:a,b'"],
    ['string', `"@faker.unique().randomElement(['a.b)', 'c'])"`],
    ['boolean', 'true'],
  ])('%s takes %s', async (type, value) => {
    expect(await faults(seeded(type, value))).toEqual([]);
  });

  test('rows in a list may not repeat a unique value', async () => {
    const text = "columns:\n  n: { type: integer, unique: true }\nseeds:\n  data:\n    - n: 1\n    - n: '01'\n";
    expect(await faults(leaf({ posts: text }))).toEqual(['seed/duplicate 6']);
  });
});
