/** A large file's main plot before the file has been read, and ever finer while it is. */
import { loadSeries } from '../../analysis/seriesSet.ts';
import { heldAt, type Job } from '../../core/job.ts';
import { type Sketch, sketcher } from '../../formats/sketch.ts';
import { curvesOf } from '../../pictures/curves.ts';
import { type Picture, pictureOf } from '../../pictures/picture.ts';
import type { Plotted } from '../../pictures/plotted.ts';
import { fileOf } from '../files.ts';
import type { PageJob } from '../jobs.ts';

export interface SketchPicture {
  readonly title: string;
  readonly picture: Picture;
  /** Of the file's bytes. */
  readonly share: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

const PIECE_COUNTS = [128, 256, 512, 1024];
/** Between two sketches, so that they take little from the pass. */
const PAUSE_MS = 700;
const ALL = { hidden: [], span: null, analysis: { treatment: 'none', display: 'series' } } as const;

async function pictureOfSketch(
  job: Job,
  file: number,
  { reading, masks, share }: Sketch,
  size: Size,
): Promise<SketchPicture | null> {
  const preset = reading.plots().at(0);
  if (!preset) return null;
  const series = await loadSeries(preset, { budget: Infinity, masks }, job);
  const plotted: Plotted = {
    file,
    name: '',
    preset: () => Promise.resolve(preset),
    load: () => Promise.resolve(series),
  };
  const whole = await curvesOf(job, [plotted], ALL);
  // Nothing is known of what lies between two pieces.
  const curves = whole.curves.map((curve) => ({ ...curve, style: 'points' as const }));
  const picture = pictureOf({ ...whole, curves }, { ...size, hideInvalid: true, x: null, y: null });
  return curves.length > 0 ? { title: preset.title, picture, share } : null;
}

/** Null where the pieces hold nothing to plot. */
export async function sketch(job: PageJob, file: number, size: Size): Promise<SketchPicture | null> {
  const open = fileOf(file);
  if (!open.format.pieceBytes) return null;
  const [sketchOf, steady] = [sketcher(open, open.format.pieceBytes), heldAt(job, 0)];
  let latest: SketchPicture | null = null;
  for (const count of PIECE_COUNTS) {
    if (latest) {
      const shown = latest;
      job.offer(() => shown);
      await job.pause(PAUSE_MS);
    }
    latest = await pictureOfSketch(steady, file, await sketchOf(count, steady), size);
  }
  return latest;
}
