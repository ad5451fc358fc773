import { describeColumns, type Relation, type Table } from '../../model/table.ts';
import type { Store } from '../../store/store.ts';
import { count } from '../../text/words.ts';
import { rowsInfoOf } from '../data.ts';
import { neighboursDiagram } from '../diagram/views.ts';
import { breakable, type Html, html, joined, jsonElement } from '../html.ts';
import type { Site } from '../site.ts';
import { columnsSection, mention } from './columns.ts';
import { framed } from './frame.ts';
import { mapsSection } from './map.ts';

export function tablePage(site: Site, table: Table): string {
  const store = site.storeOf(table);
  const sections = Object.entries({
    Rows: store && rowsSection(site, table, store),
    Map: store && mapsSection(table, store),
    Columns: columnsSection(site, table),
    Relations: relationsSection(site, table),
    'Keys and rules': rulesSection(table),
  }).flatMap(([heading, body]) => (body ? [{ heading, body, id: heading.toLowerCase().replaceAll(' ', '-') }] : []));
  const facts = [
    store && count(store.count(table.name), 'row'),
    count(table.columns.length, 'column'),
    table.connection && `connection ${table.connection}`,
    table.dataFile ?? table.at.file,
  ];
  const download = (ending: string): Html =>
    html`<a class="button" href="../data/${site.slugOf(table)}.${ending}" download>↓ ${ending.toUpperCase()}</a>`;
  const content = html`<header class="title">
<div>
<h1>${breakable(table.name)}</h1>
${table.comment && html`<p class="lead comment">${table.comment}</p>`}
<p class="facts">${facts.filter(Boolean).join(' · ')}</p>
</div>
${store && html`<div class="downloads" role="group" aria-label="Download">${['csv', 'json'].map(download)}</div>`}
</header>
<nav class="sections" aria-label="On this page">${sections.map(({ heading, id }) => html`<a href="#${id}">${heading}</a>`)}</nav>
${sections.map(({ heading, id, body }) => html`<section id="${id}">\n<h2>${heading}</h2>\n${body}\n</section>\n`)}`;
  return framed(site, { title: table.name, root: '../', path: site.pageOf(table), content });
}

function rowsSection(site: Site, table: Table, store: Store): Html {
  return html`<div id="browser" class="card"><noscript><p class="note">The rows need JavaScript. The downloads have them all.</p></noscript></div>
${jsonElement('rows-info', rowsInfoOf(site, table, store))}`;
}

function codeList(names: string[]): Html {
  return joined(
    names.map((name) => html`<code>${name}</code>`),
    ', ',
  );
}

function relationsSection(site: Site, table: Table): Html | undefined {
  const children = site.childrenOf(table);
  if (table.relations.length + children.length === 0) return undefined;
  const outgoing = table.relations.map(
    (relation) =>
      html`<li><span>${codeList(relation.columns)} → ${mention(site, table, relation)}</span>${traitsOf(relation)}</li>`,
  );
  const incoming = children.map(
    ({ child, relation }) =>
      html`<li><span><a href="../${site.pageOf(child)}">${child.name}.${describeColumns(relation.columns)}</a> → ${codeList(relation.parent.columns)}</span>${traitsOf(relation)}</li>`,
  );
  const card = (heading: string, items: Html[]): Html | false =>
    items.length > 0 && html`<div class="card"><h3>${heading}</h3><ul class="items">${items}</ul></div>`;
  return html`${neighboursDiagram(site, table)}
<div class="pair">${card('Refers to', outgoing)}${card('Referred to by', incoming)}</div>`;
}

function traitsOf({ oneToOne, constraint }: Relation): Html {
  const traits = [
    oneToOne ? 'one to one' : 'many to one',
    constraint ? 'enforced' : 'not enforced',
    constraint && constraint.onDelete !== 'no action' && `on delete ${constraint.onDelete}`,
    constraint && constraint.onUpdate !== 'no action' && `on update ${constraint.onUpdate}`,
  ];
  return html`<small>${traits.filter(Boolean).join(' · ')}</small>`;
}

function rulesSection({ primaryKey, indexes, checks = [], sorted }: Table): Html {
  const item = (kind: string, what: Html, name?: string): Html =>
    html`<li><span><b>${kind}</b> ${what}</span>${name && html`<small>${name}</small>`}</li>`;
  const items = [
    item('Primary key', primaryKey.length > 0 ? codeList(primaryKey) : html`<span class="faint">none</span>`),
    ...indexes.map(({ name, columns, unique }) => item(unique ? 'Unique' : 'Index', codeList(columns), name)),
    ...checks.map(({ name, text }) => item('Check', codeList([text]), name)),
    sorted && item('Files sorted by', codeList(sorted.terms)),
  ];
  return html`<div class="card"><ul class="items">${items}</ul></div>`;
}
