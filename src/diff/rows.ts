import type { CheckedFile } from '../data/rows/check-file.ts';
import { type FetchedRow, RowDigests } from '../data/rows/row-digests.ts';
import type { RowChanges } from '../model/change.ts';
import { takeInTurns } from '../model/groups.ts';
import type { Column } from '../model/table.ts';
import { DigestIndex } from './digest-index.ts';
import type { EqualStretches } from './equal-stretches.ts';
import { RowExamples } from './row-examples.ts';
import { type ChangedRow, summariseByColumn, unusualFirst } from './row-summary.ts';
import { keyAmong, normaliserOf, type Side, sharedColumns } from './shared-columns.ts';

/** So many changed rows are kept in memory, to sum them up by column. */
const MOST_SUMMED_ROWS = 50_000;
/** Fewer are read more easily one by one. */
const LEAST_SUMMED_ROWS = 11;

/** Where a row is in the base's table, in the head's, or in both. */
interface LinePair {
  oldLine?: number;
  newLine?: number;
}

/** Compares two versions of a table's rows on the columns that both have, and lists `maxRows` of those that differ. */
export function diffRows(base: CheckedFile, head: CheckedFile, equal: EqualStretches, maxRows: number): RowChanges {
  const shared = sharedColumns(base, head);
  const key = keyAmong(shared, head, 'head') ?? keyAmong(shared, base, 'base') ?? [];
  const digestsOf = (file: CheckedFile, side: Side): RowDigests =>
    new RowDigests(
      file,
      shared.map((pair) => ({
        column: pair[side].column,
        isKey: key.includes(pair),
        normalise: side === 'base' ? normaliserOf(pair) : undefined,
      })),
    );
  const [oldRows, newRows] = [digestsOf(base, 'base'), digestsOf(head, 'head')];

  const index = new DigestIndex();
  oldRows.read(equal.base, (rowKey, digest, line) => index.addOld(rowKey, digest, line));
  const before = equal.base.size > 0 ? base.rows : index.counts.removed;

  const addedLines: number[] = [];
  /** From the old line to the new. */
  const changedLines = new Map<number, number>();
  const mostChanged = Math.max(MOST_SUMMED_ROWS, maxRows);
  newRows.read(equal.head, (rowKey, digest, line) => {
    const match = index.matchNew(rowKey, digest);
    if (match.kind === 'added' && addedLines.length < maxRows) addedLines.push(line);
    if (match.kind === 'changed' && changedLines.size < mostChanged) changedLines.set(match.line, line);
  });

  // The index keeps only digests, so the rows that are shown or summed up are fetched again.
  const examples = new RowExamples(shared, key);
  const changed = changedRows(oldRows, newRows, changedLines, examples);
  const columns = changed.length >= LEAST_SUMMED_ROWS ? summariseByColumn(changed) : undefined;
  const kinds: LinePair[][] = [
    index.removedLines(maxRows).map((oldLine) => ({ oldLine })),
    unusualFirst(changed, columns ?? []),
    addedLines.map((newLine) => ({ newLine })),
  ];
  const listed = takeInTurns(kinds, maxRows).flat();
  const olds = fetchByLine(
    oldRows,
    listed.flatMap(({ oldLine }) => oldLine ?? []),
  );
  const news = fetchByLine(
    newRows,
    listed.flatMap(({ newLine }) => newLine ?? []),
  );
  return {
    table: head.table.name,
    files: { base: base.source, head: head.source },
    before,
    ...index.counts,
    key: key.map((pair) => pair.head.column.name),
    label: labelAmong(shared.filter((pair) => !key.includes(pair)).map((pair) => pair.head.column)),
    examples: listed.map(({ oldLine, newLine }) =>
      examples.describe({ old: olds.get(oldLine), row: news.get(newLine) }),
    ),
    summary: columns && { rows: changed.length, columns },
  };
}

function fetchByLine(rows: RowDigests, tableLines: number[]): Map<number | undefined, FetchedRow> {
  const fetched = new Map<number | undefined, FetchedRow>();
  for (const row of rows.fetch(tableLines)) fetched.set(row.tableLine, row);
  return fetched;
}

/** `lines` leads from the old line of each to the new. They come in the order of the base. */
function changedRows(
  oldRows: RowDigests,
  newRows: RowDigests,
  lines: Map<number, number>,
  examples: RowExamples,
): (LinePair & ChangedRow)[] {
  const oldLines = [...Float64Array.from(lines.keys()).sort()];
  const wanted = oldLines.map((line) => lines.get(line) as number);
  // Rows that keep their order are compared as they come, and need not be kept.
  const isInOrder = wanted.every((line, nth) => line > (wanted[nth - 1] ?? 0));
  const kept = isInOrder ? undefined : fetchByLine(newRows, wanted);
  const coming = newRows.fetch(isInOrder ? wanted : []);
  const changed = Array.from(oldRows.fetch(oldLines), (old, nth) => {
    const row = (kept ? kept.get(wanted[nth]) : coming.next().value) as FetchedRow;
    return { oldLine: old.tableLine, newLine: row.tableLine, line: row.line, changes: examples.changesIn(old, row) };
  });
  coming.return(undefined);
  return changed;
}

/** The column by which a reader knows a row. */
function labelAmong(columns: Column[]): string | undefined {
  const texts = columns.filter(({ type }) => type.kind === 'string' || type.kind === 'text' || type.kind === 'untyped');
  const patterns = [/^(name|title|label)$/i, /name|title|label|identifier|slug/i, /^/];
  return patterns.flatMap((pattern) => texts.find(({ name }) => pattern.test(name)) ?? [])[0]?.name;
}
