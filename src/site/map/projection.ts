import type { Bounds } from '../../store/points.ts';
import { rounded } from '../html.ts';

export const WIDTH = 960;
export const HEIGHT = 440;

const MARGIN = 1.25;
/** The view around a single point. */
const LEAST_DEGREES = 0.02;
const GRID_STEPS = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45];
const GRID_PIXELS = 75;

/** An equirectangular view that holds the bounds, true to shape at their middle. */
export class Projection {
  /** Pixels to a degree of latitude. */
  readonly scale: number;
  private readonly scaleAcross: number;
  private readonly latitude: number;
  private readonly longitude: number;

  constructor({ south, north, west, east }: Bounds) {
    this.latitude = (south + north) / 2;
    this.longitude = (west + east) / 2;
    const squeeze = Math.max(Math.cos((this.latitude * Math.PI) / 180), 0.3);
    const tall = Math.min(Math.max(north - south, LEAST_DEGREES) * MARGIN, 184);
    const wide = Math.min((east - west) * MARGIN, 368) * squeeze;
    this.scale = Math.min(HEIGHT / tall, WIDTH / wide);
    this.scaleAcross = this.scale * squeeze;
  }

  x(longitude: number): number {
    return rounded(WIDTH / 2 + (longitude - this.longitude) * this.scaleAcross);
  }

  y(latitude: number): number {
    return rounded(HEIGHT / 2 - (latitude - this.latitude) * this.scale);
  }

  gridLines(): { latitudes: number[]; longitudes: number[] } {
    return {
      latitudes: roundDegrees(this.latitude, this.scale, HEIGHT, 90),
      longitudes: roundDegrees(this.longitude, this.scaleAcross, WIDTH, 180),
    };
  }
}

/** Those in view, less any whose label would be cut off at the edge. */
function roundDegrees(middle: number, scale: number, pixels: number, limit: number): number[] {
  const step = GRID_STEPS.find((degrees) => degrees * scale >= GRID_PIXELS) ?? 60;
  const reach = (pixels / 2 - 40) / scale;
  const first = Math.ceil(Math.max(middle - reach, -limit) / step);
  const last = Math.floor(Math.min(middle + reach, limit) / step);
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toFixed(3)));
}
