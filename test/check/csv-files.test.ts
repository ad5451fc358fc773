import { describe, expect, test } from 'vitest';
import { asset, check, faults } from '../support/project.ts';
import { load } from '../support/rows.ts';
import { COLUMNS, ROWS, SAVED_FILES } from '../support/saved-files.ts';

const ID_NOTE = { id: 'integer', note: 'string' };

describe('a file as people save it gives the clean rows', () => {
  test.each(SAVED_FILES)('%s', async (_, csv, rules) => {
    expect(await load(asset(COLUMNS, csv))).toEqual({ rows: ROWS, rules });
  });

  test.each(SAVED_FILES.filter(([name]) => /semicolon|tab|title|sep=/.test(name)))(
    '%s, with no declared columns',
    async (_, csv) => {
      expect((await load(asset(undefined, csv))).rows.map(([id, name]) => [id, name])).toEqual(
        ROWS.map(([id, name]) => [id, name]),
      );
    },
  );
});

describe('a spelling with two readings', () => {
  test.each([
    ['date', '03/04/2024', 'dateOrder: mdy', '2024-03-04', /2024-04-03 or 2024-03-04.*csv.dateOrder/],
    ['decimal(8,3)', '"1,234"', "decimal: ','", '1.234', /1234 or 1.234.*csv.decimal/],
    ['decimal(8,2)', '"1,234"', "decimal: '.'", '1234', /1234 or 1.234.*csv.decimal/],
  ])('%s %s is an error until a setting decides', async (type, text, setting, value, message) => {
    const files = asset({ value: type }, `value\n${text}\n`);
    const { findings } = await check(files);
    expect(findings.map(({ rule }) => rule)).toEqual(['csv/ambiguous']);
    expect(`${findings[0].message} ${findings[0].help}`).toMatch(message);
    for (const settings of [`csv: { ${setting} }`, `csv: { files: { assets/Item.csv: { ${setting} } } }`]) {
      expect(await load({ ...files, 'schemagate.yml': settings })).toEqual({ rows: [[value]], rules: [] });
    }
  });

  test('is settled by a cell far down the column', async () => {
    const { rows, rules } = await load(
      asset({ value: 'decimal(9,3)' }, `value\n${'1.234\n'.repeat(50_000)}"1.234,5"\n`),
    );
    expect([rows[0], rows.at(-1), rules]).toEqual([['1234'], ['1234.5'], ['csv/spelling']]);
  });

  test('includes a point before three digits, when another column has decimal commas', async () => {
    const files = asset({ price: 'decimal', stock: 'decimal(9,3)' }, 'price;stock\n1,50;1.200\n');
    expect(await faults(files)).toEqual(['csv/separator 1', 'csv/spelling 2', 'csv/ambiguous 2']);
  });

  test('the odd cell out is the error, whichever spelling the rest has', async () => {
    expect(await faults(asset({ n: 'decimal' }, 'n\n1.5\n2.5\n"3,5"\n'))).toEqual(['csv/number 4']);
    expect(await faults(asset({ n: 'decimal' }, 'n\n"1,5"\n"2,5"\n3.5\n'))).toEqual(['csv/spelling 2', 'csv/number 4']);
  });
});

describe('faults that other tools have shipped', () => {
  test('a byte order mark before a quoted header', async () => {
    expect(await load(asset(ID_NOTE, '\ufeff"id","note"\n1,a\n'))).toEqual({ rows: [['1', 'a']], rules: [] });
  });

  test('a line break inside quotes does not shift later lines', async () => {
    expect(await faults(asset(ID_NOTE, 'id,note\r\n1,"a\nb"\r\nx,c\r\n'))).toEqual(['csv/integer 4']);
  });

  test('the separator is the one that makes the header match', async () => {
    expect(await load(asset(ID_NOTE, 'id;note\n1;a, b, c\n'))).toEqual({
      rows: [['1', 'a, b, c']],
      rules: ['csv/separator'],
    });
  });

  test('the encoding is judged by the whole file', async () => {
    const ascii = `id,note\n${Array.from({ length: 2000 }, (_, id) => `${id},plain text\n`).join('')}2000,`;
    expect(await faults(asset(ID_NOTE, `${ascii}é\n`))).toEqual([]);
    const legacy = asset(ID_NOTE, Buffer.from(`${ascii}a\xa0\x80\n`, 'latin1'));
    expect(await faults(legacy)).toEqual(['csv/encoding 2002']);
    expect((await load(legacy)).rows.at(-1)).toEqual(['2000', 'a\u00a0€']);
  });

  test('a composite key with an empty part', async () => {
    const key = { type: 'string', primary: true };
    expect((await check(asset({ a: key, b: key }, 'a,b\nx,\n'))).findings).toMatchObject([
      { rule: 'csv/required', message: /^b:/, column: 3 },
    ]);
  });

  test('an empty optional foreign key', async () => {
    const relations = { Parent: { asset: 'Item' } };
    expect(
      await faults(asset({ id: 'integer', parent_id: 'integer' }, 'id,parent_id\n1,\n2,1\n', { relations })),
    ).toEqual([]);
  });
});

