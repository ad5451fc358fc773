import { expect, test } from 'vitest';
import { onEachEngine, quoted, sandbox } from '../support/databases.ts';
import { EDGE_VALUES } from '../support/edge-values.ts';
import { asset, check } from '../support/project.ts';

const csvOf = (values) => `id,v\n${values.map((value, id) => `${id},${quoted(value)}\n`).join('')}`;

const exactNumber = (text) => {
  const [whole, fraction = ''] = text.replace(/^\+/, '').split('.');
  return BigInt(`${whole === '-' ? '-0' : whole || '0'}${fraction.padEnd(40, '0')}`);
};
const instant = (text) => {
  const [, time, fraction = '', zone = 'Z'] = /^([^.Z]+?(?::\d\d){0,2}?)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?$/.exec(
    text.length === 10 ? `${text} 00:00:00` : text,
  );
  return [Date.parse(time.replace(' ', 'T') + zone), Number(`0.${fraction}`)];
};

/** What a text means in each type, worked out here without the product's readers. */
const MEANINGS = {
  integer: exactNumber,
  decimal: exactNumber,
  float: (text) => Number(text) + 0,
  double: (text) => Number(text) + 0,
  char: (text) => text.replace(/ +$/, ''),
  datetime: instant,
  timestamp: instant,
  time: (text) => text.split(':').concat('0').slice(0, 3).map(Number),
  set: (text) => text.split(',').sort(),
  boolean: (text) => /^(1|t|true|yes)$/i.test(text),
  uuid: (text) => text.toLowerCase(),
  point: (text) =>
    (text.includes('(') ? text.match(/-?[\d.]+(e-?\d+)?/g).reverse() : text.split(/ +/)).map(
      (part) => Number(part) + 0,
    ),
};

onEachEngine((engine) => {
  test.each(EDGE_VALUES)('every %j that check accepts is stored unchanged', async (type, values) => {
    const columns = { id: 'integer', v: type };
    const accepted = [];
    for (const value of values) {
      const { findings } = await check(asset(columns, csvOf([value])));
      if (findings.every(({ rule }) => rule === 'csv/char-length')) accepted.push(value);
    }
    expect([accepted.length > 0, accepted.length < values.length]).toEqual([true, true]);

    const box = await sandbox(engine, asset(columns, csvOf(accepted)));
    await box.migrate();
    const kind = /^\w+/.exec(type.type ?? type)[0];
    const stored = await box.query(
      `SELECT ${kind === 'point' && engine === 'mysql' ? 'ST_AsText(v)' : 'v'} FROM "Item" ORDER BY id`,
    );
    const meaning = MEANINGS[kind] ?? String;
    // The tests' SQLite client prints a small double with an exponent.
    const plain = (text) => (kind === 'decimal' && /e/.test(text) ? Number(text).toFixed(7) : text);
    expect(stored.map(([text]) => meaning(plain(text)))).toEqual(accepted.map(meaning));
  });
});
