import type { ColumnInfo } from '../contract.ts';

export const OPERATORS = { is: 'is', not: 'is not', has: 'contains', min: 'is at least', max: 'is at most' };

export type Operator = keyof typeof OPERATORS;

export interface Condition {
  /** A place among the columns. */
  column: number;
  operator: Operator;
  value: string;
}

/** Which rows are shown. It lives in the URL, so that it can be shared and comes back with the Back button. */
export interface View {
  text: string;
  conditions: Condition[];
  sort?: { column: number; isDescending: boolean };
  /** From 1. */
  page: number;
  /** Where a link has said that its row is. */
  piece?: number;
}

export function readView(search: string, columns: ColumnInfo[]): View {
  const query = new URLSearchParams(search);
  const placeOf = (name: string | null): number => columns.findIndex((column) => column.name === name);
  const numberOf = (name: string): number | undefined =>
    /^[1-9]\d{0,8}$/.test(query.get(name) ?? '') ? Number(query.get(name)) : undefined;
  const conditions = [...query].flatMap(([key, value]) => {
    const [, operator = '', name = null] = /^(\w+)\.(.*)$/s.exec(key) ?? [];
    const isKnown = Object.hasOwn(OPERATORS, operator) && placeOf(name) >= 0;
    return isKnown ? [{ column: placeOf(name), operator: operator as Operator, value }] : [];
  });
  const sorted = placeOf(query.get('sort'));
  return {
    text: query.get('q') ?? '',
    conditions,
    sort: sorted < 0 ? undefined : { column: sorted, isDescending: query.has('desc') },
    page: numberOf('page') ?? 1,
    piece: numberOf('piece'),
  };
}

export function writeView({ text, conditions, sort, page, piece }: View, columns: ColumnInfo[]): string {
  const query = new URLSearchParams();
  for (const { column, operator, value } of conditions) query.append(`${operator}.${columns[column]?.name}`, value);
  if (text) query.set('q', text);
  if (sort) query.set('sort', columns[sort.column]?.name ?? '');
  if (sort?.isDescending) query.set('desc', '1');
  if (page > 1) query.set('page', String(page));
  if (piece) query.set('piece', String(piece));
  return query.toString();
}

export function isFiltered({ text, conditions }: View): boolean {
  return text.trim() !== '' || conditions.length > 0;
}
