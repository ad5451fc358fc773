import type { Value } from '../../model/table.ts';
import { type ParentRow, PIECE_ROWS, type Piece, type RowsInfo } from '../contract.ts';
import { element } from './dom.ts';

export interface Row {
  values: Value[];
  piece: LoadedPiece;
}

export interface LoadedPiece {
  number: number;
  /** For each of the table's `parents`, by key. */
  parents: Map<string, ParentRow>[];
}

const AT_ONCE = 4;

/** Loads each piece of a table when it is first asked for. */
export class Pieces {
  readonly count: number;
  private readonly loading = new Map<number, Promise<Row[]>>();
  private readonly arrived = new Map<number, Row[]>();

  constructor(private readonly info: RowsInfo) {
    this.count = Math.ceil(info.rows / PIECE_ROWS);
    window.schemagatePiece = (number, json) => this.arrived.set(number, rowsOf(number, JSON.parse(json)));
  }

  /** The rows of the pieces from `start` to before `end`. */
  async range(start: number, end: number, onProgress?: (share: number) => void): Promise<Row[]> {
    const last = Math.min(end, this.count);
    const rows: Row[] = [];
    for (let first = start; first < last; first += AT_ONCE) {
      const batch = Array.from({ length: Math.min(AT_ONCE, last - first) }, (_, index) => this.load(first + index));
      for (const piece of await Promise.all(batch)) rows.push(...piece);
      onProgress?.((first + batch.length - start) / (last - start));
    }
    return rows;
  }

  private load(number: number): Promise<Row[]> {
    const known = this.loading.get(number);
    if (known) return known;
    const src = `${this.info.folder}/${number}.js`;
    const rows = new Promise<Row[]>((resolve, reject) => {
      const settle = (): void => {
        script.remove();
        const arrived = this.arrived.get(number);
        if (arrived) resolve(arrived);
        else reject(new Error(`${src} could not be loaded.`));
      };
      const script = element('script', { src, onload: settle, onerror: settle });
      document.head.append(script);
    });
    this.loading.set(number, rows);
    rows.catch(() => this.loading.delete(number));
    return rows;
  }
}

function rowsOf(number: number, { rows, parents }: Piece): Row[] {
  const piece = { number, parents: parents.map((own) => new Map(own.map((parent) => [parent[0], parent]))) };
  return rows.map((values) => ({ values, piece }));
}