describe('one run', () => {
  test('goes on after bad quotes and short rows, and blames the right line', async () => {
    const csv = 'id,note\n1,5" nail\n2\n3,"open\n4,"fine"\nx,"a\nb"\n6,"a"b\n7,"never\n';
    expect(await faults(asset(ID_NOTE, csv))).toEqual([
      'csv/quote 2',
      'csv/row-length 3',
      'csv/quote 4',
      'csv/integer 6',
      'csv/quote 8',
      'csv/quote 9',
    ]);
  });

  test('places a fault on the line of its cell, not of its record', async () => {
    const { findings } = await check(asset({ note: 'string', n: 'integer' }, 'note,n\n"a\r\nbc",x\n'));
    expect(findings).toMatchObject([{ line: 3, column: 5 }]);
  });

  test('places a fault past the spaces that follow separators', async () => {
    const { findings } = await check(asset({ a: 'string', b: 'string', n: 'integer' }, 'a, b, n\nx, "y, z", oops\n'));
    expect(findings).toMatchObject([{ rule: 'csv/spaces' }, { rule: 'csv/integer', column: 12 }]);
  });

  test('shows a repeating fault five times, and counts the rest', async () => {
    const { errors, findings } = await check(asset({ n: 'integer' }, `n\n${'x\n'.repeat(1000)}`));
    expect([errors, findings.length, findings.at(-1).more]).toEqual([1000, 5, 995]);
  });

  test('still checks the values under a misspelt header', async () => {
    expect(await faults(asset({ id: 'integer', price: 'decimal' }, 'id,prise\n1,x\n'))).toEqual([
      'csv/unknown-column 1',
      'csv/number 2',
    ]);
  });
});

test.each([
  ['a workbook', Buffer.from('PK\x03\x04rest'), /workbook/],
  ['an empty file', '', /empty/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x69, 0, 0, 0]), /UTF-32/],
  ['a conflict around the header', `${'<'.repeat(7)} HEAD\nid,note\n`, /merge conflict/],
  [
    'Cyrillic in a legacy code page',
    Buffer.from('id,note\n1,\xcc\xee\xf1\xea\xe2\xe0 \xf0\xe5\xea\xe0\n', 'latin1'),
    /does not look like Windows-1252/,
  ],
  ['a repeated header', 'id,note\n1,a\nid,note\n', /repeated/],
])('%s is named as such', async (_, csv, message) => {
  expect((await check(asset(ID_NOTE, csv))).findings).toMatchObject([
    { severity: 'error', message: expect.stringMatching(message) },
  ]);
});

test('settings name another code page and other spellings of NULL', async () => {
  const files = asset({ n: 'integer', name: 'string' }, Buffer.from('n,name\nN/A,\xa3\xf3d\x9f\n', 'latin1'));
  const settings = 'csv: { encoding: windows-1250, nulls: [N/A] }';
  expect(await load({ ...files, 'schemagate.yml': settings })).toEqual({ rows: [[null, 'Łódź']], rules: [] });
});

test('a column can go by another name in the header', async () => {
  expect(
    await load(
      asset(
        { n: { type: 'integer', header: '' }, price: { type: 'decimal', header: 'Price (€)' } },
        ',Price (€)\n1,2\n',
      ),
    ),
  ).toEqual({
    rows: [['1', '2']],
    rules: [],
  });
});
