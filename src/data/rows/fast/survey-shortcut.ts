import type { SpellingTally } from '../../cells/spelling-tally.ts';
import { type CsvRecord, locateCell } from '../../csv/record.ts';
import { NO_FREE_TEXT } from './cell-plan.ts';
import { IS_EMPTY_LINE, IS_ODD, UNKNOWN } from './layout.ts';
import { ignoreColumn, Learner } from './learner.ts';
import type { ScannedRow } from './scanned-row.ts';
import type { Scanner } from './scanner.ts';
import type { Shortcut } from './walk.ts';

export interface TalliedColumn {
  index: number;
  tally: SpellingTally;
}

/** Counts the cells that would only add to a tally's counts, and adds them all at the end. */
export class SurveyShortcut implements Shortcut {
  private readonly columns: (TalliedColumn & { learner: Learner })[];
  /** By the number of a range: one of its cells, and how many the file has had since. */
  private readonly samples: { tally: SpellingTally; text: string; times: number }[] = [];

  constructor(
    scanner: Scanner,
    width: number,
    columns: TalliedColumn[],
    private readonly visitRecord: (record: CsvRecord) => void,
  ) {
    for (let index = 0; index < width; index++) ignoreColumn(scanner, index);
    this.columns = columns.map(({ index, tally }) => {
      const learner = new Learner(scanner, index, {
        type: tally.type,
        pass: (cell) => (cell.trim() === '' ? null : tally.countsRaisedBy(cell.trim())),
        needsEqualResults: true,
        wantsValue: false,
        mayLoseDigits: () => true,
        freeText: () => NO_FREE_TEXT,
        nulls: [],
      });
      return { index, tally, learner };
    });
  }

  visit(row: ScannedRow): void {
    if (row.flags & IS_ODD) {
      if (!(row.flags & IS_EMPTY_LINE)) this.visitRecord(row.record());
      return;
    }
    for (const column of this.columns) {
      const length = row.valueLength(column.index);
      const sample = length > 0 ? this.samples[row.range(column.index)] : undefined;
      if (sample) sample.times++;
      else if (length === UNKNOWN) this.addUnknown(row, column);
    }
  }

  finish(): void {
    for (const { tally, text, times } of this.samples.filter(Boolean)) tally.addAgain(text, times);
  }

  private addUnknown(row: ScannedRow, { index, tally, learner }: (typeof this.columns)[number]): void {
    const cell = row.text(index);
    const text = cell.trim();
    if (text) tally.add(text, () => locateCell(row.record(), index));
    const range = learner.offer(cell);
    if (range && text) this.samples[range] = { tally, text, times: 0 };
  }
}
