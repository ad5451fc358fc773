import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { DigestIndex } from '../../src/diff/digest-index.ts';
import { commit, repository } from '../support/git.ts';
import { asset, cliJson, write } from '../support/project.ts';
import { runs } from '../support/random-schemas.ts';
import { Dice, damaged, filesOf, lineOf, randomForm, randomTable } from '../support/random-tables.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Compares the work tree with HEAD, with the shortcuts off and on, and expects one result. */
async function diffBothWays(root: string) {
  const run = (isFast) => {
    vi.stubEnv('SCHEMAGATE_NO_FAST_PATH', isFast ? '' : '1');
    return cliJson(['diff', '--base', 'HEAD', '--root', root, '--max-rows', '2000']);
  };
  const { stdout: _, ...plain } = await run(false);
  const indexed = vi.spyOn(DigestIndex.prototype, 'addOld').mockClear();
  const { stdout: __, ...fast } = await run(true);
  expect(fast).toEqual(plain);
  return { ...fast, indexed: indexed.mock.calls.length };
}

const ROW_EDITS = [
  (rows, at, fresh) => rows.with(at, fresh.with(0, rows[at][0])),
  (rows, at, fresh) => rows.with(at, rows[at].with(1, fresh[1])),
  (rows, at, fresh) => rows.toSpliced(at, 0, fresh),
  (rows, at, fresh) => rows.toSpliced(at, 0, fresh.with(0, rows[0][0])),
  (rows, at, fresh) => rows.toSpliced(at, 0, fresh.with(0, '')),
  (rows, at) => rows.with(at, rows[at].with(0, `0${rows[at][0]}`)),
  (rows, at) => rows.toSpliced(at, 1),
  (rows, at) => rows.toSpliced(at + 1, 200),
  (rows, at) => [...rows.slice(at), ...rows.slice(0, at)],
  (rows, at) => [...rows, rows[at]],
];

function edited(rows, table, dice, times) {
  let result = rows;
  for (let time = 0; time < times; time++)
    result = dice.pick(ROW_EDITS)(result, dice.below(result.length), table.row(5000 + dice.below(5000)));
  return result;
}

/** What else a pull request may change: it gives the head's schema, header and form. */
function otherChanges(table, form, dice) {
  const { schema, header } = table;
  const withColumn = (name, column) => ({ ...schema, columns: { ...schema.columns, [name]: column } });
  const same = { schema, header, form };
  return dice.pick([
    ...Array(8).fill(same),
    { ...same, form: randomForm(dice) },
    { ...same, form: { ...form, settings: randomForm(dice).settings } },
    { ...same, header: header.with(1, 'again').with(-1, 'c0') },
    { ...same, schema: withColumn('again', { type: dice.pick(['text', 'double', 'char(9)']) }) },
    { ...same, schema: withColumn('id', { type: 'string', primary: true }) },
    { ...same, schema: withColumn('c0', { ...schema.columns.c0, notnull: !schema.columns.c0.notnull }) },
    { ...same, schema: withColumn('more', { type: 'text' }) },
  ]);
}

test('with the shortcuts on and off, a diff has the same rows and the same new findings', async () => {
  const root = repository({});
  let shortened = 0;
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const dice = new Dice(seed);
    const [table, form] = [randomTable(dice), randomForm(dice)];
    const linesOf = (rows, own) =>
      damaged(
        rows.map((cells) => lineOf(cells, own)),
        dice,
        dice.pick([300, 1e9, 1e9, 1e9]),
      );
    const rows = edited(
      Array.from({ length: 600 }, (_, nth) => table.row(nth + 1)),
      table,
      dice,
      dice.pick([0, 0, 2]),
    );
    commit(root, filesOf(table.schema, linesOf([table.header, ...rows], form), form));

    const head = otherChanges(table, form, dice);
    const newRows = edited(rows, table, dice, dice.pick([1, 1, 2, 3, 30]));
    write(root, filesOf(head.schema, linesOf([head.header, ...newRows], head.form), head.form));
    const { indexed } = await diffBothWays(root);
    if (indexed > 0 && indexed < rows.length * 0.8) shortened++;
  });
  await fc.assert(property, runs(50));
  expect(shortened).toBeGreaterThan(2);
});

const COLUMNS = { id: 'integer', price: 'decimal', note: 'longtext' };
const ROWS = Array.from({ length: 20_000 }, (_, id) => `${id},${id % 100}.50,"one\nof ${id}"`);
const csv = (rows) => `id,price,note\n${rows.join('\n')}\n`;
const diffOf = (base, head) => diffBothWays(write(repository(base), head));

