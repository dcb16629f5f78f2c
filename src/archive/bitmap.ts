/** A raster as a small picture in a data URL: a BMP of 16 colours, which needs no canvas. */
import type { Span } from '../analysis/seriesSet.ts';
import type { Raster } from '../core/plot/raster.ts';

export const BITMAP_SIZE = { columns: 104, rows: 43 };
/** Grey for what is missing, then even steps of viridis. */
// prettier-ignore
const PALETTE = [
  0x999999, 0x440154, 0x481b6d, 0x46327e, 0x3f4788, 0x365c8d, 0x2e6e8e, 0x277f8e,
  0x21918c, 0x1fa187, 0x2db27d, 0x4ac16d, 0x73d056, 0xa0da39, 0xd0e11c, 0xfde725,
];
const HEADER_BYTES = 54;

/** Each cell has the greatest level of those that it stands for, so that a narrow line survives. */
function resampled(raster: Raster): Float32Array {
  const { columns, rows } = BITMAP_SIZE;
  const part = (n: number, parts: number, whole: number): Span => {
    const from = Math.floor((n * whole) / parts);
    return [from, Math.max(from + 1, Math.floor(((n + 1) * whole) / parts))];
  };
  return Float32Array.from({ length: columns * rows }, (_, cell) => {
    const [left, right] = part(cell % columns, columns, raster.columns);
    const [bottom, top] = part(Math.floor(cell / columns), rows, raster.rows);
    let greatest = -Infinity;
    for (let column = left; column < right; column++) {
      for (let at = column * raster.rows + bottom; at < column * raster.rows + top; at++) {
        if (raster.levels[at] > greatest) greatest = raster.levels[at];
      }
    }
    return greatest;
  });
}

/** `floor` is the share of cells that take the darkest shade. Null where every level is missing. */
export function bitmapOf(raster: Raster, floor: number): { url: string; extent: Span } | null {
  const cells = resampled(raster);
  const sorted = cells.filter(Number.isFinite).sort();
  if (sorted.length === 0) return null;
  const [darkest, greatest] = [sorted[Math.floor(sorted.length * floor)], sorted[sorted.length - 1]];
  const shade = (level: number): number =>
    Number.isFinite(level) ? 1 + Math.round(Math.max(0, (14 * (level - darkest)) / (greatest - darkest || 1))) : 0;

  // A row of 104 half-bytes is a whole number of words, so it needs no padding.
  const start = HEADER_BYTES + 4 * PALETTE.length;
  const bytes = new Uint8Array(start + cells.length / 2);
  const view = new DataView(bytes.buffer);
  const planesAndDepth = 1 | (4 << 16);
  const header = [bytes.length, 0, start, 40, BITMAP_SIZE.columns, BITMAP_SIZE.rows, planesAndDepth, 0, 0, 0, 0, 0, 0];
  bytes.set([0x42, 0x4d]);
  [...header, ...PALETTE].forEach((word, n) => view.setUint32(2 + 4 * n, word, true));
  cells.forEach((level, n) => (bytes[start + (n >> 1)] |= shade(level) << (n % 2 ? 0 : 4)));
  const least = raster.levels.reduce((low, level) => (level < low && level > -Infinity ? level : low), greatest);
  return { url: `data:image/bmp;base64,${btoa(String.fromCharCode(...bytes))}`, extent: [least, greatest] };
}
