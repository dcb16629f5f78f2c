import type { Job } from '../job.ts';
import type { Column, RowRange, Table } from '../table/table.ts';

export type Span = readonly [number, number];

export interface Axis {
  readonly label: string;
  readonly unit?: string;
  /** On a time axis the numbers are stamps. */
  readonly scale?: 'time' | 'log';
  /** Set where the numbers are seconds from the start of an unknown year. They are shown as a day and a time of day. */
  readonly yearless?: boolean;
}

export const TIME_AXIS: Axis = { label: 'Time', unit: 'UTC', scale: 'time' };

/** Its ticks are days and times of day. */
export function isClock({ scale, yearless }: Axis): boolean {
  return scale === 'time' || !!yearless;
}

export function shareOf(value: number, [least, greatest]: Span): number {
  return (value - least) / (greatest - least);
}

export function axisOf({ id, unit, type }: Column): Axis {
  return type === 'time' ? TIME_AXIS : { label: id, unit };
}

export function columnPlotTitle(x: string, y: string): string {
  return x === 'time' ? y : `${y} against ${x}`;
}

/**
 * `line` joins points except across a gap in x. `segments` joins them except where the writer lifts the pen.
 * `points` joins none.
 */
export type SeriesStyle = 'line' | 'segments' | 'points';

export interface SeriesInfo {
  readonly label: string;
  readonly style: SeriesStyle;
  /** The table whose rows the points lead to. */
  readonly table: string;
  /** The column that a click on a point selects. */
  readonly column: string;
  /** Set where y is that column's own value, so that the cursor can show its every digit. */
  readonly verbatim?: boolean;
  /** A whole number that has been subtracted, exactly, from every y. */
  readonly origin: number;
  /** A whole number that it is drawn without, so that it fits beside the others. Readouts and exports add it again. */
  readonly baseline?: number;
  /** The caller's number of the file that holds the table, where that may be another than the plot's. */
  readonly file?: number;
}

/** Of a polynomial that is fitted to a series. */
export const MAX_DEGREE = 12;

/** The flag of a wild point, set beside that of an invalid one. */
export const WILD = 4;

export interface SeriesWriter {
  /**
   * A NaN is a gap, and counts as a missing value unless both are NaN. A wild point is left out of analyses like an
   * invalid one, and never stretches the scale.
   */
  add(x: number, y: number, row: number, invalid?: boolean | 'wild'): void;
  /** The quick way to add `count` valid points, of rows that follow each other. It may change `ys`. */
  addRun?(xs: Float64Array, ys: Float64Array, count: number, firstRow: number): void;
  /** The next point is not joined to the last. */
  lift(): void;
}

/** Takes a plot's points as they stream past. It decides how many to keep, so a plot of any size fits in memory. */
export interface SeriesSink {
  /** The rows that are wanted: all at first, then those of a zoomed span. Points outside them do no harm. */
  rowsOf(table: Table): RowRange;
  /** Series with one label are one series. */
  series(info: SeriesInfo): SeriesWriter;
}

export interface PlotPreset {
  readonly id: string;
  readonly title: string;
  /** What the plot shows, in a sentence or two. */
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  /** A unit is as long on one axis as on the other, as on a map. */
  readonly equalScales?: boolean;
  /** How many missing values were left out before `write`. */
  readonly missing?: number;
  /** Each row gives a point by itself, so that writing some rows and then the next is the same as writing all. */
  readonly isByRow?: boolean;
  write(sink: SeriesSink, job: Job): Promise<void>;
}
