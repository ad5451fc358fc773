import type { ColumnType } from '../../model/column-type.ts';
import type { Engine } from '../../model/engine.ts';
import type { Report } from '../../model/finding.ts';
import type { Column, Relation, Table } from '../../model/table.ts';
import { judgeFor } from '../../values/column-rules.ts';
import { cellReader } from '../cells/cell-reader.ts';
import { configuredSpelling, spellingsFor } from '../cells/respell.ts';
import type { Verdict } from '../cells/spelling-tally.ts';
import { SpellingTally } from '../cells/spelling-tally.ts';
import type { CsvFile } from '../csv/csv-file.ts';
import { looseName } from '../csv/layout.ts';
import { CheckShortcut } from './fast/check-shortcut.ts';
import { walk } from './fast/walk.ts';
import { fixableRules } from './fixable.ts';
import type { CellColumns } from './header.ts';
import { headerName, matchHeader } from './header.ts';
import { KeyChecks, NO_LINE, TableKeys } from './key-checks.ts';
import type { KeySet } from './key-set.ts';
import type { Field, Part } from './parts.ts';
import { checkPreamble } from './preamble.ts';
import { RowChecker } from './row-checker.ts';
import type { Ledger } from './row-faults.ts';
import { RowFaults } from './row-faults.ts';
import { reportSpellings, surveySpellings } from './spelling-survey.ts';

export interface TableCheck {
  table: Table;
  /** The table's files, in order. */
  csvs: CsvFile[];
  /** The table's columns that relations point at. */
  referenced: string[][];
  parentKeys: Map<Relation, KeySet>;
  engine?: Engine;
  /** Called with the files that have a header, even if others have none. */
  onRead?(parts: Part[]): void;
  /** Called at the start of each pass over the rows, and what it gives at the start of each file. */
  openLedger?(): (columns: CellColumns, file: string) => Ledger;
}

/** What a check has learnt of a table's files: enough to read their rows again exactly as the check did. */
export interface CheckedFile {
  table: Table;
  /** How messages name the files. */
  source: string;
  parts: Part[];
  rows: number;
  /** Whether the check got to the end of each file. */
  isRead: boolean;
  /** Whether every required column and every row could be read for certain. */
  isComplete: boolean;
  /** Whether each record is one row with its cells in their places, and no auto-increment cell is empty. */
  isRegular: boolean;
  /** The number for the first row whose auto-increment cell is empty or absent. */
  nextNumber: bigint;
  /** The values of the referenced columns. They are missing if a file could not be read to its end. */
  keys: TableKeys;
}

interface Header {
  csv: CsvFile;
  columns: CellColumns;
  surveyed?: Map<Column, Verdict>;
}

/** Gives nothing if a file has no header to go by. The others are checked all the same. */
export function checkFiles(check: TableCheck, report: Report): CheckedFile | undefined {
  const { table, csvs } = check;
  const headers = readHeaders(table, csvs, report);

  // Nearly every file is in the standard spelling, so only the first sign of another pays for a survey.
  let pass = checkRows(check, headers);
  if (pass.checkers.some(({ stop }) => stop === 'regional spelling')) {
    for (const header of headers) header.surveyed = surveySpellings(header.csv, header.columns);
    pass = checkRows(check, headers);
  }
  const { checkers, parts, keys } = pass;
  const certain = checkers.map((checker, index) => isCertain(table, headers[index] as Header, checker));
  for (const [index, checker] of checkers.entries()) {
    reportSpellings(headers[index]?.surveyed, checker.faults, report);
    checker.faults.reportTo(report);
    if (certain[index]) checker.part.fixable = fixableRules(table, checker);
  }
  check.onRead?.(parts);
  if (headers.length < table.dataFiles.length) return undefined;

  const isRead = checkers.every(({ stop }) => !stop);
  return {
    table,
    source: table.dataFile as string,
    parts,
    rows: checkers.reduce((sum, { rows }) => sum + rows, 0),
    isRead,
    isComplete: isRead && certain.every(Boolean),
    isRegular: checkers.every((checker) => checker.isIntact && checker.unnumbered === 0),
    nextNumber: numberRows(table, checkers, keys),
    keys: isRead ? keys : new TableKeys(),
  };
}

