/** A plot as a picture's worth of points. */
import {
  bulkOfY,
  decimateLine,
  decimateScatter,
  extentOfX,
  extentOfY,
  type Frame,
  NO_EXTENT,
  united,
} from '../analysis/decimate.ts';
import { BREAK, emptyPoints, INVALID, type Points } from '../analysis/series.ts';
import type { Span } from '../analysis/seriesSet.ts';
import { inLogarithms } from '../analysis/treatments.ts';
import { WILD } from '../core/plot/plot.ts';
import type { Scales } from '../core/plot/ticks.ts';
import type { Curve, Curves } from './curves.ts';

export interface PictureView {
  readonly hideInvalid: boolean;
  /** What the picture shows. Null: whatever holds the data. On a log axis, spans and points are logarithms. */
  readonly x: Span | null;
  /** Less `origin`. */
  readonly y: { readonly span: Span; readonly origin: number } | null;
  readonly width: number;
  readonly height: number;
}

export interface DrawnCurve extends Curve {
  readonly invalid: Points;
  /** Whether any of it lies within the picture's x. */
  readonly inView: boolean;
}

export interface Picture extends Curves, Scales {
  readonly curves: readonly DrawnCurve[];
  readonly blank: NonNullable<Scales['blank']>;
  readonly hasInvalid: boolean;
  readonly hasWild: boolean;
  /** Where a few points take up most of the picture's height, the span that holds the rest. */
  readonly bulk: Span | null;
}

const X_MARGIN = 0.01;
const Y_MARGIN = 0.05;

const isEmpty = ([least, greatest]: Span): boolean => least > greatest;

function padded([least, greatest]: Span, share: number): Span {
  if (least > greatest) return [0, 1];
  const margin = (greatest - least) * share || Math.max(1, Math.abs(least) * 1e-12);
  return [least - margin, greatest + margin];
}

export function paddedX(extent: Span): Span {
  return padded(extent, X_MARGIN);
}

function moved([least, greatest]: Span, by: number): Span {
  return [least + by, greatest + by];
}

/** Widens one of the spans until a unit is as long on both. */
function toOneScale(x: Span, y: Span, aspect: number): [Span, Span] {
  const around = ([least, greatest]: Span, length: number): Span => [
    (least + greatest - length) / 2,
    (least + greatest + length) / 2,
  ];
  const height = Math.max(y[1] - y[0], (x[1] - x[0]) / aspect);
  return [around(x, height * aspect), around(y, height)];
}

function asScaled({ xAxis, yAxis, curves }: Curves): readonly Curve[] {
  const [ofX, ofY] = [xAxis.scale === 'log', yAxis.scale === 'log'];
  if (!ofX && !ofY) return curves;
  return curves.map((curve) => ({
    ...curve,
    origin: ofY ? 0 : curve.origin,
    points: inLogarithms(curve.points, ofX, ofY, curve.origin),
  }));
}

function drawn(curve: Curve, frame: Frame, hideInvalid: boolean, [least, greatest]: Span): DrawnCurve {
  const { points, style } = curve;
  return {
    ...curve,
    inView: least <= greatest,
    points: style === 'points' ? decimateScatter(points, frame, false) : decimateLine(points, frame),
    invalid: hideInvalid ? emptyPoints(0) : decimateScatter(points, frame, true),
  };
}

export function pictureOf(analysed: Curves, request: PictureView): Picture {
  const { hideInvalid, width, height } = request;
  const curves = asScaled(analysed);
  const shown = curves.map(({ points }) => extentOfX(points)).reduce(united, NO_EXTENT);
  const hidden = analysed.xAxis.scale === 'log' ? undefined : analysed.hiddenSpan;
  const extent = isEmpty(shown) && hidden ? hidden : shown;
  const wanted = request.x ?? paddedX(extent);
  const extents = curves.map(({ points, style }) => extentOfY(points, wanted, style !== 'points', !hideInvalid));
  const origin = curves.find((_, n) => extents[n][0] <= extents[n][1])?.origin ?? 0;
  const fitting = extents.map((extent, n) => moved(extent, curves[n].origin - origin)).reduce(united, NO_EXTENT);
  const high = request.y ? moved(request.y.span, request.y.origin - origin) : padded(fitting, Y_MARGIN);
  const [x, y] = analysed.equalScales ? toOneScale(wanted, high, width / height) : [wanted, high];
  const bulk = curves.map((curve) => moved(bulkOfY(curve.points, x), curve.origin - origin)).reduce(united, NO_EXTENT);
  const isFlattened = !request.y && bulk[1] > bulk[0] && (bulk[1] - bulk[0]) * 4 < y[1] - y[0];
  const hasMark = (mark: number): boolean =>
    curves.some(({ points }) => points.flags.subarray(0, points.length).some((flags) => (flags & ~BREAK) === mark));
  return {
    ...analysed,
    bulk: isFlattened ? padded(bulk, 3 * Y_MARGIN) : null,
    x,
    y,
    origin,
    blank: { x: !request.x && isEmpty(extent), y: !request.y && isEmpty(fitting) },
    curves: curves.map((curve, n) =>
      drawn(curve, { x, y: moved(y, origin - curve.origin), width, height }, hideInvalid, extents[n]),
    ),
    hasInvalid: hasMark(INVALID),
    hasWild: hasMark(INVALID | WILD),
  };
}
