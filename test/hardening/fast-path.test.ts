import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { inspect } from '../../src/commands/check.ts';
import { SpellingTally } from '../../src/data/cells/spelling-tally.ts';
import { BLOCK_BYTES } from '../../src/data/rows/fast/layout.ts';
import { KEEP_TEXT, readRows } from '../../src/data/rows/read-rows.ts';
import { RowChecker } from '../../src/data/rows/row-checker.ts';
import { openProject } from '../../src/project/open.ts';
import { EDGE_VALUES } from '../support/edge-values.ts';
import { asset, bundled, project, write } from '../support/project.ts';
import { runs } from '../support/random-schemas.ts';
import { Dice, damaged, filesOf, KINDS, lineOf, randomForm, randomTable, spell } from '../support/random-tables.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function outcome(root, isFast) {
  vi.stubEnv('SCHEMAGATE_NO_FAST_PATH', isFast ? '' : '1');
  const opened = await openProject({ root });
  const { review, files } = await inspect(opened, opened.tables);
  const rowsOf = (file) => [...readRows(file, KEEP_TEXT)].map(({ part, ...row }) => row);
  const factsOf = ({ isComplete, nextNumber, parts }) => [isComplete, nextNumber, parts.map(({ fixable }) => fixable)];
  return { review, rows: [...files.values()].map(rowsOf), facts: [...files.values()].map(factsOf) };
}

const SHORT_VALUES = EDGE_VALUES.map(([type, values]) => [type, values.filter((value) => value.length < 100)]);

async function expectSameBothWays(root, message?) {
  const plain = await outcome(root, false);
  expect(await outcome(root, true), message).toEqual(plain);
  return plain;
}

test.each(KINDS)('with the fast path on and off, a table with %j has the same findings and rows', async (...kind) => {
  const root = project();
  let rowsChecked = 0;
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const dice = new Dice(seed + KINDS.findIndex(([type]) => type === kind[0]));
    const [table, form] = [randomTable(dice, kind), randomForm(dice)];
    const rows = [table.header, ...Array.from({ length: 500 }, (_, nth) => table.row(nth + 1))];
    const lines = damaged(
      rows.map((cells) => lineOf(cells, form)),
      dice,
      dice.pick([10, 100, 1e9]),
    );
    write(root, filesOf(table.schema, lines, form));
    rowsChecked += (await expectSameBothWays(root)).review.checked.rows;
  });
  await fc.assert(property, runs(12));
  expect(rowsChecked).toBeGreaterThan(3000);
});

test.each(KINDS)(
  'each spelling of %j is judged alike under each rule, also as a key',
  async (type, spellings, rules) => {
    const [root, dice] = [project(), new Dice(runs(1).seed)];
    const declared = typeof type === 'string' ? { type } : type;
    // Of the many pairs of a day and a clock, enough to have each day and each clock.
    const some = spellings.length > 50 ? spellings.filter((_, nth) => nth % 13 === runs(1).seed % 13) : spellings;
    for (const spelling of some) {
      const ruled = rules.map((rule, index) => [`c${index}`, { ...declared, ...rule }]);
      const columns = { key: { ...declared, unique: true }, ...Object.fromEntries(ruled) };
      const names = Object.keys(columns);
      const rows = Array.from({ length: 250 }, () => names.map(() => spell(spelling, dice, 12)));
      const form = { delimiter: ';', padding: '', emptyColumns: 0 };
      write(root, asset(structuredClone(columns), [names, ...rows].map((cells) => lineOf(cells, form)).join('\n')));
      await expectSameBothWays(root, spelling);
    }
  },
);

test.each(['\n', '\r\n', '\r'])('records that end in %j are read alike wherever a block ends', async (end) => {
  const root = project();
  for (let gap = 0; gap < 24; gap++) {
    const rows = [
      `0,${'x'.repeat(BLOCK_BYTES - gap)}`,
      `1,"é""${end}b"`,
      '2,😀',
      '2,x',
      `3,${'y'.repeat(BLOCK_BYTES)}`,
      'x,"',
    ];
    write(root, asset({ id: 'integer', note: 'longtext' }, ['id,note', ...rows].join(end)));
    expect((await expectSameBothWays(root)).review.findings).toMatchObject([{ at: { line: 6 } }, { at: { line: 8 } }]);
  }
});

