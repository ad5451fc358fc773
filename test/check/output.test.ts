import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { asset, cli, leaf, project } from '../support/project.ts';

const FAULTY = asset({ name: 'string', price: 'decimal' }, 'name,price\n東京,19.999\n');

test('text underlines the value, and keeps the help apart', async () => {
  expect((await cli(['--root', project(FAULTY)])).stdout).toBe(
    [
      'assets/Item.csv:2:4: error: price: 19.999 has 3 decimal places; the limit of decimal(8,2) is 2 [csv/decimal-scale]',
      ' 2 | 東京,19.999',
      '   |      ^^^^^^',
      '   help: Round it, or declare decimal(9,3).',
      '',
      'Checked 1 table and 1 row in 1 CSV file: 1 error.',
      '',
    ].join('\n'),
  );
});

test('a long line is cut down to the fault', async () => {
  const { stdout } = await cli([
    '--root',
    project(asset({ a: 'text', n: 'integer' }, `a,n\n${'x'.repeat(5000)},oops\n`)),
  ]);
  const [, source, marks] = stdout.split('\n');
  expect(source.length).toBeLessThan(120);
  expect(marks.indexOf('^^^^')).toBe(source.indexOf('oops'));
});

test('colour is for terminals, unless NO_COLOR is set', async () => {
  const hasColour = async (options) => (await cli(['--root', project(FAULTY)], options)).stdout.includes('\x1b[');
  expect([
    await hasColour({}),
    await hasColour({ isTTY: true }),
    await hasColour({ isTTY: true, env: { NO_COLOR: '1' } }),
  ]).toEqual([false, true, false]);
});

test.each(['text', 'json', 'markdown', 'sarif'])(
  'in %s, text from files is no escape and no workflow command',
  async (format) => {
    const files = {
      ...asset({ n: 'integer' }, 'n\n"\x1b[2J\x9b\n::error::a ##[error]b"\n'),
      ...leaf({ '::warning::x': 'columns: { a: int }' }),
    };
    const { stdout } = await cli(['--root', project(files), '--format', format]);
    expect(stdout).toContain('whole number');
    for (const control of ['\x1b', '\x9b', '##[']) expect(stdout).not.toContain(control);
    expect(stdout).not.toMatch(/^\s*::/m);
  },
);

test('SARIF follows the 2.1.0 schema', async () => {
  const root = project(FAULTY);
  await cli(['--root', root, '--format', 'sarif', '--output', join(root, 'out/report.sarif')]);
  const sarif = JSON.parse(readFileSync(join(root, 'out/report.sarif'), 'utf8'));
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, unicodeRegExp: false });
  expect(ajv.validate({ ...schema, id: undefined, $schema: undefined }, sarif) || ajv.errors).toBe(true);
  expect(sarif.runs[0].results).toMatchObject([
    {
      ruleId: 'csv/decimal-scale',
      locations: [
        {
          physicalLocation: { artifactLocation: { uri: 'assets/Item.csv' }, region: { startLine: 2, startColumn: 4 } },
        },
      ],
    },
  ]);
});

test.each([
  ['error', 'x', 1],
  ['never', 'x', 0],
  ['error', ' 1', 0],
  ['warning', ' 1', 1],
])('--fail-on %s with the cell %j exits %i', async (level, cell, code) => {
  expect((await cli(['--fail-on', level, '--root', project(asset({ n: 'integer' }, `n\n${cell}\n`))])).code).toBe(code);
});

test.each([
  [['chekc'], 'Did you mean check?'],
  [['--formt', 'json'], 'Did you mean --format?'],
  [['--format', 'jsn'], 'Did you mean json?'],
  [['--root', 'no/such/folder'], 'not a folder'],
  [['check', 'Prodcut', '--root', 'fixtures/shop'], 'Did you mean Product?'],
  [['check', '--dry-run'], 'not for check'],
  [['migrate', '--database', '--dry-run'], 'needs a value'],
  [['drop', '--allow-destructive=false'], 'takes no value'],
  [['rollback', '--steps', '0'], 'from 1 to'],
  [['diff', '--base'], 'needs a value'],
])('%j is a usage error', async (args, phrase) => {
  expect(await cli(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(phrase) });
});

test('--help and --version pass', async () => {
  expect(await cli(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('check [table...]') });
  expect((await cli(['--version'])).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test('SARIF has the texts that code scanning requires, and doubles braces', async () => {
  const root = project({ 'app/database/t.yml': 'columns: { a: string(5) }' });
  const [{ tool, results }] = JSON.parse((await cli(['check', '--root', root, '--format', 'sarif'])).stdout).runs;
  const hasText = { text: expect.stringMatching(/\w/) };
  expect(tool.driver.rules).toMatchObject([{ fullDescription: hasText, help: hasText }]);
  expect(results[0].message.text).toContain('{{ type: string, length: 5 }}');
});
