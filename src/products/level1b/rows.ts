import type { Job } from '../../core/job.ts';
import { allRows, type Table } from '../../core/table/table.ts';
import type { Value } from '../../core/values/value.ts';

/** Gives the cells of one record by column. */
export type Cells = (column: string) => Value;

/** The row that each record makes, a batch at a time. Null passes a record over. */
export async function* rowsFrom<Row>(
  table: Table,
  rowOf: (cells: Cells) => Row | null,
  job: Job,
): AsyncIterable<Row[]> {
  const columns = new Set(table.columns.map(({ id }) => id));
  for await (const batch of table.batches(allRows(table), job)) {
    const rows: Row[] = [];
    for (let i = 0; i < batch.length; i++) {
      const row = rowOf((column) => (columns.has(column) ? batch.value(column, i) : undefined));
      if (row !== null) rows.push(row);
    }
    yield rows;
  }
}

/** How many records have each key. */
export async function tally<Key>(table: Table, keyOf: (cells: Cells) => Key, job: Job): Promise<Map<Key, number>> {
  const counts = new Map<Key, number>();
  for await (const keys of rowsFrom(table, keyOf, job)) {
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
