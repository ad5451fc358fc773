/** Numbers this far apart can still belong to one column, as 950 and 1,200 do. */
const SAME_SCALE = 20;
/** Numbers this close look like the items of a list, as in 99,100. */
const NEIGHBOURS = 1.25;

/**
 * `101,102` can be a number or two. This gathers, for one column, whether separators between digits group thousands:
 * a cell shows it beyond doubt, or the column does so as a habit.
 */
export class GroupingEvidence {
  /** A cell such as `1.234,5` has one reading. */
  isCertain = false;
  private cells = 0;
  private grouped = 0;
  /** Numbers that are long enough to be grouped, and are not. */
  private ungrouped = 0;
  private largestPlain = 0;
  private smallestGrouped = Number.POSITIVE_INFINITY;
  private isUnlikeList = false;
  private hasOnlyNeighbours = true;
  private hasDecimalComma = false;

  constructor(private readonly decimalMark: string) {}

  /** Takes a cell that reads as a number. Returns whether it is grouped. */
  add(text: string, times = 1): boolean {
    this.cells += times;
    const { whole, fraction, groups } = this.partsOf(text);
    this.hasDecimalComma ||= this.decimalMark === ',' && fraction !== undefined;
    if (groups.length === 1) {
      if (whole.length > 3) this.ungrouped += times;
      this.largestPlain = Math.max(this.largestPlain, Number(whole));
      return false;
    }
    this.grouped += times;
    this.smallestGrouped = Math.min(this.smallestGrouped, Number(groups.join('')));
    const isRound = groups.some((group) => group.startsWith('0'));
    const items = groups.slice(0, 10).map(Number);
    const areNeighbours = !isRound && Math.max(...items) <= Math.min(...items) * NEIGHBOURS;
    // No list is separated by apostrophes or narrow spaces, or by one mark with the other after it.
    this.isCertain ||= fraction !== undefined || /[^\d,. ]/.test(whole) || (isRound && groups.length > 2);
    this.isUnlikeList ||= isRound || (!areNeighbours && groups.some((group) => group.length < 3));
    this.hasOnlyNeighbours &&= areNeighbours;
    return true;
  }

  /** Whether the cell, or one with other digits in its places, could do more than raise the counts. */
  learnsFrom(text: string): boolean {
    const { whole, fraction, groups } = this.partsOf(text);
    if (this.decimalMark === ',' && fraction !== undefined && !this.hasDecimalComma) return true;
    // The sizes matter only beside a single grouped number, with no long number that is not grouped.
    if (groups.length === 1) return whole.length <= 3 && this.ungrouped === 0 && Number(whole) > this.largestPlain;
    if (this.isCertain) return false;
    const mayBeCertain = fraction !== undefined || /[^\d,. ]/.test(whole) || groups.length > 2;
    return mayBeCertain || !this.isUnlikeList || this.hasOnlyNeighbours || this.grouped < 2;
  }

  private partsOf(text: string): { whole: string; fraction?: string; groups: string[] } {
    const [whole = '', fraction] = text.replace(/^[+\-−]|[eE].*/g, '').split(this.decimalMark);
    return { whole, fraction, groups: whole.split(/\D/) };
  }

  get isBorneOut(): boolean {
    const { cells, grouped, ungrouped, isUnlikeList } = this;
    if (grouped === 0 || this.isCertain) return true;
    if (grouped <= ungrouped || this.hasOnlyNeighbours) return false;
    const isOneScale = this.smallestGrouped <= this.largestPlain * SAME_SCALE;
    if (isUnlikeList) return grouped > 1 || cells === 1 || isOneScale || this.hasDecimalComma;
    return grouped > 1 && grouped * 2 > cells;
  }
}
