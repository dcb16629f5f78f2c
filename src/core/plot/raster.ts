import type { Job } from '../job.ts';
import { type Axis, shareOf, type Span } from './plot.ts';

export interface Raster {
  readonly columns: number;
  readonly rows: number;
  /** At `column * rows + row`, the lowest row first. NaN is missing. */
  readonly levels: Float32Array;
}

export interface RasterFrame extends Raster {
  /** The outer edges of the cells. */
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

/** Values on a grid, shown as a picture: a map, an image, an array. */
export interface RasterPreset {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly unit?: string;
  /** The name of each frame: its time, or its number. */
  readonly frames: readonly string[];
  /** One colour scale for all frames. Absent: each frame's own extent. */
  readonly levels?: readonly [number, number];
  readonly markers?: readonly { readonly x: number; readonly y: number; readonly label: string }[];
  /** At most about 2000 cells a side. */
  read(frame: number, job: Job): Promise<RasterFrame>;
}

export interface PlacedMarker {
  /** Shares of the picture, from its lower left corner. */
  readonly across: number;
  readonly up: number;
  readonly label: string;
}

/** Markers that would hide one another share a label. */
export function placedMarkers(
  markers: NonNullable<RasterPreset['markers']>,
  view: { x: Span; y: Span },
): PlacedMarker[] {
  const placed = markers.map(({ x, y, label }) => ({ across: shareOf(x, view.x), up: shareOf(y, view.y), label }));
  const near = (a: PlacedMarker, b: PlacedMarker): boolean => Math.hypot(a.across - b.across, a.up - b.up) < 0.01;
  return placed
    .filter((marker) => placed.find((other) => near(marker, other)) === marker)
    .map((marker) => ({
      ...marker,
      label: placed.flatMap((other) => (near(marker, other) ? [other.label] : [])).join(', '),
    }));
}
