import type { Fault } from '../../model/finding.ts';
import type { Value } from '../../model/table.ts';
import { isFault } from '../../values/reading.ts';
import type { Tolerance } from '../cells/tolerances.ts';
import { type Habit, habitOf } from './habits.ts';
import type { Field } from './parts.ts';

/** All that there is to say about a cell on its own. */
export interface Inspection {
  /** Absent if the column's type cannot hold it. */
  value: Value | undefined;
  faults: readonly Fault[];
  /** Present if the column has rules. */
  items: string[] | undefined;
  habit: Habit | undefined;
}

const NONE: Fault[] = [];
const REQUIRED: Fault[] = [
  { rule: 'csv/required', message: 'the cell is empty, and the column needs a value', help: 'Fill it in.' },
];

export function inspectCell({ column, read, judge }: Field, cell: string): Inspection {
  let tolerance: Tolerance | undefined;
  const value = read(cell, (found) => {
    tolerance = found;
  });
  if (isFault(value)) return { value: undefined, faults: [value], items: undefined, habit: undefined };
  const habit = habitOf(column, cell, value, tolerance);
  if (value === null)
    return { value, faults: column.nullable || column.autoIncrement ? NONE : REQUIRED, items: undefined, habit };
  const judgement = judge?.(value);
  return { value, faults: judgement?.faults ?? NONE, items: judgement?.items, habit };
}
