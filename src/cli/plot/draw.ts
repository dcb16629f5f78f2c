/** From a chosen plot to its SVG. */
import { type Job, UserError } from '../../core/job.ts';
import { extentOfLanes } from '../../core/plot/coverage.ts';
import { TIME_AXIS } from '../../core/plot/plot.ts';
import type { RasterPreset } from '../../core/plot/raster.ts';
import { counted, listed } from '../../core/wording.ts';
import { coverageSvg } from '../../pictures/svg/coverageSvg.ts';
import { rasterFrameSvg } from '../../pictures/svg/rasterSvg.ts';
import type { Sheet } from '../../pictures/svg/sheet.ts';
import { chosenSpan } from './chosenSpan.ts';
import { drawSeries } from './drawSeries.ts';
import { drawSignal } from './drawSignal.ts';
import type { Entry } from './entry.ts';
import type { PlotOptions } from './options.ts';

export interface Drawn {
  readonly svg: string;
  /** For standard error. */
  readonly notes: readonly string[];
  readonly isEmpty?: boolean;
}

const NAMES_SHOWN = 3;

function namesOf({ files }: Entry): string {
  const names = files.map(({ source }) => source.name);
  return listed(names.length > NAMES_SHOWN ? [names[0], counted(names.length - 1, 'more file')] : names);
}

function sheetOf(entry: Entry, { title = entry.title, width, height }: PlotOptions): Sheet {
  const { pass } = entry;
  return {
    title,
    subject: namesOf(entry) + (pass ? ` · pass ${pass.number} · ${pass.label}` : ''),
    size: { width, height },
  };
}

async function drawRaster(sheet: Sheet, raster: RasterPreset, options: PlotOptions, job: Job): Promise<Drawn> {
  const { frame = 1, yRange: y, levels } = options;
  const frames = Math.max(1, raster.frames.length);
  if (frame > frames) throw new UserError(`There is no frame ${frame}: ${raster.id} has ${counted(frames, 'frame')}.`);
  const cells = await raster.read(frame - 1, job);
  const x = chosenSpan(options, raster.x, cells.x) ?? undefined;
  const notes = frames > 1 && !options.frame ? [`This is the first of ${frames} frames; --frame chooses another.`] : [];
  return { svg: rasterFrameSvg(sheet, raster, frame - 1, cells, { x, y, levels }), notes };
}

export async function draw(entry: Entry, options: PlotOptions, job: Job): Promise<Drawn> {
  const sheet = sheetOf(entry, options);
  if (entry.kind === 'series') return drawSeries(sheet, entry.sources, options, job);
  if (entry.kind === 'coverage') {
    const span = chosenSpan(options, TIME_AXIS, extentOfLanes(entry.lanes).whole);
    return { svg: coverageSvg(sheet, entry.lanes, span ?? undefined), notes: [] };
  }
  if (entry.files.length > 1)
    throw new UserError(`The plot ${entry.id} is of one file, and ${namesOf(entry)} each have it. Choose with --file.`);
  return entry.kind === 'raster'
    ? drawRaster(sheet, entry.raster, options, job)
    : drawSignal(sheet, entry.files[0], entry, options, job);
}
