import type { Table } from '../../model/table.ts';
import { count, grouped } from '../../text/words.ts';
import { areasOf } from '../diagram/areas.ts';
import { areaDiagram } from '../diagram/views.ts';
import { breakable, type Html, html } from '../html.ts';
import type { Site } from '../site.ts';
import { framed } from './frame.ts';

/** Up to this many, the first page has room for the diagram too. */
const FEW_TABLES = 12;

export function indexPage(site: Site): string {
  const { title, tables, links } = site;
  const rowCounts = tables.flatMap((table) => site.storeOf(table)?.count(table.name) ?? []);
  const hasRows = rowCounts.length > 0;
  const totals = {
    table: tables.length,
    column: tables.reduce((sum, { columns }) => sum + columns.length, 0),
    relation: links.length,
    ...(hasRows && { row: rowCounts.reduce((sum, rows) => sum + rows) }),
  };
  const content = html`<h1>${title}</h1>
<ul class="totals">${Object.entries(totals).map(
    ([noun, total]) => html`<li><b>${grouped(total)}</b> ${noun}${total !== 1 && 's'}</li>`,
  )}</ul>
<div class="card"><table class="index">
<thead><tr><th>Table</th><th class="wide">Refers to</th><th class="number wide">Referred to</th><th class="number">Columns</th>${hasRows && html`<th class="number">Rows</th>`}</tr></thead>
<tbody>${tables.map((table) => indexRow(site, table, hasRows))}</tbody>
</table></div>
${tables.length <= FEW_TABLES && links.length > 0 && html`<h2>Diagram</h2>${areasOf(site).map((area) => area.centre && areaDiagram(site, area))}`}`;
  return framed(site, { root: '', path: 'index.html', content });
}

function indexRow(site: Site, table: Table, hasRows: boolean): Html {
  const parents = [...new Set(site.parentsOf(table).map(({ parent }) => parent))];
  const children = site.childrenOf(table).length;
  const rows = site.storeOf(table)?.count(table.name);
  return html`<tr>
<th scope="row"><a href="${site.pageOf(table)}">${breakable(table.name)}</a>${table.comment && html`<p>${table.comment}</p>`}</th>
<td class="wide"><div class="chips">${parents.map((parent) => chip(site, parent))}</div></td>
<td class="number wide">${children > 0 && `${grouped(children)}×`}</td>
<td class="number">${grouped(table.columns.length)}</td>
${hasRows && html`<td class="number">${rows === undefined ? html`<span class="faint" title="Its rows are in a database">–</span>` : grouped(rows)}</td>`}
</tr>`;
}

function chip(site: Site, table: Table): Html {
  return html`<a class="chip" href="${site.pageOf(table)}">${table.name}</a>`;
}

export function diagramPage(site: Site): string {
  const areas = areasOf(site).map((area, index) => ({
    area,
    id: `area-${index + 1}`,
    heading: area.centre ? `Around ${area.centre.name}` : 'Without relations',
  }));
  const contents = areas.map(
    ({ area, id }) =>
      html`<a class="chip" href="#${id}">${area.centre?.name ?? 'without relations'} <span class="faint">${area.tables.length}</span></a>`,
  );
  const sections = areas.map(
    ({ area, id, heading }) => html`<section id="${id}">
${areas.length > 1 && html`<h2>${heading} <small>${count(area.tables.length, 'table')}</small></h2>`}
${areaDiagram(site, area)}
</section>`,
  );
  const content = html`<h1>Diagram</h1>
<p class="lead">A line runs from a key to each column that refers to it, dashed if that can be empty.
${areas.filter(({ area }) => area.centre).length > 1 && 'The tables are divided into areas. Between areas there are no lines: follow the arrows.'}</p>
${areas.length > 2 && html`<nav class="chips" aria-label="Areas">${contents}</nav>`}
${sections}`;
  return framed(site, { title: 'Diagram', root: '', path: 'diagram.html', content });
}
