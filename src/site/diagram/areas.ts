import type { Table } from '../../model/table.ts';
import type { Link, Site } from '../site.ts';

/** Tables that are drawn together. */
export interface Area {
  /** The table that the others refer to most. Absent for the tables that have no relations. */
  centre?: Table;
  tables: Table[];
}

/** A schema of up to this many related tables is readable as one diagram. */
const ONE_DIAGRAM = 32;
/** The tables of a larger one are divided into areas of about this many. */
const AREA_TABLES = 16;
/** An area smaller than this joins a neighbour even if that is full. */
const SMALL_AREA = 3;

/** Largest first. Areas grow along the closest relations, so those that are cut lead to tables that all refer to. */
export function areasOf(site: Site): Area[] {
  const linked = new Set(site.links.flatMap(({ child, parent }) => [child, parent]));
  const related = site.tables.filter((table) => linked.has(table));
  const groups = related.length <= ONE_DIAGRAM ? [related] : divided(site, related);
  const areas = groups.map((tables) => ({ centre: centreOf(site, tables), tables }));
  const unrelated = { tables: site.tables.filter((table) => !linked.has(table)) };
  return [...areas.sort((a, b) => b.tables.length - a.tables.length), unrelated].filter(
    ({ tables }) => tables.length > 0,
  );
}

function divided(site: Site, tables: Table[]): Table[][] {
  const groupOf = new Map(tables.map((table) => [table, [table]]));
  const links = site.links.toSorted((a, b) => closeness(site, b) - closeness(site, a));
  const joinWhere = (fits: (a: number, b: number) => boolean): void => {
    for (const { child, parent } of links) {
      const [one, other] = [groupOf.get(child), groupOf.get(parent)] as [Table[], Table[]];
      if (one === other || !fits(one.length, other.length)) continue;
      other.push(...one);
      for (const table of one) groupOf.set(table, other);
    }
  };
  joinWhere((a, b) => a + b <= AREA_TABLES);
  joinWhere((a, b) => Math.min(a, b) < SMALL_AREA && a + b <= ONE_DIAGRAM);
  const groups = [...new Set(groupOf.values())];
  // What is still small, such as the tables left over around a hub, shares a diagram.
  const rest = groups.filter((group) => group.length < SMALL_AREA).flat();
  const shared = Array.from({ length: Math.ceil(rest.length / AREA_TABLES) }, () => rest.splice(0, AREA_TABLES));
  return [...groups.filter((group) => group.length >= SMALL_AREA), ...shared];
}

/** Names that start alike count most, and then that few other tables refer to the parent. */
function closeness(site: Site, { child, parent }: Link): number {
  const [a, b] = [child.name.toLowerCase(), parent.name.toLowerCase()];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return (shared >= 3 ? shared : 0) + 1 / site.childrenOf(parent).length;
}

function centreOf(site: Site, tables: Table[]): Table | undefined {
  const weightOf = (table: Table): number =>
    site.childrenOf(table).filter(({ child }) => tables.includes(child)).length;
  return tables.toSorted((a, b) => weightOf(b) - weightOf(a))[0];
}
