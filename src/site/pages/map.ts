import { columnsOf, type Table } from '../../model/table.ts';
import { boundsOf, type Cluster, clustersOf } from '../../store/points.ts';
import type { Store } from '../../store/store.ts';
import { count } from '../../text/words.ts';
import { PIECE_ROWS, queryFor } from '../contract.ts';
import { type Html, html, rounded } from '../html.ts';
import { landPath } from '../map/land.ts';
import { HEIGHT, Projection, WIDTH } from '../map/projection.ts';
import { labelIndexOf } from '../parents.ts';
import { shown } from '../shown.ts';

/** Up to this many, each dot is a link to its row. */
const FEW_DOTS = 500;
/** Up to this many, each has its name beside it. */
const NAMED_DOTS = 12;
/** Points within a square of this side are drawn as one. */
const CLUSTER_PIXELS = 5;
const SHADES = 4;

export function mapsSection(table: Table, store: Store): Html | undefined {
  const points = table.columns.filter(({ type }) => type.kind === 'point');
  const maps = points.flatMap(({ name }) => mapOf(table, name, store) ?? []);
  return maps.length > 0 ? html`${maps}` : undefined;
}

function mapOf(table: Table, column: string, store: Store): Html | undefined {
  const bounds = boundsOf(store, table.name, column);
  if (!bounds) return undefined;
  const projection = new Projection(bounds);
  const clusters = clustersOf(store, table.name, column, CLUSTER_PIXELS / projection.scale);
  const points = clusters.reduce((sum, [, , rows]) => sum + rows, 0);
  const dots =
    clusters.length <= FEW_DOTS
      ? clusters.map((cluster) => dot(cluster, projection, table, store, clusters.length <= NAMED_DOTS))
      : shadedDots(clusters, projection);
  return html`<figure class="card map">
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="group" aria-label="Map of ${column}">
<path class="land" d="${landPath(projection)}"/>${graticule(projection)}${dots}
</svg>
<figcaption><code>${column}</code>: ${count(points, 'point')}${points > clusters.length && '. Those that lie close together are drawn as one.'}</figcaption>
</figure>`;
}

function graticule(projection: Projection): Html {
  const { latitudes, longitudes } = projection.gridLines();
  const degrees = (value: number, sides: string): string =>
    `${Math.abs(value)}°${value === 0 ? '' : sides[Number(value < 0)]}`;
  return html`<g class="grid" aria-hidden="true">${latitudes.map((latitude) => {
    const y = projection.y(latitude);
    return html`<path d="M0 ${y}H${WIDTH}"/><text x="6" y="${rounded(y - 4)}">${degrees(latitude, 'NS')}</text>`;
  })}${longitudes.map((longitude) => {
    const x = projection.x(longitude);
    return html`<path d="M${x} 0V${HEIGHT}"/><text x="${rounded(x + 4)}" y="${HEIGHT - 6}">${degrees(longitude, 'EW')}</text>`;
  })}</g>`;
}

function dot(cluster: Cluster, projection: Projection, table: Table, store: Store, isNamed: boolean): Html {
  const [latitude, longitude, rows, position] = cluster;
  const [row = []] = store.list(table.name, [], 1, position);
  const key = columnsOf(table, table.primaryKey).map((column) =>
    shown(row[table.columns.indexOf(column)] ?? '', column.type),
  );
  const first = row[labelIndexOf(table)] ?? (key.join(', ') || `Row ${position + 1}`);
  const name = rows > 1 ? `${first} and ${rows - 1} more` : first;
  const [x, y] = [projection.x(longitude), projection.y(latitude)];
  const side = x > WIDTH * 0.8 ? { shift: '-0.8em', anchor: 'end' } : { shift: '0.8em', anchor: 'start' };
  const mark = html`<circle cx="${x}" cy="${y}" r="${isNamed ? 5.5 : 4}"><title>${name}</title></circle>${
    isNamed &&
    html`<text class="name" x="${x}" y="${y}" dx="${side.shift}" dy="0.35em" text-anchor="${side.anchor}">${name}</text>`
  }`;
  if (key.length === 0) return mark;
  // The table of rows has the same links, so the keyboard need not pass each dot.
  return html`<a href="${queryFor(table.primaryKey, key, Math.floor(position / PIECE_ROWS))}" tabindex="-1">${mark}</a>`;
}

/** One path for each shade, which keeps the page small. A dot is a line of no length with round ends. */
function shadedDots(clusters: Cluster[], projection: Projection): Html[] {
  const most = clusters.reduce((highest, [, , rows]) => Math.max(highest, rows), 1);
  const paths = new Array<string>(SHADES).fill('');
  for (const [latitude, longitude, rows] of clusters) {
    const shade = Math.ceil((SHADES * Math.log1p(rows)) / Math.log1p(most)) - 1;
    paths[shade] += `M${Math.round(projection.x(longitude))} ${Math.round(projection.y(latitude))}h0`;
  }
  return paths.map((path, shade) => html`<path class="dots" opacity="${(0.6 * (shade + 1)) / SHADES}" d="${path}"/>`);
}
