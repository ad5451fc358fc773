import type { Stretch } from '../data/csv/line-window.ts';
import type { CsvRecord } from '../data/csv/record.ts';
import type { CellColumns } from '../data/rows/header.ts';
import { KeySet } from '../data/rows/key-set.ts';
import type { Ledger, Origin } from '../data/rows/row-faults.ts';
import type { RuleId } from '../model/rules.ts';
import type { Table } from '../model/table.ts';
import type { EqualStretches } from './equal-stretches.ts';
import { pairByName } from './pairing.ts';

/** A table on both sides. */
type Pair = [before: Table, after: Table];

/** These can come and go with other rows. */
const BETWEEN_ROWS: RuleId[] = ['key/foreign', 'csv/sorted'];

/** A fault that lies within a record which both sides have is old, and need not be remembered. */
function isOnBothSides(rule: RuleId, origin: Origin, stretches: Stretch[]): boolean {
  if (origin.of !== 'cells' || BETWEEN_ROWS.includes(rule)) return false;
  const { line } = origin.record;
  for (let low = 0, high = stretches.length; low < high; ) {
    const middle = (low + high) >> 1;
    const stretch = stretches[middle] as Stretch;
    if (line < stretch.line) high = middle;
    else if (line >= stretch.line + stretch.lines) low = middle + 1;
    else return true;
  }
  return false;
}

/**
 * Remembers every fault in the base's rows, and then tells which of the head's are among them. A fault is known by
 * its rule, its column, its value and its row's key, and so stays old wherever its row moves.
 */
export class FaultLedger {
  private faults = new KeySet();
  /** How often the base has each. */
  private counts: number[] = [];
  private readonly headNames: Map<string, string>;
  private readonly rowKey: string[];

  /** `unchanged` may be given only if both sides hold their rows to the same rules. */
  constructor(
    [before, after]: Pair,
    private readonly unchanged?: EqualStretches,
  ) {
    const shared = pairByName(before.columns, after.columns).kept;
    this.headNames = new Map(shared.map(([old, column]) => [old.name, column.name]));
    const names = [...this.headNames.values()];
    const keys = [after.primaryKey, before.primaryKey.map((name) => this.headNames.get(name) ?? '')];
    this.rowKey = keys.find((key) => key.length > 0 && key.every((name) => names.includes(name))) ?? [];
  }

  readonly openBase = (): ((columns: CellColumns, file: string) => Ledger) => {
    [this.faults, this.counts] = [new KeySet(), []];
    return (columns, file) => {
      const identify = this.identifier(columns.map((column) => column && (this.headNames.get(column.name) ?? '')));
      const stretches = this.unchanged?.base.get(file) ?? [];
      return (rule, origin) => {
        if (isOnBothSides(rule, origin, stretches)) return false;
        const index = this.faults.addText(identify(rule, origin), this.counts.length);
        this.counts[index] = (this.counts[index] ?? 0) + 1;
        return false;
      };
    };
  };

  readonly openHead = (): ((columns: CellColumns, file: string) => Ledger) => {
    const unmatched = [...this.counts];
    return (columns, file) => {
      const identify = this.identifier(columns.map((column) => column?.name));
      const stretches = this.unchanged?.head.get(file) ?? [];
      return (rule, origin) => {
        if (isOnBothSides(rule, origin, stretches)) return false;
        const index = this.faults.findText(identify(rule, origin));
        if (!unmatched[index]) return true;
        unmatched[index]--;
        return false;
      };
    };
  };

  /** `names` are the head's names for the cells of a row. */
  private identifier(names: (string | undefined)[]): (rule: RuleId, origin: Origin) => string {
    const cellsOf = (wanted: string[]): number[] => wanted.map((name) => names.indexOf(name));
    const [keyCells, allCells] = [cellsOf(this.rowKey), cellsOf([...this.headNames.values()])];
    // A row without a key is known by its content.
    const rowOf = ({ cells }: CsvRecord): (string | undefined)[] => {
      const key = keyCells.map((index) => cells[index]);
      return key.length > 0 && key.every(Boolean) ? key : allCells.map((index) => cells[index] ?? '');
    };
    return (rule, origin) => {
      if (origin.of === 'key') return JSON.stringify([rule, origin.cells.map((cell) => names[cell]), origin.key]);
      if (origin.of === 'row') return JSON.stringify([rule, origin.record.cells]);
      const { record, cells, check } = origin;
      return JSON.stringify([rule, check, cells.map((cell) => [names[cell], record.cells[cell]]), rowOf(record)]);
    };
  }
}
