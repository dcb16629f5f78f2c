/** Which station had which data when. */
import type { Job } from '../job.ts';
import { type Condition, rowMatcher } from '../table/filter.ts';
import { allRows, type Batch, BATCH_ROWS, columnOf, type Table } from '../table/table.ts';
import { codeLabel } from '../values/value.ts';
import type { Span } from './plot.ts';

export interface CoverageLane {
  readonly station: string;
  readonly kind: string;
  /** Stamps, ascending and apart. A lone record gives a span of no length. */
  readonly spans: [start: number, stop: number][];
  /** `station` names a body of a kernel. Kernels overlap by design, and have no place among the stations. */
  readonly isOfBody?: boolean;
}

/** Adds a span that starts no earlier than the others. Within `seam` of the last one, it joins that. */
export function extendSpans(
  spans: CoverageLane['spans'],
  [start, stop]: readonly [number, number],
  seam: number,
): void {
  const last = spans.at(-1);
  if (last && start - last[1] <= seam) last[1] = Math.max(last[1], stop);
  else spans.push([start, stop]);
}

/** Spans that would touch on screen, as one. */
export function mergedSpans(spans: CoverageLane['spans'], least: number): Span[] {
  const result: [number, number][] = [];
  for (const span of spans) extendSpans(result, span, least);
  return result;
}

export function kindsOf(lanes: readonly CoverageLane[]): string[] {
  return [...new Set(lanes.map(({ kind }) => kind))];
}

/** The time that holds all lanes, with a margin at each end. */
export function extentOfLanes(lanes: readonly CoverageLane[]): { whole: Span; margin: number } {
  const stamps = lanes.flatMap(({ spans }) => spans.flat());
  const [first, last] = [stamps.reduce((a, b) => Math.min(a, b)), stamps.reduce((a, b) => Math.max(a, b))];
  const margin = (last - first) * 0.01 || 1;
  return { whole: [first - margin, last + margin], margin };
}

/** For a stable sort that brings each station's lanes together. */
export function byStation(a: CoverageLane, b: CoverageLane): number {
  return Number(a.station > b.station) - Number(a.station < b.station);
}

export interface CoverageColumns {
  readonly station: string;
  readonly kind: { readonly column: string } | { readonly label: string };
  readonly where?: readonly Condition[];
  /** `time` unless given. */
  readonly time?: string;
  /** Where a row lasts for a while, its end. A row whose end is missing covers its start only. */
  readonly end?: string;
}

const MAX_SPANS = 512;
const MAX_LANES = 128;
/** A gap is a pause of more than three usual steps, but never under a minute, and always from an hour. */
const GAP = { steps: 3, least: 60, greatest: 3600 };

export const SHORTEST_GAP = GAP.least;

/** Merges stretches of time, given in any order, in bounded memory: with too many, the shortest gaps close. */
export class SpanSet {
  private spans: [number, number][] = [];
  private gap = GAP.least;
  /** How many steps had each number of binary digits, in whole seconds. */
  private readonly steps = new Float64Array(33);
  private start = NaN;
  private stop = NaN;

  add(start: number, stop: number): void {
    const step = start - this.stop;
    if (step > 0) this.steps[32 - Math.clz32(Math.min(step, GAP.greatest))]++;
    if (start >= this.start && step <= this.gap) {
      if (stop > this.stop) this.stop = stop;
      return;
    }
    if (!Number.isNaN(this.start)) this.spans.push([this.start, this.stop]);
    this.start = start;
    this.stop = stop;
    if (this.spans.length >= 8 * MAX_SPANS) this.merge();
  }

  /** Of `count` rows from `start` to `stop`, no two of which are as much as `SHORTEST_GAP` apart. */
  addRun(start: number, stop: number, count: number): void {
    if (stop > start) this.steps[32 - Math.clz32((stop - start) / (count - 1))] += count - 1;
    this.add(start, stop);
  }

