import { expect, test } from 'vitest';
import { asset, leaf, project } from '../support/project.ts';
import { run } from '../support/runner.ts';
import { NODES } from '../support/runtimes.ts';

const names = (count) => Array.from({ length: count }, (_, index) => `c${index}`);
const aliasBomb = [
  'a0: &a0 [x, x, x, x, x, x, x, x, x]',
  ...names(12).map((_, level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`),
];
const NOTE = { id: 'integer', note: 'string' };

test.each([
  ['a huge YAML file', () => leaf({ t: `# ${'x'.repeat(50_000_000)}` }), 'yaml/limit 1'],
  ['a YAML file of nothing but values', () => leaf({ t: `a: [${'1,'.repeat(2_000_000)}]` }), 'yaml/limit 1'],
  ['deep brackets', () => leaf({ t: `a: ${'['.repeat(1_000_000)}` }), 'yaml/limit 1'],
  ['deep lists', () => leaf({ t: '- '.repeat(1_000_000) }), 'yaml/limit 1'],
  ['aliases within aliases', () => leaf({ t: aliasBomb.join('\n') }), 'yaml/limit 6'],
  [
    'too many columns',
    () =>
      leaf({
        t: `columns:\n${names(30_000)
          .map((name) => `  ${name}: text\n`)
          .join('')}`,
      }),
    'schema/column-count 1',
  ],
  ['too many columns in a header', () => asset(undefined, `${names(500_000)}\n`), 'csv/limit 1'],
  [
    'too many seeds',
    () => leaf({ t: 'columns: { a: string }\nseeds: { count: 99999999999, data: { a: x } }' }),
    'seed/structure 2',
  ],
  ['a line without end', () => asset(NOTE, `id,note\n1,${'x'.repeat(100_000_000)}`), 'csv/limit 2'],
  ['a row of nothing but separators', () => asset(NOTE, `id,note\n1,a${','.repeat(15_000_000)}x\n`), 'csv/limit 2'],
  [
    'an unclosed quote in 100 MB',
    () =>
      asset({ n: 'integer', note: 'string' }, `n,note\n1,a\n2,"b\n${'3,a line of no interest\n'.repeat(4_200_000)}`),
    'csv/quote 3',
  ],
  [
    'a number of millions of digits',
    () => asset({ n: 'decimal' }, `n\n0.${'0'.repeat(5_000_000)}1\n`),
    'csv/decimal-scale 2',
  ],
  ['a date of millions of spaces', () => asset({ n: 'datetime' }, `n\n1${' '.repeat(5_000_000)}1\n`), 'csv/date 2'],
])('%s is refused under a cap on memory and time', async (_, filesOf, expected) => {
  const args = ['--max-old-space-size=400', 'dist/cli.js', '--format', 'json', '--root', project(filesOf())];
  const { code, stdout, stderr } = await run(NODES[24], args, { timeout: 60_000 });
  expect([code, stderr]).toEqual([1, 'The files have errors.\n']);
  const errors = JSON.parse(stdout).findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ rule, line }) => `${rule} ${line}`)).toEqual([expected]);
  expect(stdout.length).toBeLessThan(5000);
});
