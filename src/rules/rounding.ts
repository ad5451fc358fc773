import { describeType } from '../model/column-type.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import type { Column } from '../model/table.ts';
import { shorten } from '../text/words.ts';
import { isFault, type Reading, type ValueReader } from '../values/reading.ts';
import { rounded } from '../values/rounding.ts';

/** Reads a default or a seed of a Leaf file, and reports it if the column keeps less than is written. */
export function readRounded(text: string, at: Position, column: Column, read: ValueReader, report: Report): Reading {
  const stored = rounded(text, column.type);
  const reading = read(stored);
  if (stored === text) return reading;
  if (isFault(reading)) return read(text);
  const message = `${column.name} is a ${describeType(column.type)}, which stores ${shorten(text)} as ${stored}`;
  const remedy = column.type.kind === 'date' ? 'make the column a dateTime' : 'give the column more places';
  report('leaf/rounded-value', at, message, `Write '${stored}', or ${remedy}.`);
  return reading;
}
