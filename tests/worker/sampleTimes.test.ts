import { beforeAll, expect, test } from 'vitest';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { rowsNearTime, rowsWorthFiltering } from '../../src/core/table/evenTimes.ts';
import { parseBound } from '../../src/core/table/filter.ts';
import { fileOf, index, open, tableOf } from '../../src/worker/files.ts';
import { filteredRows } from '../../src/worker/rowLimits.ts';
import { rowNearTime } from '../../src/worker/rows.ts';
import { rsrRecord } from '../fixtures/rsr.ts';

/** Records of 1,000 samples, a millisecond apart, from these seconds after 07:00: a gap, and then a step back. */
const SECONDS = [10, 11, 20, 21, 5];
const at = (seconds: string) => `2005-123T07:00:${seconds}`;
const view = { file: 1, table: '', conditions: [], sort: null };

beforeAll(async () => {
  const records = SECONDS.map((second) => rsrRecord(new Uint8Array(2000), { second_of_day: 25200 + second }));
  await open(job, 1, new File(records, 'synthetic.rsr'), {});
  await index(job, 1);
  view.table = fileOf(1).reading.streams()[0].id;
});

test.each([
  ['10.000', 0],
  ['11.2344', 1234],
  ['11.2346', 1235],
  ['15.9', 1999],
  ['16.1', 2000],
  ['59', 3999],
  ['05.5', 4500],
  ['00', 4000],
])('the sample nearest to %s s is %i, and few others are read', async (seconds, row) => {
  expect(await rowNearTime(job, view, at(seconds))).toBe(row);
  const table = tableOf(view);
  const { from, to } = rowsNearTime(table, parseBound(table.columns[0], at(seconds)).toNumber());
  expect(to - from).toBeLessThan(5);
});

test.each([
  ['11.100', '11.102', [1100, 1101, 1102]],
  ['11.998', '20.001', [1998, 1999, 2000, 2001]],
  ['05.999', '10.000', [0, 4999]],
  ['13', '19', []],
  ['21.998', undefined, [3998, 3999]],
  [undefined, '05.001', [4000, 4001]],
])('a filter from %s to %s s keeps the samples %j', async (least, greatest, rows) => {
  const conditions = [{ column: 'time', least: least && at(least), greatest: greatest && at(greatest) }];
  const table = tableOf(view);
  expect([...(await filteredRows(table, conditions, job))]).toEqual(rows);
  const { from, to } = rowsWorthFiltering(table, conditions);
  expect(to - from).toBeLessThan(rows.length > 0 ? rows.at(-1) - rows[0] + 5 : 1);
});

test('samples closer together than a stamp can tell are told apart', async () => {
  const fast = rsrRecord(new Uint8Array(2000), { sample_rate: 16_000 });
  await open(job, 2, new File([fast], 'synthetic.rsr'), {});
  await index(job, 2);
  const fastView = { ...view, file: 2, table: fileOf(2).reading.streams()[0].id };
  // At 16 million a second, they are 62.5 ns apart.
  const times = ['00.000010000', '00.000010062', '00.000010125', '00.000010187'];
  expect(await Promise.all(times.map((time) => rowNearTime(job, fastView, at(time))))).toEqual([160, 161, 162, 163]);
});
