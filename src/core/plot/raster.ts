import type { Job } from '../job.ts';
import type { Axis } from './plot.ts';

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
