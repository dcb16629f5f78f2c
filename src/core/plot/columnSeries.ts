import type { Job } from '../job.ts';
import { type Condition, rowMatcher } from '../table/filter.ts';
import { type Batch, BATCH_ROWS, columnOf, type Table } from '../table/table.ts';
import { codeLabel, valueNumber } from '../values/value.ts';
import type { SeriesSink, SeriesStyle, SeriesWriter } from './plot.ts';

export interface ColumnPlot {
  readonly y: string;
  /** `time` unless given. */
  readonly x?: string;
  /** One series for each combination of these coded columns. */
  readonly splitBy?: readonly string[];
  readonly where?: readonly Condition[];
  /** Rows that meet this are marked as invalid. */
  readonly invalid?: Condition;
  /** Ends the label of every series. */
  readonly label?: string;
  readonly style?: SeriesStyle;
}

/** Past this many combinations, the rest share one series. */
const MAX_SERIES = 48;

/**
 * Keeps one `T` for each combination of values in some coded columns. Call `load` with each batch, then `at` for
 * its rows. `create` gets the combination in words.
 */
export class Groups<T> {
  /** Whether all rows of the batch are known to be of one group. */
  isOne = false;
  private readonly columns: readonly string[];
  private readonly create: (label: string) => T;
  private readonly codes: Float64Array[];
  private readonly known: { codes: number[]; group: T }[] = [];
  private last?: { codes: number[]; group: T };
  private others?: T;
  private batch?: Batch;

  constructor(columns: readonly string[], create: (label: string) => T) {
    this.columns = columns;
    this.create = create;
    this.codes = columns.map(() => new Float64Array(BATCH_ROWS));
  }

  load(batch: Batch): void {
    this.batch = batch;
    this.isOne = this.columns.every((column) => batch.isSteady?.(column));
    for (const [n, column] of this.columns.entries()) {
      if (this.isOne) this.codes[n][0] = valueNumber(batch.value(column, 0));
      else batch.numbers(column, this.codes[n], 0);
    }
  }

  at(row: number): T {
    const index = this.isOne ? 0 : row;
    if (this.last && this.matches(this.last.codes, index)) return this.last.group;
    for (const known of this.known) if (this.matches(known.codes, index)) return (this.last = known).group;
    if (this.known.length >= MAX_SERIES) return (this.others ??= this.create('all others'));
    const codes = this.codes.map((column) => column[index]);
    const words = this.columns.flatMap((column, n) => {
      const quantity = this.batch?.quantity(column, index);
      return quantity && !Number.isNaN(codes[n]) ? [codeLabel(quantity, codes[n])] : [];
    });
    const group = this.create(words.join(' · '));
    this.known.push({ codes, group });
    return group;
  }

  private matches(codes: number[], index: number): boolean {
    for (let n = 0; n < codes.length; n++) {
      const code = this.codes[n][index];
      if (code !== codes[n] && !(Number.isNaN(code) && Number.isNaN(codes[n]))) return false;
    }
    return true;
  }
}

/** A whole number near the first wanted value, to subtract from all so that a double keeps the last digits. */
function originIn(batch: Batch, column: string, keep: Uint8Array): number | undefined {
  const values = new Float64Array(batch.length);
  batch.numbers(column, values, 0);
  const first = values.find((value, i) => keep[i] === 1 && Number.isFinite(value));
  // An absurd value makes a bad origin: it would swamp all the sound ones.
  return first === undefined ? undefined : Math.abs(first) < 2 ** 64 ? Math.trunc(first) : 0;
}

function hasNaN(xs: Float64Array, ys: Float64Array, length: number): boolean {
  for (let i = 0; i < length; i++) if (Number.isNaN(xs[i] + ys[i])) return true;
  return false;
}

/** Streams one column against another into the sink. */
export async function writeColumnSeries(table: Table, plot: ColumnPlot, sink: SeriesSink, job: Job): Promise<void> {
  const { y, x = 'time', splitBy = [], style = 'line' } = plot;
  for (const id of [x, y, ...splitBy]) columnOf(table, id);
  const wanted = rowMatcher(table, plot.where ?? []);
  const invalid = plot.invalid && rowMatcher(table, [plot.invalid]);
  const [xs, ys] = [new Float64Array(BATCH_ROWS), new Float64Array(BATCH_ROWS)];
  const rows = sink.rowsOf(table);
  let origin: number | undefined;
  const seriesOf = (label: string): SeriesWriter =>
    sink.series({ label, style, table: table.id, column: y, verbatim: true, origin: origin ?? 0 });
  const writers = new Groups(splitBy, (words) => seriesOf([words, plot.label].filter(Boolean).join(' · ') || y));
  for await (const batch of table.batches(rows, job)) {
    const keep = wanted(batch);
    origin ??= originIn(batch, y, keep);
    const marks = invalid?.(batch);
    batch.numbers(x, xs, 0);
    batch.numbers(y, ys, origin ?? 0);
    writers.load(batch);
    const firstRow = rows.from + batch.first;
    // Until a value gives the origin, a series that stays empty counts those that are missing.
    const counter = origin === undefined ? seriesOf('') : undefined;
    const isOneRun =
      writers.isOne && !keep.subarray(0, batch.length).includes(0) && !marks?.subarray(0, batch.length).includes(1);
    const only = isOneRun && !counter && !hasNaN(xs, ys, batch.length) ? writers.at(0) : undefined;
    if (only?.addRun) {
      only.addRun(xs, ys, batch.length, firstRow);
      continue;
    }
    for (let i = 0; i < batch.length; i++) {
      if (!keep[i]) continue;
      // A kind of record that has no such column misses no value.
      if (Number.isNaN(xs[i] + ys[i]) && !(batch.quantity(x, i) && batch.quantity(y, i))) xs[i] = ys[i] = NaN;
      (counter ?? writers.at(i)).add(xs[i], ys[i], firstRow + i, marks?.[i] === 1);
    }
  }
}
