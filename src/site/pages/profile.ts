import type { Column, Table } from '../../model/table.ts';
import { type Profile, profileOf } from '../../store/profile.ts';
import type { Store } from '../../store/store.ts';
import { count, grouped, shorten } from '../../text/words.ts';
import { queryFor } from '../contract.ts';
import { type Html, html, rounded } from '../html.ts';
import { parentFinder, parentsWithRows } from '../parents.ts';
import { shown } from '../shown.ts';
import type { Site } from '../site.ts';

/** A longer value makes a URL that a server may refuse. */
const LONGEST_LINKED = 200;
const EXAMPLES = 3;

export function profileCell(site: Site, table: Table, column: Column, store: Store): Html {
  const profile = profileOf(store, table.name, column);
  const rows = store.count(table.name);
  const { empty, distinct, histogram, range } = profile;
  if (distinct === 0) return html`<p class="faint">All empty</p>`;

  const link = parentsWithRows(site, table).find(({ relation }) => relation.columns.join() === column.name);
  const find = link && parentFinder(store, link);
  const isRepeating = distinct < rows - empty;
  const facts = `${grouped(distinct)} distinct · ${empty > 0 ? percentage(empty, rows) : 'none'} empty`;
  const [least, greatest] = range?.map((value) => shown(value, column.type)) ?? [];
  // The size of a reference says nothing, and neither does the spread of a table's own numbering.
  if (histogram && !link && table.primaryKey.join() !== column.name) {
    return html`${bars(histogram)}<p class="range"><span>${least}</span><span>${greatest}</span></p><p class="faint">${facts}</p>`;
  }
  const examples = profile.commonest.slice(0, EXAMPLES).map(([value]) => shorten(shown(value, column.type), 40));
  return html`${[
    isRepeating && commonest(profile, column, rows, (value) => find?.([value])?.label),
    least !== greatest && !(link && isRepeating) && html`<p>${least} <span class="faint">to</span> ${greatest}</p>`,
    !isRepeating &&
      least === greatest &&
      html`<p class="examples">${examples.join(' · ')}${distinct > EXAMPLES && ' · …'}</p>`,
  ]}<p class="faint">${facts}</p>`;
}

/** Never rounds to none or to all. */
function percentage(part: number, whole: number): string {
  const share = (100 * part) / whole;
  if (share < 1) return '<1%';
  return share > 99 ? '>99%' : `${Math.round(share)}%`;
}

function bars(counts: number[]): Html {
  const highest = Math.max(...counts);
  return html`<div class="histogram" role="img" aria-label="Rows in equal steps of the range: ${counts.join(', ')}">${counts.map(
    (rows) =>
      html`<i style="height:${rows && Math.max(rounded((100 * rows) / highest), 5)}%" title="${count(rows, 'row')}"></i>`,
  )}</div>`;
}

function commonest(
  profile: Profile,
  column: Column,
  rows: number,
  labelOf: (value: string) => string | undefined,
): Html {
  const items = profile.commonest.map(([value, times]) => {
    const text = shown(value, column.type);
    const label = labelOf(value);
    const name = html`${shorten(text)}${label && html` <span class="faint">${label}</span>`}`;
    const entry =
      text.length > LONGEST_LINKED
        ? html`<span>${name}</span>`
        : html`<a href="${queryFor([column.name], [text])}">${name}</a>`;
    return html`<li style="--share:${rounded((100 * times) / rows)}%">${entry}<span>${grouped(times)}</span></li>`;
  });
  return html`<ul class="commonest" aria-label="The commonest values">${items}</ul>`;
}
