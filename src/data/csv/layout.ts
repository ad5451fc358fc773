import { isPadded } from './padding.ts';
import { isBlank } from './record.ts';
import type { CsvSettings } from './settings.ts';
import type { Syntax } from './syntax.ts';
import { spansOf } from './syntax.ts';

/** Where a file's header is and what separates its cells. */
export interface Layout extends Omit<Syntax, 'lineEnd'> {
  /** How many lines stand above the header. */
  skippedLines: number;
  /** Whether the first line is Excel's `sep=;`. */
  hasSepLine: boolean;
  /** The cells of the file's first records by line, read roughly. A line that continues a record is blank. */
  sample: string[][];
}

const DELIMITERS = [',', ';', '\t', '|'];
export const SAMPLE_LINES = 30;

/** A header name with what people change by accident taken out. */
export function looseName(name: string): string {
  return name
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Forgives any fault in the quotes: the layout is not known yet. */
function cellsOf(line: string, delimiter: string, hasQuotes: boolean): string[] {
  const spans = [...spansOf(line, { delimiter, hasQuotes, isPadded: true })];
  const cells = spans.map(({ start, end }) => line.slice(start, end));
  return hasQuotes ? cells.map((cell) => cell.replace(/^"|"$/g, '').replaceAll('""', '"')) : cells;
}

/** The first lines as cells, under one separator. */
interface Candidate {
  delimiter: string;
  rows: string[][];
}

/** Finds the layout from a file's first lines: by the header that the schema expects, or else by their shape. */
export function findLayout(lines: string[], expected: string[], settings: CsvSettings): Layout {
  const declared = /^"?sep=([,;\t|])"?[,;\t|]*$/i.exec(lines[0] ?? '')?.[1];
  const hasQuotes = settings.quote !== 'none';
  const records = hasQuotes ? joinQuotedLines(lines) : lines;
  const first = declared ? 1 : 0;
  const delimiters = [declared ?? settings.delimiter ?? DELIMITERS].flat();
  // Nearly every file starts with its header, which spares trying the other separators on all lines.
  const certain = delimiters.find((own) => hasAllNames(cellsOf(records[first] ?? '', own, hasQuotes), expected));
  const candidates = (certain ? [certain] : delimiters).map((delimiter) => ({
    delimiter,
    rows: records.map((line) => cellsOf(line, delimiter, hasQuotes)),
  }));
  const { delimiter, rows, skippedLines } = byNames(candidates, first, expected) ?? byShape(candidates, first);
  const table = records.slice(skippedLines).filter(Boolean);
  return {
    delimiter,
    hasQuotes,
    isPadded: isPadded(table, { delimiter, hasQuotes }),
    skippedLines,
    hasSepLine: declared !== undefined,
    sample: rows,
  };
}

function hasAllNames(cells: string[], expected: string[]): boolean {
  const names = new Set(cells.map(looseName));
  return expected.length > 0 && expected.every((name) => names.has(looseName(name)));
}

/** Joins the lines of a record that has a line break in quotes. Each line that is taken up leaves a blank one. */
function joinQuotedLines(lines: string[]): string[] {
  const records = [...lines];
  const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;
  for (const [start, line] of records.entries()) {
    if (!hasOddQuotes(line) || !/(^|[,;\t|]) *"/.test(line)) continue;
    const end = records.findIndex((later, index) => index > start && hasOddQuotes(later));
    // Not closed within the sample, so nothing after it says anything about the layout.
    const taken = records.slice(start, end < 0 ? undefined : end + 1);
    if (end >= 0 || lines.length === SAMPLE_LINES)
      records.splice(start, taken.length, taken.join('\n'), ...taken.slice(1).fill(''));
  }
  return records;
}

type Found = Candidate & Pick<Layout, 'skippedLines'>;

function byNames(candidates: Candidate[], first: number, expected: string[]): Found | undefined {
  const names = new Set(expected.map(looseName));
  const lines = candidates[0]?.rows.length ?? 0;
  let best: Found | undefined;
  let mostMatches = 0;
  for (let index = first; index < lines && mostMatches < names.size; index++) {
    for (const candidate of candidates) {
      const matches = new Set(candidate.rows[index]?.map(looseName).filter((name) => names.has(name))).size;
      // Further down, a stray match is more likely a value than a header.
      const isCredible = index === first || matches * 2 >= names.size;
      if (matches > mostMatches && isCredible) [best, mostMatches] = [{ ...candidate, skippedLines: index }, matches];
    }
  }
  return best;
}

function byShape(candidates: Candidate[], first: number): Found {
  const scored = candidates.map(({ delimiter, rows }) => {
    const header = headerAmong(rows, first);
    const width = rows[header]?.length ?? 0;
    const body = rows.slice(header).filter((cells) => !isBlank(cells));
    const agreement = width > 1 ? body.filter((cells) => cells.length === width).length / body.length : 0;
    return { delimiter, rows, skippedLines: header, agreement, width };
  });
  return scored.sort(
    (a, b) => b.agreement - a.agreement || a.skippedLines - b.skippedLines || b.width - a.width,
  )[0] as Found;
}

/** The first row that is neither blank nor part of a title: rows that are narrower than the table below them. */
function headerAmong(rows: string[][], first: number): number {
  const spanOf = (cells: string[]): number => cells.findLastIndex((cell) => !isBlank([cell])) + 1;
  const top = rows.findIndex((cells, index) => index >= first && !isBlank(cells));
  const filled = rows.slice(top + 1).filter((cells) => !isBlank(cells));
  const width = Math.max(2, ...filled.slice(Math.floor(filled.length / 2)).map(spanOf));
  const wide = rows.findIndex((cells, index) => index >= top && spanOf(cells) >= width && !cells[0]?.startsWith('# '));
  if (top < 0 || wide <= top) return Math.max(top, first);

  const [above, names] = [rows.slice(top, wide), rows[wide] as string[]];
  const isSetApart = isBlank(above.at(-1) as string[]) || above.every(([cell]) => cell?.startsWith('#'));
  // Without a gap, a narrow row may be the header of rows that are too long. Years can head columns; other numbers do not.
  const isNumber = (name: string): boolean => /^\s*[\d.,-]+$/.test(name) && !(isSetApart && /^\d{4}$/.test(name));
  const body = rows.slice(wide + 1).filter((cells) => !isBlank(cells));
  const isTable = body.filter((cells) => cells.length === names.length).length * 2 > body.length;
  const isTitle = isSetApart || above.every((cells) => spanOf(cells) <= 1);
  return isTitle && isTable && /\p{L}/u.test(names.join()) && !names.some(isNumber) ? wide : top;
}
