import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitWellFormed } from '../../src/data/csv/split.ts';
import { runs } from '../support/random-schemas.ts';

const PIECES = ['a', 'é', '"', '""', '"a"', ',', ', ', ' ', '\t', '\n', '\r', '\0', '\f', '\u00a0', '\u2003', '\ufeff'];

test.each([
  [',', false],
  [',', true],
  ['\t', false],
  ['\t', true],
])('with the separator %j and padding %s, lines are split and refused as by csv-parse', (delimiter, isPadded) => {
  const options = { delimiter, trim: isPadded, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true };
  const seen = { rows: 0, broken: 0 };
  const property = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }), (pieces) => {
    const text = `${pieces.join('')}\n`;
    const { rows, isBroken } = splitWellFormed(text, { delimiter, isPadded, hasQuotes: true, lineEnd: '\n' });
    if (rows.length > 0) expect(rows).toEqual(parse(text, { ...options, to: rows.length }));
    if (isBroken)
      expect(() => parse(text, { ...options, to: rows.length + 1 })).toThrow(/Invalid (Open|Clos)ing Quote/);
    seen.rows += rows.length;
    seen.broken += Number(isBroken === true);
  });
  fc.assert(property, runs(4000));
  expect(Math.min(seen.rows, seen.broken)).toBeGreaterThan(100);
});
