import type { LeafApp } from '../../model/leaf-app.ts';
import type { Table } from '../../model/table.ts';
import { child, entriesOf, itemsOf, type Node } from '../../yaml/nodes.ts';
import { readFlag } from './scalars.ts';
import { inline, inlineKey, parseState, readState } from './state.ts';

/** What adds columns to a table, on its own: an entry under `columns`, an item of `relationships`, or a switch. */
export interface Part {
  key: string;
  /** The entry or item. Empty for a switch, which is on. */
  text: string;
  /** A table that has only this. */
  table: Table;
}

const SWITCHES = { increments: true, timestamps: true, softDeletes: false, remember_token: false };

/** Gives nothing for a state that cannot be read. */
export async function partsOf(name: string, state: string, app: LeafApp): Promise<Part[] | undefined> {
  const root = parseState(state);
  if (!root) return undefined;
  const relationships = child(root, 'relationships');
  const models =
    relationships?.kind === 'map' ? entriesOf(relationships).map(({ value }) => value) : itemsOf(relationships);
  const written = [
    ...entriesOf(child(root, 'columns')).map(({ key, value }) => ({
      key: 'columns',
      text: `${inlineKey(key)}: ${inline(value)}`,
    })),
    ...models.map((model) => ({ key: 'relationships', text: inline(model) })),
    ...Object.entries(SWITCHES)
      .filter(([key, isOnByDefault]) => readFlag(root, key, () => {}) ?? isOnByDefault)
      .map(([key]) => ({ key, text: '' })),
  ];
  const parts: Part[] = [];
  for (const part of written) {
    const table = await readState(name, stateOf([part]), app);
    if (!table) return undefined;
    parts.push({ ...part, table });
  }
  return parts;
}

/** A state of these parts. All else, such as the seeds, is as in `original`. */
export function stateOf(parts: Omit<Part, 'table'>[], original?: Node): string {
  const under = (key: string): string[] => parts.filter((part) => part.key === key).map(({ text }) => text);
  const others = entriesOf(original).filter(
    ({ key }) => !['columns', 'relationships', ...Object.keys(SWITCHES)].includes(key),
  );
  const lines = [
    ...Object.entries(SWITCHES).flatMap(([key, isOnByDefault]) => {
      const isOn = under(key).length > 0;
      return isOn === isOnByDefault ? [] : `${key}: ${isOn}`;
    }),
    ...(under('columns').length > 0 ? ['columns:', ...under('columns').map((entry) => `  ${entry}`)] : ['columns: []']),
    ...(under('relationships').length > 0 ? [`relationships: [${under('relationships').join(', ')}]`] : []),
    ...others.map(({ key, value }) => `${inlineKey(key)}: ${inline(value)}`),
  ];
  return `${lines.join('\n')}\n`;
}
