import type { CsvRecord } from '../../csv/record.ts';
import type { KeyCheck, ParentCheck, RowValues } from '../key-checks.ts';
import type { Field } from '../parts.ts';
import type { RowChecker } from '../row-checker.ts';
import { type FreeText, freeTextOf, NO_FREE_TEXT } from './cell-plan.ts';
import { KeyBytes } from './key-bytes.ts';
import { HAS_EMPTY_COLUMNS, HAS_UNKNOWN, IS_EMPTY_LINE, IS_ODD, MAY_BE_MERGED, UNKNOWN } from './layout.ts';
import { ignoreColumn, Learner } from './learner.ts';
import type { ScannedRow } from './scanned-row.ts';
import type { Scanner } from './scanner.ts';
import type { Shortcut } from './walk.ts';

/** Spares a checker the cells and keys of which it would say nothing. It is given all others, one by one. */
export class CheckShortcut implements Shortcut {
  private readonly learners: (Learner | undefined)[];
  private readonly keyCells: number[];
  private readonly ruleCells: number[];
  private readonly isKey: boolean[];
  private readonly key = new KeyBytes();
  /** Of the current row, as far as they are needed. */
  private readonly values: RowValues;
  private kindsOfFault: number;

  constructor(
    scanner: Scanner,
    private readonly checker: RowChecker,
  ) {
    const { fields, keys, rowRules, faults } = checker;
    this.keyCells = [...new Set([...keys.own, ...keys.parents].flatMap(({ cells }) => cells))];
    this.ruleCells = rowRules?.cellsRead ?? [];
    this.isKey = fields.map((_, index) => this.keyCells.includes(index));
    this.values = fields.map(() => undefined);
    this.kindsOfFault = faults.kinds;
    this.learners = fields.map((field, index) => {
      if (field) return this.learnerOf(scanner, field, index);
      ignoreColumn(scanner, index);
      return undefined;
    });
  }

  visit(row: ScannedRow): void {
    const { checker, values } = this;
    const { flags } = row;
    if (flags > HAS_UNKNOWN && !this.isPlainRow(flags)) {
      if (!(flags & IS_EMPTY_LINE && checker.faults.isSettled('csv/blank-rows', ''))) checker.check(row.record());
      return;
    }
    if (flags & MAY_BE_MERGED) checker.checkLines(row.record());
    checker.startRow();
    const record = flags & HAS_UNKNOWN || checker.rowRules ? row.record() : undefined;
    const knowsKeys = !record || !(flags & HAS_UNKNOWN) || this.checkUnknownCells(row, record);
    if (!knowsKeys || !this.keysHold(row)) {
      this.readValues(row, this.keyCells);
      checker.checkKeys(record ?? row.record(), values);
    }
    if (record && checker.rowRules) {
      this.readValues(row, this.ruleCells);
      checker.rowRules.check(record, values, checker.faults);
    }
  }

  private isPlainRow(flags: number): boolean {
    if (flags & IS_ODD) return false;
    return !(flags & HAS_EMPTY_COLUMNS) || this.checker.faults.has('csv/empty-columns', '');
  }

  /** Returns whether none of them is part of a key. */
  private checkUnknownCells(row: ScannedRow, record: CsvRecord): boolean {
    const { checker, learners } = this;
    let knowsKeys = true;
    for (let index = 0; index < learners.length; index++) {
      if (row.valueLength(index) !== UNKNOWN) continue;
      const cell = row.text(index);
      this.values[index] = checker.checkCell(record, index, cell);
      learners[index]?.offer(cell);
      if (this.isKey[index]) knowsKeys = false;
    }
    if (checker.faults.kinds !== this.kindsOfFault) {
      this.kindsOfFault = checker.faults.kinds;
      for (const learner of learners) learner?.plan();
    }
    return knowsKeys;
  }

  private readValues(row: ScannedRow, cells: number[]): void {
    for (const index of cells) if (row.valueLength(index) !== UNKNOWN) this.values[index] = row.value(index);
  }

  /** A key that is added before a later one fails does no harm: the checker finds it marked with its own line. */
  private keysHold(row: ScannedRow): boolean {
    const { key } = this;
    const { own, parents } = this.checker.keys;
    for (let nth = 0; nth < parents.length; nth++) {
      const { cells, keys } = parents[nth] as ParentCheck;
      if (key.read(row, cells) && keys.find(key.bytes, key.start, key.end) < 0) return false;
    }
    const mark = this.checker.part.offset + row.line;
    for (let nth = 0; nth < own.length; nth++) {
      const { cells, keys, rule } = own[nth] as KeyCheck;
      if (key.read(row, cells) && keys.add(key.bytes, key.start, key.end, mark) !== mark && rule) return false;
    }
    return true;
  }

  private learnerOf(scanner: Scanner, field: Field, index: number): Learner {
    const { checker } = this;
    const { type, name, rules = {} } = field.column;
    // Only the checker splits a list into the items that are looked up.
    const isListOfKeys = rules.list !== undefined && this.isKey[index];
    const hasTextRule = Boolean(rules.pattern || rules.format || rules.list);
    const freeText = (): FreeText => {
      const mustBeFull = type.kind === 'char' && !checker.faults.isSettled('csv/char-length', name);
      const least = Math.max(rules.minLength ?? 0, mustBeFull ? type.length : 0);
      return hasTextRule ? NO_FREE_TEXT : { ...freeTextOf(type), least };
    };
    return new Learner(scanner, index, {
      type,
      pass: (cell) => (isListOfKeys && cell !== '' ? undefined : checker.valueIfQuiet(field, cell)),
      wantsValue: this.isKey[index] || this.ruleCells.includes(index),
      isIrregular: hasTextRule || rules.minLength !== undefined || checker.tracksDoubt(field),
      mayLoseDigits: () => checker.faults.isSettled('csv/float-precision', name),
      freeText,
      nulls: checker.csv.settings.nulls ?? [],
    });
  }
}
