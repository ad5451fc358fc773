import { describe, expect, test } from 'vitest';
import { clock, describeType, integer, varchar } from '../../src/model/column-type.ts';
import { losesDigitsAsDouble } from '../../src/values/numbers.ts';
import { normaliserFor, readerFor } from '../../src/values/read.ts';

const decimal = (precision, scale, unsigned = false) => ({ kind: 'decimal', precision, scale, unsigned });
const double = (extra = {}) => ({ kind: 'double', single: false, unsigned: false, ...extra });
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const UUID = '123e4567-e89b-12d3-a456-426614174000';

/** The value that is stored, or the rule that the text breaks. */
function outcome(type, text, engine?) {
  const reading = readerFor(type, engine)(text);
  return typeof reading === 'string' ? reading : { rule: reading.rule };
}

interface Cases {
  /** Stored as they are written. */
  kept?: string[];
  /** Stored in another spelling. */
  respelt?: Record<string, string>;
  /** By rule, without its `csv/`. */
  refused?: Record<string, string[]>;
}

const CASES: [type: object, cases: Cases][] = [
  [
    integer(4),
    {
      kept: ['0', '7', '-7', '999999999', '1000000000'],
      respelt: { '+7': '7', '007': '7', '-0': '0', '-007': '-7', [`${'0'.repeat(30)}1`]: '1' },
      refused: {
        integer: ['', '-', '1.0', '1.', '1.5', '1e3', 'x1', '1x', ' 1', '1 ', '1\n', '--1', '1,000'],
        'out-of-range': ['9999999999', '9'.repeat(21), '9'.repeat(400)],
      },
    },
  ],
  [
    decimal(5, 2),
    {
      kept: ['0', '0.01', '1.5', '999.99', '-999.99', '100'],
      respelt: {
        '1.50': '1.5',
        '1.500': '1.5',
        '1.0': '1',
        '5.': '5',
        '-.5': '-0.5',
        '+1': '1',
        '0999': '999',
        '01': '1',
        '-0.00': '0',
      },
      refused: {
        'decimal-precision': ['1000', '-1000', '1000.5', '1000.555'],
        'decimal-scale': ['0.001', '1.001', '999.991', '-1.234'],
        number: ['', '.', '-', '1e2', '1E0', '1,5', '1.2.3', 'x1', '1x', 'NaN'],
      },
    },
  ],
  [
    decimal(3, 0),
    { kept: ['999'], respelt: { '1.0': '1' }, refused: { 'decimal-precision': ['1000'], 'decimal-scale': ['1.5'] } },
  ],
  [decimal(2, 2), { kept: ['0', '0.99'], refused: { 'decimal-precision': ['1', '1.5'], 'decimal-scale': ['0.999'] } }],
  [
    decimal(5, 2, true),
    { kept: ['0', '0.5', '1'], respelt: { '-0': '0' }, refused: { 'out-of-range': ['-1', '-0.01'] } },
  ],
  [
    double(),
    {
      kept: ['0', '-1.5', '1e+39', '1e-46', '5e-324', '1.7976931348623157e+308', '-1.7976931348623157e+308'],
      respelt: { '1E3': '1000', '+.50': '0.5', '-0': '0', '0e-999': '0' },
      refused: {
        'out-of-range': ['1.8e308', '-1.8e308', '1e-325', '-1e-325', '1e-9999'],
        number: ['', '1e', 'e1', '0x10', 'Infinity', ' 1'],
      },
    },
  ],
  [
    double({ kind: 'float', single: true }),
    {
      kept: ['0', '3.4028235e+38', '-3.4028235e+38', '1.4e-45'],
      refused: { 'out-of-range': ['3.4028236e38', '-3.4028236e38', '1.3e-45', '-1.3e-45'] },
    },
  ],
  [
    double({ unsigned: true }),
    { kept: ['0', '1.5'], respelt: { '-0': '0' }, refused: { 'out-of-range': ['-1', '-1e-9'] } },
  ],
  [
    double({ digits: { precision: 5, scale: 2 } }),
    {
      kept: ['999.99'],
      respelt: { '9.9999e2': '999.99', '1e-2': '0.01', '12345e-2': '123.45' },
      refused: { 'decimal-precision': ['1000', '1e3'], 'decimal-scale': ['1e-3', '1.00000000000000000001'] },
    },
  ],
  [double({ digits: { precision: 18, scale: 2 } }), { refused: { 'decimal-precision': ['9999999999999999.99'] } }],
  [
    { kind: 'year' },
    { kept: ['1901', '2155'], refused: { 'out-of-range': ['1900', '2156', '24', '02000', '2000.0', '+2000', '2e3'] } },
  ],
  [
    { kind: 'point' },
    {
      kept: ['0 0', '90 180', '-90 -180', '89.9 179.9', '51.5073 -0.1276'],
      respelt: {
        '1.50 2.5': '1.5 2.5',
        '1.5 2.50': '1.5 2.5',
        '01.5 2.5': '1.5 2.5',
        '1.5 02.5': '1.5 2.5',
        '+1 \t 2': '1 2',
      },
      refused: {
        point: [
          '90.1 1.5',
          '-90.1 1.5',
          '91 0',
          '1.5 180.1',
          '1.5 -180.1',
          '0 181',
          '100.5 1.5',
          '1.5 1000.5',
          '1',
          '1 2 3',
          '1.5 2.5 3.5',
          'x 1',
          '1 x',
          '1,2',
        ],
      },
    },
  ],
  [
    { kind: 'date' },
    {
      kept: ['0001-01-01', '0999-02-28', '9999-12-31', '2000-02-29', '2024-02-29'],
      refused: {
        date: [
          ...[
            '0000-01-01',
            '2024-00-10',
            '2024-13-01',
            '2024-01-00',
            '1900-02-29',
            '2100-02-29',
            '2022-02-29',
            '2024-02-30',
          ],
          ...[
            '12024-01-01',
            '12024-01-31',
            '20240-01-01',
            '20240-1-01',
            '2024-01-011',
            '2024-01-01 ',
            '2024-1-1',
            '2024-01-01 00:00:00',
            '45000',
            '',
          ],
        ],
      },
    },
  ],
  [
    clock('time'),
    {
      kept: ['00:00:00', '23:59:59'],
      respelt: { '12:30': '12:30:00', '12:30:00.000': '12:30:00' },
      refused: {
        date: [
          '24:00:00',
          '12:60:00',
          '12:00:60',
          '12:00:00.1',
          '1:00',
          '112:00',
          '12:000',
          '12:00Z',
          '12:00+01:00',
          '12',
        ],
      },
    },
  ],
  [
    clock('time', 0, true),
    {
      kept: ['12:00:00'],
      respelt: { '12:00Z': '12:00:00', '12:00:00+00': '12:00:00' },
      refused: { date: ['24:00Z', '12Z:00'] },
    },
  ],
  [
    clock('datetime'),
    {
      kept: ['0001-01-01 00:00:00', '9999-12-31 23:59:59', '2024-02-29 12:00:00'],
      respelt: {
        '2024-01-01': '2024-01-01 00:00:00',
        '2024-01-01T10:00': '2024-01-01 10:00:00',
        '2024-01-01t10:00:00z': '2024-01-01 10:00:00',
        '2024-01-01 10:00:00 UTC': '2024-01-01 10:00:00',
        '2024-01-01 10:00:00+02': '2024-01-01 08:00:00',
        '2024-01-01 10:00:00+0545': '2024-01-01 04:15:00',
        '2024-01-01 10:00:00-15:59': '2024-01-02 01:59:00',
        '0001-01-01 01:00:00+01:00': '0001-01-01 00:00:00',
        '9999-12-31 22:59:59-01:00': '9999-12-31 23:59:59',
      },
      refused: {
        date: [
          ...[
            '2023-02-29 10:00:00',
            '2024-01-01 24:00:00',
            '2024-01-01 10:60:00',
            '2024-01-01 10:00:60',
            '2024-01-01 10:00:00.5',
          ],
          ...[
            '2024-01-01 10:00:00+16:00',
            '2024-01-01 10:00:00+01:60',
            '0001-01-01 00:59:59+01:00',
            '9999-12-31 23:00:00-01:00',
          ],
          ...['x2024-01-01 10:00:00', '2024-01-01 10:00:00 CET', '2024-01-01 10', '10:00:00'],
        ],
      },
    },
  ],
  [
    clock('datetime', 3),
    {
      kept: ['2024-01-01 10:00:00.123', '2024-01-01 10:00:00.001'],
      respelt: { '2024-01-01 10:00:00.123000+01:00': '2024-01-01 09:00:00.123' },
      refused: { date: ['2024-01-01 10:00:00.1234', '2024-01-01 10:00:00.'] },
    },
  ],
  [
    clock('timestamp', 6),
    {
      kept: ['1970-01-01 00:00:01', '2038-01-19 03:14:07.999999'],
      respelt: { '2038-01-19 04:14:07+01:00': '2038-01-19 03:14:07' },
      refused: {
        'out-of-range': ['1970-01-01 00:00:00.999999', '2038-01-19 03:14:08', '1970-01-01 00:30:00+01:00'],
        date: ['soon'],
      },
    },
  ],
  [
    varchar(3),
    { kept: ['', 'abc', 'a  ', '😀😀😀'], refused: { 'too-long': ['abcd', 'abc ', '😀😀😀a'], character: ['a\0'] } },
  ],
  [
    { kind: 'char', length: 3 },
    { kept: ['abc', ' a', 'a\t'], respelt: { 'a  ': 'a' }, refused: { 'too-long': ['abcd'], character: ['\0'] } },
  ],
  [
    { kind: 'text', size: 'tiny' },
    {
      kept: ['x'.repeat(255), '€'.repeat(85)],
      refused: { 'too-long': ['x'.repeat(256), '€'.repeat(86), '😀'.repeat(64)], character: ['a\0'] },
    },
  ],
  [{ kind: 'untyped' }, { kept: [' 007 ', 'x'.repeat(70_000)], refused: { character: ['\0'] } }],
  [
    { kind: 'enum', values: ['a', 'b'] },
    { kept: ['a', 'b'], refused: { enum: ['', 'A', 'a ', 'a,b', 'c'] } },
  ],
  [
    { kind: 'set', values: ['b', 'a', 'c'] },
    { kept: ['', 'a', 'b,a,c'], respelt: { 'c,b': 'b,c' }, refused: { enum: ['d', 'a,d', 'a,a', 'a,', 'a, b'] } },
  ],
  [
    { kind: 'boolean' },
    {
      kept: ['1', '0'],
      respelt: { t: '1', TRUE: '1', y: '1', Yes: '1', on: '1', f: '0', FALSE: '0', n: '0', No: '0', off: '0' },
      refused: { boolean: ['', '2', '10', '01', '-1', 'truth', 'not', 'none'] },
    },
  ],
  [
    { kind: 'uuid' },
    {
      kept: [UUID],
      respelt: { [UUID.toUpperCase()]: UUID },
      refused: {
        uuid: [
          `0${UUID}`,
          `${UUID}0`,
          `{${UUID}}`,
          UUID.replace('e', 'g'),
          UUID.replaceAll('-', ''),
          UUID.replace('-', '-0'),
          UUID.replace('-', '-0000-'),
        ],
      },
    },
  ],
  [
    { kind: 'ip' },
    {
      kept: ['192.0.2.1', '192.0.2.0/24', '2001:db8::1'],
      refused: { character: ['192.0.2.256', '192.0.2', '192.0.2.0/', '192.0/8.2.1', 'host'] },
    },
  ],
  [
    { kind: 'mac' },
    {
      kept: ['00:1a:2b:3c:4d:5e', '00-1A-2B-3C-4D-5E'],
      refused: {
        character: [
          '00:1a:2b:3c:4d',
          '00:1a:2b:3c:4d:5e:6f',
          '000:1a:2b:3c:4d:5e',
          '00:1a:2b:3c:4d:5ee',
          '00:1a:2b:3c:4d:5g',
        ],
      },
    },
  ],
  ...['json', 'jsonb'].map((kind) => [
    { kind },
    {
      kept: ['null', '1', '{"b": 1, "a": [null]}', '"\\ud83d\\ude00"', nested(31), nested(31).replace('[]', '[1]')],
      refused: {
        json: ['', '{a: 1}', '[1,]', nested(32), `[1, ${nested(31)}]`, '"\\ud800"', '{"\\ud800": 1}', '[1, "\\udc00"]'],
      },
    },
  ]),
];

