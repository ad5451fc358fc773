import type { Fault } from '../../model/finding.ts';
import type { Column, Table, Value } from '../../model/table.ts';
import { isConflictMarker } from '../../text/conflict.ts';
import { count } from '../../text/words.ts';
import { isFault } from '../../values/reading.ts';
import { CONFLICT, type CsvFile } from '../csv/csv-file.ts';
import { type CsvRecord, isBlank, locateCell, locateRecord } from '../csv/record.ts';
import type { Habit } from './habits.ts';
import { inspectCell } from './inspect-cell.ts';
import type { KeyChecks, RowValues } from './key-checks.ts';
import { mergedRowsFault } from './merged-rows.ts';
import type { Field, Part } from './parts.ts';
import type { Placed, RowFaults } from './row-faults.ts';
import { RowRules } from './row-rules.ts';

/** Why a pass over the rows has ended early. */
export type Stop = 'conflict' | 'regional spelling';

function placed(record: CsvRecord, index: number, column: string, fault: Omit<Fault, 'rule'>): Omit<Placed, 'rule'> {
  return { at: locateCell(record, index), message: `${column}: ${fault.message}`, help: fault.help };
}

/** The ordinary checks, a record or a cell at a time. Every finding about a row comes from here. */
export class RowChecker {
  rows = 0;
  /** Rows whose auto-increment cell is empty. */
  unnumbered = 0;
  stop?: Stop;
  /** Whether each record so far has been one row, with its cells in their places. */
  isIntact = true;
  /** The columns in which a cell could not be read. */
  readonly misread = new Set<Column>();

  readonly csv: CsvFile;
  readonly fields: Part['fields'];
  /** Present if the table has rules about whole rows. */
  readonly rowRules?: RowRules;
  /** The items of the current row's lists, by cell. */
  private lists?: Map<number, string[]>;

  constructor(
    table: Table,
    readonly part: Part,
    readonly keys: KeyChecks,
    readonly faults: RowFaults,
  ) {
    ({ csv: this.csv, fields: this.fields } = part);
    if (table.checks?.length || table.sorted) this.rowRules = new RowRules(table, part);
    if (this.csv.header.cells.length > this.fields.length) this.noteEmptyColumns(this.csv.header);
  }

  check(record: CsvRecord): void {
    const { cells, broken } = record;
    const { fields, faults } = this;
    if (isConflictMarker(cells[0])) {
      this.addForRow(record, CONFLICT);
      this.stop = 'conflict';
    } else if (broken) {
      this.reject(record, broken);
    } else if (isBlank(cells)) {
      const message = 'the row is blank; it is skipped, as are any others';
      faults.addOnce('csv/blank-rows', '', { of: 'row', record }, () => ({
        at: locateRecord(record),
        message,
        help: 'Remove blank rows.',
      }));
    } else if (
      cells.length !== fields.length &&
      (cells.length < fields.length || !isBlank(cells.slice(fields.length)))
    ) {
      this.reject(record, this.lengthFault(cells));
    } else if (fields.length > 1 && this.repeatsHeader(cells)) {
      this.addForRow(record, { rule: 'csv/header', message: 'the header is repeated here', help: 'Remove this row.' });
    } else {
      this.checkRow(record);
    }
  }

  /** Joining files can leave a byte order mark in front of it. */
  private repeatsHeader(cells: string[]): boolean {
    const names = this.csv.header.cells;
    return this.fields.every((_, index) => cells[index] === names[index] || cells[index] === `\ufeff${names[index]}`);
  }

  private checkRow(record: CsvRecord): void {
    const { fields, faults } = this;
    const { cells } = record;
    this.checkLines(record);
    if (cells.length > fields.length) this.noteEmptyColumns(record);
    this.startRow();
    const values = fields.map((field, index) => field && this.checkCell(record, index, cells[index] as string));
    this.checkKeys(record, values);
    this.rowRules?.check(record, values, faults);
  }

  /** For a record with the cells of one row. */
  checkLines(record: CsvRecord): void {
    const merged = this.csv.settings.quote === undefined && mergedRowsFault(record, this.fields);
    if (merged) this.addForRow(record, merged);
  }

