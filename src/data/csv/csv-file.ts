import type { Report } from '../../model/finding.ts';
import type { Position } from '../../model/position.ts';
import { startOf, wholeLine } from '../../model/position.ts';
import { isConflictMarker } from '../../text/conflict.ts';
import { chunksOf, openText, type PlainFile, type Utf8Stream } from './bytes.ts';
import { findLayout, type Layout, SAMPLE_LINES } from './layout.ts';
import { type Boundary, LineWindow } from './line-window.ts';
import { type CsvRecord, isBlank, LINE_BREAK, locateRecord } from './record.ts';
import { RecordReader } from './record-reader.ts';
import type { CsvSettings } from './settings.ts';
import type { Syntax } from './syntax.ts';

/** A CSV file whose encoding, separator and header are known. */
export interface CsvFile {
  file: string;
  plainFile?: PlainFile;
  settings: CsvSettings;
  syntax: Syntax;
  header: CsvRecord;
  /** The lines above the header, which are not read as rows. Whether they may be skipped depends on the columns. */
  preamble: { at: Position; cells: string[] }[];
  /** The cells of the first rows, read roughly. */
  sample: string[][];
  /** The whole file. */
  stream: Utf8Stream;
  /** A reader at the first row below the header. The caller closes its window. */
  openBody(): RecordReader;
}

const SAMPLE_BYTES = 64 * 1024;
const MANY_LINES = 8;
const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'vertical bars',
};

export const CONFLICT = {
  rule: 'csv/merge-conflict',
  message: 'a merge conflict is unresolved; the rest of the file is not checked',
  help: 'Keep one side and remove the markers.',
} as const;

/** `expected` holds the header's names, if the schema knows them. Gives nothing if there is no header to be had. */
export function openCsv(
  file: string,
  diskPath: string,
  expected: string[],
  settings: CsvSettings,
  report: Report,
): CsvFile | undefined {
  const text = openText(file, diskPath, settings.encoding, report);
  if (!text) return undefined;
  const { stream, plainFile } = text;

  const window = new LineWindow(stream());
  const sample = window.peek(SAMPLE_BYTES)?.toString();
  window.close();
  if (sample?.trim() === '') {
    report('csv/not-csv', startOf(file), 'the file is empty', 'Give it a header row, even if it has no data yet.');
    return undefined;
  }
  const lines = sample?.split(LINE_BREAK, SAMPLE_LINES).map((line) => line.slice(0, SAMPLE_BYTES)) ?? [];
  const layout = findLayout(lines, expected, settings);
  const { delimiter, hasQuotes, isPadded, skippedLines, hasSepLine } = layout;
  const syntax = { delimiter, hasQuotes, isPadded, lineEnd: lineEndOf(sample ?? '', lines, skippedLines) };
  const conflict = lines.slice(0, layout.skippedLines + 1).findIndex(isConflictMarker);
  if (conflict >= 0) {
    report(CONFLICT.rule, wholeLine(file, conflict + 1, lines[conflict] as string), CONFLICT.message, CONFLICT.help);
    return undefined;
  }

  const open = (): [RecordReader, CsvRecord | undefined] => {
    const chunksFrom = plainFile && ((offset: number) => chunksOf(diskPath, plainFile.start + offset));
    const reader = new RecordReader(file, new LineWindow(stream(), chunksFrom), syntax);
    reader.window.skipLines(reader.window.peek(SAMPLE_BYTES) ?? Buffer.alloc(0), layout.skippedLines);
    return [reader, reader.read(1024, 1)[0]];
  };
  const [reader, header] = open();
  reader.window.close();
  if (!header) report('csv/header', startOf(file), 'the file has no header row', 'Add one that names the columns.');
  else if (header.broken) report(header.broken.rule, locateRecord(header), header.broken.message, header.broken.help);
  if (!header || header.broken) return undefined;
  reportLayout(file, lines, layout, settings, report);
  const preamble = layout.sample
    .slice(0, skippedLines)
    .map((cells, index) => ({ cells, at: wholeLine(file, index + 1, lines[index] ?? '') }))
    .slice(Number(hasSepLine));
  const firstRows = layout.sample.slice(skippedLines + 1);
  return { file, plainFile, settings, syntax, header, preamble, sample: firstRows, stream, openBody: () => open()[0] };
}