describe.each(CASES.map(([type, cases]) => [describeType(type), type, cases]))('%s', (_, type, cases) => {
  const { kept = [], respelt = {}, refused = {} } = cases;
  const expectOutcomes = (pairs) => expect(pairs.map(([text]) => [text, outcome(type, text)])).toEqual(pairs);

  test('gives each value that it holds one spelling', () => {
    expectOutcomes([...[...kept, ...Object.values(respelt)].map((text) => [text, text]), ...Object.entries(respelt)]);
  });

  test('refuses what it cannot hold', () => {
    expectOutcomes(
      Object.entries(refused).flatMap(([rule, texts]) => texts.map((text) => [text, { rule: `csv/${rule}` }])),
    );
  });
});

test.each([
  [1, false, -128n, 127n],
  [1, true, 0n, 255n],
  [2, false, -32_768n, 32_767n],
  [2, true, 0n, 65_535n],
  [3, false, -8_388_608n, 8_388_607n],
  [3, true, 0n, 16_777_215n],
  [4, false, -2_147_483_648n, 2_147_483_647n],
  [4, true, 0n, 4_294_967_295n],
  [8, false, -(2n ** 63n), 2n ** 63n - 1n],
  [8, true, 0n, 2n ** 63n - 1n],
])('an integer of %i bytes (unsigned: %s) holds %s to %s, and no more', (bytes, unsigned, min, max) => {
  const outside = { rule: 'csv/out-of-range' };
  const outcomes = [min - 1n, min, max, max + 1n].map((number) => outcome(integer(bytes, unsigned), String(number)));
  expect(outcomes).toEqual([outside, String(min), String(max), outside]);
});