  startRow(): void {
    this.rows++;
    // Not emptied: each `clear` leaves a link to the map's next table, and that chain outlives the quick collections.
    this.lists = undefined;
  }

  checkKeys(record: CsvRecord, values: RowValues): void {
    this.keys.check(record, values, this.lists, this.faults);
  }

  /** `cell` is the record's cell at `index`, which has a field. */
  checkCell(record: CsvRecord, index: number, cell: string): RowValues[number] {
    const field = this.fields[index] as Field;
    const { column } = field;
    const { value, faults, items, habit } = inspectCell(field, cell);
    for (const fault of faults) this.addForCell(record, index, fault);
    if (value === undefined) {
      this.misread.add(column);
      if (field.isRegional?.(cell.trim())) this.stop = 'regional spelling';
      return undefined;
    }
    if (this.tracksDoubt(field) && field.isDoubtful?.(cell))
      this.faults.noteDoubt(column.name, { of: 'cells', record, cells: [index] });
    if (value === null && column.autoIncrement) this.unnumbered++;
    if (items && column.rules?.list) this.noteItems(index, items);
    if (habit && !this.faults.isSettled(habit.rule, column.name)) this.addHabit(record, index, habit);
    return value;
  }

  /** The value of a cell that `checkCell` would have nothing to note about, now or later. Else nothing. */
  valueIfQuiet(field: Field, cell: string): Value | undefined {
    const { column, isDoubtful } = field;
    const { value, faults, habit } = inspectCell(field, cell);
    const isNoted =
      faults.length > 0 ||
      (value === null && column.autoIncrement) ||
      (habit && !this.faults.isSettled(habit.rule, column.name)) ||
      (this.tracksDoubt(field) && isDoubtful?.(cell));
    return isNoted ? undefined : value;
  }

  /** Whether each cell of two readings has to be entered in a ledger. */
  tracksDoubt({ isDoubtful }: Field): boolean {
    return isDoubtful !== undefined && this.faults.hasLedger;
  }

  private addForCell(record: CsvRecord, index: number, fault: Fault): void {
    const { name } = (this.fields[index] as Field).column;
    this.faults.add(fault.rule, name, { of: 'cells', record, cells: [index] }, () =>
      placed(record, index, name, fault),
    );
  }

  private addHabit(record: CsvRecord, index: number, { rule, describe }: Habit): void {
    const { name } = (this.fields[index] as Field).column;
    this.faults.addOnce(rule, name, { of: 'cells', record, cells: [index] }, () =>
      placed(record, index, name, describe()),
    );
  }

  private noteItems(cell: number, items: string[]): void {
    this.lists ??= new Map();
    this.lists.set(cell, items);
  }

  private lengthFault(cells: string[]): Fault {
    const { delimiter } = this.csv.syntax;
    return {
      rule: 'csv/row-length',
      message: `the row has ${count(cells.length, 'cell')}; the header has ${this.fields.length}`,
      help:
        cells.length > this.fields.length
          ? `Put quotes around a cell that holds ${JSON.stringify(delimiter)}, or remove the extra cells.`
          : 'Add a separator for each empty cell. A line break inside a cell needs quotes around the cell.',
    };
  }

  private reject(record: CsvRecord, fault: Fault): void {
    this.rows++;
    this.addForRow(record, fault);
    this.keys.salvage((index) => {
      const reading = this.fields[index]?.read(record.cells[index] ?? '');
      return isFault(reading) ? undefined : reading;
    });
  }

  private addForRow(record: CsvRecord, { rule, message, help }: Fault): void {
    this.isIntact = false;
    this.faults.add(rule, '', { of: 'row', record }, () => ({ at: locateRecord(record), message, help }));
  }

  private noteEmptyColumns(record: CsvRecord): void {
    this.faults.addOnce('csv/empty-columns', '', undefined, () => ({
      at: locateCell(record, this.fields.length),
      message: 'rows end in empty columns, which are ignored',
      help: 'Remove the separators at the end of each row.',
    }));
  }
}
