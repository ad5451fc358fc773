import { isTextual } from '../model/column-type.ts';
import { columnsOf, type Table, type Value } from '../model/table.ts';
import type { Condition, Store } from '../store/store.ts';
import { shorten } from '../text/words.ts';
import { normaliserFor } from '../values/read.ts';
import { keyOf, PIECE_ROWS } from './contract.ts';
import type { Link, Site } from './site.ts';

export interface Parent {
  piece: number;
  label?: string;
}

export type ParentFinder = (values: string[]) => Parent | undefined;

const MOST_REMEMBERED = 100_000;

const LABEL_NAMES = [/^name$/i, /^(title|label|identifier|slug)$/i, /name$/i];

/** The place of the column that tells a reader which row this is, or -1. */
export function labelIndexOf({ columns, primaryKey }: Table): number {
  const texts = columns.filter(({ name, type }) => isTextual(type) && !primaryKey.includes(name));
  const [label] = LABEL_NAMES.flatMap((pattern) => texts.filter(({ name }) => pattern.test(name)));
  return label ? columns.indexOf(label) : -1;
}

/** The links to parents whose rows are on the site. */
export function parentsWithRows(site: Site, table: Table): Link[] {
  return site.parentsOf(table).filter(({ parent }) => site.storeOf(parent));
}

/** Finds the row that values of the relation's columns refer to. */
export function parentFinder(store: Store, { parent, relation }: Link): ParentFinder {
  const targets = columnsOf(parent, relation.parent.columns);
  const normalisers = targets.map(({ name, type }) => ({ name, normalise: normaliserFor(type) }));
  const labelIndex = labelIndexOf(parent);
  const find: ParentFinder = (values) => {
    const key = normalisers.map(({ name, normalise }, index): Condition => [name, normalise(values[index] ?? '')]);
    const row = store.find(parent.name, key);
    if (!row) return undefined;
    const label: Value = row.values[labelIndex] ?? null;
    const addsNothing = label === null || values.includes(label);
    return { piece: Math.floor(row.position / PIECE_ROWS), label: addsNothing ? undefined : shorten(label, 40) };
  };
  const found = new Map<string, Parent | undefined>();
  return (values) => {
    const key = keyOf(values);
    if (found.size >= MOST_REMEMBERED) found.clear();
    if (!found.has(key)) found.set(key, find(values));
    return found.get(key);
  };
}
