import { Collector } from '../../model/collector.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import type { Table } from '../../model/table.ts';
import { entriesOf, type Node } from '../../yaml/nodes.ts';
import { parseYaml } from '../../yaml/parse.ts';
import { Source } from '../../yaml/source.ts';
import { readLeafFile } from './read.ts';
import { asPhpReads } from './scalars.ts';

// A state is a schema file as Leaf has recorded it. Its faults were for `check` to report when it was a file.

export function parseState(text: string): Node | undefined {
  return parseYaml(new Source('state.yml', text), new Collector());
}

/** The table that a state declares, without its relations. Nothing if it cannot be read in full. */
export async function readState(name: string, text: string, app: LeafApp): Promise<Table | undefined> {
  const root = parseState(text);
  const options = { app, models: async () => undefined, foreignKeys: false };
  const draft = root && (await readLeafFile(root, new Source(`${name}.yml`, text), options, () => {}));
  return draft?.tables.find((table) => !table.isPartial);
}

/** Leaf compares what the YAML means to PHP, order included. */
export function isSameState(a: string, b: string, app: LeafApp): boolean {
  if (a === b) return true;
  const [first, second] = [a, b].map(parseState).map((root) => root && JSON.stringify(meaningOf(root, app)));
  return first !== undefined && first === second;
}

/** PHP has one kind of array, so an empty list is an empty map. */
function meaningOf(node: Node, app: LeafApp): unknown {
  if (node.kind === 'list') return node.items.map((item, index) => [String(index), meaningOf(item, app)]);
  if (node.kind !== 'scalar') return entriesOf(node).map(({ key, value }) => [key, meaningOf(value, app)]);
  return node.value === null || typeof node.value === 'boolean' ? node.value : asPhpReads(node, app).text;
}

/** A value on one line, with its numbers and dates as they were written. */
export function inline(node: Node): string {
  if (node.kind === 'list') return `[${node.items.map(inline).join(', ')}]`;
  if (node.kind === 'map')
    return `{ ${entriesOf(node)
      .map(({ key, value }) => `${inlineKey(key)}: ${inline(value)}`)
      .join(', ')} }`;
  if (node.kind === 'rejected' || node.value === null) return 'null';
  return !node.quoted && /^[\w.+-]+$/.test(node.text) ? node.text : JSON.stringify(node.text);
}

export function inlineKey(key: string): string {
  return /^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key);
}
