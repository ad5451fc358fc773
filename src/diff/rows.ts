import type { CheckedFile } from '../data/rows/check-file.ts';
import { type FetchedRow, RowDigests } from '../data/rows/row-digests.ts';
import type { RowChanges } from '../model/change.ts';
import { takeInTurns } from '../model/groups.ts';
import type { Column } from '../model/table.ts';
import { DigestIndex } from './digest-index.ts';
import type { EqualStretches } from './equal-stretches.ts';
import { RowExamples, type RowPair } from './row-examples.ts';
import { type ChangedRow, summariseByColumn, unusualFirst } from './row-summary.ts';
import { keyAmong, normaliserOf, type Side, sharedColumns } from './shared-columns.ts';

/** So many changed rows are kept in memory, to sum them up by column. */
const MOST_SUMMED_ROWS = 50_000;
/** Fewer are read more easily one by one. */
const LEAST_SUMMED_ROWS = 11;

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
  const fetched = new Map<number | undefined, FetchedRow>();
  for (const row of newRows.fetch([...addedLines, ...changedLines.values()])) fetched.set(row.tableLine, row);
  const examples = new RowExamples(shared, key);
  const removed: RowPair[] = [];
  const changed: (RowPair & ChangedRow)[] = [];
  for (const old of oldRows.fetch([...changedLines.keys(), ...index.removedLines(maxRows)])) {
    const row = fetched.get(changedLines.get(old.tableLine));
    if (row) changed.push({ old, row, line: row.line, changes: examples.changesIn(old, row) });
    else removed.push({ old });
  }
  const columns = changed.length >= LEAST_SUMMED_ROWS ? summariseByColumn(changed) : undefined;
  const kinds = [removed, unusualFirst(changed, columns ?? []), addedLines.map((line) => ({ row: fetched.get(line) }))];
  return {
    table: head.table.name,
    files: { base: base.source, head: head.source },
    before,
    ...index.counts,
    key: key.map((pair) => pair.head.column.name),
    label: labelAmong(shared.filter((pair) => !key.includes(pair)).map((pair) => pair.head.column)),
    examples: takeInTurns<RowPair>(kinds, maxRows)
      .flat()
      .map((pair) => examples.describe(pair)),
    summary: columns && { rows: changed.length, columns },
  };
}

/** The column by which a reader knows a row. */
function labelAmong(columns: Column[]): string | undefined {
  const texts = columns.filter(({ type }) => type.kind === 'string' || type.kind === 'text' || type.kind === 'untyped');
  const patterns = [/^(name|title|label)$/i, /name|title|label|identifier|slug/i, /^/];
  return patterns.flatMap((pattern) => texts.find(({ name }) => pattern.test(name)) ?? [])[0]?.name;
}
