import type { ColumnType } from '../../../model/column-type.ts';
import type { Value } from '../../../model/table.ts';
import { type FreeText, NO_FREE_TEXT } from './cell-plan.ts';
import {
  AS_WRITTEN,
  DROPS_PADDING,
  HAS_DIGITS,
  HAS_NULLS,
  IS_IGNORED,
  NULL,
  RANGE_WIDTH,
  UNKNOWN,
  WANTS_VALUE,
} from './layout.ts';
import { hasRanges, keepsDigits, type NumberInCell, numbersIn } from './numbers-in.ts';
import { isIdentity, stretch, templateFor } from './ranges.ts';
import type { Range, Scanner } from './scanner.ts';

/** What a pass wants of one column. */
export interface Subject {
  type: ColumnType;
  /** Asks the ordinary readers. Gives the value of a cell that the pass need not see, and nothing for any other. */
  pass(cell: string): Value | undefined;
  /** `pass` gives no values but kinds of cell, and a range must hold only one kind. */
  needsEqualResults?: boolean;
  wantsValue: boolean;
  /** `pass` asks more of a number or date than to be of its type and within bounds. */
  isIrregular?: boolean;
  mayLoseDigits(): boolean;
  freeText(): FreeText;
  nulls: string[];
}

/** A range costs about as much to learn as this many cells cost to read. */
const CELLS_PER_RANGE = 8;
/** Where little can be learnt, trying becomes this rare. A prime, so as not to fall in step with a file. */
const MOST_CELLS_PER_TRY = 509;
const MOST_RANGES_PER_COLUMN = 1000;

export function ignoreColumn(scanner: Scanner, index: number): void {
  scanner.setColumn(index, { flags: IS_IGNORED, least: 0, most: 0 });
}

function fitsRange(text: string): boolean {
  return Buffer.byteLength(text) < RANGE_WIDTH && !/["\r\n]/.test(text);
}

/** Teaches the scanner one column, from the cells that it did not know. */
export class Learner {
  private readonly hasDigits: boolean;
  /** Whether the scanner could be told all spellings of NULL. If not, it must pass nothing else. */
  private readonly knowsNulls: boolean;
  private ranges = 0;
  private patience = CELLS_PER_RANGE;
  private waited = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly index: number,
    private readonly subject: Subject,
  ) {
    this.hasDigits = hasRanges(subject.type) && !subject.isIrregular;
    // First, because a range or free text may hold one of them.
    this.knowsNulls = subject.nulls.every((text) => this.addNull(text));
    this.plan();
  }

  /** To be called again when `freeText` may have changed. */
  plan(): void {
    const { wantsValue, nulls } = this.subject;
    const { least, most, dropsPadding } = this.knowsNulls ? this.subject.freeText() : NO_FREE_TEXT;
    const flags =
      (this.hasDigits ? HAS_DIGITS : 0) |
      (wantsValue ? WANTS_VALUE : 0) |
      (nulls.length > 0 ? HAS_NULLS : 0) |
      (dropsPadding ? DROPS_PADDING : 0);
    this.scanner.setColumn(this.index, { flags, least, most });
  }

  /** Takes a cell that the scanner did not know. Returns the number of a new range that holds it, or 0. */
  offer(cell: string): number {
    if (++this.waited < this.patience) return 0;
    const hasRoom = this.ranges < MOST_RANGES_PER_COLUMN && this.scanner.hasRoomForRange;
    const range = hasRoom && this.knowsNulls && fitsRange(cell) ? this.rangeAround(cell) : undefined;
    this.waited = 0;
    this.patience = range ? CELLS_PER_RANGE : Math.min(this.patience * 2 + 1, MOST_CELLS_PER_TRY);
    if (!range) return 0;
    this.ranges++;
    return this.scanner.addRange(this.index, this.hasDigits, range);
  }

  private addNull(text: string): boolean {
    if (!fitsRange(text) || !this.scanner.hasRoomForRange) return false;
    const value = this.subject.pass(text) === null ? NULL : UNKNOWN;
    this.scanner.addRange(this.index, this.hasDigits, { low: text, high: text, numbers: [], value });
    return true;
  }

  private rangeAround(cell: string): Range | undefined {
    const { pass, wantsValue, needsEqualResults } = this.subject;
    const result = pass(cell);
    if (result === undefined) return undefined;
    if (result === null) return { low: cell, high: cell, numbers: [], value: NULL };
    const numbers = this.hasDigits ? this.varyingIn(cell) : [];
    if (!numbers) return undefined;

    const isAlike = (other: string): boolean => {
      const own = pass(other);
      if (needsEqualResults || typeof own !== 'string') return own === result;
      // A value loses its needless zeros, and a template has one length.
      return !wantsValue || (own.length === result.length && !own.includes('e'));
    };
    const [low, high] = [stretch(cell, numbers, 'least', isAlike), stretch(cell, numbers, 'most', isAlike)];
    if (!wantsValue) return { low, high, numbers, value: AS_WRITTEN };
    const template = templateFor(low, high, numbers, (other) => pass(other) ?? '');
    if (!template || template.length > RANGE_WIDTH || (this.hasDigits && result.includes('e'))) return undefined;
    return { low, high, numbers, value: isIdentity(template, low, high) ? AS_WRITTEN : template };
  }

  private varyingIn(cell: string): NumberInCell[] | undefined {
    const { type, nulls, wantsValue, mayLoseDigits } = this.subject;
    // Once it is trimmed, another cell of the range could be a NULL such as 0.
    if (cell !== cell.trim() && nulls.some((text) => /\d/.test(text))) return undefined;
    return wantsValue && !keepsDigits(cell, type) ? undefined : numbersIn(cell, type, mayLoseDigits());
  }
}
