/** A large file's main plot before the file has been read, and ever truer while it is. */
import { extentOfX, NO_EXTENT, united } from '../../analysis/decimate.ts';
import { BREAK, emptyPoints, pushPoint, resized } from '../../analysis/series.ts';
import { loadSeries, type SeriesSet } from '../../analysis/seriesSet.ts';
import { heldAt, type Job } from '../../core/job.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import { type Sketch, sketcher } from '../../formats/sketch.ts';
import type { Curve } from '../../pictures/curves.ts';
import { type Picture, pictureOf } from '../../pictures/picture.ts';
import { fileOf, followPass } from '../files.ts';
import type { PageJob } from '../jobs.ts';
import { growOutline } from './growingOutline.ts';

export interface SketchPicture {
  readonly title: string;
  readonly picture: Picture;
  /** Of the file's bytes: those in the pieces, and those from its start of which every row is drawn. */
  readonly pieces: number;
  readonly whole: number;
}

interface Pieces {
  readonly preset: PlotPreset;
  readonly series: SeriesSet;
  readonly share: number;
}

const PIECE_COUNTS = [96, 192, 384, 768];
/** For each piece of the next sketch. A browser spends 2 ms on a read, which the pass should hardly feel. */
const PAUSE_MS = 5;
/** Fine enough for any pane, so that one which changes its size need not ask again. */
const VIEW = { width: 1000, height: 500, hideInvalid: true, x: null, y: null };

async function piecesOf({ reading, masks, share }: Sketch, job: Job): Promise<Pieces | null> {
  const preset = reading.plots().at(0);
  const series = preset && (await loadSeries(preset, { budget: Infinity, masks }, job));
  return preset && series?.pointCount ? { preset, series, share } : null;
}

/** The series of the rows read so far, and beyond them the pieces' points, which no line joins. */
function curvesOf(file: number, pieces: SeriesSet, read?: SeriesSet): Curve[] {
  const curves = new Map<string, Curve>();
  for (const { info, points, count } of read?.all ?? []) {
    curves.set(info.label, { ...info, file, count, points: resized(points, points.length + pieces.pointCount) });
  }
  const [from, to] = [...curves.values()].map(({ points }) => extentOfX(points)).reduce(united, NO_EXTENT);
  for (const { info, points, count } of pieces.all) {
    const curve = curves.get(info.label) ?? { ...info, file, count, points: emptyPoints() };
    curves.set(info.label, curve);
    for (let i = 0; i < points.length; i++) {
      if (points.x[i] >= from && points.x[i] <= to) continue;
      pushPoint(curve.points, points.x[i], points.y[i] + (info.origin - curve.origin), NaN, points.flags[i] | BREAK);
    }
  }
  return [...curves.values()];
}

function pictureOfPieces(file: number, { preset, series, share }: Pieces, read?: SeriesSet, whole = 0): SketchPicture {
  const curves = { xAxis: preset.x, yAxis: preset.y, xOrigin: 0, curves: curvesOf(file, series, read) };
  return { title: preset.title, picture: pictureOf(curves, VIEW), pieces: share, whole };
}

/** Each picture is offered in turn. The last is given, unless the pieces hold nothing to plot. */
export async function sketch(job: PageJob, file: number): Promise<SketchPicture | null> {
  const open = fileOf(file);
  const { format, reading, source } = open;
  if (!format.pieceBytes) return null;
  const [sketchOf, steady] = [sketcher(open, format.pieceBytes), heldAt(job, 0)];
  let latest: SketchPicture | null = null;
  for (const count of PIECE_COUNTS) {
    if (count > PIECE_COUNTS[0]) await job.pause(count * PAUSE_MS);
    const pieces = await piecesOf(await sketchOf(count, steady), steady);
    if (!pieces) continue;
    latest = pictureOfPieces(file, pieces);
    job.offer(() => latest);
    if (!pieces.preset.isByRow) continue;
    await followPass(file, job, async (lent, end) => {
      const preset = reading.plots().find(({ id }) => id === pieces.preset.id);
      const read = preset && (await growOutline(reading, preset, lent));
      job.offer(() => (latest = pictureOfPieces(file, pieces, read, end / source.size)));
    });
    break;
  }
  return latest;
}
