import type { FloatType } from '../../model/column-type.ts';
import { type ColumnType, isNumeric, UNTYPED } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import { quote } from '../../text/words.ts';
import { child, type Node, numberOf, type Scalar, scalarOf, scalarsOf } from '../../yaml/nodes.ts';
import { type Choice, choiceType } from '../choices.ts';
import { checkClockPrecision, checkDigits, checkLength } from '../sizes.ts';
import type { Method } from './methods.ts';
import { asPhpReads, readFlag } from './scalars.ts';

/** The most bits of precision that the engines store in 4 bytes. */
const SINGLE_BITS = 24;

/** The method's type with the column's modifiers applied to it. */
export function sizeType({ type }: Method, written: Scalar, column: Node, app: LeafApp, report: Report): ColumnType {
  const at = (key: string): Scalar['at'] => scalarOf(child(column, key))?.at ?? written.at;
  const unsigned = readFlag(column, 'unsigned', report) || (isNumeric(type) && type.unsigned);
  switch (type.kind) {
    case 'char':
    case 'string': {
      const length = numberOf(column, 'length') ?? type.length;
      return checkLength(length, at('length'), report) ? { ...type, length } : UNTYPED;
    }
    case 'decimal': {
      const digits = { precision: numberOf(column, 'total') ?? 8, scale: numberOf(column, 'places') ?? 2 };
      return checkDigits(digits, at('total'), report) ? { ...type, ...digits, unsigned } : UNTYPED;
    }
    case 'integer':
    case 'double':
      return { ...type, unsigned };
    case 'float':
      return { ...type, unsigned, ...readBits(column, app) };
    case 'binary':
      return { ...type, mostBytes: app.laravel >= 11 ? numberOf(column, 'length') : undefined };
    case 'datetime':
    case 'timestamp':
    case 'time': {
      const precision = numberOf(column, 'precision') ?? 0;
      return checkClockPrecision(precision, at('precision'), report) ? { ...type, precision } : UNTYPED;
    }
    case 'enum':
    case 'set':
      return readChoices(type.kind, written, column, app, report);
    case 'text':
    case 'json':
    case 'jsonb':
    case 'boolean':
    case 'date':
    case 'year':
    case 'uuid':
    case 'point':
    case 'ip':
    case 'mac':
    case 'untyped':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
      return type;
  }
}

function readBits(column: Node, { laravel }: LeafApp): Partial<FloatType> {
  const bits = numberOf(column, 'precision') ?? 0;
  return laravel >= 11 && bits > 0 && bits <= SINGLE_BITS ? { single: true, bits } : {};
}

function readChoices(kind: 'enum' | 'set', written: Scalar, column: Node, app: LeafApp, report: Report): ColumnType {
  const values = child(column, 'values');
  if (written.text !== kind) {
    const message = `Leaf passes the values on only for ${kind} in lower case, and crashes on ${written.text}`;
    report('schema/unknown-type', written.at, message, `Write ${kind}.`);
  } else if (values?.kind !== 'rejected' && scalarsOf(values).length === 0) {
    const help = `Write { type: ${kind}, values: [a, b] }`;
    report('leaf/missing-values', written.at, `the ${kind} has no values, so Leaf crashes`, help);
  }
  return choiceType(
    kind,
    scalarsOf(values).map((value) => readChoice(value, app, report)),
    report,
  );
}

function readChoice(value: Scalar, app: LeafApp, report: Report): Choice {
  const text = value.value === false ? '' : asPhpReads(value, app).text;
  if (text !== value.text) {
    const help = `Put it in quotes: '${value.text}'`;
    report('leaf/reformatted-value', value.at, `Leaf stores ${value.text} as ${quote(text)}`, help);
  }
  return { text, at: value.at };
}