/** What ends the header, which may have line breaks of its own inside quotes. */
function lineEndOf(sample: string, lines: string[], headerLine: number): string {
  const ends = sample.match(LINE_BREAK) ?? [];
  const last = lines.findIndex(
    (_, index) => index >= headerLine && hasEvenQuotes(lines.slice(headerLine, index + 1).join()),
  );
  return ends[Math.max(last, headerLine)] ?? '\n';
}

function hasEvenQuotes(text: string): boolean {
  return text.split('"').length % 2 === 1;
}

export function usualDelimiter(file: string): string {
  return /\.tsv$/i.test(file) ? '\t' : ',';
}

function reportLayout(file: string, lines: string[], layout: Layout, settings: CsvSettings, report: Report): void {
  const { delimiter, skippedLines, hasSepLine } = layout;
  const lineAt = (index: number): ReturnType<typeof wholeLine> => wholeLine(file, index + 1, lines[index] ?? '');
  if (hasSepLine) {
    report(
      'csv/separator',
      lineAt(0),
      `the first line is Excel's sep= line, and is skipped`,
      'Remove it: other tools take it for the header.',
    );
  } else if (delimiter !== ',' && delimiter !== usualDelimiter(file) && settings.delimiter === undefined) {
    const help = `Save it with ${DELIMITER_NAMES[usualDelimiter(file)]}, or set csv.delimiter in schemagate.yml.`;
    report('csv/separator', lineAt(skippedLines), `cells are separated by ${DELIMITER_NAMES[delimiter]}`, help);
  }
  if (layout.isPadded) {
    const help = 'Remove them. To keep a space in a value, put the cell in quotes.';
    report('csv/spaces', lineAt(skippedLines), 'spaces around the cells are taken for layout, and are ignored', help);
  }
}

/** The columns of an asset that declares none. What is wrong with the file is reported when its rows are checked. */
export function readHeaderNames(file: string, diskPath: string, settings: CsvSettings): string[] {
  const cells = openCsv(file, diskPath, [], settings, () => {})?.header.cells ?? [];
  return [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))];
}

/** The records below the header. */
export function* bodyOf(csv: CsvFile, withBlanks = false): Generator<CsvRecord> {
  const reader = csv.openBody();
  try {
    for (
      let records = reader.readQuickly(SAMPLE_BYTES);
      records.length > 0;
      records = reader.readQuickly(SAMPLE_BYTES)
    ) {
      for (const record of records) if (withBlanks || record.broken || !isBlank(record.cells)) yield record;
    }
  } finally {
    reader.window.close();
  }
}

/** The records that start on these lines, which are in rising order. Most lines between them are not parsed. */
export function* recordsAt(csv: CsvFile, lines: number[], boundaries: Boundary[]): Generator<CsvRecord> {
  const reader = csv.openBody();
  const { window } = reader;
  const [wanted, ahead] = [new Set(lines), boundaries.toReversed()];
  try {
    for (const [nth, line] of lines.entries()) {
      if (line < window.line) continue;
      skipToLine(window, line, ahead);
      const isAmongMany = lines[nth + MANY_LINES] === line + MANY_LINES;
      for (const record of reader.readQuickly(isAmongMany ? 4096 : 128)) if (wanted.has(record.line)) yield record;
    }
  } finally {
    window.close();
  }
}

/** `ahead` has the boundaries that are still to be passed, the nearest last. */
function skipToLine(window: LineWindow, line: number, ahead: Boundary[]): void {
  let nearest: Boundary | undefined;
  while ((ahead.at(-1)?.line ?? Number.POSITIVE_INFINITY) <= line) nearest = ahead.pop();
  if (nearest && nearest.offset > window.offset)
    window.skipAhead(nearest.offset - window.offset, nearest.line - window.line);
  while (window.line < line && window.continuesAfter(0))
    window.skipLines(window.peek(4096) as Buffer, line - window.line);
}
