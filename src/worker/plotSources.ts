/** From what the user asked to plot to its points. */
import { loadSeries, type SeriesSet, type Span } from '../analysis/seriesSet.ts';
import { type Job, UserError } from '../core/job.ts';
import type { PlotPreset } from '../core/plot/plot.ts';
import { fileOf } from './files.ts';
import { remembered } from './recentResults.ts';

export interface PlotSource {
  readonly file: number;
  readonly preset: string;
}

/** A whole file is first read within the small budget; a zoom reads its rows again within the large one. */
const OUTLINE_POINTS = 1_000_000;
const DETAIL_POINTS = 3_000_000;
const POINT_BYTES = 25;
/** A thinned series still draws true while this many of its points are in view. */
const ENOUGH_POINTS = 20_000;

export function presetOf(source: PlotSource): PlotPreset {
  const preset = fileOf(source.file)
    .reading.plots()
    .find(({ id }) => id === source.preset);
  if (!preset) throw new UserError(`This file has no data for the plot "${source.preset}".`);
  return preset;
}

function load(job: Job, source: PlotSource, budget: number, span?: { of: SeriesSet; x: Span }): Promise<SeriesSet> {
  const rows = span?.of.rowsAround(span.x);
  const rowCounts = fileOf(source.file).reading.tables.map((table) => table.rowCount);
  return remembered(
    source.file,
    ['series', source, rowCounts, budget, rows && [...rows]],
    () => loadSeries(presetOf(source), budget, job, rows),
    (set) => set.pointCount * POINT_BYTES,
  );
}

export function outlineOf(job: Job, source: PlotSource): Promise<SeriesSet> {
  return load(job, source, OUTLINE_POINTS);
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
export async function seriesOver(job: Job, source: PlotSource, x: Span | null): Promise<SeriesSet> {
  const outline = await outlineOf(job, source);
  return x && isTooCoarse(outline, x) ? load(job, source, DETAIL_POINTS, { of: outline, x }) : outline;
}
