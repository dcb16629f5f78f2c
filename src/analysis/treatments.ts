/** What an analyst does to a series: cut it to a span, remove a trend, take differences, sum it up. */
import { type Job, stepOf } from '../core/job.ts';
import { overlappingAllan } from './allan.ts';
import { inChunks } from './chunks.ts';
import { histogram } from './histogram.ts';
import { fitPolynomial } from './polynomialFit.ts';
import { BREAK, emptyPoints, INVALID, type Points, pushPoint } from './series.ts';
import type { Span } from './seriesSet.ts';

export interface Statistics {
  readonly count: number;
  readonly mean: number;
  /** About the mean. */
  readonly rms: number;
}

/** The valid points of a span. Where one is left out, the line breaks. */
export async function validWithin(
  { x, y, row, flags, length }: Points,
  [left, right]: Span,
  job: Job,
): Promise<Points> {
  const kept = emptyPoints(length);
  let unspent = BREAK;
  await inChunks(length, job, (from, to) => {
    for (let i = from; i < to; i++) {
      const isKept = x[i] >= left && x[i] <= right && !(flags[i] & INVALID);
      if (isKept) pushPoint(kept, x[i], y[i], row[i], flags[i] | unspent);
      unspent = isKept ? 0 : BREAK;
    }
  });
  return kept;
}

export async function residuals(points: Points, degree: number, job: Job): Promise<Points> {
  const [x, y] = [points.x.subarray(0, points.length), points.y.subarray(0, points.length)];
  const fit = await fitPolynomial(x, y, degree, stepOf(job, 0, 2));
  const left = new Float64Array(y.length);
  await inChunks(y.length, stepOf(job, 1, 2), (from, to) => {
    for (let i = from; i < to; i++) left[i] = y[i] - fit.at(x[i]);
  });
  return { ...points, y: left };
}

/** Each point less the one before it, and none across a gap unless the points were never joined. */
export async function differences({ x, y, row, flags, length }: Points, joined: boolean, job: Job): Promise<Points> {
  const result = emptyPoints(length);
  await inChunks(length, job, (from, to) => {
    for (let i = Math.max(from, 1); i < to; i++) {
      if (!joined || !flags[i]) pushPoint(result, x[i], y[i] - y[i - 1], row[i], flags[i - 1]);
    }
  });
  return result;
}

export function statisticsOf({ y, length }: Points): Statistics {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += y[i] - y[0];
  const mean = y[0] + sum / length;
  let squares = 0;
  for (let i = 0; i < length; i++) squares += (y[i] - mean) ** 2;
  return { count: length, mean, rms: Math.sqrt(squares / length) };
}

/** The outline of a histogram's bars. Its x have the origin that the points' y had. */
export function histogramOutline({ y, length }: Points, span: Span, binCount: number): Points {
  const outline = emptyPoints();
  const edge = (bin: number): number => span[0] + ((span[1] - span[0]) * bin) / binCount;
  if (length === 0) return outline;
  pushPoint(outline, edge(0), 0, NaN, BREAK);
  histogram(y.subarray(0, length), span, binCount).forEach((count, bin) => {
    pushPoint(outline, edge(bin), count, NaN, 0);
    pushPoint(outline, edge(bin + 1), count, NaN, 0);
  });
  pushPoint(outline, edge(binCount), 0, NaN, 0);
  return outline;
}

/** Deviation, over `divisor`, against averaging time. */
export async function allanCurve({ x, y, length }: Points, divisor: number, job: Job): Promise<Points> {
  const curve = emptyPoints();
  for (const { tau, deviation } of await overlappingAllan(x.subarray(0, length), y.subarray(0, length), job)) {
    pushPoint(curve, tau, deviation / divisor, NaN, curve.length === 0 ? BREAK : 0);
  }
  return curve;
}

/** Points that have no logarithm become gaps. */
export function inLogarithms({ x, y, row, flags, length }: Points, ofX: boolean, ofY: boolean, origin: number): Points {
  const result = emptyPoints(length);
  let unspent = 0;
  for (let i = 0; i < length; i++) {
    const [across, up] = [ofX ? Math.log10(x[i]) : x[i], ofY ? Math.log10(y[i] + origin) : y[i]];
    const exists = Number.isFinite(across + up);
    if (exists) pushPoint(result, across, up, row[i], flags[i] | unspent);
    unspent = exists ? 0 : BREAK;
  }
  return result;
}
