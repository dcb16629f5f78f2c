import { type Job, stepOf } from '../core/job.ts';
import { inChunks } from './chunks.ts';

export interface AllanPoint {
  /** The averaging time, in the unit of x. */
  readonly tau: number;
  /** In the unit of y. */
  readonly deviation: number;
  /** How many pairs of neighbouring averages went into it. */
  readonly count: number;
}

/** How far a step may be from the basic one, as a share of it, and still count as that. */
const STEP_TOLERANCE = 0.1;
const SAMPLED_STEPS = 50_000;

/** `to` is excluded. */
type Run = readonly [from: number, to: number];

/** Of a long series, that of a sample, taken at uneven places so that no pattern in the steps is met at one phase. */
function medianStep(x: Float64Array): number {
  const count = x.length - 1;
  const steps = Float64Array.from({ length: Math.min(count, SAMPLED_STEPS) }, (_, n) => {
    const at = count > SAMPLED_STEPS ? Math.floor(((n * Math.SQRT2) % 1) * count) : n;
    return x[at + 1] - x[at];
  }).filter((step) => step > 0);
  return steps.sort().at((steps.length - 1) >> 1) ?? NaN;
}

/** The stretches of two or more finite values that are one step apart. */
async function evenRuns(x: Float64Array, y: Float64Array, step: number, job: Job): Promise<Run[]> {
  const runs: Run[] = [];
  let start = 0;
  await inChunks(x.length, job, (from, to) => {
    for (let next = from + 1; next <= to; next++) {
      const isStep = next < x.length && Math.abs(x[next] - x[next - 1] - step) <= STEP_TOLERANCE * step;
      if (isStep && Number.isFinite(y[next] - y[next - 1])) continue;
      if (next - start > 1) runs.push([start, next]);
      start = next;
    }
  });
  return runs;
}

/** Of the difference between the sums of two neighbouring windows. Only differences of y occur, so its mean costs no digit. */
function sumOfSquares(y: Float64Array, [from, to]: Run, width: number): number {
  let difference = 0;
  for (let i = from; i < from + width; i++) difference += y[i + width] - y[i];
  let total = difference * difference;
  for (let i = from; i + 2 * width < to; i++) {
    difference += y[i + 2 * width] - y[i + width] - (y[i + width] - y[i]);
    total += difference * difference;
  }
  return total;
}

/**
 * The overlapping Allan deviation of frequencies `y` at ascending times `x`, at 1, 2, 5, 10… times the median step.
 * No average spans a gap, a NaN or a step of another length, and nothing is filled in: the even stretches are pooled,
 * and the longest of them limits tau.
 */
export async function overlappingAllan(x: Float64Array, y: Float64Array, job: Job): Promise<AllanPoint[]> {
  const mostPasses = 1 + Math.ceil(3 * Math.log10(x.length + 1));
  let runs = await evenRuns(x, y, medianStep(x), stepOf(job, 0, mostPasses));
  const span = runs.reduce((sum, [from, to]) => sum + (x[to - 1] - x[from]), 0);
  const steps = runs.reduce((sum, [from, to]) => sum + (to - 1 - from), 0);
  // Rounded, since stamps make a step of 0.1 s look like 0.0999999 s.
  const step = Number((span / steps).toPrecision(6));
  const points: AllanPoint[] = [];
  for (let n = 0; ; n++) {
    const width = [1, 2, 5][n % 3] * 10 ** Math.floor(n / 3);
    runs = runs.filter(([from, to]) => to - from >= 2 * width);
    if (runs.length === 0) return points;
    await job.checkpoint((n + 1) / mostPasses);
    const count = runs.reduce((sum, [from, to]) => sum + (to - from - 2 * width + 1), 0);
    const total = runs.reduce((sum, run) => sum + sumOfSquares(y, run, width), 0);
    const tau = Number((width * step).toPrecision(12));
    points.push({ tau, deviation: Math.sqrt(total / (2 * count)) / width, count });
  }
}
