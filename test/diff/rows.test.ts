import { describe, expect, test } from 'vitest';
import { diff } from '../support/git.ts';
import { asset } from '../support/project.ts';
import { COLUMNS, SAVED_FILES } from '../support/saved-files.ts';

const TYPES = { id: 'integer', name: 'string(60)', price: 'decimal' };
const CSV = 'id,name,price\n1,Kettle,10.50\n2,Basket,\n3,Seed tray,4\n';

test('rows are matched by key, with old and new cells', async () => {
  const { rows } = await diff(
    asset(TYPES, CSV),
    asset(TYPES, 'id,name,price\n4,Pot,1\n02,Basket,2.5\n1,Kettle,10.5\n'),
  );
  expect(rows).toEqual([
    {
      table: 'Item',
      file: 'assets/Item.csv',
      added: 1,
      removed: 1,
      changed: 1,
      examples: [
        {
          kind: 'removed',
          line: 4,
          key: '3',
          cells: [
            { column: 'name', old: 'Seed tray' },
            { column: 'price', old: '4' },
          ],
        },
        { kind: 'changed', line: 3, key: '2', cells: [{ column: 'price', old: null, new: '2.5' }] },
        {
          kind: 'added',
          line: 2,
          key: '4',
          cells: [
            { column: 'name', new: 'Pot' },
            { column: 'price', new: '1' },
          ],
        },
      ],
    },
  ]);
});

test('without a key, whole rows are counted, repeats included', async () => {
  const { rows } = await diff(asset(undefined, 'a,b\nx,1\nx,1\nx,1\ny,2\n'), asset(undefined, 'a,b\ny,3\nx,1\nx,1\n'));
  expect(rows).toMatchObject([{ added: 1, removed: 2, changed: 0 }]);
});

test('re-sorting a file is no change, even one that repeats a key', async () => {
  expect(
    (await diff(asset(TYPES, 'id,name,price\n1,a,\n1,b,\n2,c,\n'), asset(TYPES, 'id,name,price\n2,c,\n1,b,\n1,a,\n')))
      .rows,
  ).toEqual([]);
});

test.each(SAVED_FILES.slice(1))('saving the file with %s is no change', async (_, csv) => {
  expect(await diff(asset(COLUMNS, csv), asset(COLUMNS, SAVED_FILES[0][1]))).toMatchObject({
    changed: false,
    notes: [],
  });
});

test('a renamed or added column does not make every row a changed one', async () => {
  const columns = {
    id: 'integer',
    title: { type: 'string(60)', renamedFrom: 'name' },
    price: 'decimal',
    stock: 'integer',
  };
  const { rows } = await diff(
    asset(TYPES, CSV),
    asset(columns, 'id,title,price,stock\n1,Kettle,10.5,1\n2,Basket,,1\n3,Tray,4,1\n'),
  );
  expect(rows).toMatchObject([{ added: 0, removed: 0, changed: 1 }]);
});

test('a base that is a Git LFS pointer is said not to be compared', async () => {
  const result = await diff(asset(TYPES, 'version https://git-lfs.github.com/spec/v1\n'), asset(TYPES, CSV));
  expect(result).toMatchObject({ rows: [], notes: [expect.stringContaining('in the base cannot be read')] });
});

describe('the rows give evidence', () => {
  test.each([
    [{ name: 'string(6)' }, CSV, '1 of 3 rows is longer than 6'],
    [{ name: 'string(5)' }, CSV, '3 of 3 rows are longer than 5'],
    [{ name: 'string(9)' }, CSV, 'none of 3 rows is longer than 9'],
    [{ price: { type: 'decimal', notnull: true } }, CSV, '1 of 3 rows is empty'],
    [{ price: 'decimal(3,2)' }, CSV, '1 of 3 rows is outside decimal(3,2)'],
    [{ name: { type: 'string(60)', unique: true } }, `${CSV}4,Kettle,1\n`, '1 of 4 rows repeats a value'],
    [{ price: undefined }, 'id,name\n1,Kettle\n', 'drops 2 values'],
  ])('%j', async (columns, csv, evidence) => {
    expect((await diff(asset(TYPES, CSV), asset({ ...TYPES, ...columns }, csv))).changes).toMatchObject([{ evidence }]);
  });

  test('for a new relation and a dropped asset', async () => {
    const columns = { id: 'integer', parent_id: 'integer' };
    const base = asset(columns, 'id,parent_id\n1,\n2,9\n');
    const linked = asset(columns, base['assets/Item.csv'], { relations: { Parent: { asset: 'Item' } } });
    expect((await diff(base, linked)).changes).toMatchObject([{ evidence: '1 of 2 rows has no parent' }]);
    expect((await diff(base, { 'schema.yaml': 'directory: none' })).changes).toMatchObject([
      { kind: 'drop-table', evidence: 'drops 2 rows' },
    ]);
  });
});

describe('an untouched file has other rows', () => {
  const files = asset({ id: 'integer', a: 'string', b: 'string', day: 'date' }, 'id,a,b,day\n1,NA,x,01/02/2020\n');
  const settings = (csv) => ({ 'schemagate.yml': JSON.stringify({ csv }) });
  const swapped = {
    id: 'integer',
    a: { type: 'string', header: 'b' },
    b: { type: 'string', header: 'a' },
    day: 'date',
  };

  test.each([
    ['in another date order', settings({ dateOrder: 'mdy' }), ['day']],
    ['with other nulls', settings({ dateOrder: 'dmy', nulls: ['NA'] }), ['a']],
    ['with its headers swapped', { 'schema.yaml': asset(swapped, '')['schema.yaml'] }, ['a', 'b']],
  ])('%s', async (_, head, columns) => {
    const { rows } = await diff({ ...files, ...settings({ dateOrder: 'dmy' }) }, head);
    expect(rows[0].examples[0].cells.map(({ column }) => column)).toEqual(columns);
  });
});

test.each([
  ['date', 'datetime', '2020-01-02'],
  ['string', 'decimal', '24.50'],
  ['set(a,b)', 'set(b,a)', '"a,b"'],
])('a change from %s to %s is not a change of every row', async (old, type, cell) => {
  const csv = `id,a\n1,${cell}\n`;
  const { rows } = await diff(asset({ id: 'integer', a: old }, csv), asset({ id: 'integer', a: type }, `${csv}\n`));
  expect(rows).toEqual([]);
});

test('rows that are numbered for the file keep their numbers in the examples', async () => {
  const columns = { id: { type: 'integer', autoincrement: true }, name: 'string' };
  const { rows } = await diff(asset(columns, 'id,name\n,a\n,b\n,c\n'), asset(columns, 'id,name\n,a\n,b\n,C\n'));
  expect(rows[0].examples).toEqual([
    { kind: 'changed', line: 4, key: '3', cells: [{ column: 'name', old: 'c', new: 'C' }] },
  ]);
});

test('a file or a column that the base lacked brings its rows', async () => {
  const withoutFile = { 'schema.yaml': asset(TYPES, '')['schema.yaml'] };
  expect((await diff(withoutFile, asset(TYPES, CSV))).rows).toMatchObject([{ added: 3 }]);
  const withoutColumn = asset(TYPES, 'id,name\n1,Kettle\n2,Basket\n3,Seed tray\n');
  expect((await diff(withoutColumn, asset(TYPES, CSV))).rows).toMatchObject([{ added: 0, removed: 0, changed: 2 }]);
});
