import { describeType } from '../../model/column-type.ts';
import type { Fault } from '../../model/finding.ts';
import type { Column } from '../../model/table.ts';
import { quote, shorten } from '../../text/words.ts';
import { losesDigitsAsDouble } from '../../values/numbers.ts';
import { codePoints } from '../../values/texts.ts';
import { ignoresSpaces } from '../cells/cell-reader.ts';
import type { Tolerance } from '../cells/tolerances.ts';

export interface Habit {
  rule: Fault['rule'];
  describe(): Omit<Fault, 'rule'>;
}

/** What is worth one warning about a cell that is valid. */
export function habitOf(
  { type }: Column,
  cell: string,
  value: string | null,
  tolerance?: Tolerance,
): Habit | undefined {
  if (tolerance) {
    const describe: Habit['describe'] = () => ({
      message: `${tolerance.habit}; ${quote(cell)} is read as ${shorten(value ?? '')}`,
      help: `Write it as ${shorten(value ?? '')}, and the others likewise.`,
    });
    return { rule: tolerance.rule, describe };
  }
  if (ignoresSpaces(type) && cell !== cell.trim()) {
    const describe: Habit['describe'] = () => ({
      message: `spaces around ${quote(cell)} and others like it are ignored`,
      help: 'Remove them.',
    });
    return { rule: 'csv/spaces', describe };
  }
  if (value === null) return undefined;
  if (type.kind === 'char' && codePoints(value) < type.length) {
    const describe: Habit['describe'] = () => ({
      message: `${quote(value)} is shorter than ${describeType(type)}, and a database pads it with spaces`,
      help: `Correct it, or declare string(${type.length}) if lengths vary.`,
    });
    return { rule: 'csv/char-length', describe };
  }
  if ((type.kind === 'float' || type.kind === 'double') && cell !== value && losesDigitsAsDouble(cell)) {
    const describe: Habit['describe'] = () => ({
      message: `${shorten(cell)} is stored as ${value}`,
      help: 'Declare a decimal to keep every digit.',
    });
    return { rule: 'csv/float-precision', describe };
  }
  return undefined;
}
