/** A table as plain objects, one a row. */
import { UserError } from '../../core/job.ts';
import { type Column, columnOf, readColumn, type RowRange, type Table } from '../../core/table/table.ts';
import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { NUMBER_STYLES, type NumberStyle } from '../../export/fields.ts';
import { abortable, type CallOptions, jobOf, oneOf } from './calling.ts';

/** By column id. `null` is missing data, or a field that this kind of record lacks. */
export type Row = Record<string, number | Decimal | Instant | string | null>;
export type FloatRow = Record<string, number | Instant | string | null>;

export interface RangeOptions extends CallOptions {
  /** The first row, counted from 0. */
  readonly from?: number;
  /** The row after the last. */
  readonly to?: number;
}

export interface RowOptions extends RangeOptions {
  /** These columns, in this order. All by default. */
  readonly columns?: readonly string[];
  /** `float` gives each `Decimal` as the nearest double. Times stay exact. */
  readonly numbers?: NumberStyle;
}

/** `More` are further options. Rows are decoded as they are asked for, and may be read any number of times. */
export interface RowReader<More = unknown> {
  rows(options: RowOptions & More & { readonly numbers: 'float' }): AsyncIterable<FloatRow>;
  rows(options?: RowOptions & More): AsyncIterable<Row>;
  /** One column as doubles, with NaN for missing data. A time is in SI seconds since 1970, leap seconds counted. */
  column(id: string, options?: RangeOptions & More): Promise<Float64Array>;
}

export interface ComputedTable extends RowReader {
  readonly columns: readonly Column[];
  readonly rowCount: number;
  /** What was lost, left out or is in doubt, in a sentence each. */
  readonly notes: readonly string[];
  /** For `exportText` and `exportParquet`. */
  readonly table: Table;
}

function rangeOf({ rowCount }: Table, { from = 0, to = Infinity }: RangeOptions): RowRange {
  if (!(Number.isInteger(from) && (Number.isInteger(to) || to === Infinity) && from >= 0 && from <= to))
    throw new UserError(`from is ${from} and to is ${to}. Give whole numbers, with 0 ≤ from ≤ to.`);
  return { from: Math.min(from, rowCount), to: Math.min(to, rowCount) };
}

async function* rowsOf(table: Table, options: RowOptions): AsyncIterable<Row> {
  const ids = options.columns?.map((id) => columnOf(table, id).id) ?? table.columns.map(({ id }) => id);
  const isFloat = oneOf('numbers', NUMBER_STYLES, options.numbers) === 'float';
  const blank: Row = Object.fromEntries(ids.map((id) => [id, null]));
  try {
    for await (const batch of table.batches(rangeOf(table, options), jobOf('Reading', options))) {
      for (let index = 0; index < batch.length; index++) {
        options.signal?.throwIfAborted();
        const row = { ...blank };
        for (const id of ids) {
          const value = batch.value(id, index) ?? null;
          row[id] = isFloat && value instanceof Decimal ? value.toNumber() : value;
        }
        yield row;
      }
    }
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  }
}

export function rowReader<More>(choose: (options?: More) => Table): RowReader<More> {
  const rows = (options?: RowOptions & More): AsyncIterable<Row> => rowsOf(choose(options), options ?? {});
  return {
    rows: rows as RowReader<More>['rows'],
    column: (id, given) => {
      const options: RangeOptions = given ?? {};
      return abortable(options, () => {
        const table = choose(given);
        if (columnOf(table, id).type === 'text')
          throw new UserError(`The column "${id}" holds text. Read it with rows().`);
        return readColumn(table, id, rangeOf(table, options), jobOf('Reading', options));
      });
    },
  };
}

export function computedTable(table: Table, notes: readonly string[]): ComputedTable {
  return { ...rowReader(() => table), columns: table.columns, rowCount: table.rowCount, notes, table };
}
