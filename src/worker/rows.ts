/** Tables as the page shows them: filtered, sorted, a screenful at a time. */
import { type Job, stepOf, UserError } from '../core/job.ts';
import { exactYearlessText } from '../core/plot/yearless.ts';
import { rowsNearTime } from '../core/table/evenTimes.ts';
import { type Condition, parseBound } from '../core/table/filter.ts';
import type { SortOrder } from '../core/table/sort.ts';
import {
  allRows,
  type Batch,
  BATCH_ROWS,
  type Column,
  columnOf,
  countOf,
  mapRows,
  rowAt,
  type RowRange,
} from '../core/table/table.ts';
import { Decimal } from '../core/values/decimal.ts';
import { valueText } from '../core/values/value.ts';
import type { TableExport } from '../export/fields.ts';
import { tableOf, type TableRef } from './files.ts';
import { remembered } from './recentResults.ts';
import { filteredRows, sortedRows } from './rowLimits.ts';
import { spool } from './spool.ts';

export interface Arrangement {
  readonly conditions: readonly Condition[];
  readonly sort: SortOrder | null;
}

/** A position is a row's place in such a view. */
export interface TableView extends TableRef, Arrangement {}

export interface Cell {
  /** Null: missing data. */
  readonly text: string | null;
  readonly words?: string;
  /** Where it is not the whole column's. */
  readonly unit?: string;
}

export interface CellPage {
  readonly from: number;
  readonly rows: readonly { readonly row: number; readonly cells: Partial<Record<string, Cell>> }[];
}

export interface ValueCount {
  readonly value: number;
  readonly words?: string;
  count: number;
}

const MAX_CHOICES = 40;
/** In seconds: no more than rounding. */
const SAME_TIME = 1e-12;

async function rowsOf(job: Job, view: TableView): Promise<RowRange | Uint32Array> {
  const table = tableOf(view);
  const { conditions, sort } = view;
  const all = allRows(table);
  if (conditions.length === 0 && !sort) return all;
  const arrange = async (): Promise<Uint32Array> => {
    if (!sort) return filteredRows(table, conditions, job);
    if (conditions.length === 0) return sortedRows(table, sort, all, job);
    return sortedRows(table, sort, await filteredRows(table, conditions, stepOf(job, 0, 2)), stepOf(job, 1, 2));
  };
  return remembered([view.file], ['rows', table.id, all.to, conditions, sort], arrange, (rows) => rows.byteLength);
}

function sliceOf(rows: RowRange | Uint32Array, { from, to }: RowRange): RowRange | Uint32Array {
  return 'from' in rows ? { from: Math.min(from, rows.to), to: Math.min(to, rows.to) } : rows.subarray(from, to);
}

function cellOf(batch: Batch, column: Column, index: number): Cell | undefined {
  const value = batch.value(column.id, index);
  if (value === undefined) return undefined;
  if (value === null) return { text: null };
  // Filters and exports take the seconds, so they stand beside.
  if (column.yearless && value instanceof Decimal) return { text: exactYearlessText(value), words: valueText(value) };
  const quantity = batch.quantity(column.id, index);
  return {
    text: valueText(value),
    words: typeof value === 'number' ? quantity?.codes?.[value] : undefined,
    unit: column.unit === undefined ? quantity?.unit : undefined,
  };
}

export async function countRows(job: Job, view: TableView): Promise<number> {
  return countOf(await rowsOf(job, view));
}

export async function cells(job: Job, view: TableView, positions: RowRange, ids: readonly string[]): Promise<CellPage> {
  const table = tableOf(view);
  const columns = ids.map((id) => columnOf(table, id));
  const wanted = sliceOf(await rowsOf(job, view), positions);
  const numbers = Array.from({ length: countOf(wanted) }, (_, i) => rowAt(wanted, i));
  const found = await mapRows(table, numbers, (batch, i) =>
    Object.fromEntries(columns.map((column) => [column.id, cellOf(batch, column, i)])),
  );
  return { from: positions.from, rows: numbers.map((row, i) => ({ row, cells: found[i] })) };
}

/** −1 where the filter leaves the row out. */
export async function positionOf(job: Job, view: TableView, row: number): Promise<number> {
  const rows = await rowsOf(job, view);
  return 'from' in rows ? row : rows.indexOf(row);
}

/** The row of the view that is nearest in time. Rows need not be in time order, so all that may be it are read. */
export async function rowNearTime(job: Job, view: TableView, time: string): Promise<number> {
  const table = tableOf(view);
  const stamp = parseBound(columnOf(table, 'time'), time);
  // Less the whole seconds, doubles tell apart the samples of the fastest recording.
  const origin = Number(stamp.floor());
  const wanted = stamp.minus(Decimal.of(origin)).toNumber();
  const rows =
    view.conditions.length > 0 ? await rowsOf(job, { ...view, sort: null }) : rowsNearTime(table, stamp.toNumber());
  const stamps = new Float64Array(BATCH_ROWS);
  let [best, distance] = [-1, Infinity];
  for await (const batch of table.batches(rows, job)) {
    batch.numbers('time', stamps, origin);
    for (let i = 0; i < batch.length; i++) {
      if (!(Math.abs(stamps[i] - wanted) < distance)) continue;
      distance = Math.abs(stamps[i] - wanted);
      best = batch.first + i;
    }
    if (distance < SAME_TIME) break;
  }
  if (best < 0) throw new UserError('No row shown has a time.');
  return rowAt(rows, best);
}

/** The values that a column takes, or null where they are too many to choose from. */
export async function valueCounts(job: Job, ref: TableRef, column: string): Promise<ValueCount[] | null> {
  const table = tableOf(ref);
  const counts = new Map<number, ValueCount>();
  const values = new Float64Array(BATCH_ROWS);
  for await (const batch of table.batches(allRows(table), job)) {
    batch.numbers(column, values, 0);
    for (let i = 0; i < batch.length; i++) {
      const value = values[i];
      if (Number.isNaN(value)) continue;
      const known = counts.get(value);
      if (known) known.count++;
      else counts.set(value, { value, words: batch.quantity(column, i)?.codes?.[value], count: 1 });
    }
    if (counts.size > MAX_CHOICES) return null;
  }
  return [...counts.values()].sort((a, b) => a.value - b.value);
}

export interface ExportRequest extends Pick<TableExport, 'numbers' | 'units'> {
  readonly columns: string[];
  readonly format: 'csv' | 'tsv' | 'jsonl' | 'parquet';
  readonly header: boolean;
  /** All, unless given. */
  readonly positions?: RowRange;
}

export async function exportRows(job: Job, view: TableView, request: ExportRequest): Promise<Blob> {
  const all = await rowsOf(job, view);
  const rows = request.positions ? sliceOf(all, request.positions) : all;
  const { format } = request;
  if (format !== 'parquet') {
    const { exportText } = await import('../export/text.ts');
    return spool(exportText(tableOf(view), { ...request, rows, format }, job));
  }
  const { exportParquet } = await import('../export/parquet.ts');
  return spool(exportParquet(tableOf(view), { ...request, rows }, job));
}
