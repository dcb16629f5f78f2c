import type { ByteSource } from '../bytes/source.ts';
import { type Job, unwatchedJob, UserError } from '../job.ts';
import type { EvenTimes } from '../samples.ts';
import type { ExactColumn } from '../values/exactColumn.ts';
import type { Quantity, Value, ValueType } from '../values/value.ts';
import type { RecordDetail } from './detail.ts';

export interface Column extends Quantity {
  readonly type: ValueType;
  /** Left out of the page's table until the user asks for it. */
  readonly minor?: boolean;
  /** Set for seconds from the start of a year that is not known. */
  readonly yearless?: boolean;
  /** Set where the unit goes by the row, and `Batch.quantity` gives it. */
  readonly unitVaries?: boolean;
}

/** `to` is excluded. */
export interface RowRange {
  readonly from: number;
  readonly to: number;
}

/** A range, or row numbers in ascending order. */
export type Rows = RowRange | Uint32Array | Float64Array;

export const BATCH_ROWS = 4096;

/** At most `BATCH_ROWS` of the rows asked for, in memory. Valid until the next batch is taken. */
export interface Batch {
  /** How many of the rows asked for came before this batch. */
  readonly first: number;
  readonly length: number;
  /** Writes `value − origin` of a column into `out[0..length)`: a stamp for a time, NaN for missing data. */
  numbers(column: string, out: Float64Array, origin: number): void;
  value(column: string, index: number): Value;
  /** True only where all rows have one value, and quick to tell. It may be false even so. */
  isSteady?(column: string): boolean;
  /** The quick way to every `value` of a column. */
  exact?(column: string, out: ExactColumn): void;
  /** The column as this row's record has it: its unit and codes may depend on the kind of record. */
  quantity(column: string, index: number): Quantity | undefined;
  detail(index: number): RecordDetail;
}

export interface Table {
  readonly id: string;
  readonly title: string;
  readonly columns: readonly Column[];
  /** Grows while the file is indexed. */
  readonly rowCount: number;
  /** Set on a table that shows bytes again which another table owns. Bytes lead to their owner. */
  readonly secondary?: boolean;
  /** Set where its rows lie in another file, as those that a label describes do. Its offsets are of that file. */
  readonly foreign?: { readonly source: ByteSource; readonly isText: boolean };
  /** Set where the column `time` rises at one rate within runs of rows. */
  readonly evenTimes?: EvenTimes;
  batches(rows: Rows, job: Job): AsyncIterable<Batch>;
  /** The rows whose records may touch the bytes `start..end`. */
  rowsTouching(start: number, end: number): RowRange;
  /** Columns that no record of this file has. */
  absentColumns?(): readonly string[];
}

export const OFFSET_COLUMN: Column = {
  id: 'offset',
  type: 'integer',
  unit: 'byte',
  meaning: 'Where the record starts in the file, counted from 0.',
};

export function allRows(table: Table): RowRange {
  return { from: 0, to: table.rowCount };
}

export function countOf(rows: Rows): number {
  return 'from' in rows ? Math.max(0, rows.to - rows.from) : rows.length;
}

export function rowAt(rows: Rows, position: number): number {
  return 'from' in rows ? rows.from + position : rows[position];
}

/** Of the tables of the file `name`, which has some: the one of this id, or else the main one. */
export function tableAmong(name: string, tables: readonly Table[], id: string | undefined): Table {
  const table = id === undefined ? tables[0] : tables.find((candidate) => candidate.id === id);
  if (table) return table;
  throw new UserError(`${name} has no table "${id}". It has: ${tables.map((known) => known.id).join(', ')}.`);
}

export function columnOf(table: Table, id: string): Column {
  const column = table.columns.find((candidate) => candidate.id === id);
  if (column) return column;
  const known = table.columns.map((candidate) => candidate.id).join(', ');
  throw new UserError(`Table ${table.id} has no column "${id}". It has: ${known}.`);
}

/** One column of a batch, with every digit. */
export function readExact(batch: Batch, column: string, out: ExactColumn): void {
  if (batch.exact) batch.exact(column, out);
  else for (let i = 0; i < batch.length; i++) out.set(i, batch.value(column, i));
}

/** One column of these rows as doubles, less `origin`. */
export async function readColumn(
  table: Table,
  column: string,
  rows: Rows,
  job: Job,
  origin = 0,
): Promise<Float64Array> {
  const values = new Float64Array(countOf(rows));
  for await (const batch of table.batches(rows, job)) {
    batch.numbers(column, values.subarray(batch.first, batch.first + batch.length), origin);
  }
  return values;
}

/** `take` of each row. The rows may come in any order; they are read in file order. */
export async function mapRows<T>(
  table: Table,
  rows: ArrayLike<number>,
  take: (batch: Batch, index: number) => T,
  job: Job = unwatchedJob,
): Promise<T[]> {
  const order = Uint32Array.from(rows, (_, position) => position).sort((a, b) => rows[a] - rows[b]);
  const ascending = Float64Array.from(order, (position) => rows[position]);
  const results = new Array<T>(rows.length);
  for await (const batch of table.batches(ascending, job)) {
    for (let index = 0; index < batch.length; index++) results[order[batch.first + index]] = take(batch, index);
  }
  return results;
}

export async function readDetail(table: Table, row: number): Promise<RecordDetail> {
  const [detail] = await mapRows(table, [row], (batch, index) => batch.detail(index));
  return detail;
}
