import type { CheckedFile } from '../data/check-file.ts';
import { KEEP_TEXT, type Row, readRows } from '../data/rows.ts';
import type { RowChanges, RowExample } from '../model/change.ts';
import type { Column } from '../model/table.ts';
import { pairByName } from './pairing.ts';
import { RowIndex, type RowLayout } from './row-index.ts';

const EXAMPLES_PER_KIND = 3;

/** One side of a row diff. `rows` may pass through other hands, so that one reading serves several purposes. */
export interface RowSource {
  file: CheckedFile;
  rows: Iterable<Row>;
}

/** Compares two versions of a table's rows on the columns that both have. */
export function diffRows(base: RowSource, head: RowSource): RowChanges {
  const { table } = head.file;
  const [oldLayout, newLayout] = layoutsOf(base.file, head.file);
  const index = new RowIndex();
  for (const row of base.rows) index.addOld(row.values, oldLayout, row.line);

  const added: Row[] = [];
  const changed = new Map<number, Row>();
  for (const row of head.rows) {
    const match = index.matchNew(row.values, newLayout);
    if (match.kind === 'added' && added.length < EXAMPLES_PER_KIND) added.push(row);
    if (match.kind === 'changed' && changed.size < EXAMPLES_PER_KIND) changed.set(match.line, row);
  }

  const example = (kind: RowExample['kind'], old: Row | undefined, row: Row | undefined): RowExample => {
    const [shown, layout] = row ? [row, newLayout] : [old as Row, oldLayout];
    const cells = newLayout.compared.flatMap((position, nth) => {
      const [before, after] = [old?.values[oldLayout.compared[nth] as number], row?.values[position]];
      const isNews = kind === 'changed' ? before !== after : !newLayout.key.includes(position);
      return isNews ? [{ column: (table.columns[position] as Column).name, old: before, new: after }] : [];
    });
    return {
      kind,
      line: shown.line,
      key: layout.key.map((position) => shown.values[position]).join(', ') || undefined,
      cells,
    };
  };
  // The index keeps only digests, so the few old rows that are shown are fetched again.
  const oldLines = [...changed.keys(), ...index.removedLines(EXAMPLES_PER_KIND)].sort((a, b) => a - b);
  const oldRows = [...readRows(base.file, KEEP_TEXT, oldLines)];
  const examples = [
    ...oldRows.filter((old) => !changed.has(old.line)).map((old) => example('removed', old, undefined)),
    ...oldRows.filter((old) => changed.has(old.line)).map((old) => example('changed', old, changed.get(old.line))),
    ...added.map((row) => example('added', undefined, row)),
  ];
  return {
    table: table.name,
    files: { base: base.file.csv.file, head: head.file.csv.file },
    ...index.counts,
    examples,
  };
}

function layoutsOf(base: CheckedFile, head: CheckedFile): [RowLayout, RowLayout] {
  const isRead = (file: CheckedFile, column: Column): boolean => file.fields.some((field) => field?.column === column);
  const pairs = pairByName(base.table.columns, head.table.columns).kept.filter(
    ([old, column]) => isRead(base, old) && isRead(head, column),
  );
  const keyPairs = [head, base]
    .map(({ table }, nth) => ({
      size: table.primaryKey.length,
      found: pairs.filter((pair) => table.primaryKey.includes((pair[1 - nth] as Column).name)),
    }))
    .find(({ size, found }) => size > 0 && found.length === size)?.found;
  const layout = ({ table }: CheckedFile, side: 0 | 1): RowLayout => ({
    key: (keyPairs ?? []).map((pair) => table.columns.indexOf(pair[side])),
    compared: pairs.map((pair) => table.columns.indexOf(pair[side])),
  });
  return [layout(base, 0), layout(head, 1)];
}
