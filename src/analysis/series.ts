import { type SeriesInfo, type SeriesWriter, WILD } from '../core/plot/plot.ts';

/** The point is not joined to the one before it. */
export const BREAK = 1;
export const INVALID = 2;

/** Parallel arrays, of which the first `length` entries count. */
export interface Points {
  length: number;
  x: Float64Array;
  y: Float64Array;
  row: Float64Array;
  flags: Uint8Array;
}

export function emptyPoints(capacity = 64): Points {
  const doubles = (): Float64Array => new Float64Array(capacity);
  return { length: 0, x: doubles(), y: doubles(), row: doubles(), flags: new Uint8Array(capacity) };
}

/** The same points in arrays of this capacity. */
export function resized(points: Points, capacity: number): Points {
  const copy = emptyPoints(capacity);
  for (const key of ['x', 'y', 'row', 'flags'] as const) copy[key].set(points[key].subarray(0, points.length));
  copy.length = points.length;
  return copy;
}

export function pushPoint(points: Points, x: number, y: number, row: number, flags: number): void {
  if (points.length === points.x.length) Object.assign(points, resized(points, Math.ceil(points.length * 1.5) + 64));
  const at = points.length++;
  points.x[at] = x;
  points.y[at] = y;
  points.row[at] = row;
  points.flags[at] = flags;
}

/** A step this many times longer than those before it is a gap. */
const GAP_RATIO = 2.5;
const THINNING_BLOCK = 8;

/** Tells gaps from ordinary steps in an x whose cadence may change. */
class GapFinder {
  private lastX = NaN;
  private lastStep = Infinity;
  private stepBefore = Infinity;

  isGapBefore(x: number): boolean {
    const step = x - this.lastX;
    this.lastX = x;
    if (!(step > 0)) return step < 0;
    const isGap = step > GAP_RATIO * Math.min(this.lastStep, this.stepBefore);
    this.stepBefore = this.lastStep;
    this.lastStep = step;
    return isGap;
  }

  /** Moves on to `x` over steps from `least` to `greatest`, if none of them can be a gap. */
  skipTo(x: number, least: number, greatest: number): boolean {
    if (greatest > GAP_RATIO * Math.min(least, this.lastStep, this.stepBefore)) return false;
    this.lastX = x;
    this.lastStep = this.stepBefore = least;
    return true;
  }
}

/** Rewrites `from..length` in place as the least and greatest point of each block, so that spikes and gaps survive. */
function keepExtremes(points: Points, from: number, block: number): void {
  const { x, y, row, flags, length } = points;
  let kept = from;
  let unspent = 0;
  for (let start = from; start < length; start += block) {
    const end = Math.min(start + block, length);
    let [low, high] = [start, start];
    for (let i = start + 1; i < end; i++) {
      if (y[i] < y[low]) low = i;
      else if (y[i] > y[high]) high = i;
    }
    for (let i = start; i < end; i++) {
      unspent |= flags[i] & BREAK;
      // Both ends stay, so that the series keeps its extent and the next point joins the right one.
      if (i !== low && i !== high && i !== 0 && i !== length - 1) continue;
      x[kept] = x[i];
      y[kept] = y[i];
      row[kept] = row[i];
      flags[kept++] = flags[i] | unspent;
      unspent = 0;
    }
  }
  points.length = kept;
}

/** One curve. It keeps every point until it is told to thin. */
export class Series implements SeriesWriter {
  readonly info: SeriesInfo;
  points = emptyPoints();
  /** How many were added, kept or not. */
  count = 0;
  /** How many could not be, for want of a value. */
  missing = 0;
  private readonly onGrowth: () => void;
  private readonly gaps: GapFinder | null;
  private pendingFlags = BREAK;
  private ascending = true;
  private lastX = -Infinity;
  /** Of each `block` points added, two are kept. */
  private block = 2;
  private settled = 0;

  constructor(info: SeriesInfo, onGrowth: () => void) {
    this.info = info;
    this.onGrowth = onGrowth;
    this.gaps = info.style === 'line' ? new GapFinder() : null;
  }

