/** What the page shows, as SVG files. */
import type { Job } from '../../core/job.ts';
import { curvesOf } from '../../pictures/curves.ts';
import { type Picture, pictureOf } from '../../pictures/picture.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import { curvesSvg } from '../../pictures/svg/curvesSvg.ts';
import { rasterFrameSvg, type RasterView } from '../../pictures/svg/rasterSvg.ts';
import type { Sheet } from '../../pictures/svg/sheet.ts';
import { type SpectrogramChoice, type SurveyPlot, surveySvg } from '../../pictures/svg/signalSvg.ts';
import { type PlotRequest, rasterOf } from './plots.ts';
import { plottedOf } from './plotSources.ts';

/** The points are chosen anew, for the file's size. */
export async function plotSvg(job: Job, sheet: Sheet, request: PlotRequest): Promise<string> {
  const curves = await curvesOf(job, request.sources.map(plottedOf), request);
  return curvesSvg(sheet, (size) => pictureOf(curves, { ...request, ...size }));
}

export function pictureSvg(_job: Job, sheet: Sheet, picture: Picture): string {
  return curvesSvg(sheet, () => picture);
}

export async function frameSvg(
  job: Job,
  sheet: Sheet,
  file: number,
  id: string,
  frame: number,
  view: RasterView,
): Promise<string> {
  const raster = rasterOf(file, id);
  return rasterFrameSvg(sheet, raster, frame, await raster.read(frame, job), view);
}

export function signalSvg(
  _job: Job,
  sheet: Sheet,
  found: SignalPictures,
  plot: SurveyPlot,
  choice: SpectrogramChoice,
): string {
  return surveySvg(sheet, found, plot, choice);
}
