import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, cliJson, project } from '../support/project.ts';

const FILE = 'app/database/users.yml';
const seeds = (data) => `columns:\n  a: string\n  b: string\nseeds:\n  data:${data}\n`;

async function fixed(text) {
  const root = project({ [FILE]: text });
  return { ...(await cliJson(['fix', '--root', root])), text: readFileSync(join(root, FILE), 'utf8') };
}

test.each([
  [
    seeds('\n    a:   @faker.name # who\n    b: @faker.word'),
    seeds("\n    a:   '@faker.name' # who\n    b: '@faker.word'"),
  ],
  [seeds(' { a: @faker.name, b: @faker.word }'), seeds(" { a: '@faker.name', b: '@faker.word' }")],
  [seeds("\n    a: @faker.numerify:o'#\n    b: x"), seeds("\n    a: '@faker.numerify:o''#'\n    b: x")],
  [
    '\ufeff# Users\r\ncolumns:\r\n  a: { type: string, nullable: no }',
    '\ufeff# Users\r\ncolumns:\r\n  a: { type: string, nullable: false }',
  ],
  ['columns:\n  a: { type: date, default: 2024-01-31 }\n', "columns:\n  a: { type: date, default: '2024-01-31' }\n"],
  ['columns:\n\ta:\n\t\ttype: string\n\t\tunique: off\n', 'columns:\n  a:\n    type: string\n    unique: false\n'],
  ['columns:\n\u00a0\u00a0a:\u00a0string\n\u00a0\u00a0b: text\n', 'columns:\n  a: string\n  b: text\n'],
  [Buffer.from('# Café\ncolumns:\n  a: string\n', 'latin1'), '# Café\ncolumns:\n  a: string\n'],
])('%j', async (before, after) => {
  expect((await check({ [FILE]: before })).findings[0].fixable).toBe(true);
  expect(await fixed(before)).toMatchObject({ code: 0, findings: [], text: after });
});

test.each([
  seeds(' { a: @faker.numberBetween:1,5 }'),
  seeds(' { a: @faker.numberBetween(1, 5) }'),
  seeds('\n    a: @faker.numerify:## ##'),
  'columns:\n  a:\n\ttype: string\n',
  'columns:\n\ta:\n\t\ttype: string\n\t\tcomment: |\n\t\t\t\tindented\n',
  'columns:\n  a: { type: integer, default: 0o10 }\n',
])('%j could mean two things, and stays', async (text) => {
  expect(await fixed(text)).toMatchObject({ code: 1, fixed: [], text });
});