test('rows that are equal byte for byte are not read, and those after them keep their lines', async () => {
  const head = ROWS.with(19_000, '19000,1,x').toSpliced(5000, 3000).with(100, '100,1,x');
  const { rows, indexed } = await diffOf(asset(COLUMNS, csv(ROWS)), asset(COLUMNS, csv(head)));
  expect(rows).toMatchObject([{ added: 0, changed: 2, removed: 3000 }]);
  expect(rows[0].examples.findLast(({ kind }) => kind === 'changed')).toMatchObject({ key: '19000', line: 32_001 });
  expect(indexed).toBeLessThan(5000);
});

test('rows that the base has only inside a quoted cell are added', async () => {
  const plain = Array.from({ length: 3000 }, (_, id) => `${id + 1},1,x`);
  const settings = { 'schemagate.yml': `csv: { quote: '"' }` };
  const base = { ...asset(COLUMNS, csv([`0,1,"\n${plain.join('\n')}\n"`])), ...settings };
  const { rows } = await diffOf(base, asset(COLUMNS, csv(['0,1,x', ...plain])));
  expect(rows).toMatchObject([{ added: 3000, changed: 1, removed: 0 }]);
});

test.each([
  ['a key that the head repeats', ROWS, [...ROWS.slice(0, 9000), '19999,7,x', ...ROWS.slice(9000)]],
  ['a key that the base repeats', [...ROWS, '5,7,x'], [...ROWS.slice(1), '5,8,x']],
])('%s is matched as it is without shortcuts', async (_, base, head) => {
  const { indexed } = await diffOf(asset(COLUMNS, csv(base)), asset(COLUMNS, csv(head)));
  expect(indexed).toBe(base.length);
});

test.each([
  ['swapped headers', { 'assets/Item.csv': `id,b,a\n${ROWS.map((_, id) => `${id},01/02/2024,1`).join('\n')}\n` }],
  ['another date order', { 'schemagate.yml': 'csv: { dateOrder: mdy }' }],
  ['a new spelling of NULL', { 'schemagate.yml': 'csv: { dateOrder: dmy, nulls: [01/02/2024] }' }],
])('equal bytes are other rows under %s', async (_, head) => {
  const text = `id,a,b\n${ROWS.map((_, id) => `${id},01/02/2024,1`).join('\n')}\n`;
  const base = {
    ...asset({ id: 'integer', a: 'date', b: 'string' }, text),
    'schemagate.yml': 'csv: { dateOrder: dmy }',
  };
  expect((await diffOf(base, head)).rows).toMatchObject([{ changed: 20_000 }]);
});

test('a changed row can take the key of an unchanged one, or leave it without a parent', async () => {
  const columns = { id: 'integer', parent: 'integer' };
  const extra = { relations: { Item: { local: 'parent', foreign: 'id' } } };
  const rows = Array.from({ length: 20_000 }, (_, id) => `${id},${id === 18_000 ? 7 : 0}`);
  const files = (own) => asset(columns, `id,parent\n${own.join('\n')}\n`, extra);
  const { findings } = await diffOf(files(rows), files(rows.with(7, '15000,0')));
  expect(findings).toMatchObject([
    { rule: 'key/duplicate', line: 15_002, new: true },
    { rule: 'key/foreign', line: 18_002, new: true },
  ]);
});

test.each([
  ['old while the rules stay', {}, false],
  ['new under a new rule', { min: 1 }, true],
])('a fault in an unchanged row is %s', async (_, rule, isNew) => {
  const rows = ROWS.with(9000, '9000,1.234,x');
  const columns = { ...COLUMNS, price: { type: 'decimal', ...rule } };
  const { findings } = await diffOf(asset(COLUMNS, csv(rows)), asset(columns, csv(rows.with(19_000, '19000,1.234,x'))));
  const newness = (id) => findings.filter((finding) => finding.rule === id).map((finding) => finding.new);
  expect(newness('csv/decimal-scale')).toEqual([false, true]);
  expect(newness('csv/bounds').includes(true)).toBe(isNew);
});

test('unchanged cells that an edit has put in doubt are a new finding', async () => {
  const rows = Array.from({ length: 5000 }, (_, id) => `${id},${id > 1000 && id < 2000 ? '01/02/2024' : '01/01/2024'}`);
  const files = (last) => asset({ id: 'integer', day: 'date' }, `id,day\n${rows.join('\n')}\n5000,${last}\n`);
  const { findings } = await diffOf(files('13/02/2024'), files('2024-02-13'));
  expect(findings).toMatchObject([{ rule: 'csv/ambiguous', new: true }]);
});