  /** Ends the adding. With `bridgeSteps`, the pauses that are usual between these rows are no gaps. */
  finish(bridgeSteps: boolean): [number, number][] {
    if (!Number.isNaN(this.start)) this.spans.push([this.start, this.stop]);
    const usualStep = 2 ** this.steps.indexOf(Math.max(...this.steps));
    if (bridgeSteps) this.gap = Math.max(this.gap, Math.min(GAP.steps * usualStep, GAP.greatest));
    this.merge();
    return this.spans;
  }

  private merge(): void {
    this.spans.sort((a, b) => a[0] - b[0]);
    for (; ; this.gap *= 2) {
      const merged: [number, number][] = [];
      for (const span of this.spans) extendSpans(merged, span, this.gap);
      this.spans = merged;
      if (merged.length <= MAX_SPANS) return;
    }
  }
}

function wordsAt(batch: Batch, column: string, index: number, code: number): string {
  const quantity = batch.quantity(column, index);
  return quantity && !Number.isNaN(code) ? codeLabel(quantity, code) : 'unknown';
}

type LaneNames = Pick<CoverageLane, 'station' | 'kind'>;

/** One lane for each code of a station and of a kind, in that order, up to a limit. */
export class Lanes {
  private readonly lanes = new Map<number, LaneNames & { set: SpanSet }>();
  private readonly others: LaneNames & { set: SpanSet };

  constructor(anyKind = 'any data') {
    this.others = { station: 'all others', kind: anyKind, set: new SpanSet() };
  }

  setOf(station: number, kind: number, names: () => LaneNames): SpanSet {
    const key = (station + 1 || 0) * 2 ** 20 + (kind + 1 || 0);
    if (!this.lanes.has(key) && this.lanes.size < MAX_LANES) this.lanes.set(key, { ...names(), set: new SpanSet() });
    return (this.lanes.get(key) ?? this.others).set;
  }

  finish(bridgeSteps: boolean): CoverageLane[] {
    return [...[...this.lanes].sort(([a], [b]) => a - b).map(([, lane]) => lane), this.others]
      .map(({ set, ...names }) => ({ ...names, spans: set.finish(bridgeSteps) }))
      .filter(({ spans }) => spans.length > 0);
  }
}

/** One lane for each station and kind, in that order. Rows without a time are left out. */
export async function columnCoverage(table: Table, columns: CoverageColumns, job: Job): Promise<CoverageLane[]> {
  const { station, kind, time = 'time', end } = columns;
  if (table.rowCount === 0) return [];
  for (const id of [station, time, end ?? time, 'column' in kind ? kind.column : time]) columnOf(table, id);
  const wanted = rowMatcher(table, columns.where ?? []);
  const [stations, kinds, starts, ends] = Array.from({ length: 4 }, () => new Float64Array(BATCH_ROWS));
  const lanes = new Lanes('label' in kind ? kind.label : undefined);
  const setOf = (batch: Batch, i: number): SpanSet =>
    lanes.setOf(stations[i], kinds[i], () => ({
      station: wordsAt(batch, station, i, stations[i]),
      kind: 'label' in kind ? kind.label : wordsAt(batch, kind.column, i, kinds[i]),
    }));

  for await (const batch of table.batches(allRows(table), job)) {
    const keep = wanted(batch);
    batch.numbers(station, stations, 0);
    batch.numbers(time, starts, 0);
    if ('column' in kind) batch.numbers(kind.column, kinds, 0);
    if (end) batch.numbers(end, ends, 0);
    let set: SpanSet | undefined;
    for (let i = 0, last = 0; i < batch.length; i++) {
      if (!keep[i] || !Number.isFinite(starts[i])) continue;
      if (!set || stations[i] !== stations[last] || kinds[i] !== kinds[last]) set = setOf(batch, (last = i));
      set.add(starts[i], end && ends[i] > starts[i] ? ends[i] : starts[i]);
    }
  }
  return lanes.finish(end === undefined);
}
