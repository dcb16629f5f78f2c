import { type Job, UserError } from '../core/job.ts';
import type { PlotPreset, SeriesInfo, SeriesSink, SeriesWriter, Span } from '../core/plot/plot.ts';
import { allRows, type RowRange, type Table } from '../core/table/table.ts';
import { Series } from './series.ts';

export type { Span };

export interface SeriesLimits {
  /** How many points to keep. */
  readonly budget: number;
  /** Set where no point may be left out: past the budget, reading ends with this message. */
  readonly refusal?: string;
  /** By table, the rows to read. */
  readonly rows?: ReadonlyMap<string, RowRange>;
  /** By table, 1 for each row whose points are wanted. */
  readonly masks?: ReadonlyMap<string, Uint8Array>;
}

/** The series of one plot, within a budget of points. */
export class SeriesSet implements SeriesSink {
  private readonly byLabel = new Map<string, Series>();
  private readonly limits: SeriesLimits;
  private readonly missingBefore: number;

  constructor(limits: SeriesLimits, missingBefore = 0) {
    this.limits = limits;
    this.missingBefore = missingBefore;
  }

  get all(): Series[] {
    return [...this.byLabel.values()].filter((series) => series.count > 0);
  }

  /** How many values were fill or otherwise missing. */
  get missing(): number {
    return [...this.byLabel.values()].reduce((sum, series) => sum + series.missing, this.missingBefore);
  }

  get thinned(): boolean {
    return this.all.some((series) => series.thinned);
  }

  get pointCount(): number {
    return this.all.reduce((sum, series) => sum + series.points.length, 0);
  }

  rowsOf(table: Table): RowRange {
    return this.limits.rows?.get(table.id) ?? allRows(table);
  }

  series(info: SeriesInfo): SeriesWriter {
    let series = this.byLabel.get(info.label);
    if (!series) this.byLabel.set(info.label, (series = new Series(info, () => this.keepWithinBudget())));
    const mask = this.limits.masks?.get(info.table);
    const shift = info.origin - series.info.origin;
    const addRun: SeriesWriter['addRun'] = (xs, ys, count, firstRow) => {
      for (let i = 0; i < count; i++) ys[i] += shift;
      series.addRun(xs, ys, count, firstRow);
    };
    if (!mask && shift === 0) return series;
    return {
      add: (x, y, row, invalid) => (!mask || mask[row] ? series.add(x, y + shift, row, invalid) : undefined),
      addRun: mask ? undefined : addRun,
      lift: () => series.lift(),
    };
  }

  /** By table, rows that hold every point of the span and its neighbours. */
  rowsAround([least, greatest]: Span): Map<string, RowRange> {
    const ranges = new Map<string, RowRange>();
    for (const { info, points } of this.all) {
      const { x, row, length } = points;
      let { from, to } = ranges.get(info.table) ?? { from: Infinity, to: 0 };
      for (let i = 0; i < length; i++) {
        const [before, after] = [Math.max(i - 2, 0), Math.min(i + 2, length - 1)];
        if (Math.max(x[i], x[after]) < least || Math.min(x[i], x[before]) > greatest) continue;
        from = Math.min(from, row[i]);
        to = Math.max(to, row[i] + 1);
      }
      ranges.set(info.table, { from, to });
    }
    for (const [table, { from, to }] of ranges) ranges.set(table, { from: Math.min(from, to), to });
    return ranges;
  }

  private keepWithinBudget(): void {
    if (this.pointCount <= this.limits.budget) return;
    if (this.limits.refusal) throw new UserError(this.limits.refusal);
    this.all.reduce((a, b) => (a.points.length >= b.points.length ? a : b)).thin();
  }
}

export async function loadSeries(preset: PlotPreset, limits: SeriesLimits, job: Job): Promise<SeriesSet> {
  const set = new SeriesSet(limits, preset.missing);
  await preset.write(set, job);
  for (const series of set.all) series.finish();
  return set;
}
