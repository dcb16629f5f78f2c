/** A plot as a picture's worth of points. */
import {
  decimateLine,
  decimateScatter,
  extentOfX,
  extentOfY,
  type Frame,
  NO_EXTENT,
  united,
} from '../analysis/decimate.ts';
import { emptyPoints, INVALID, type Points } from '../analysis/series.ts';
import type { Span } from '../analysis/seriesSet.ts';
import { type Job, stepOf } from '../core/job.ts';
import type { Axis, SeriesInfo } from '../core/plot/plot.ts';
import { fileOf } from './files.ts';
import { outlineOf, type PlotSource, presetOf, seriesOver } from './plotSources.ts';

export interface PlotRequest {
  readonly sources: readonly PlotSource[];
  /** The labels of series that are switched off. */
  readonly hidden: readonly string[];
  readonly hideInvalid: boolean;
  /** Null: whatever holds the data. */
  readonly x: Span | null;
  /** Less `origin`. */
  readonly y: { readonly span: Span; readonly origin: number } | null;
  readonly width: number;
  readonly height: number;
}

/** Its y are less its own `origin`. */
export interface Curve extends SeriesInfo {
  readonly file: number;
  readonly count: number;
  readonly points: Points;
}

export interface DrawnCurve extends Curve {
  readonly invalid: Points;
}

export interface Picture {
  readonly xAxis: Axis;
  readonly yAxis: Axis;
  readonly x: Span;
  /** Less `origin`. */
  readonly y: Span;
  readonly origin: number;
  /** Hidden ones too, without points, so that each keeps its place and colour. */
  readonly curves: readonly DrawnCurve[];
  readonly hasInvalid: boolean;
}

function padded([least, greatest]: Span, share: number): Span {
  if (least > greatest) return [0, 1];
  const margin = (greatest - least) * share || Math.max(1, Math.abs(least) * 1e-12);
  return [least - margin, greatest + margin];
}

function moved([least, greatest]: Span, by: number): Span {
  return [least + by, greatest + by];
}

async function curvesOf(job: Job, { sources, x }: PlotRequest): Promise<Curve[]> {
  const curves: Curve[] = [];
  for (const [n, source] of sources.entries()) {
    const step = stepOf(job, n, sources.length);
    const outline = await outlineOf(step, source);
    const detailed = (await seriesOver(step, source, x)).all;
    const prefix = sources.length > 1 ? `${fileOf(source.file).source.name} · ` : '';
    for (const { info, count } of outline.all) {
      const series = detailed.find((candidate) => candidate.info.label === info.label);
      const points = series?.points ?? emptyPoints(0);
      curves.push({ ...(series?.info ?? info), label: prefix + info.label, file: source.file, count, points });
    }
  }
  return curves;
}

function drawn(curve: Curve, frame: Frame, hideInvalid: boolean): DrawnCurve {
  const { points, style } = curve;
  return {
    ...curve,
    points: style === 'points' ? decimateScatter(points, frame, false) : decimateLine(points, frame),
    invalid: hideInvalid ? emptyPoints(0) : decimateScatter(points, frame, true),
  };
}

export async function picture(job: Job, request: PlotRequest): Promise<Picture> {
  const { hidden, hideInvalid, width, height } = request;
  const { x: xAxis, y: yAxis } = presetOf(request.sources[0]);
  const all = await curvesOf(job, request);
  const curves = all.map((curve) => (hidden.includes(curve.label) ? { ...curve, points: emptyPoints(0) } : curve));
  const x = request.x ?? padded(curves.map(({ points }) => extentOfX(points)).reduce(united, NO_EXTENT), 0.01);
  const extents = curves.map(({ points, style }) => extentOfY(points, x, style !== 'points', !hideInvalid));
  const origin = curves.find((_, n) => extents[n][0] <= extents[n][1])?.origin ?? 0;
  const fitting = extents.map((extent, n) => moved(extent, curves[n].origin - origin)).reduce(united, NO_EXTENT);
  const y = request.y ? moved(request.y.span, request.y.origin - origin) : padded(fitting, 0.05);
  return {
    xAxis,
    yAxis,
    x,
    y,
    origin,
    curves: curves.map((curve) => drawn(curve, { x, y: moved(y, origin - curve.origin), width, height }, hideInvalid)),
    hasInvalid: curves.some(({ points }) => points.flags.subarray(0, points.length).some((flags) => flags & INVALID)),
  };
}
