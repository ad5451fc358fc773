import { stringify } from 'yaml';
import type { FileMap } from './project.ts';

const quoted = (cell) => `"${String(cell).replaceAll('"', '""')}"`;

export const csv = (...rows) => rows.map((row) => `${row.map(quoted).join()}\n`).join('');

export const ODD_NAMES = [
  ...['index', 'a/b', '..x', '__proto__', 'constructor', '人口', '地域', 'CON', 'a b', 'a-b'],
  ...['a?b#c%20', '<img src=x onerror=alert(1)>', '{id}', ':id*'],
];

export const oddValue = (name) => `${name}!`;

/** Each name is a table, its key, the start of that key's value, and a column that refers to the table before. */
export function oddNames(): FileMap {
  const tables = ODD_NAMES.map((name, index) => {
    const other = ODD_NAMES.at(index - 1);
    const columns = new Map([
      [name, { type: 'string', primary: true, comment: name }],
      [other, 'string'],
    ]);
    const relations = { link: { asset: other, local: other, foreign: other } };
    return { name, schema: { path: `${index}.csv`, comment: name, columns, relations }, row: [name, other] };
  });
  return {
    'schema.yaml': stringify(new Map(tables.map(({ name, schema }) => [name, schema]))),
    ...Object.fromEntries(tables.map(({ schema, row }) => [schema.path, csv(row, row.map(oddValue))])),
  };
}

/** In rising order. Neighbours round to the same double, and their texts sort otherwise. */
export const BIG_INTEGERS = [
  ...['-9223372036854775808', '-9223372036854775807', '-5', '9', '10'],
  ...['9007199254740992', '9007199254740993', '9223372036854775806', '9223372036854775807'],
];
export const LONG_DECIMALS = [
  ...['-100000000000000000000.01', '-99999999999999999999.99', '-0.55', '-0.05', '2.25', '10.75'],
  ...['99999999999999999999.98', '99999999999999999999.99', '100000000000000000000.01'],
];

/** Both files are in falling order. `Amount` sorts by `big` against its key. */
export function exactNumbers(): FileMap {
  return {
    'schema.yaml': stringify({
      Big: { columns: { id: 'integer(8)', amount: 'decimal(23,2)' } },
      Amount: { columns: { amount: { type: 'decimal(23,2)', primary: true }, big: 'integer(8)' } },
    }),
    'assets/Big.csv': csv(['id', 'amount'], ...BIG_INTEGERS.map((id, at) => [id, LONG_DECIMALS.at(-1 - at)]).reverse()),
    'assets/Amount.csv': csv(
      ['amount', 'big'],
      ...LONG_DECIMALS.map((amount, at) => [amount, BIG_INTEGERS.at(-1 - at)]).reverse(),
    ),
  };
}
