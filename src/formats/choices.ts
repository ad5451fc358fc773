import { type ChoiceType, type ColumnType, UNTYPED } from '../model/column-type.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import { quote } from '../text/words.ts';
import { codePoints } from '../values/texts.ts';

const MOST_SET_VALUES = 64;

export interface Choice {
  text: string;
  at: Position;
}

/** An `enum` or `set` from its listed values. */
export function choiceType(kind: ChoiceType['kind'], choices: Choice[], report: Report): ColumnType {
  const values = new Set<string>();
  for (const { text, at } of choices) {
    if (values.has(text)) {
      report('schema/values', at, `${quote(text)} is listed twice`, 'Keep one.');
    } else if (kind === 'set' && text.includes(',')) {
      report(
        'schema/values',
        at,
        `${quote(text)} holds a comma, which separates the members of a set`,
        'Remove the comma.',
      );
    } else if (codePoints(text) > 255) {
      report('schema/values', at, 'the value is longer than 255 characters', 'Shorten it, or declare text.');
    } else if (text.endsWith(' ')) {
      report('schema/values', at, `${quote(text)} ends in a space, which MySQL drops`, 'Remove the space.');
    } else if (kind === 'set' && values.size === MOST_SET_VALUES) {
      report('schema/values', at, `a set holds ${MOST_SET_VALUES} values at most`, 'Use a table of its own for them.');
    }
    values.add(text);
  }
  return values.size > 0 ? { kind, values: [...values] } : UNTYPED;
}
