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

/** `to` is excluded. */
type Run = readonly [from: number, to: number];

function medianStep(x: Float64Array): number {
  const steps = new Float64Array(x.length);
  let count = 0;
  for (let i = 1; i < x.length; i++) if (x[i] > x[i - 1]) steps[count++] = x[i] - x[i - 1];
  return count === 0 ? NaN : steps.subarray(0, count).sort()[(count - 1) >> 1];
}

/** The stretches of two or more finite values that are one step apart. */
function evenRuns(x: Float64Array, y: Float64Array, step: number): Run[] {
  const runs: Run[] = [];
  for (let from = 0, to = 1; to <= x.length; to++) {
    const isStep = to < x.length && Math.abs(x[to] - x[to - 1] - step) <= STEP_TOLERANCE * step;
    if (isStep && Number.isFinite(y[to] - y[to - 1])) continue;
    if (to - from > 1) runs.push([from, to]);
    from = to;
  }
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
export function overlappingAllan(x: Float64Array, y: Float64Array): AllanPoint[] {
  let runs = evenRuns(x, y, medianStep(x));
  const span = runs.reduce((sum, [from, to]) => sum + (x[to - 1] - x[from]), 0);
  const steps = runs.reduce((sum, [from, to]) => sum + (to - 1 - from), 0);
  // Rounded, since stamps make a step of 0.1 s look like 0.0999999 s.
  const step = Number((span / steps).toPrecision(6));
  const points: AllanPoint[] = [];
  for (let n = 0; ; n++) {
    const width = [1, 2, 5][n % 3] * 10 ** Math.floor(n / 3);
    runs = runs.filter(([from, to]) => to - from >= 2 * width);
    if (runs.length === 0) return points;
    const count = runs.reduce((sum, [from, to]) => sum + (to - from - 2 * width + 1), 0);
    const total = runs.reduce((sum, run) => sum + sumOfSquares(y, run, width), 0);
    const tau = Number((width * step).toPrecision(12));
    points.push({ tau, deviation: Math.sqrt(total / (2 * count)) / width, count });
  }
}
