/** A large file's main plot, taken from the bytes that its pass has in hand, so that the file is read only once. */
import { SeriesSet } from '../../analysis/seriesSet.ts';
import type { Reading } from '../../core/format.ts';
import type { Job } from '../../core/job.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import type { Table } from '../../core/table/table.ts';
import { OUTLINE_POINTS } from '../../pictures/plotted.ts';

interface Growing {
  readonly id: string;
  readonly series: SeriesSet;
  /** How many rows of each table it has. */
  readonly done: Map<Table, number>;
}

/** One is taken out while it grows, so that one whose growth fails is never used. */
const outlines = new WeakMap<Reading, Growing>();

async function grow({ series, done }: Growing, preset: PlotPreset, job: Job): Promise<void> {
  const before = new Map(done);
  const rowsOf = (table: Table): { from: number; to: number } => {
    done.set(table, table.rowCount);
    return { from: before.get(table) ?? 0, to: table.rowCount };
  };
  await preset.write({ rowsOf, series: (info) => series.series(info) }, job);
}

function take(reading: Reading, id: string): Growing | undefined {
  const known = outlines.get(reading);
  if (known?.id !== id) return undefined;
  outlines.delete(reading);
  return known;
}

/** Adds the rows that have been indexed since the last call, and gives the series so far. */
export async function growOutline(reading: Reading, preset: PlotPreset, job: Job): Promise<SeriesSet> {
  const { id } = preset;
  const outline = take(reading, id) ?? { id, series: new SeriesSet({ budget: OUTLINE_POINTS }), done: new Map() };
  await grow(outline, preset, job);
  outlines.set(reading, outline);
  return outline.series;
}

/** Adds the rest, and hands it over. Undefined where this plot has not been grown. */
export async function finishedOutline(reading: Reading, preset: PlotPreset, job: Job): Promise<SeriesSet | undefined> {
  const outline = take(reading, preset.id);
  if (!outline) return undefined;
  await grow(outline, preset, job);
  for (const series of outline.series.all) series.finish();
  return outline.series;
}
