import { byName, type Table } from './table.ts';

/** Orders items so that each follows its parents. In a cycle, the item met first comes last. */
export function sortByParents<T extends { name: string }>(items: readonly T[], parentsOf: (item: T) => string[]): T[] {
  const unvisited = byName(items);
  const sorted: T[] = [];
  // An explicit stack: a chain of thousands of tables would overflow the call stack.
  const path: T[] = [];
  for (const item of items) {
    if (unvisited.delete(item.name)) path.push(item);
    for (let current = path.at(-1); current; current = path.at(-1)) {
      const parent = parentsOf(current).flatMap((name) => unvisited.get(name) ?? [])[0];
      if (parent) {
        unvisited.delete(parent.name);
        path.push(parent);
      } else {
        sorted.push(current);
        path.pop();
      }
    }
  }
  return sorted;
}

export function parentsFirst(tables: readonly Table[]): Table[] {
  return sortByParents(tables, (table) => table.relations.map((relation) => relation.parent.table));
}
