import { type ColumnType, isNumeric } from '../model/column-type.ts';
import { advance } from '../model/progress.ts';
import type { Column } from '../model/table.ts';
import { comparerFor } from '../values/order.ts';
import { inOrder } from './order.ts';
import type { Store } from './store.ts';

/** What a column's values are like. */
export interface Profile {
  empty: number;
  distinct: number;
  commonest: [value: string, rows: number][];
  /** For a type whose values have an order. */
  range?: [least: string, greatest: string];
  /** The rows in equal steps of the range, for a column with too many values to list. */
  histogram?: number[];
}

const COMMONEST = 5;
const BARS = 24;

export function profileOf(store: Store, table: string, { name, type }: Column): Profile {
  // No row is written meanwhile, but the clock goes on.
  advance(0, 'rows');
  const layout = store.layoutOf(table);
  const column = layout.column(name);
  store.query(
    `CREATE TEMP TABLE tally AS
     SELECT ${column} AS value, count(*) AS times FROM ${layout.table} WHERE ${column} <> '' GROUP BY 1`,
  );
  try {
    const [[distinct, filled] = [0, 0]] = store.query<[number, number]>('SELECT count(*), total(times) FROM tally');
    const order = inOrder('value', type);
    const profile: Profile = {
      empty: store.count(table) - filled,
      distinct,
      commonest: store.query(`SELECT value, times FROM tally ORDER BY times DESC, ${order} LIMIT ${COMMONEST}`),
    };
    if (distinct === 0 || !comparerFor(type)) return profile;
    const end = (direction: string): string =>
      store.query<[string]>(`SELECT value FROM tally ORDER BY ${order} ${direction} LIMIT 1`)[0]?.[0] ?? '';
    const histogram = distinct > COMMONEST ? histogramOf(store, type) : undefined;
    return { ...profile, range: [end('ASC'), end('DESC')], histogram };
  } finally {
    store.query('DROP TABLE tally');
  }
}

function histogramOf(store: Store, type: ColumnType): number[] | undefined {
  const measure = isNumeric(type) ? 'CAST(value AS REAL)' : 'julianday(value)';
  const [[least, greatest] = [0, 0]] = store.query<[number, number]>(
    `SELECT min(${measure}), max(${measure}) FROM tally`,
  );
  const span = greatest - least;
  if (!(span > 0 && Number.isFinite(span))) return undefined;
  // Each bar holds as many whole numbers as the next, or some would stand out for no reason.
  const isWhole = type.kind === 'integer';
  const step = isWhole ? Math.ceil((span + 1) / BARS) : span / BARS;
  const bars = isWhole ? Math.ceil((span + 1) / step) : BARS;
  const sql = `SELECT min(CAST((${measure} - ?) / ? AS INTEGER), ?), sum(times) FROM tally GROUP BY 1`;
  const counts = new Map(store.query<[number, number]>(sql, least, step, bars - 1));
  return Array.from({ length: bars }, (_, bar) => counts.get(bar) ?? 0);
}
