/** What the page asks for to draw a plot. */
import { extentOfX, NO_EXTENT, united } from '../../analysis/decimate.ts';
import { type Job, stepOf, UserError } from '../../core/job.ts';
import type { CoverageLane } from '../../core/plot/coverage.ts';
import type { Span } from '../../core/plot/plot.ts';
import type { RasterFrame, RasterPreset } from '../../core/plot/raster.ts';
import { curvesOf } from '../../pictures/curves.ts';
import { paddedX, type Picture, pictureOf, type PictureView } from '../../pictures/picture.ts';
import { outlineOf } from '../../pictures/plotted.ts';
import { fileOf } from '../files.ts';
import { remembered } from '../recentResults.ts';
import { leadingToSamples } from '../signal/tracks.ts';
import { type CurveRequest, plottedOf, type PlotSource } from './plotSources.ts';

export type PlotRequest = CurveRequest & PictureView;

export async function picture(job: Job, request: PlotRequest): Promise<Picture> {
  const whole = pictureOf(await curvesOf(job, request.sources.map(plottedOf), request), request);
  return { ...whole, curves: whole.curves.map(leadingToSamples) };
}

/** The span of x that holds all these plots, for those that share an axis. */
export async function commonSpan(job: Job, sources: readonly PlotSource[]): Promise<Span> {
  let span = NO_EXTENT;
  for (const [n, source] of sources.entries()) {
    const { all } = await outlineOf(stepOf(job, n, sources.length), plottedOf(source));
    span = all.map(({ points }) => extentOfX(points)).reduce(united, span);
  }
  return paddedX(span);
}

export function coverage(job: Job, file: number): Promise<readonly CoverageLane[]> {
  const { reading } = fileOf(file);
  return remembered(
    [file],
    ['coverage'],
    async () => (await reading.coverage?.(job)) ?? [],
    () => 0,
  );
}

export function rasterOf(file: number, id: string): RasterPreset {
  const raster = fileOf(file)
    .reading.rasters?.()
    .find((candidate) => candidate.id === id);
  if (!raster) throw new UserError(`This file has no picture "${id}".`);
  return raster;
}

export function rasterFrame(job: Job, file: number, id: string, frame: number): Promise<RasterFrame> {
  return rasterOf(file, id).read(frame, job);
}
