import type { Key } from '../data/rows/key-set.ts';
import { digestOf, keyOf } from '../data/rows/row-digests.ts';
import type { Value } from '../model/table.ts';
import { DigestIndex } from './digest-index.ts';

/** Which of a row's values are its key, and which are compared. With no key, a row is known by all of them. */
export interface RowLayout {
  key: number[];
  compared: number[];
}

/** Matches new rows against old ones that come as values, as a database gives them. */
export class RowIndex {
  private readonly index = new DigestIndex();
  readonly counts = this.index.counts;

  addOld(values: Value[], layout: RowLayout): void {
    // A database's row has no line.
    this.index.addOld(keyIn(values, layout), digestOf(pick(values, layout.compared)), 0);
  }

  matchNew(values: Value[], layout: RowLayout): void {
    this.index.matchNew(keyIn(values, layout), digestOf(pick(values, layout.compared)));
  }
}

function pick(values: Value[], positions: number[]): Value[] {
  return positions.map((position) => values[position] ?? null);
}

function keyIn(values: Value[], { key }: RowLayout): Key | undefined {
  return key.length > 0 ? keyOf(pick(values, key)) : undefined;
}
