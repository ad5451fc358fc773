import type { Store } from './store.ts';

/** In degrees. */
export interface Bounds {
  south: number;
  north: number;
  west: number;
  east: number;
}

/** Rows whose points lie close together. */
export type Cluster = [latitude: number, longitude: number, rows: number, firstPosition: number];

function pointsIn(store: Store, table: string, name: string): string {
  const layout = store.layoutOf(table);
  const column = layout.column(name);
  return `(SELECT rowid - 1 AS position,
                  CAST(${column} AS REAL) AS latitude,
                  CAST(substr(${column}, instr(${column}, ' ')) AS REAL) AS longitude
           FROM ${layout.table}
           WHERE instr(${column}, ' ') AND abs(latitude) <= 90 AND abs(longitude) <= 180)`;
}

/** Gives nothing for a column with no points. */
export function boundsOf(store: Store, table: string, column: string): Bounds | undefined {
  const [row] = store.query<[number, number, number, number]>(
    `SELECT min(latitude), max(latitude), min(longitude), max(longitude)
     FROM ${pointsIn(store, table, column)} HAVING count(*) > 0`,
  );
  return row && { south: row[0], north: row[1], west: row[2], east: row[3] };
}

/** One cluster for each square of a grid that has points in it. */
export function clustersOf(store: Store, table: string, column: string, degrees: number): Cluster[] {
  return store.query(
    `SELECT avg(latitude), avg(longitude), count(*), min(position) FROM ${pointsIn(store, table, column)}
     GROUP BY round(latitude / ?), round(longitude / ?)`,
    degrees,
    degrees,
  );
}
