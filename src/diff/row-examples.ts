import type { Part } from '../data/rows/parts.ts';
import type { FetchedRow } from '../data/rows/row-digests.ts';
import type { CellChange, RowExample } from '../model/change.ts';
import { isReadAlike, type SharedColumn } from './shared-columns.ts';

/** A row in the base, in the head, or in both. */
interface RowPair {
  old?: FetchedRow;
  row?: FetchedRow;
}

/** Says how rows differ. They have the shared columns, in that order. */
export class RowExamples {
  /** Which columns the two files that were compared last read alike. */
  private last?: { old: Part; part: Part; alike: boolean[] };

  constructor(
    private readonly shared: SharedColumn[],
    private readonly key: SharedColumn[],
  ) {}

  /** The cells that differ, as they are written. */
  changesIn(old: FetchedRow, row: FetchedRow): CellChange[] {
    const changes: CellChange[] = [];
    const alike = this.readAlike(old.part, row.part);
    for (let nth = 0; nth < alike.length; nth++) {
      if (alike[nth] && old.text(nth) === row.text(nth)) continue;
      const written = this.written({ old, row }, this.values({ old, row }, nth), nth);
      if (written.old !== undefined) changes.push(written);
    }
    return changes;
  }

  describe(pair: RowPair): RowExample {
    const { shared, key } = this;
    const shown = (pair.row ?? pair.old) as FetchedRow;
    const values = shared.map((_, nth) => this.values(pair, nth));
    return {
      kind: kindOf(pair),
      file: shown.part.csv.file,
      line: shown.line,
      key: key.map((column) => shown.value(shared.indexOf(column))).join(', ') || undefined,
      cells: values.filter((cell, nth) => cell.old !== cell.new && !key.includes(shared[nth] as SharedColumn)),
      written: values.map((cell, nth) => this.written(pair, cell, nth)),
    };
  }

  private values({ old, row }: RowPair, nth: number): CellChange {
    return { column: (this.shared[nth] as SharedColumn).head.column.name, old: old?.value(nth), new: row?.value(nth) };
  }

  private written({ old, row }: RowPair, values: CellChange, nth: number): CellChange {
    const isSame = values.old === values.new;
    // A number that we gave out has no cell.
    const [before, after] = [old?.text(nth) || values.old, row?.text(nth) || values.new];
    // The same text can be read as another value.
    return !isSame && before === after
      ? values
      : { column: values.column, old: isSame ? undefined : before, new: after };
  }

  private readAlike(old: Part, part: Part): boolean[] {
    if (this.last?.old !== old || this.last.part !== part) {
      // An empty cell can be a number that we give out, which depends on the rows above it.
      const isAlike = (pair: SharedColumn): boolean =>
        !pair.base.column.autoIncrement && !pair.head.column.autoIncrement && isReadAlike(pair, old, part);
      this.last = { old, part, alike: this.shared.map(isAlike) };
    }
    return this.last.alike;
  }
}

function kindOf({ old, row }: RowPair): RowExample['kind'] {
  if (!old) return 'added';
  return row ? 'changed' : 'removed';
}
