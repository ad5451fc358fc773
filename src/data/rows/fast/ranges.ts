import { FROM_CELL } from './layout.ts';
import type { NumberInCell } from './numbers-in.ts';

type Test = (cell: string) => boolean;

function digitsOf(cell: string, { at, width }: NumberInCell): string {
  return cell.slice(at, at + width);
}

function withNumber(cell: string, { at, width }: NumberInCell, number: number): string {
  return cell.slice(0, at) + String(number).padStart(width, '0') + cell.slice(at + width);
}

/** The cell with its numbers moved as far toward their `limit` as it stays alike, the last ones first. */
export function stretch(cell: string, numbers: NumberInCell[], limit: 'least' | 'most', isAlike: Test): string {
  const farthest = numbers.reduce((text, number) => withNumber(text, number, number[limit]), cell);
  if (farthest === cell || isAlike(farthest)) return farthest;
  if (numbers.length === 1) return bisect(cell, numbers[0] as NumberInCell, limit, isAlike);
  const middle = numbers.length >> 1;
  return stretch(stretch(cell, numbers.slice(middle), limit, isAlike), numbers.slice(0, middle), limit, isAlike);
}

function bisect(cell: string, number: NumberInCell, limit: 'least' | 'most', isAlike: Test): string {
  let [alike, unlike] = [Number(digitsOf(cell, number)), number[limit]];
  while (Math.abs(alike - unlike) > 1) {
    const middle = (alike + unlike) >> 1;
    if (isAlike(withNumber(cell, number, middle))) alike = middle;
    else unlike = middle;
  }
  return withNumber(cell, number, alike);
}

/**
 * How the value of each cell in a range is put together from the cell's digits. Raising one number at a time shows
 * where its digits go. Gives nothing if they do not arrive as they are, as 1 pm does not.
 */
export function templateFor(
  low: string,
  high: string,
  numbers: NumberInCell[],
  read: (cell: string) => string,
): number[] | undefined {
  const lowValue = Buffer.from(read(low));
  const template = [...lowValue];
  const samples = [low, high];
  for (const number of numbers.filter((own) => digitsOf(low, own) !== digitsOf(high, own))) {
    const raised = withNumber(low, number, Number(digitsOf(high, number)));
    const shift = firstDifference(lowValue, Buffer.from(read(raised))) - firstDifference(low, raised);
    const first = Buffer.byteLength(low.slice(0, number.at));
    for (let nth = 0; nth < number.width; nth++) template[number.at + shift + nth] = FROM_CELL + first + nth;
    samples.push(raised);
  }
  return samples.every((cell) => fill(template, cell) === read(cell)) ? template : undefined;
}

function firstDifference<T>(a: ArrayLike<T>, b: ArrayLike<T>): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function fill(template: number[], cell: string): string {
  const bytes = Buffer.from(cell);
  return Buffer.from(
    template.map((source) => (source < FROM_CELL ? source : (bytes[source - FROM_CELL] as number))),
  ).toString();
}

/** Whether the template gives each cell of the range as it is. */
export function isIdentity(template: number[], low: string, high: string): boolean {
  const [first, last] = [Buffer.from(low), Buffer.from(high)];
  const isKept = (source: number, at: number): boolean =>
    source === FROM_CELL + at || (source === first[at] && source === last[at]);
  return template.length === first.length && template.every(isKept);
}
