/** Filters and sorts within the memory that a tab can have. The samples of a recording can be billions of rows. */
import { type Job, UserError } from '../core/job.ts';
import { rowsWorthFiltering } from '../core/table/evenTimes.ts';
import { type Condition, filterRows } from '../core/table/filter.ts';
import { type SortOrder, sortRows } from '../core/table/sort.ts';
import { columnOf, countOf, type Rows, type Table } from '../core/table/table.ts';
import { grouped } from '../core/wording.ts';

/** A kept row takes 4 bytes, and 24 while it is sorted. */
const MAX_ROWS = 150_000_000;
/** Each different text is held while it is sorted. */
const MAX_TEXT_ROWS = 10_000_000;

export function filteredRows(table: Table, conditions: readonly Condition[], job: Job): Promise<Uint32Array> {
  return filterRows(table, conditions, rowsWorthFiltering(table, conditions), job, MAX_ROWS);
}

export async function sortedRows(table: Table, sort: SortOrder, rows: Rows, job: Job): Promise<Uint32Array> {
  const limit = columnOf(table, sort.column).type === 'text' ? MAX_TEXT_ROWS : MAX_ROWS;
  if (countOf(rows) <= limit) return sortRows(table, sort, rows, job);
  throw new UserError(
    `A sort by ${sort.column} takes at most ${grouped(limit)} rows, and these are ${grouped(countOf(rows))}. Filter them first.`,
  );
}