test('each month ends on its own last day', () => {
  for (const [index, days] of [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].entries()) {
    const day = (number) => `2023-${String(index + 1).padStart(2, '0')}-${number}`;
    const outcomes = [days, days + 1].map((number) => outcome({ kind: 'date' }, day(number)));
    expect(outcomes).toEqual([day(days), { rule: 'csv/date' }]);
  }
});

test.each([
  ['sqlite', '2040-01-01 00:00:00'],
  ['postgres', '2040-01-01 00:00:00'],
  ['mysql', { rule: 'csv/out-of-range' }],
  ['mariadb', { rule: 'csv/out-of-range' }],
])('on %s, a timestamp in 2040 gives %j', (engine, expected) => {
  expect(outcome(clock('timestamp'), '2040-01-01 00:00:00', engine)).toEqual(expected);
});

test.each([
  [decimal(5, 2), '01.50', '1.5'],
  [decimal(5, 2), '01.505', '01.505'],
  [clock('timestamp'), '2040-01-01T00:00Z', '2040-01-01 00:00:00'],
])('for comparing, a value is respelt only if its type holds it: %j %s', (type, text, expected) => {
  expect(normaliserFor(type)(text)).toBe(expected);
});

test.each([
  ['0.30000000000000004', false],
  ['0.10000000000000001', false],
  ['1.000000000000000056e-01', false],
  ['-0001.50000000000000000000', false],
  ['5.684341886080802e-14', false],
  ['a text that is no number 12345678901234567890', false],
  ['1.000000000000000055e-01', true],
  ['9007199254740993', true],
  ['0.99999999999999999', true],
  ['1.2345678901234567e-400', true],
  ['1.2345678901234567e400', true],
])('whether a double loses digits of %s: %s', (text, loses) => {
  expect(losesDigitsAsDouble(text)).toBe(loses);
});

test.each([
  ['1.5E+03', '1500'],
  ['-1e-29', '-1e-29'],
  ['9.9e29', '9.9e+29'],
  ['9.9e38', { rule: 'csv/out-of-range' }],
  ['1e-46', { rule: 'csv/out-of-range' }],
])('a 4-byte float reads %s as %j', (text, expected) => {
  expect(outcome(double({ kind: 'float', single: true }), text)).toEqual(expected);
});

test('JSON may start with any value, after any brackets and spaces', () => {
  const values = ['{}', '{\r\n\t"a": 1}', '[]', '[ ]', '""', '0', '-1', 'true', 'false', 'null'];
  for (const text of values.flatMap((value) => [value, `\n ${value}`, `[ [${value}] ]`]))
    expect(outcome({ kind: 'json' }, text)).toBe(text);
  for (const text of ["{'a': 1}", "['a']", '{"a": 1,}', 'nullable', '\u00a01'])
    expect(outcome({ kind: 'json' }, text)).toEqual({ rule: 'csv/json' });
});
