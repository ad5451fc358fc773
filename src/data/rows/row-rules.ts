import type { Position } from '../../model/position.ts';
import type { Check, RowView, Sorting, SortKey, Table } from '../../model/table.ts';
import { list, quote, shorten } from '../../text/words.ts';
import type { CsvRecord } from '../csv/record.ts';
import { locateCell, locateRecord } from '../csv/record.ts';
import type { RowValues } from './key-checks.ts';
import type { Part } from './parts.ts';
import { cellIndexOf } from './parts.ts';
import type { Origin, RowFaults } from './row-faults.ts';

/** Holds the rows of one file to its table's `checks` and `sorted`. */
export class RowRules {
  /** The cells that the rules look at. */
  readonly cellsRead: number[];
  private readonly cells: Map<string, number>;
  private previous?: { key: SortKey; record: CsvRecord };

  constructor(
    private readonly table: Table,
    part: Part,
  ) {
    this.cells = new Map(table.columns.map(({ name }) => [name, cellIndexOf(part, name)]));
    const columns = [...(table.checks ?? []), table.sorted].flatMap((rule) => rule?.columns ?? []);
    this.cellsRead = [...new Set(columns)].map((name) => this.cellOf(name)).filter((cell) => cell >= 0);
  }

  check(record: CsvRecord, values: RowValues, faults: RowFaults): void {
    const row: RowView = (column) => {
      const cell = this.cellOf(column);
      return cell < 0 ? null : values[cell];
    };
    for (const check of this.table.checks ?? []) if (check.isBrokenBy(row)) this.reportCheck(check, record, faults);
    const { sorted } = this.table;
    const key = sorted?.keyOf(row);
    if (!sorted || !key) return;
    if (this.previous && key.compareTo(this.previous.key) < 0)
      this.reportOrder(sorted, record, this.previous.record, faults);
    this.previous = { key, record };
  }

  private reportCheck({ name, text, columns }: Check, record: CsvRecord, faults: RowFaults): void {
    faults.add('csv/check', name, { ...this.originIn(record, columns), check: name }, () => ({
      at: this.locate(record, columns),
      message: `${name}: ${shorten(text, 120)} is false for ${this.describe(record, columns)}`,
      help: `Correct the row, or change the check in ${this.table.at.file}.`,
    }));
  }

  private reportOrder({ terms, columns }: Sorting, record: CsvRecord, above: CsvRecord, faults: RowFaults): void {
    faults.add('csv/sorted', '', this.originIn(record, columns), () => ({
      at: this.locate(record, columns),
      message: `${this.describe(record, columns)} belongs before ${this.describe(above, columns)} on line ${above.line}`,
      help: `Sort the rows by ${list(terms)}.`,
    }));
  }

  private cellOf(column: string): number {
    return this.cells.get(column) ?? -1;
  }

  private originIn(record: CsvRecord, columns: string[]): Origin & { of: 'cells' } {
    return { of: 'cells', record, cells: columns.map((column) => this.cellOf(column)) };
  }

  private locate(record: CsvRecord, columns: string[]): Position {
    const cell = columns.map((column) => this.cellOf(column)).find((index) => index >= 0);
    return cell === undefined ? locateRecord(record) : locateCell(record, cell);
  }

  private describe({ cells }: CsvRecord, columns: string[]): string {
    const shown = columns.map((column) => {
      const cell = cells[this.cellOf(column)];
      return `${column} ${cell ? quote(cell) : 'NULL'}`;
    });
    return list(shown, 'and', 6);
  }
}
