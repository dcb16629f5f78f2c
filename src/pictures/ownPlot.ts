import type { SeriesSet } from '../analysis/seriesSet.ts';
import type { Reading } from '../core/format.ts';
import { writeColumnSeries } from '../core/plot/columnSeries.ts';
import { type Axis, axisOf, columnPlotTitle, isClock, type PlotPreset } from '../core/plot/plot.ts';
import { columnOf, mapRows, type Table } from '../core/table/table.ts';

/** One column against another. */
export interface OwnPlot {
  readonly table: string;
  readonly x: string;
  readonly y: string;
  readonly splitBy: readonly string[];
}

export function ownPreset(reading: Reading, table: Table, plot: OwnPlot): PlotPreset {
  const timeAxis = reading.streams?.().find(({ id }) => id === table.id)?.timeAxis;
  const [x, y] = [plot.x, plot.y].map((id) =>
    id === 'time' && timeAxis?.yearless ? timeAxis : axisOf(columnOf(table, id)),
  );
  const style = isClock(x) ? 'line' : 'points';
  const write: PlotPreset['write'] = (sink, job) => writeColumnSeries(table, { ...plot, style }, sink, job);
  return { id: plot.y, title: columnPlotTitle(plot.x, plot.y), description: '', x, y, write };
}

/** A column whose unit depends on the kind of record gets it from the plotted rows, where they agree. */
export async function withRowUnit(axis: Axis, table: Table, column: string, { all }: SeriesSet): Promise<Axis> {
  if (axis.unit) return axis;
  const sampled = all.flatMap(({ points: { row, length } }) =>
    Array.from({ length: 16 }, (_, n) => row[Math.floor((n * (length - 1)) / 15)]),
  );
  const units = new Set(await mapRows(table, sampled, (batch, i) => batch.quantity(column, i)?.unit));
  return { ...axis, unit: [...units].filter(Boolean).join(' or ') || undefined };
}
