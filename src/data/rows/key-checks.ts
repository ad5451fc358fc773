import { type Relation, type Table, uniqueKeys } from '../../model/table.ts';
import { list, quote } from '../../text/words.ts';
import { type CsvRecord, locateCell } from '../csv/record.ts';
import { KEY_SEPARATOR, KeySet } from './key-set.ts';
import type { Part } from './parts.ts';
import { cellIndexOf, placeIn } from './parts.ts';
import type { RowFaults } from './row-faults.ts';

/** Collects the values of one or more cells. With a rule, a repeat is a fault; without, other tables look them up. */
export interface KeyCheck {
  names: string[];
  cells: number[];
  keys: KeySet;
  rule?: 'key/duplicate' | 'key/one-to-one';
}

export interface ParentCheck {
  relation: Relation;
  /** What its faults are grouped by. */
  subject: string;
  cells: number[];
  keys: KeySet;
}

/** The values that a table's files have in some of its columns, gathered across all of them. */
export class TableKeys {
  private readonly sets = new Map<string, KeySet>();

  get(columns: string[]): KeySet | undefined {
    return this.sets.get(columns.join(KEY_SEPARATOR));
  }

  open(columns: string[]): KeySet {
    const keys = this.get(columns) ?? new KeySet();
    this.sets.set(columns.join(KEY_SEPARATOR), keys);
    return keys;
  }
}

/** A row's values by cell: null for NULL, and undefined for a cell that has a fault or no column. */
export type RowValues = (string | null | undefined)[];

/** The mark of a key that no readable row has, and that therefore no later row repeats. */
export const NO_LINE = 0;

/** The keys and relations of one file. Keys are marked with their line in the table as a whole. */
export class KeyChecks {
  readonly own: KeyCheck[] = [];
  readonly parents: ParentCheck[] = [];
  private readonly part: Part;

  /** The file is the last of `parts`. `referenced` are the columns that relations point at. */
  constructor(
    { table, referenced, parentKeys }: { table: Table; referenced: string[][]; parentKeys: Map<Relation, KeySet> },
    shared: TableKeys,
    private readonly parts: Part[],
  ) {
    this.part = parts.at(-1) as Part;
    const cellsOf = (names: string[]): number[] => names.map((name) => cellIndexOf(this.part, name));
    const collect = (names: string[], rule?: KeyCheck['rule'], own?: KeySet): void => {
      const cells = cellsOf(names);
      if (cells.includes(-1)) return;
      const keys = own ?? shared.open(names);
      if (!this.own.some((check) => check.keys === keys)) this.own.push({ names, cells, keys, rule });
    };
    for (const key of uniqueKeys(table)) collect(key, 'key/duplicate');
    for (const { name, rules } of table.columns)
      if (rules?.uniquePerFile) collect([name], 'key/duplicate', new KeySet());
    for (const relation of table.relations) if (relation.oneToOne) collect(relation.columns, 'key/one-to-one');
    for (const names of referenced) collect(names);
    for (const [relation, keys] of parentKeys) {
      const cells = cellsOf(relation.columns);
      const subject = `${relation.columns.join()} ${relation.parent.table}`;
      if (!cells.includes(-1)) this.parents.push({ relation, subject, cells, keys });
    }
  }

  /** `lists` has the items of each cell that is a list. */
  check(record: CsvRecord, values: RowValues, lists: Map<number, string[]> | undefined, faults: RowFaults): void {
    for (const check of this.own) this.checkRepeat(check, record, values, faults);
    for (const check of this.parents) {
      const list = lists && check.cells.find((cell) => lists.has(cell));
      if (list === undefined) {
        if (isOrphan(check, values)) reportOrphan(check, record, () => record.cells, faults);
        continue;
      }
      const item = lists?.get(list)?.find((own) => isOrphan(check, values.with(list, own)));
      if (item !== undefined) reportOrphan(check, record, () => record.cells.with(list, item), faults);
    }
  }

  private checkRepeat(
    { names, cells, keys, rule }: KeyCheck,
    record: CsvRecord,
    values: RowValues,
    faults: RowFaults,
  ): void {
    const key = keyOf(cells, values);
    if (key === undefined) return;
    const mark = this.part.offset + record.line;
    const first = keys.addText(key, mark);
    if (first === mark || first === NO_LINE || !rule) return;
    faults.add(rule, names.join(), { of: 'key', cells, key }, () => {
      const { part, line } = placeIn(this.parts, first);
      return {
        at: locateCell(record, cells[0] as number),
        message: `${list(names)}: ${quoteCells(record.cells, cells)} is already on line ${line}${part === this.part ? '' : ` of ${part.csv.file}`}`,
        help:
          rule === 'key/duplicate'
            ? 'Remove one of the rows, or give it another key.'
            : 'Correct it, or make the relation type: many.',
      };
    });
  }

  /** Keeps the likely keys of a row that could not be read, so that its children are not reported as orphans too. */
  salvage(read: (cell: number) => RowValues[number]): void {
    const values: RowValues = [];
    for (const check of this.own) {
      for (const cell of check.cells) values[cell] = read(cell);
      const key = keyOf(check.cells, values);
      if (key !== undefined) check.keys.addText(key, NO_LINE);
    }
  }
}

function quoteCells(texts: string[], cells: number[]): string {
  return cells.map((cell) => quote(texts[cell] ?? '')).join(', ');
}

function isOrphan({ cells, keys }: ParentCheck, values: RowValues): boolean {
  const key = keyOf(cells, values);
  return key !== undefined && keys.findText(key) < 0;
}

/** `textsOf` gives the record's cells, with the item at fault in place of a list. */
function reportOrphan(check: ParentCheck, record: CsvRecord, textsOf: () => string[], faults: RowFaults): void {
  const { relation, cells, subject } = check;
  faults.add('key/foreign', subject, { of: 'cells', record, cells }, () => {
    const { table, columns } = relation.parent;
    const texts = textsOf();
    const hasSpaces = cells.some((cell) => texts[cell] !== texts[cell]?.trim());
    return {
      at: locateCell(record, cells[0] as number),
      message: `${list(relation.columns)}: no row of ${table} has the ${list(columns)} ${quoteCells(texts, cells)}`,
      help: hasSpaces ? 'Remove the spaces around it.' : `Correct it, or add that row to ${table}.`,
    };
  });
}

/** As in SQL, a key with a NULL in it equals no other. */
function keyOf(cells: number[], values: RowValues): string | undefined {
  if (cells.length === 1) return values[cells[0] as number] ?? undefined;
  const parts = cells.map((cell) => values[cell]);
  return parts.every((part) => typeof part === 'string') ? parts.join(KEY_SEPARATOR) : undefined;
}
