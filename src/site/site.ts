import { hash } from 'node:crypto';
import { groupBy } from '../model/groups.ts';
import { byName, type Relation, type Table } from '../model/table.ts';
import type { Store } from '../store/store.ts';

/** A relation between two tables of the site. */
export interface Link {
  child: Table;
  parent: Table;
  relation: Relation;
}

/** The tables that are published, how they hang together, and where their files go. */
export class Site {
  readonly tables: Table[];
  readonly links: Link[];
  private readonly slugs: Map<string, string>;
  private readonly byChild: Map<Table, Link[]>;
  private readonly byParent: Map<Table, Link[]>;

  /** Without `store`, no table has rows. */
  constructor(
    readonly title: string,
    tables: Table[],
    private readonly store?: Store,
  ) {
    const { compare } = new Intl.Collator('en', { numeric: true });
    this.tables = tables.toSorted((a, b) => compare(a.name, b.name));
    const named = byName(tables);
    this.links = this.tables.flatMap((child) =>
      child.relations.flatMap((relation) => {
        const parent = named.get(relation.parent.table);
        return parent ? [{ child, parent, relation }] : [];
      }),
    );
    this.slugs = slugsOf([...named.keys()]);
    this.byChild = groupBy(this.links, ({ child }) => child);
    this.byParent = groupBy(this.links, ({ parent }) => parent);
  }

  /** The name of the table's files, which needs no escaping in a URL. */
  slugOf({ name }: Table): string {
    return this.slugs.get(name) as string;
  }

  /** From the site's root. */
  pageOf(table: Table): string {
    return `tables/${this.slugOf(table)}.html`;
  }

  parentsOf(table: Table): Link[] {
    return this.byChild.get(table) ?? [];
  }

  childrenOf(table: Table): Link[] {
    return this.byParent.get(table) ?? [];
  }

  /** The store, if it has the table's rows. */
  storeOf({ name }: Table): Store | undefined {
    return this.store?.has(name) ? this.store : undefined;
  }
}

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** A name that is safe on every file system stays as it is. Any other gets a hash, which no other table can change. */
function slugsOf(names: string[]): Map<string, string> {
  const alike = groupBy(names, (name) => name.toLowerCase());
  const slugOf = (name: string): string => {
    const isSafe = /^[\w-]{1,80}$/.test(name) && !WINDOWS_DEVICE.test(name);
    if (isSafe && alike.get(name.toLowerCase())?.length === 1) return name;
    const words = name.normalize('NFKD').replace(/\p{M}/gu, '').match(/\w+/g) ?? ['table'];
    // No safe name has a tilde.
    return `${words.join('-').slice(0, 40)}~${hash('sha256', name).slice(0, 10)}`;
  };
  return new Map(names.map((name) => [name, slugOf(name)]));
}
