import { describeType } from '../../model/column-type.ts';
import { type Column, describeColumns, isUnique, type Relation, type Table } from '../../model/table.ts';
import { describeRules } from '../../report/wording.ts';
import { capitalised } from '../../text/words.ts';
import { asShown } from '../../values/read.ts';
import { columnAnchor } from '../contract.ts';
import { breakable, type Html, html } from '../html.ts';
import type { Site } from '../site.ts';
import { profileCell } from './profile.ts';

export function columnsSection(site: Site, table: Table): Html {
  const store = site.storeOf(table);
  const hasValues = store !== undefined && store.count(table.name) > 0;
  const rows = table.columns.map(
    (column) => html`<tr id="${columnAnchor(column.name)}">
<th scope="row"><code>${breakable(column.name)}</code></th>
<td><code class="type">${describeType(column.type)}</code></td>
<td>${details(site, table, column)}</td>
${hasValues && html`<td class="profile">${profileCell(site, table, column, store)}</td>`}
</tr>\n`,
  );
  return html`<div class="card"><table class="columns">
<thead><tr><th>Name</th><th>Type</th><th>Details</th>${hasValues && html`<th>Values</th>`}</tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}

/** The parent's end of a relation. A table that is left out of the site has no page to link to. */
export function mention(site: Site, table: Table, relation: Relation): Html {
  const label = `${relation.parent.table}.${describeColumns(relation.parent.columns)}`;
  const link = site.parentsOf(table).find((candidate) => candidate.relation === relation);
  return link ? html`<a href="../${site.pageOf(link.parent)}">${label}</a>` : html`${label}`;
}

function details(site: Site, table: Table, column: Column): Html {
  const { name, nullable, autoIncrement, touchedOnUpdate, comment } = column;
  const isPrimary = table.primaryKey.includes(name);
  const traits = [
    !isPrimary && isUnique(table, name) && 'unique',
    !isPrimary && !nullable && 'required',
    autoIncrement && 'auto-increment',
    describeDefault(column),
    touchedOnUpdate && 'set on update',
  ];
  const tags = [
    isPrimary && html`<span class="tag key">primary key</span>`,
    ...table.relations
      .filter(({ columns }) => columns.includes(name))
      .map((relation) => html`<span class="tag reference">→ ${mention(site, table, relation)}</span>`),
    ...traits.map((trait) => trait && html`<span class="tag">${trait}</span>`),
  ].filter(Boolean);
  const rules = describeRules(column, (text) => `“${text}”`).join('; ');
  return html`${[
    tags.length > 0 && html`<div class="chips">${tags}</div>`,
    comment && html`<p class="comment">${comment}</p>`,
    rules && html`<p class="faint">${capitalised(rules)}.</p>`,
  ]}`;
}

function describeDefault({ default: value, type }: Column): string | undefined {
  if (!value) return undefined;
  return value.kind === 'now' ? 'default: the current time' : `default: ${asShown(value.value, type) || 'empty text'}`;
}