function readHeaders(table: Table, csvs: CsvFile[], report: Report): Header[] {
  // Among several files, one may leave out a column that it has no values for.
  const inSomeHeader = new Set(csvs.flatMap(({ header }) => header.cells.map(looseName)));
  return csvs.flatMap((csv, index) => {
    // One that all of them lack is reported for the first.
    const mayBeAbsent = (column: Column): boolean =>
      column.autoIncrement ||
      (column.nullable && (index > 0 || (csvs.length > 1 && inSomeHeader.has(looseName(headerName(column))))));
    const columns = matchHeader(csv, table, mayBeAbsent, report);
    return columns && checkPreamble(csv, columns, report) ? [{ csv, columns }] : [];
  });
}

/** Whatever severity the settings give these faults, a guess is not loaded. */
function isCertain(table: Table, { columns, surveyed }: Header, { faults }: RowChecker): boolean {
  const isAmbiguous = [...(surveyed?.values() ?? [])].some(({ fault }) => fault.rule === 'csv/ambiguous');
  const hasRequired = table.columns.every(
    (column) => column.autoIncrement || column.nullable || columns.includes(column),
  );
  return hasRequired && !isAmbiguous && !faults.has('csv/merged-rows', '');
}

function checkRows(check: TableCheck, headers: Header[]): { checkers: RowChecker[]; parts: Part[]; keys: TableKeys } {
  const keys = new TableKeys();
  const ledgerFor = check.openLedger?.();
  const checkers: RowChecker[] = [];
  const parts: Part[] = [];
  let offset = 0;
  for (const header of headers) {
    const { csv, columns } = header;
    const part: Part = { csv, fields: fieldsOf(header, check.engine), offset, boundaries: [], fixable: [] };
    parts.push(part);
    const checker = new RowChecker(
      check.table,
      part,
      new KeyChecks(check, keys, parts),
      new RowFaults(ledgerFor?.(columns, csv.file)),
    );
    checkers.push(checker);
    part.boundaries = walk(csv, {
      columns: columns.length,
      visit: (record) => checker.check(record),
      openShortcut: (scanner) => new CheckShortcut(scanner, checker),
      isDone: () => checker.stop !== undefined,
    });
    offset += part.boundaries.at(-1)?.line ?? 0;
    if (checker.stop === 'regional spelling') break;
  }
  return { checkers, parts, keys };
}

function fieldsOf({ csv, columns, surveyed }: Header, engine: Engine | undefined): Part['fields'] {
  return columns.map((column): Field | undefined => {
    if (!column) return undefined;
    const spelling = configuredSpelling(column.type, csv.settings) ?? surveyed?.get(column)?.spelling;
    const tally = !surveyed && !spelling && spellingsFor(column.type) ? new SpellingTally(column.type) : undefined;
    const read = cellReader(column.type, spelling, csv.settings.nulls, engine);
    const isAmbiguous = surveyed?.get(column)?.fault.rule === 'csv/ambiguous';
    return {
      column,
      spelling,
      engine,
      read,
      judge: judgeFor(column),
      isDoubtful: isAmbiguous ? doubtIn(column.type) : undefined,
      isRegional: tally && ((text) => tally.isRegional(text)),
    };
  });
}

function doubtIn(type: ColumnType): Field['isDoubtful'] {
  const [first, second] = (spellingsFor(type) ?? []).map((spelling) => cellReader(type, spelling));
  return (cell) => first?.(cell) !== second?.(cell);
}

/** Rows without a number get the ones after the highest, in the order of the files, so every run gives the same keys. */
function numberRows(table: Table, checkers: RowChecker[], keys: TableKeys): bigint {
  const counter = table.columns.find((column) => column.autoIncrement);
  const countIn = ({ fields, rows, unnumbered }: RowChecker): number =>
    fields.some((field) => field?.column === counter) ? unnumbered : rows;
  const unnumbered = checkers.reduce((sum, checker) => sum + countIn(checker), 0);
  if (!counter || unnumbered === 0) return 1n;
  const numbers = keys.open([counter.name]);
  let highest = 0n;
  for (const text of numbers.texts()) if (BigInt(text) > highest) highest = BigInt(text);
  for (let offset = 1; offset <= unnumbered; offset++) numbers.addText(String(highest + BigInt(offset)), NO_LINE);
  return highest + 1n;
}
