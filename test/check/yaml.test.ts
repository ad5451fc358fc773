import { expect, test } from 'vitest';
import { check, faults, leaf } from '../support/project.ts';

const SCHEMA = 'columns:\n  name: { type: string, default: é }\n  age: intger\n';
const posts = (content) => ({ 'app/database/posts.yml': content });

test.each([
  ['a byte order mark', `\ufeff${SCHEMA}`, []],
  ['CRLF', SCHEMA.replaceAll('\n', '\r\n'), []],
  ['CR', SCHEMA.replaceAll('\n', '\r'), []],
  ['UTF-16', Buffer.from(`\ufeff${SCHEMA}`, 'utf16le'), ['yaml/encoding']],
  ['UTF-16 big-endian', Buffer.from(SCHEMA, 'utf16le').swap16(), ['yaml/encoding']],
  ['Windows-1252', Buffer.from(SCHEMA, 'latin1'), ['yaml/encoding']],
])('with %s, positions stay right', async (_, content, rules) => {
  const { findings } = await check(posts(content));
  expect(findings).toMatchObject([
    ...rules.map((rule) => ({ rule })),
    { rule: 'schema/unknown-type', line: 3, column: 8 },
  ]);
});

test.each([
  ['columns:\n  a: string\n   b: string\n', 'indented deeper', 2],
  ['columns:\n  a: string\n b: string\n', 'not indented like', 3],
  ["columns:\n  a: 'string\n  b: string\n", 'never closed', 2],
  ['columns:\n  a: string\n  b:string\n', 'not a key', 3],
  ['columns:\n  a: *text\n', 'no anchor', 2],
  ['columns: &all\n  a: *all\n', 'no anchor', 2],
  ['timestamps: false\n---\nincrements: false\n', 'second YAML document', 2],
  ["seeds:\n  data:\n    a: {{ bcrypt('x') }}\n", 'plain text', 3],
])('%j gives one syntax finding', async (text, phrase, line) => {
  expect((await check(posts(text))).findings).toMatchObject([
    { rule: 'yaml/syntax', line, message: expect.stringContaining(phrase) },
  ]);
});

test('anchors and merge keys work, and a fault in an anchor is reported once', async () => {
  expect(
    await faults(
      posts('columns:\n  a: &text { type: string, length: 0 }\n  b: *text\n  c: { <<: *text, length: 9 }\n'),
    ),
  ).toEqual(['schema/structure 2']);
});

test('an ignore comment silences one rule on one line', async () => {
  const text = [
    'columns:',
    '  a: { type: text, length: 9 } # schemagate-ignore leaf/ignored-key -- kept for the docs',
    '  # schemagate-ignore leaf/ignored-key',
    '  b: { type: text, length: 9, nullable: no }',
    "  c: { type: text, length: 9, comment: '# schemagate-ignore leaf/ignored-key' }",
  ];
  expect(await faults(posts(text.join('\n')))).toEqual(['leaf/text-flag 4', 'leaf/ignored-key 5']);
});

test('names that objects have by birth are ordinary names', async () => {
  const files = {
    ...leaf({
      constructor:
        'columns:\n  __proto__: string\n  toString: integer\nseeds:\n  data: { __proto__: a, toString: x }\n',
    }),
    'schema.yaml': '__proto__:\n  columns:\n    constructor: integer\n    __proto__: strng\n',
    'assets/__proto__.csv': 'constructor,__proto__\nx,a\n',
  };
  expect(await faults(files)).toEqual(['seed/value 5', 'csv/integer 2', 'schema/unknown-type 4']);
});

test.each([
  ['detect_relation: true\nItem:\n', 'Did you mean detect_relations?'],
  ['version: 2.0\nItem:\n', '1.0'],
  ['Item:\n  id: integer\n  name: string(9)\n', 'under the key columns'],
  ['Item: string\n', 'must be a map'],
  ['Item:\n  columns:\n    id:\n', 'must be text or a map'],
  ['Item:\n  columns:\n    id: { type: integer, primry: true }\n', 'Did you mean primary?'],
  ['Item:\n  columns:\n    id: { type: integer, primary: 1 }\n', 'true or false'],
  ['Item:\n  columns:\n    id: { type: decimal(8,2) }\n', 'in quotes'],
  ['Item:\n  columns:\n    id: varchar(9)\n', 'string(9)'],
  ['Item:\n  columns:\n    id: text(9)\n', 'takes no size'],
  ['Item:\n  columns: { id: integer }\n  relations:\n    Item: { local: id, type: meny }\n', 'Did you mean many?'],
  ['Item:\n  columns: { id: integer }\n  relations:\n    Itme:\n', 'Did you mean Item?'],
  ['Item:\n  columns: { id: integer }\n  indexes:\n    by_id: { feilds: [id] }\n', 'fields'],
])('AssetsAPI: %j gives one finding in our words', async (text, phrase) => {
  const { findings } = await check({ '.assetsapi/schema.yaml': text, 'assets/Item.csv': 'id\n1\n' });
  expect(
    findings.filter(({ severity }) => severity === 'error').map(({ message, help }) => `${message}. ${help}`),
  ).toEqual([expect.stringContaining(phrase)]);
});
