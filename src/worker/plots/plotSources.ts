/** From what the user asked to plot to its points. */
import { loadSeries, type SeriesLimits, type SeriesSet } from '../../analysis/seriesSet.ts';
import { type Job, UserError } from '../../core/job.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import type { Condition } from '../../core/table/filter.ts';
import type { CurveChoice } from '../../pictures/curves.ts';
import { type OwnPlot, ownPreset } from '../../pictures/ownPlot.ts';
import { OUTLINE_POINTS, type Plotted } from '../../pictures/plotted.ts';
import { fileOf, isIndexing, tableOf } from '../files.ts';
import { folderState } from '../pageFolder.ts';
import { remembered } from '../recentResults.ts';
import { residualState } from '../residuals.ts';
import { filteredRows } from '../rowLimits.ts';
import { type TrackingSource, trackingPlots } from '../tracking.ts';
import { finishedOutline } from './growingOutline.ts';

export interface PlotSource extends TrackingSource {
  /** The id of a ready-made plot, or the user's own. */
  readonly plot: string | OwnPlot;
  /** By table, the conditions that rows must meet. */
  readonly filters?: Readonly<Record<string, readonly Condition[]>>;
}

export interface CurveRequest extends CurveChoice {
  readonly sources: readonly PlotSource[];
}

const POINT_BYTES = 25;

async function presetOf(job: Job, source: PlotSource): Promise<PlotPreset> {
  const { file, plot } = source;
  if (typeof plot === 'string') {
    const own = source.pass === undefined ? fileOf(file).reading.plots() : [];
    const isWanted = ({ id }: PlotPreset): boolean => id === plot;
    const preset = own.find(isWanted) ?? (await trackingPlots(job, source)).find(isWanted);
    if (!preset) throw new UserError(`This file has no data for the plot "${plot}".`);
    return preset;
  }
  return ownPreset(fileOf(file).reading, tableOf({ file, table: plot.table }), plot);
}

async function masksOf(job: Job, { file, filters = {} }: PlotSource): Promise<Map<string, Uint8Array>> {
  const masks = new Map<string, Uint8Array>();
  for (const [id, conditions] of Object.entries(filters)) {
    const table = tableOf({ file, table: id });
    const rows = await filteredRows(table, conditions, job);
    const mask = new Uint8Array((rows.at(-1) ?? 0) + 1);
    for (const row of rows) mask[row] = 1;
    masks.set(id, mask);
  }
  return masks;
}

async function seriesOf(job: Job, source: PlotSource, limits: Omit<SeriesLimits, 'masks'>): Promise<SeriesSet> {
  const [preset, masks] = [await presetOf(job, source), await masksOf(job, source)];
  const isOutline = limits.budget === OUTLINE_POINTS && !limits.rows && masks.size === 0;
  const mayBeGrown = isOutline && preset.isByRow && !isIndexing(source.file);
  const grown = mayBeGrown ? await finishedOutline(fileOf(source.file).reading, preset, job) : undefined;
  return grown ?? loadSeries(preset, { ...limits, masks }, job);
}

function load(job: Job, source: PlotSource, limits: Omit<SeriesLimits, 'masks'>): Promise<SeriesSet> {
  const { budget, rows } = limits;
  const rowCounts = fileOf(source.file).reading.tables.map((table) => table.rowCount);
  return remembered(
    [source.file],
    ['series', source, rowCounts, folderState(), residualState(source.file), budget, rows && [...rows]],
    () => seriesOf(job, source, limits),
    (set) => set.pointCount * POINT_BYTES,
  );
}

export function plottedOf(source: PlotSource): Plotted {
  const { file, plot } = source;
  return {
    file,
    name: fileOf(file).source.name,
    columnTable: typeof plot === 'string' ? undefined : tableOf({ file, table: plot.table }),
    preset: (job) => presetOf(job, source),
    load: (job, limits) => load(job, source, limits),
  };
}
