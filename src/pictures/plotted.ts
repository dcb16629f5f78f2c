/** What is plotted, and how many of its points are read for each purpose. */
import type { SeriesLimits, SeriesSet } from '../analysis/seriesSet.ts';
import type { Job } from '../core/job.ts';
import type { Axis, PlotPreset, Span } from '../core/plot/plot.ts';
import type { Table } from '../core/table/table.ts';
import { grouped } from '../core/wording.ts';
import { withRowUnit } from './ownPlot.ts';

/** One plot of one file. The page remembers what `load` gives. */
export interface Plotted {
  /** The caller's number of the file, and its name. */
  readonly file: number;
  readonly name: string;
  /** Set for a column against another, whose preset has the plotted column's id. */
  readonly columnTable?: Table;
  preset(job: Job): Promise<PlotPreset>;
  load(job: Job, limits: Omit<SeriesLimits, 'masks'>): Promise<SeriesSet>;
}

export interface PlotAxes {
  readonly xAxis: Axis;
  readonly yAxis: Axis;
  readonly equalScales?: boolean;
}

/** A whole file is first read within the small budget; a zoom or an analysis reads its rows again within a larger. */
export const OUTLINE_POINTS = 1_000_000;
const DETAIL_POINTS = 2_000_000;
const ANALYSIS_POINTS = 6_000_000;
/** A thinned series still draws true while this many of its points are in view. */
const ENOUGH_POINTS = 20_000;

export async function axesOf(job: Job, source: Plotted, outline: SeriesSet): Promise<PlotAxes> {
  const { id, x, y, equalScales } = await source.preset(job);
  const { columnTable } = source;
  return { xAxis: x, yAxis: columnTable ? await withRowUnit(y, columnTable, id, outline) : y, equalScales };
}

export function outlineOf(job: Job, source: Plotted): Promise<SeriesSet> {
  return source.load(job, { budget: OUTLINE_POINTS });
}

function isTooCoarse(set: SeriesSet, [left, right]: Span): boolean {
  return set.all.some(({ thinned, points }) => {
    if (!thinned) return false;
    let inView = 0;
    for (let i = 0; i < points.length; i++) if (points.x[i] >= left && points.x[i] <= right) inView++;
    return inView < Math.min(ENOUGH_POINTS, points.length);
  });
}

/** The series with enough points over a span to draw it truly. */
export async function enoughPoints(job: Job, source: Plotted, span: Span | null): Promise<SeriesSet> {
  const outline = await outlineOf(job, source);
  if (!span || !isTooCoarse(outline, span)) return outline;
  return source.load(job, { budget: DETAIL_POINTS, rows: outline.rowsAround(span) });
}

/** The series with every point of a span. */
export async function everyPoint(job: Job, source: Plotted, span: Span | null): Promise<SeriesSet> {
  const outline = await outlineOf(job, source);
  if (!outline.thinned) return outline;
  return source.load(job, {
    budget: ANALYSIS_POINTS,
    rows: span ? outline.rowsAround(span) : undefined,
    refusal: `This needs every point, and takes at most ${grouped(ANALYSIS_POINTS)}. Zoom in on the plain plot or filter its rows, and then choose this again.`,
  });
}
