/** The rows of a table that is being written, held by column. */
import { BATCH_ROWS } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { stampOfDay } from '../../core/time/stamp.ts';
import { tenTo } from '../../core/values/decimal.ts';
import { ExactColumn, MAX_PLACES, MISSING, TIME } from '../../core/values/exactColumn.ts';
import type { Value } from '../../core/values/value.ts';

/**
 * By column id. `sample_number` counts from 1, and `year`, `day_of_year` and `ephemeris_time` follow from `time`
 * (likewise with `end_`), unless the row has its own. What is absent, null or NaN is written as fill.
 */
export type EsaRow = Readonly<Record<string, Value>>;

/** At most `BATCH_ROWS` such rows. */
export interface EsaBatch {
  readonly length: number;
  read(id: string, out: ExactColumn): void;
}

export function batchesOfRows(rows: readonly EsaRow[]): EsaBatch[] {
  return Array.from({ length: Math.ceil(rows.length / BATCH_ROWS) }, (_, n) => {
    const some = rows.slice(n * BATCH_ROWS, (n + 1) * BATCH_ROWS);
    return { length: some.length, read: (id, out) => some.forEach((row, i) => out.set(i, row[id])) };
  });
}

/** Reads a column of times as stamps. Places that are cut off lie far below any that a table has. */
export function readTimes(batch: EsaBatch, id: string, out: ExactColumn): void {
  batch.read(id, out);
  for (let i = 0; i < batch.length; i++) {
    if (out.kinds[i] === TIME) continue;
    const time = out.value(i);
    if (!(time instanceof Instant)) {
      out.kinds[i] = MISSING;
      continue;
    }
    const { digits, places } = time.seconds;
    const [second, kept] = [Number(digits / tenTo(places)), Math.min(places, MAX_PLACES)];
    out.setParts(i, TIME, stampOfDay(time.day) + second, Number((digits % tenTo(places)) / tenTo(places - kept)), kept);
  }
}

/** The earliest and the latest of the times that it is shown. */
export class TimeSpan {
  private readonly ends = new ExactColumn(2);
  private readonly times = new ExactColumn(BATCH_ROWS);

  get start(): Instant | undefined {
    return (this.ends.value(0) as Instant | null) ?? undefined;
  }

  get stop(): Instant | undefined {
    return (this.ends.value(1) as Instant | null) ?? undefined;
  }

  add(batch: EsaBatch, id: string): void {
    const { ends, times } = this;
    readTimes(batch, id, times);
    for (let i = 0; i < batch.length; i++) {
      if (times.kinds[i] !== TIME) continue;
      if (ends.kinds[0] !== TIME || times.less(i, ends, 0) < 0) ends.copy(0, times, i);
      if (ends.kinds[1] !== TIME || times.less(i, ends, 1) > 0) ends.copy(1, times, i);
    }
  }
}
