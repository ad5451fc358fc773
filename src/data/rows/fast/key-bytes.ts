import { GROWTH, grown } from '../growth.ts';
import type { Key } from '../key-set.ts';
import { NULL } from './layout.ts';
import type { ScannedRow } from './scanned-row.ts';

/** The key in some cells of a scanned row. */
export class KeyBytes implements Key {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  private joined = new Uint8Array(256);

  /** Returns false if a part is NULL, or is not in the file. */
  read(row: ScannedRow, cells: number[]): boolean {
    if (cells.length !== 1) return this.join(row, cells);
    const length = cells[0] === -1 ? NULL : row.valueLength(cells[0] as number);
    this.bytes = row.scanner.bytes;
    this.start = row.valueStart(cells[0] as number);
    this.end = this.start + length;
    return length >= 0;
  }

  private join(row: ScannedRow, cells: number[]): boolean {
    const source = row.scanner.bytes;
    let end = 0;
    for (const cell of cells) {
      const start = row.valueStart(cell);
      const length = cell === -1 ? NULL : row.valueLength(cell);
      if (length < 0) return false;
      if (end + length >= this.joined.length) this.joined = grown(this.joined, new Uint8Array((end + length) * GROWTH));
      const { joined } = this;
      for (let at = 0; at < length; at++) joined[end++] = source[start + at] as number;
      // KEY_SEPARATOR
      joined[end++] = 0;
    }
    this.bytes = this.joined;
    this.start = 0;
    this.end = end - 1;
    return true;
  }
}
