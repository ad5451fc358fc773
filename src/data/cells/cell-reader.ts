import { type ColumnType, isTextual } from '../../model/column-type.ts';
import type { Engine } from '../../model/engine.ts';
import type { Fault } from '../../model/finding.ts';
import { lookalikeIn } from '../../text/pasted.ts';
import { quote } from '../../text/words.ts';
import { readerFor } from '../../values/read.ts';
import type { Reading, ValueReader } from '../../values/reading.ts';
import { isFault } from '../../values/reading.ts';
import { respellerFor, type Spelling } from './respell.ts';
import type { Tolerance } from './tolerances.ts';
import { tolerate } from './tolerances.ts';

/** Reads a CSV cell as a value, as NULL or as a fault. `check`, `diff` and `migrate` all read through this. */
export type CellReader = (cell: string, onTolerated?: (tolerance: Tolerance) => void) => Reading | null;

/** In text, spaces are part of the value. Around anything else they mean nothing. */
export function ignoresSpaces(type: ColumnType): boolean {
  return !isTextual(type) && type.kind !== 'json';
}

export function cellReader(
  type: ColumnType,
  spelling: Spelling | undefined,
  nulls: string[] = [],
  engine?: Engine,
): CellReader {
  const read = readerFor(type, engine);
  const respell = spelling && respellerFor(type, spelling);
  const trims = ignoresSpaces(type);
  return (cell, onTolerated) => {
    const text = trims ? cell.trim() : cell;
    if (text === '' || (nulls.length > 0 && nulls.includes(text))) return null;
    const respelt = respell?.(text);
    // Under a decimal comma, `12.5` must not slip through as the standard spelling.
    if (respelt === undefined && spelling === ',' && HAS_DECIMAL_POINT.test(text)) return mixedMarksFault(text);
    const standard = respelt ?? text;
    const reading = read(standard);
    if (!isFault(reading)) return reading;
    return (
      readTolerantly(tolerate(type, standard, spelling !== undefined), read, onTolerated) ??
      withCause(reading, text, type)
    );
  };
}

const HAS_DECIMAL_POINT = /^[\d .+-]*\.[\d .eE+-]*$/;

function readTolerantly(
  tolerance: Tolerance | undefined,
  read: ValueReader,
  onTolerated?: (tolerance: Tolerance) => void,
): string | undefined {
  const value = tolerance && read(tolerance.text);
  if (!tolerance || typeof value !== 'string') return undefined;
  onTolerated?.(tolerance);
  return value;
}

function mixedMarksFault(text: string): Fault {
  const message = `${quote(text)} has a decimal point, and the column is read with decimal commas`;
  return { rule: 'csv/number', message, help: 'Use one decimal mark in the whole column.' };
}

/** A value can look right and be wrong. Free text may hold anything, so there that is never the cause. */
function withCause(fault: Fault, text: string, type: ColumnType): Fault {
  if (!/[^\0-\x7f]/.test(text)) return fault;
  const isFreeText = 'length' in type || ['text', 'untyped', 'json', 'jsonb'].includes(type.kind);
  const lookalike = isFreeText ? undefined : lookalikeIn(text);
  if (!lookalike) return fault;
  return { rule: fault.rule, message: `${fault.message}: it has ${lookalike.name}`, help: lookalike.help };
}
