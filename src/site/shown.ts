import type { ColumnType } from '../model/column-type.ts';
import { asShown } from '../values/read.ts';

/** A canonical value as the site shows it. A decimal gets all its places, so that a column of them lines up. */
export function shown(value: string, type: ColumnType): string {
  if (type.kind !== 'decimal' || type.scale === 0) return asShown(value, type);
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(value) ?? [];
  return whole === undefined ? value : `${whole}.${fraction.padEnd(type.scale, '0')}`;
}
