/** Reading a table row by row, at the speed of whole columns. */
import type { Job } from '../job.ts';
import type { Batch, RowRange, Table } from '../table/table.ts';
import type { Split } from '../values/split.ts';
import { exactNumber, valueText } from '../values/value.ts';

/** Within this of an origin, a double holds ten decimal places. */
const NEAR = 2 ** 18;
const MOST_ORIGINS = 8;

interface Shifted {
  readonly origin: number;
  readonly values: Float64Array;
}

/** A cursor on one row of a batch. A column that the table lacks reads as missing. */
export class Cursor {
  index = 0;
  readonly length: number;
  private readonly firstRow: number;
  private readonly batch: Batch;
  private readonly known: ReadonlySet<string>;
  private readonly arrays = new Map<string, Float64Array>();
  private readonly shifted = new Map<string, Shifted[]>();

  constructor(batch: Batch, firstRow: number, known: ReadonlySet<string>) {
    this.batch = batch;
    this.firstRow = firstRow;
    this.known = known;
    this.length = batch.length;
  }

  get row(): number {
    return this.firstRow + this.index;
  }

  /** The column of the whole batch. */
  column(column: string): Float64Array {
    let values = this.arrays.get(column);
    if (!values) this.arrays.set(column, (values = this.numbers(column, 0)));
    return values;
  }

  isSteady(column: string): boolean {
    return !this.known.has(column) || !!this.batch.isSteady?.(column);
  }

  /** NaN where it is missing. */
  number(column: string): number {
    return this.column(column)[this.index];
  }

  /** Every digit of a value, to ten decimal places, or a time as its stamp. */
  split(column: string, into: Split): Split {
    const rough = this.number(column);
    if (!(Math.abs(rough) >= NEAR && Math.abs(rough) <= Number.MAX_SAFE_INTEGER)) return into.set(rough);
    let copies = this.shifted.get(column);
    if (!copies) this.shifted.set(column, (copies = []));
    for (const { origin, values } of copies) {
      if (Math.abs(rough - origin) < NEAR) return into.set(origin, values[this.index]);
    }
    if (copies.length === MOST_ORIGINS) return this.exact(column, into);
    const origin = Math.floor(rough);
    const values = this.numbers(column, origin);
    copies.push({ origin, values });
    return into.set(origin, values[this.index]);
  }

  /** Slower than `split`, and good to sixteen decimal places. */
  exact(column: string, into: Split): Split {
    return into.setExact(this.known.has(column) ? exactNumber(this.batch.value(column, this.index)) : null);
  }

  /** As the table shows it. */
  text(column: string): string {
    return this.known.has(column) ? valueText(this.batch.value(column, this.index)) : '';
  }

  private numbers(column: string, origin: number): Float64Array {
    const values = new Float64Array(this.length);
    if (this.known.has(column)) this.batch.numbers(column, values, origin);
    else values.fill(NaN);
    return values;
  }
}

/** Calls `visit` with the cursor on each row in turn. */
export async function eachRow(table: Table, rows: RowRange, job: Job, visit: (row: Cursor) => void): Promise<void> {
  const known = new Set(table.columns.map(({ id }) => id));
  for await (const batch of table.batches(rows, job)) {
    const cursor = new Cursor(batch, rows.from + batch.first, known);
    for (; cursor.index < cursor.length; cursor.index++) visit(cursor);
  }
}

const MOST_REMEMBERED = 32;

/** `make`, called only when a row has a combination of values in these columns that no recent row had. */
export function byColumns<T>(columns: readonly string[], make: (row: Cursor) => T): (row: Cursor) => T {
  const recent: { codes: number[]; made: T }[] = [];
  let cursor: Cursor | undefined;
  let arrays: Float64Array[] = [];
  let isSteady = false;
  const find = (row: Cursor): T => {
    const { index } = row;
    search: for (const { codes, made } of recent) {
      for (let n = 0; n < codes.length; n++) if (!Object.is(codes[n], arrays[n][index])) continue search;
      return made;
    }
    const made = make(row);
    recent.unshift({ codes: arrays.map((values) => values[index]), made });
    if (recent.length > MOST_REMEMBERED) recent.pop();
    return made;
  };
  let last: T;
  return (row) => {
    if (row === cursor) return isSteady ? last : find(row);
    [cursor, arrays] = [row, columns.map((column) => row.column(column))];
    isSteady = columns.every((column) => row.isSteady(column));
    return (last = find(row));
  };
}
