import type { Value } from '../../../model/table.ts';
import { isFault } from '../../../values/reading.ts';
import type { CsvRecord } from '../../csv/record.ts';
import type { Key } from '../key-set.ts';
import type { Field, Part } from '../parts.ts';
import { freeTextOf, NO_FREE_TEXT } from './cell-plan.ts';
import { KeyBytes } from './key-bytes.ts';
import { HAS_UNKNOWN, IS_EMPTY_LINE, IS_ODD, UNKNOWN } from './layout.ts';
import { ignoreColumn, Learner } from './learner.ts';
import type { ScannedRow } from './scanned-row.ts';
import type { Scanner } from './scanner.ts';
import type { Shortcut } from './walk.ts';

export interface DigestedCell {
  /** -1 if the file lacks the column. */
  index: number;
  /** Whether `read` turns the field's value into that of another type. */
  isRetyped: boolean;
  /** Gives nothing for a cell whose value is a number that we give out. */
  read(cell: string): Value | undefined;
}

export interface DigestJob {
  part: Part;
  cells: DigestedCell[];
  keyCells: number[];
  seed: number;
  /** The ordinary way. */
  visit(record: CsvRecord): void;
  onRow(key: Key | undefined, digest: number, line: number): void;
}

/** Digests a row from the values that the scanner has, and reads only the cells that it does not know. */
export class DigestShortcut implements Shortcut {
  private readonly learners: Learner[];
  private readonly key = new KeyBytes();
  private readonly lacksNumbers: boolean;

  constructor(
    private readonly scanner: Scanner,
    private readonly job: DigestJob,
  ) {
    const { part, cells } = job;
    for (const index of part.fields.keys()) ignoreColumn(scanner, index);
    this.learners = [];
    for (const cell of cells) if (cell.index >= 0) this.learners[cell.index] = this.learnerOf(cell);
    this.lacksNumbers = cells.some(({ index, read }) => index < 0 && read('') === undefined);
    scanner.setDigested(cells.map(({ index }) => index));
  }

  visit(row: ScannedRow): void {
    const { job, key } = this;
    const { flags } = row;
    if (flags & IS_EMPTY_LINE) return;
    const hasKey = job.keyCells.length > 0;
    const isRead = !(flags & IS_ODD || this.lacksNumbers) && (!(flags & HAS_UNKNOWN) || this.readUnknownCells(row));
    const digest = isRead ? this.scanner.digest(row.at, job.seed) : 0;
    if (isRead && (!hasKey || key.read(row, job.keyCells))) job.onRow(hasKey ? key : undefined, digest, row.line);
    else job.visit(row.record());
  }

  private readUnknownCells(row: ScannedRow): boolean {
    this.scanner.forgetValues();
    for (const { index, read } of this.job.cells) {
      if (index < 0 || row.valueLength(index) !== UNKNOWN) continue;
      const cell = row.text(index);
      const value = read(cell);
      if (value === undefined) return false;
      this.scanner.giveValue(row.cellAt(index), value);
      this.learners[index]?.offer(cell);
    }
    return true;
  }

  private learnerOf({ index, isRetyped, read }: DigestedCell): Learner {
    const { fields, csv } = this.job.part;
    const field = fields[index] as Field;
    return new Learner(this.scanner, index, {
      type: field.column.type,
      // A cell with a fault is its own text, which says nothing of the cells around it.
      pass: (cell) => (isFault(field.read(cell)) ? undefined : read(cell)),
      wantsValue: true,
      isIrregular: isRetyped,
      mayLoseDigits: () => false,
      freeText: () => (isRetyped ? NO_FREE_TEXT : freeTextOf(field.column.type)),
      nulls: csv.settings.nulls ?? [],
    });
  }
}
