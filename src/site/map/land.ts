import { feature } from 'topojson-client';
import world from 'world-atlas/land-110m.json' with { type: 'json' };
import { HEIGHT, type Projection, WIDTH } from './projection.ts';

type Ring = [longitude: number, latitude: number][];

/** Closer than this, the coarse coasts would put towns in the sea. */
const CLOSEST_SCALE = 80;

/** Natural Earth's coasts, as far as they are in view. */
export function landPath(projection: Projection): string {
  if (projection.scale > CLOSEST_SCALE) return '';
  const topology = world as unknown as Parameters<typeof feature>[0];
  const land = feature(topology, 'land') as unknown as { features: { geometry: { coordinates: Ring[][] } }[] };
  const rings = land.features.flatMap(({ geometry }) => geometry.coordinates.flat()).map(unwrapped);
  // A ring that crosses the date line shows at both edges.
  return rings.flatMap((ring) => [-360, 0, 360].map((turn) => pathOf(ring, turn, projection))).join('');
}

/** Lets longitudes run past the date line, where they would jump across the map. */
function unwrapped(ring: Ring): Ring {
  let last = ring[0]?.[0] ?? 0;
  const points: Ring = ring.map(([longitude, latitude]) => {
    last = longitude + 360 * Math.round((last - longitude) / 360);
    return [last, latitude];
  });
  const first = points[0]?.[0] ?? 0;
  const circlesPole = Math.abs(last - first) > 180;
  return circlesPole ? [...points, [last, -90], [first, -90]] : points;
}

function pathOf(ring: Ring, turn: number, projection: Projection): string {
  const xs = ring.map(([longitude]) => projection.x(longitude + turn));
  const ys = ring.map(([, latitude]) => projection.y(latitude));
  const overlaps = (values: number[], size: number): boolean => Math.max(...values) > 0 && Math.min(...values) < size;
  return overlaps(xs, WIDTH) && overlaps(ys, HEIGHT) ? `M${xs.map((x, index) => `${x} ${ys[index]}`).join(' ')}Z` : '';
}
