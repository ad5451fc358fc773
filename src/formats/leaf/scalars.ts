import { type ColumnType, isNumeric, isTextual } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import { quote } from '../../text/words.ts';
import { inPlainDigits } from '../../values/decimal.ts';
import { replacing, singleQuoted } from '../../yaml/edits.ts';
import { entryOf, type Node, type Scalar, scalarOf, toData } from '../../yaml/nodes.ts';

// Leaf reads YAML with Symfony's parser and hands the result to PHP, and the two have ideas of their own.

/** A scalar as it reaches the database. */
export interface PhpValue {
  text: string;
  /** Set when Leaf takes the scalar for something that its author cannot have meant. */
  mistakenFor?: 'a date' | 'an octal number' | 'a hexadecimal number';
}

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?\s*(?:Z|[+-]\d\d?(?::\d\d)?)?)?$/;

export function asPhpReads({ text, value, quoted }: Scalar, { yaml }: LeafApp): PhpValue {
  if (quoted) return { text };
  if (typeof value === 'boolean') return { text: value ? '1' : '0' };
  const [, year, month, day, hour = 0, minute = 0, second = 0] = TIMESTAMP.exec(text) ?? [];
  if (year) {
    const time = Date.UTC(Number(year), Number(month) - 1, Number(day), Number(hour), Number(minute), Number(second));
    return { text: String(time / 1000), mistakenFor: 'a date' };
  }
  if (/^0x[\da-f]+$/i.test(text)) return { text: String(BigInt(text)), mistakenFor: 'a hexadecimal number' };
  const [, sign, digits] = (yaml < 6 ? /^(-?)0o?([0-7]+)$/ : /^(-?)0o([0-7]+)$/).exec(text) ?? [];
  if (digits) {
    const octal = inPlainDigits(`${sign}${BigInt(`0o${digits}`)}`);
    return octal === inPlainDigits(text) ? { text: octal } : { text: octal, mistakenFor: 'an octal number' };
  }
  if (/^-?0\d+$/.test(text)) return { text };
  return { text: /^[+-]?\.?\d[\d_.]*(e[+-]?\d+)?$/i.test(text) ? plainNumber(text) : text };
}

function plainNumber(text: string): string {
  const digits = text.replaceAll('_', '');
  return Number.isNaN(Number(digits)) ? text : inPlainDigits(digits);
}

/**
 * The text that Leaf stores for a default or a seed value. Gives nothing when Leaf would store something else
 * altogether, and reports that under `rule`.
 */
export function readLiteral(
  scalar: Scalar,
  type: ColumnType,
  rule: 'leaf/misread-default' | 'seed/value',
  app: LeafApp,
  report: Report,
): string | undefined {
  const { text, mistakenFor } = asPhpReads(scalar, app);
  const help = `Put it in quotes: '${scalar.text}'`;
  if (mistakenFor && (mistakenFor !== 'a hexadecimal number' || isTextual(type))) {
    // In a column of numbers, 010 could be meant as ten or as eight.
    const edits = isNumeric(type) ? undefined : replacing(scalar.at, scalar.text, singleQuoted(scalar.text));
    report(rule, scalar.at, `Leaf takes ${scalar.text} for ${mistakenFor} and stores the number ${text}`, help, {
      edits,
    });
    return undefined;
  }
  if (text !== scalar.text && isTextual(type) && type.kind !== 'untyped') {
    report('leaf/reformatted-value', scalar.at, `Leaf stores ${scalar.text} as ${quote(text)}`, help);
  }
  return text;
}

/** Help for a list or a map where Leaf takes only text. A part of the text would be no use to copy. */
export function helpForCollection(node: Node): string {
  const json = singleQuoted(JSON.stringify(toData(node)));
  return json.length <= 300 ? `Write it as JSON in quotes: ${json}` : 'Write it as JSON, in single quotes.';
}

/** A switch or modifier, judged as PHP judges it. Text that means "off" is reported and then taken as meant. */
export function readFlag(owner: Node | undefined, key: string, report: Report): boolean | undefined {
  const scalar = scalarOf(entryOf(owner, key)?.value);
  if (!scalar) return undefined;
  if (typeof scalar.value !== 'string') return Boolean(scalar.value);
  if (!/^(no|n|off|false)$/i.test(scalar.text)) return scalar.text !== '' && scalar.text !== '0';
  const effect = key === 'unique' || key === 'index' ? `builds an index named ${scalar.text}` : `turns ${key} on`;
  report(
    'leaf/text-flag',
    scalar.at,
    `Leaf reads ${quote(scalar.text)} as text, so it ${effect}`,
    `Write ${key}: false`,
    { edits: replacing(scalar.at, scalar.text, 'false') },
  );
  return false;
}
