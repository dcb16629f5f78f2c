import { expect, test } from 'vitest';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { filterRows } from '../../src/core/table/filter.ts';
import { allRows, BATCH_ROWS, type RowRange, type Table } from '../../src/core/table/table.ts';
import { filteredRows, sortedRows } from '../../src/worker/rowLimits.ts';

/** A table of any length and no bytes, in which `odd` is 1 in the odd rows. It counts the rows that are read. */
function countingTable(rowCount: number) {
  const columns = [
    { id: 'odd', type: 'integer' },
    { id: 'name', type: 'text' },
  ];
  const table = {
    rowCount,
    columns,
    read: 0,
    async *batches({ from, to }: RowRange) {
      for (let row = from; row < to; row += BATCH_ROWS) {
        const length = Math.min(BATCH_ROWS, to - row);
        const numbers = (_column: string, out: Float64Array) => {
          for (let i = 0; i < length; i++) out[i] = (row + i) & 1;
        };
        table.read += length;
        yield { first: row - from, length, numbers };
      }
    },
  };
  return table as typeof table & Table;
}

const ODD = [{ column: 'odd', least: '1' }];

test('a filter keeps every row as its room grows', async () => {
  const kept = await filteredRows(countingTable(20_000_001), ODD, job);
  expect(kept.length).toBe(10_000_000);
  expect(kept.findIndex((row, n) => row !== 2 * n + 1)).toBe(-1);
});

test('a filter that keeps too many rows stops there', async () => {
  const table = countingTable(4e9);
  await expect(filterRows(table, ODD, allRows(table), job, 10_000)).rejects.toThrow(
    'More than 10,000 rows meet this filter. Narrow it.',
  );
  expect(table.read).toBeLessThan(20_000 + BATCH_ROWS);
});

test('a filter refuses rows whose numbers pass 32 bits', async () => {
  const table = countingTable(5e9);
  const lastFour = (to: number) => filterRows(table, ODD, { from: to - 4, to }, job);
  expect([...(await lastFour(2 ** 32))]).toEqual([4_294_967_293, 4_294_967_295]);
  await expect(lastFour(2 ** 32 + 1)).rejects.toThrow('first 4,294,967,296 rows, and this table has 5,000,000,000');
});

test.each([
  ['odd', 150_000_001, 'at most 150,000,000 rows, and these are 150,000,001'],
  ['name', 10_000_001, 'at most 10,000,000 rows, and these are 10,000,001'],
])('a sort by %s of %i rows is refused before any is read', async (column, rowCount, message) => {
  const table = countingTable(rowCount);
  await expect(sortedRows(table, { column, descending: false }, allRows(table), job)).rejects.toThrow(message);
  expect(table.read).toBe(0);
});
