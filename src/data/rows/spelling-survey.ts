import type { Report } from '../../model/finding.ts';
import type { Column } from '../../model/table.ts';
import { configuredSpelling, spellingsFor } from '../cells/respell.ts';
import type { Verdict } from '../cells/spelling-tally.ts';
import { SpellingTally } from '../cells/spelling-tally.ts';
import type { CsvFile } from '../csv/csv-file.ts';
import { type CsvRecord, isBlank, locateCell } from '../csv/record.ts';
import { SurveyShortcut, type TalliedColumn } from './fast/survey-shortcut.ts';
import { walk } from './fast/walk.ts';
import type { CellColumns } from './header.ts';
import type { RowFaults } from './row-faults.ts';

/** Reads the whole file to learn how each column that the settings leave open is spelt. */
export function surveySpellings(csv: CsvFile, columns: CellColumns): Map<Column, Verdict> {
  const open = columns.flatMap((column, index) =>
    column && spellingsFor(column.type) && !configuredSpelling(column.type, csv.settings)
      ? [{ column, index, tally: new SpellingTally(column.type) }]
      : [],
  );
  if (open.length > 0) tallyCells(csv, columns.length, open);
  const spellings = new Map<Column, Verdict>();
  const isCommaFile = open.some(({ tally }) => tally.verdict()?.spelling === ',');
  for (const { column, tally } of open) {
    const verdict = tally.verdict(isCommaFile, csv.syntax.delimiter === ',');
    if (verdict) spellings.set(column, verdict);
  }
  return spellings;
}

function tallyCells(csv: CsvFile, width: number, open: TalliedColumn[]): void {
  const visit = (record: CsvRecord): void => {
    const { broken, cells } = record;
    if (broken || cells.length < width || cells.slice(width).some(Boolean) || isBlank(cells)) return;
    for (const { index, tally } of open) {
      const text = cells[index]?.trim();
      if (text) tally.add(text, () => locateCell(record, index));
    }
  };
  let shortcut: SurveyShortcut | undefined;
  walk(csv, {
    columns: width,
    visit,
    openShortcut(scanner) {
      shortcut = new SurveyShortcut(scanner, width, open, visit);
      return shortcut;
    },
  });
  shortcut?.finish();
}

export function reportSpellings(surveyed: Map<Column, Verdict> | undefined, faults: RowFaults, report: Report): void {
  for (const [{ name }, { fault, at }] of surveyed ?? []) {
    const isNew = faults.newlyDoubtful.has(name) || undefined;
    report(fault.rule, at, `${name}: ${fault.message}`, fault.help, { isNew });
  }
}
