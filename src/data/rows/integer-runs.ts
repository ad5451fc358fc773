import { GROWTH, grown } from './growth.ts';

/** A double holds every whole number of this many digits. */
const MOST_DIGITS = 15;
const ZERO = 0x30;
/** A run is its first number, how many it has, and the mark of the first. */
const RUN_SIZE = 3;

/** The number, if the bytes are its one plain spelling. Else -1. */
export function integerIn(bytes: Uint8Array, start: number, end: number): number {
  if (end === start || end - start > MOST_DIGITS || (bytes[start] === ZERO && end - start > 1)) return -1;
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number;
}

/** Rising whole numbers, each with a mark. Ids that count up line by line are one run, however many they are. */
export class IntegerRuns {
  highest = -1;
  private highestMark = 0;
  private runs = new Float64Array(4 * RUN_SIZE);
  private end = 0;

  /** The number has to be above the highest. */
  append(number: number, mark: number): void {
    if (this.end > 0 && number === this.highest + 1 && mark === this.highestMark + 1) {
      (this.runs[this.end - RUN_SIZE + 1] as number)++;
    } else this.startRun(number, mark);
    this.highest = number;
    this.highestMark = mark;
  }

  /** The mark of the number, or -1 if it is absent. */
  find(number: number): number {
    if (number > this.highest || number < 0) return -1;
    const { runs } = this;
    let low = 0;
    for (let high = this.end / RUN_SIZE - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((runs[middle * RUN_SIZE] as number) <= number) low = middle;
      else high = middle - 1;
    }
    const nth = number - (runs[low * RUN_SIZE] as number);
    return nth >= 0 && nth < (runs[low * RUN_SIZE + 1] as number) ? (runs[low * RUN_SIZE + 2] as number) + nth : -1;
  }

  *numbers(): Generator<number> {
    for (let run = 0; run < this.end; run += RUN_SIZE) {
      const [first = 0, length = 0] = this.runs.subarray(run, run + 2);
      for (let nth = 0; nth < length; nth++) yield first + nth;
    }
  }

  private startRun(number: number, mark: number): void {
    if (this.end === this.runs.length) this.runs = grown(this.runs, new Float64Array(this.end * GROWTH));
    this.runs[this.end++] = number;
    this.runs[this.end++] = 1;
    this.runs[this.end++] = mark;
  }
}
