import { describeType } from '../../model/column-type.ts';
import { columnNames, columnsOf, isUnique, type Table } from '../../model/table.ts';
import { count } from '../../text/words.ts';
import { type Html, html } from '../html.ts';
import type { Link, Site } from '../site.ts';
import type { Area } from './areas.ts';
import { drawDiagram } from './draw.ts';
import type { Box, Line } from './layout.ts';

/** The list below the diagram has them all. */
const MOST_CHILDREN = 14;

/** The tables of an area, each with its keys and references. */
export function areaDiagram(site: Site, { centre, tables }: Area): Html {
  const links = tables.flatMap((table) => site.parentsOf(table)).filter(({ parent }) => tables.includes(parent));
  const boxes = tables.map((table) => boxOf(site, table, keyColumnsOf(site, table), ''));
  const label = centre ? `The tables around ${centre.name}` : 'The tables without relations';
  return html`<figure class="card diagram">${drawDiagram(boxes, linesOf(links, tables), label)}</figure>`;
}

/** A table between its parents and its children, which show only the columns that tie them to it. */
export function neighboursDiagram(site: Site, table: Table): Html | undefined {
  const incoming = site.childrenOf(table).filter(({ child }) => child !== table);
  const children = [...new Set(incoming.map(({ child }) => child))];
  const drawn = children.slice(0, MOST_CHILDREN);
  const placeOf = ({ relation }: Link): number => columnNames(table).indexOf(relation.columns[0] ?? '');
  const outgoing = site.parentsOf(table).toSorted((a, b) => placeOf(a) - placeOf(b));
  const links = [...outgoing, ...incoming.filter(({ child }) => drawn.includes(child))];
  if (links.length === 0) return undefined;
  const tables = [...new Set([table, ...links.flatMap(({ child, parent }) => [parent, child])])];
  const boxes = tables.map((other) => {
    const columns = other === table ? keyColumnsOf(site, table) : endsIn(other, links);
    return { ...boxOf(site, other, columns, '../'), isCentre: other === table };
  });
  const hidden = children.length - drawn.length;
  return html`<figure class="card diagram">${drawDiagram(boxes, linesOf(links, tables), `${table.name} and its neighbours`)}${
    hidden > 0 && html`<figcaption>The list below has ${count(hidden, 'more table')}.</figcaption>`
  }</figure>`;
}

function endsIn(table: Table, links: Link[]): string[] {
  return links.flatMap(({ child, parent, relation }) => [
    ...(child === table ? relation.columns : []),
    ...(parent === table ? relation.parent.columns : []),
  ]);
}

function keyColumnsOf(site: Site, table: Table): string[] {
  return [...table.primaryKey, ...endsIn(table, [...site.parentsOf(table), ...site.childrenOf(table)])];
}

function boxOf(site: Site, table: Table, columns: string[], root: string): Box {
  const rows = table.columns
    .filter(({ name }) => columns.includes(name))
    .map(({ name, type }) => {
      const parent = site.parentsOf(table).find(({ relation }) => relation.columns.includes(name))?.parent;
      return {
        name,
        isKey: table.primaryKey.includes(name),
        note: parent ? `→ ${parent.name}` : describeType(type).replace(/^unsigned |\(.*/gs, ''),
        href: parent && root + site.pageOf(parent),
      };
    });
  return { title: table.name, href: root + site.pageOf(table), rows, hidden: table.columns.length - rows.length };
}

function linesOf(links: Link[], tables: Table[]): Line[] {
  return links.map(({ child, parent, relation }) => ({
    parent: { box: tables.indexOf(parent), column: relation.parent.columns[0] ?? '' },
    child: { box: tables.indexOf(child), column: relation.columns[0] ?? '' },
    isMany: !relation.oneToOne && !isUnique(child, ...relation.columns),
    isOptional: columnsOf(child, relation.columns).some(({ nullable }) => nullable),
  }));
}
