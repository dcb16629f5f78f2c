import type { Job } from '../../core/job.ts';
import { allRows, type Batch, type Table } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import type { Decimal } from '../../core/values/decimal.ts';
import { exactNumber } from '../../core/values/value.ts';

/** A cursor on one row of a batch. A column that the table lacks reads as missing. */
export class Row {
  index = 0;
  readonly length: number;
  private readonly batch: Batch;
  private readonly columns: ReadonlySet<string>;
  private readonly arrays = new Map<string, Float64Array>();

  constructor(batch: Batch, columns: ReadonlySet<string>) {
    this.batch = batch;
    this.columns = columns;
    this.length = batch.length;
  }

  /** For codes and flags, which are decoded a batch at a time. NaN where it is missing. */
  code(column: string): number {
    let values = this.arrays.get(column);
    if (!values) {
      values = new Float64Array(this.length).fill(NaN);
      if (this.columns.has(column)) this.batch.numbers(column, values, 0);
      this.arrays.set(column, values);
    }
    return values[this.index];
  }

  exact(column: string): Decimal | null {
    return this.columns.has(column) ? exactNumber(this.batch.value(column, this.index)) : null;
  }

  /** Null unless it is above zero. */
  positive(column: string): Decimal | null {
    return this.code(column) > 0 ? this.exact(column) : null;
  }

  time(column: string): Instant | null {
    const value = this.batch.value(column, this.index);
    return value instanceof Instant ? value : null;
  }
}

/** One cursor a batch. */
export async function* cursors(table: Table, job: Job): AsyncGenerator<Row> {
  const columns = new Set(table.columns.map(({ id }) => id));
  for await (const batch of table.batches(allRows(table), job)) yield new Row(batch, columns);
}