  get thinned(): boolean {
    return this.block > 2;
  }

  add(x: number, y: number, row: number, invalid: boolean | 'wild' = false): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      if (!Number.isNaN(x) || !Number.isNaN(y)) this.missing++;
      return this.lift();
    }
    if (x < this.lastX) this.ascending = false;
    this.lastX = x;
    if (this.gaps?.isGapBefore(x)) this.lift();
    pushPoint(this.points, x, y, row, this.pendingFlags | (invalid ? INVALID : 0) | (invalid === 'wild' ? WILD : 0));
    this.pendingFlags = 0;
    if (++this.count % 1024 !== 0) return;
    if (this.thinned && this.points.length - this.settled >= 16 * this.block) this.settle();
    this.onGrowth();
  }

  addRun(xs: Float64Array, ys: Float64Array, count: number, firstRow: number): void {
    // The last point goes in by itself, so that it stays if the series ends there.
    for (let from = 0, to: number; from < count; from = to) {
      to = Math.max(from + 1, Math.min(from + this.block, count - 1));
      if (this.thinned && to - from > 2 && this.addExtremes(xs, ys, from, to, firstRow)) continue;
      for (let i = from; i < to; i++) this.add(xs[i], ys[i], firstRow + i);
    }
    this.onGrowth();
  }

  lift(): void {
    this.pendingFlags = BREAK;
  }

  /** Keeps a quarter of the points, and of those to come. */
  thin(): void {
    if (this.thinned) this.settle();
    keepExtremes(this.points, 0, THINNING_BLOCK);
    this.settled = this.points.length;
    this.block *= THINNING_BLOCK / 2;
  }

  finish(): void {
    if (this.gaps && !this.ascending) this.sortByX();
    const { x, flags, length } = this.points;
    // The first step has none before it to be judged by.
    if (this.gaps && !this.thinned && length > 2 && x[2] > x[1] && x[1] - x[0] > GAP_RATIO * (x[2] - x[1])) {
      flags[1] |= BREAK;
    }
  }

  /** Keeps only the least and the greatest of a block. False for one with a gap or a step back, which it leaves alone. */
  private addExtremes(xs: Float64Array, ys: Float64Array, from: number, to: number, firstRow: number): boolean {
    let low = from,
      high = from,
      least = xs[from] - this.lastX,
      greatest = least,
      total = ys[from] + xs[from];
    for (let i = from + 1; i < to; i++) {
      const step = xs[i] - xs[i - 1];
      if (step < least) least = step;
      if (step > greatest) greatest = step;
      if (ys[i] < ys[low]) low = i;
      if (ys[i] > ys[high]) high = i;
      total += ys[i] + step;
    }
    if (!Number.isFinite(total) || !(least > 0) || this.pendingFlags !== 0) return false;
    if (this.gaps && !this.gaps.skipTo(xs[to - 1], least, greatest)) return false;
    if (this.settled < this.points.length) this.settle();
    const first = Math.min(low, high),
      second = Math.max(low, high);
    pushPoint(this.points, xs[first], ys[first], firstRow + first, 0);
    if (second > first) pushPoint(this.points, xs[second], ys[second], firstRow + second, 0);
    this.settled = this.points.length;
    this.lastX = xs[to - 1];
    this.count += to - from;
    return true;
  }

  private settle(): void {
    keepExtremes(this.points, this.settled, this.block);
    this.settled = this.points.length;
  }

  private sortByX(): void {
    const { x, y, row, flags, length } = this.points;
    const order = Uint32Array.from({ length }, (_, i) => i).sort((a, b) => x[a] - x[b] || a - b);
    const gaps = new GapFinder();
    this.points = emptyPoints(length);
    order.forEach((i, position) => {
      const isGap = gaps.isGapBefore(x[i]) && !this.thinned;
      const inFileOrder = position > 0 && order[position - 1] === i - 1;
      const breaks = position === 0 || isGap || (inFileOrder && (flags[i] & BREAK) !== 0);
      pushPoint(this.points, x[i], y[i], row[i], (flags[i] & ~BREAK) | (breaks ? BREAK : 0));
    });
  }
}