test.each([
  ['a day that not every month has', 'date', '2023-01-31', '2023-04-31', {}],
  ['a leap day', 'date', '2024-02-29', '2023-02-29', {}],
  ['an afternoon', { type: 'time', max: '13:59:59' }, '01:30 PM', '02:30 PM', {}],
  ['an afternoon after noon', { type: 'time', max: '13:59:59' }, '12:30 PM', '11:30 PM', {}],
  ['a digit past the precision', 'time(1)', '10:00:00.50', '10:00:00.49', {}],
  ['a float that loses a digit', 'double', '1000000000000000.5', '1000000000000001.7', {}],
  ['a float near zero', 'float', '5.0e-45', '0.1e-45', {}],
  ['a number that stands for NULL', { type: 'integer', notnull: true }, '123', '500', { nulls: ['500'] }],
  ['the same with a space', { type: 'integer', notnull: true }, ' 123', ' 500', { nulls: ['500'] }],
  ['text that stands for NULL', { type: 'string', notnull: true }, 'abc', 'NA', { nulls: ['NA'] }],
  ['a day of two readings', 'date', '01/01/2024', '01/02/2024', {}],
  [
    'a key that an offset makes equal',
    { type: 'datetime', unique: true },
    '2024-03-01 01:00+02:00',
    '2023-03-01 01:00+02:00;2023-02-28 23:00',
    {},
  ],
])('a range that has been learnt does not hide %s', async (_, type, usual, others, settings) => {
  const rows = [...Array(300).fill(usual), ...others.split(';')];
  const files = asset(
    { id: 'integer', value: type },
    `id,value\n${rows.map((cell, id) => `${id},${cell}`).join('\n')}`,
  );
  const { review } = await expectSameBothWays(
    project({ ...files, 'schemagate.yml': JSON.stringify({ csv: settings }) }),
  );
  expect(review.findings).not.toEqual([]);
});

test.each(SHORT_VALUES)('no edge value of %j gets past the scanner unless it is valid', async (type, values) => {
  const row = (value) => `${'x'.repeat(30)},${/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value}\n`;
  const root = project();
  for (const value of values) {
    // Repeated, so that the scanner learns it before it meets the others.
    const rows = [...Array(40).fill(value), ...values].map(row);
    write(root, asset({ pad: 'text', value: type }, `pad,value\n${rows.join('')}`));
    await expectSameBothWays(root, value);
  }
});

test.each([
  ['csv/pattern', { s: { type: 'string', pattern: '[a-z]' } }, {}],
  ['csv/format', { s: { type: 'string', format: 'slug' } }, {}],
  ['csv/list', { s: { type: 'string', separator: '-' } }, {}],
  ['csv/bounds', { n: { type: 'integer', min: 1 } }, {}],
  ['csv/check', {}, { checks: { positive: 'n > 0' } }],
  ['csv/sorted', {}, { sorted: ['n'] }],
  [
    'key/foreign',
    {},
    {
      indexes: { pair: { fields: ['id', 's'], type: 'unique' } },
      relations: { Item: { local: ['n', 's'], foreign: ['id', 's'] } },
    },
  ],
])('%s is found deep in a large file', async (rule, columns, extra) => {
  const rows = Array.from({ length: 20_000 }, (_, id) => (id === 15_000 ? `${id},0,a-\n` : `${id},1,a\n`));
  const files = asset({ id: 'integer', n: 'integer', s: 'string', ...columns }, `id,n,s\n${rows.join('')}`, extra);
  const { review } = await outcome(project(files), true);
  expect(review.findings).toMatchObject([{ rule, at: { line: 15_002 } }]);
});

test.each([
  ['decimal', '%#.##', {}],
  ['integer', '000###', { min: 0 }],
  ['decimal(9,2)', '%.###,##', {}],
  ['date', '{m}/{d}/{Y}', {}],
  ['datetime', '{D}.{M}.{Y} {H}:{I}', {}],
  ['datetime', '{Y}-{M}-{D}T{H}:{I}:{I}+02:00', {}],
  ['string', 'a"#\n', {}],
  ['string', 'a##', { pattern: '[a-z]\\d+' }],
])(
  'the scanner spares the readers most cells of %s like %j, and leaves them the fault',
  async (type, spelling, rules) => {
    const dice = new Dice(1);
    const cells = Array.from({ length: 20_000 }, () => spell(spelling, dice, 1e9).replace(/\b29(?=[./T])/, '28'));
    const rows = cells.map((cell, id) =>
      lineOf([id === 15_000 ? 'x' : String(id), cell], { delimiter: ',', padding: '' }),
    );
    const read = [vi.spyOn(RowChecker.prototype, 'checkCell'), vi.spyOn(SpellingTally.prototype, 'add')];
    const root = project(asset({ id: 'integer', value: { type, ...rules } }, `id,value\n${rows.join('\n')}`));
    const { review } = await outcome(root, true);
    expect(review.checked.rows).toBe(20_000);
    expect(review.findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ rule: 'csv/integer' }]);
    for (const spy of read) expect(spy.mock.calls.length).toBeLessThan(2000);
  },
);

test.each(['5" nail', '"Old" nail', '"Old" ', '"Old"x"', '"Old\n" nail', '"Old"\0', '"Old"\0x', '"Old"\0"'])(
  'broken quoting like %j is reported alike in every row',
  async (cell) => {
    const rows = Array.from({ length: 300 }, (_, id) => `${id},${id % 7 ? cell : 'nail'}`);
    const root = project(asset({ id: 'integer', name: 'string' }, `id,name\n${rows.join('\n')}`));
    expect((await expectSameBothWays(root)).review.findings).not.toEqual([]);
  },
);

test('without WebAssembly, the findings are the same', async () => {
  const rows = Array.from({ length: 2000 }, (_, id) => (id === 1500 ? '7' : id));
  const root = project(asset({ id: 'integer' }, `id\n${rows.join('\n')}`));
  const { findings } = await bundled(['check', '--root', root], { env: { ...process.env, NODE_OPTIONS: '--jitless' } });
  expect(findings).toMatchObject([{ rule: 'key/duplicate', line: 1502 }]);
});
