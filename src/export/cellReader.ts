import { LayoutTable } from '../core/table/layoutTable.ts';
import { type Batch, columnOf, type Table } from '../core/table/table.ts';
import type { Value } from '../core/values/value.ts';

export type CellReader = (batch: Batch, index: number) => Value;

/** Reads the exact values of a column, for a pass that takes every row of its batches. Refuses an unknown column. */
export function cellReader(table: Table, id: string): CellReader {
  if (columnOf(table, id).type !== 'integer' || !(table instanceof LayoutTable)) {
    return (batch, index) => batch.value(id, index);
  }
  // A double holds a stored integer exactly, and a whole batch of them decodes far faster than its cells.
  let decoded: Batch | undefined;
  let numbers = new Float64Array(0);
  return (batch, index) => {
    if (batch !== decoded) {
      if (numbers.length < batch.length) numbers = new Float64Array(batch.length);
      (decoded = batch).numbers(id, numbers, 0);
    }
    const number = numbers[index];
    if (Number.isNaN(number)) return null;
    return Number.isSafeInteger(number) ? number : batch.value(id, index);
  };
}
