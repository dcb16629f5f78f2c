import { loadSeries, type SeriesSet } from '../../analysis/seriesSet.ts';
import type { CoverageLane } from '../../core/plot/coverage.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import type { RasterPreset } from '../../core/plot/raster.ts';
import type { Table } from '../../core/table/table.ts';
import type { Plotted } from '../../pictures/plotted.ts';
import type { TrackPlot } from '../../pictures/signal/trackPictures.ts';
import type { SurveyPlot } from '../../pictures/svg/signalSvg.ts';
import type { Member } from '../../tracking/observations.ts';

export interface NumberedPass {
  /** From 1, in the order of `passes`. */
  readonly number: number;
  readonly label: string;
  readonly start: string;
  readonly stop: string;
}

export type Drawing =
  | { readonly kind: 'series'; readonly sources: readonly Plotted[] }
  | { readonly kind: 'raster'; readonly raster: RasterPreset }
  | { readonly kind: 'spectrogram' | 'survey'; readonly plot: SurveyPlot }
  | { readonly kind: 'track'; readonly plot: TrackPlot }
  | { readonly kind: 'coverage'; readonly lanes: readonly CoverageLane[] };

/** A plot that the files offer. */
export type Entry = Drawing & {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly files: readonly Member[];
  readonly pass?: NumberedPass;
};

/** The first reading of all rows is kept, since a zoom or an analysis starts from it. */
export function plottedOf(name: string, preset: PlotPreset, columnTable?: Table): Plotted {
  let outline: Promise<SeriesSet> | undefined;
  return {
    ...{ file: 0, name, columnTable },
    preset: () => Promise.resolve(preset),
    load: (job, limits) =>
      (limits.rows ?? limits.refusal) ? loadSeries(preset, limits, job) : (outline ??= loadSeries(preset, limits, job)),
  };
}
