/** A quantity known at some times, and its value between them. */
import { firstWhere } from '../../core/table/search.ts';

export class Series {
  /** Stamps, ascending. */
  readonly times: readonly number[];
  private readonly values: readonly number[];

  /** In any order. Missing values are dropped, and of those at one time the first is kept. */
  constructor(points: readonly (readonly [time: number, value: number])[]) {
    const sorted = points.filter(([time, value]) => Number.isFinite(time + value)).sort((a, b) => a[0] - b[0]);
    const distinct = sorted.filter(([time], i) => i === 0 || time > sorted[i - 1][0]);
    this.times = distinct.map(([time]) => time);
    this.values = distinct.map(([, value]) => value);
  }

  /** The time between the two points around `time`: 0 on a point, Infinity beyond either end. */
  stepAt(time: number): number {
    const { times } = this;
    const next = this.firstFrom(time);
    if (times[next] === time) return 0;
    return next === 0 || next === times.length ? Infinity : times[next] - times[next - 1];
  }

  /** How far off the nearest point is. */
  distanceTo(time: number): number {
    const next = this.firstFrom(time);
    const around = this.times.slice(Math.max(0, next - 1), next + 1);
    return Math.min(...around.map((known) => Math.abs(known - time)));
  }

  /** The polynomial through `count` points around `time`. Beyond an end it is that end's value. */
  at(time: number, count = 2): number {
    const { times, values } = this;
    const next = this.firstFrom(time);
    if (times.length === 0) return NaN;
    if (next === times.length) return values[next - 1];
    if (next === 0 || times[next] === time) return values[next];
    const nodes = this.nodesAround(next, count);
    // Lagrange's form, on differences so that large values lose no digits.
    let sum = 0;
    for (const node of nodes) {
      let term = values[node] - values[next];
      for (const other of nodes) if (other !== node) term *= (time - times[other]) / (times[node] - times[other]);
      sum += term;
    }
    return values[next] + sum;
  }

  private firstFrom(time: number): number {
    return firstWhere(this.times.length, (i) => this.times[i] >= time);
  }

  /** Points much closer together than the two around the time are passed over: they would magnify rounding. */
  private nodesAround(next: number, count: number): number[] {
    const { times } = this;
    const spacing = 0.75 * (times[next] - times[next - 1]);
    const nodes = [next - 1, next];
    let [low, high] = nodes;
    while (nodes.length < count && (low >= 0 || high < times.length)) {
      const [earlier, later] = [times[low] - spacing, times[high] + spacing];
      while (low >= 0 && times[low] > earlier) low--;
      while (high < times.length && times[high] < later) high++;
      if (low >= 0) nodes.push(low);
      if (high < times.length && nodes.length < count) nodes.push(high);
    }
    return nodes;
  }
}
