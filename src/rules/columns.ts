import { describeType } from '../model/column-type.ts';
import type { Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import { LIMITS } from '../model/limits.ts';
import { type Column, columnsOf, type Table } from '../model/table.ts';
import { grouped } from '../text/words.ts';
import { readerFor } from '../values/read.ts';
import { isFault } from '../values/reading.ts';
import { checkBackfill } from './backfill.ts';
import { readRounded } from './rounding.ts';

export function checkColumns(table: Table, engine: Engine | undefined, report: Report): void {
  if (table.columns.length > LIMITS.columns) {
    const message = `${table.name} has more than ${grouped(LIMITS.columns)} columns`;
    report('schema/column-count', table.at, message, 'Split the table.');
  }
  for (const column of table.columns) {
    checkDefault(column, table, engine, report);
    checkBackfill(column, engine, report);
  }
  for (const { columns, at } of [{ columns: table.primaryKey, at: undefined }, ...table.indexes]) {
    for (const column of columnsOf(table, columns)) {
      if (column.type.kind !== 'point') continue;
      report(
        'schema/key-type',
        at ?? column.at,
        `${column.name} is a point, which cannot be in a key or index`,
        'Leave it out.',
      );
    }
  }
}

function checkDefault(column: Column, table: Table, engine: Engine | undefined, report: Report): void {
  if (column.default?.kind !== 'value') return;
  const { value, at } = column.default;
  if (column.autoIncrement) {
    report(
      'schema/contradiction',
      at,
      `${column.name} is auto-increment, so it cannot have a default`,
      'Remove the default.',
    );
    return;
  }
  const read = readerFor(column.type, engine ?? 'postgres');
  const reading = table.leafApp ? readRounded(value, at, column, read, report) : read(value);
  if (!isFault(reading)) return;
  const help =
    reading.rule === 'csv/enum'
      ? reading.help
      : `Give a value that ${describeType(column.type)} holds, or change the type.`;
  report('schema/default', at, `the default of ${column.name} does not fit: ${reading.message}`, help);
}
