import type { Span } from './plot.ts';
import type { Raster } from './raster.ts';

/** Nine even steps of viridis, whose lightness rises steadily. */
const STOPS = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];

/** As CSS and SVG write them. */
export const COLOUR_STOPS = STOPS.map((stop) => `rgb(${stop.join()})`);

const PALETTE = new Uint32Array(
  Uint8Array.from({ length: 256 * 4 }, (_, i) => {
    const place = ((i >> 2) / 256) * (STOPS.length - 1);
    const [below, above] = [STOPS[Math.floor(place)], STOPS[Math.floor(place) + 1]];
    return i % 4 === 3 ? 255 : below[i % 4] + (above[i % 4] - below[i % 4]) * (place % 1);
  }).buffer,
);

function colourColumn(
  levels: Float32Array,
  pixels: Uint32Array,
  bottom: number,
  width: number,
  least: number,
  perLevel: number,
): void {
  for (let row = 0, at = bottom; row < levels.length; row++, at -= width) {
    const shade = (levels[row] - least) * perLevel;
    // A NaN meets neither condition.
    if (shade > 0) pixels[at] = PALETTE[shade < 255 ? (shade + 0.5) | 0 : 255];
    else if (shade <= 0) pixels[at] = PALETTE[0];
  }
}

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, from the top row down. */
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
}

/** What is missing stays clear. */
export function pixelsOf({ columns, rows, levels }: Raster, [least, greatest]: Span): Pixels {
  const [width, height] = [Math.max(columns, 1), Math.max(rows, 1)];
  const pixels = new Uint32Array(width * height);
  const perLevel = 255 / (greatest - least || 1);
  for (let column = 0; column < columns; column++) {
    const own = levels.subarray(column * rows, (column + 1) * rows);
    colourColumn(own, pixels, (rows - 1) * columns + column, columns, least, perLevel);
  }
  return { width, height, bytes: new Uint8ClampedArray(pixels.buffer) };
}

/** The colour scale that holds all of a raster. */
export function levelsOf({ levels }: Raster): Span {
  let [least, greatest] = [Infinity, -Infinity];
  for (const level of levels)
    if (Number.isFinite(level)) [least, greatest] = [Math.min(least, level), Math.max(greatest, level)];
  return least <= greatest ? [Number(least.toPrecision(4)), Number(greatest.toPrecision(4))] : [0, 1];
}
