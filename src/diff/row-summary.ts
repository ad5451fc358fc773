import type { CellChange, ColumnSummary } from '../model/change.ts';
import { groupBy } from '../model/groups.ts';

/** So many rows make a change a common one. */
const LEAST_COMMON_ROWS = 5;
const MOST_COMMON_CHANGES = 3;

/** A row on both sides, with its line in the head and the cells that differ, as they are written. */
export interface ChangedRow {
  line: number;
  changes: CellChange[];
}

/** For each column that changes: in how many rows, and which changes many of them share. */
export function summariseByColumn(changed: ChangedRow[]): ColumnSummary[] {
  const summaries = [
    ...groupBy(
      changed.flatMap(({ changes }) => changes),
      (cell) => cell.column,
    ),
  ].map(([column, cells]) => {
    const alike = [...groupBy(cells, (cell) => JSON.stringify([cell.old, cell.new])).values()];
    const common = alike
      .filter((group) => group.length >= LEAST_COMMON_ROWS)
      .sort((a, b) => b.length - a.length)
      .slice(0, MOST_COMMON_CHANGES)
      .map((group) => ({ old: group[0]?.old ?? null, new: group[0]?.new ?? null, rows: group.length }));
    return { column, rows: cells.length, common };
  });
  return summaries.sort((a, b) => b.rows - a.rows);
}

/** One odd edit must not drown among a thousand alike: rows with a rarer change come first. */
export function unusualFirst<T extends ChangedRow>(changed: T[], columns: ColumnSummary[]): T[] {
  const byName = new Map(columns.map((summary) => [summary.column, summary]));
  const commonness = (cell: CellChange): number => {
    const { common = [], rows = 0 } = byName.get(cell.column) ?? {};
    const shared = common.find((change) => change.old === cell.old && change.new === cell.new);
    return shared ? changed.length + shared.rows : rows;
  };
  const ranked = changed.map((row) => ({ row, rank: Math.min(...row.changes.map(commonness)) }));
  return ranked.sort((a, b) => a.rank - b.rank || a.row.line - b.row.line).map(({ row }) => row);
}
