import { expect, test } from 'vitest';
import { unwatchedJob } from '../../src/core/job.ts';
import { columnCoverage, SpanSet } from '../../src/core/plot/coverage.ts';
import { counterTable, START } from '../fixtures/counterTable.ts';

test('rows merge into spans by station and kind, in any order, and break at gaps', async () => {
  const rows = (station: number, channel: number, seconds: number[]) =>
    seconds.map((second) => ({ milliseconds: second * 1000, station, channel }));
  const table = counterTable([
    ...rows(2, 1, [500, 501, 502, 0, 1, 2, 3]),
    ...rows(1, 1, [0, 300, 600, 900, 9000]),
    ...rows(1, 2, [7]),
    ...rows(3, 1, [7]),
  ]);
  const where = [{ column: 'station', oneOf: [1, 2] }];
  const lanes = await columnCoverage(table, { station: 'station', kind: { column: 'channel' }, where }, unwatchedJob);
  expect(lanes.map(({ station, kind, spans }) => [station, kind, ...spans.flat().map((x) => x - START)])).toEqual([
    ['station 1', 'channel 1', 0, 900, 9000, 9000],
    ['station 1', 'channel 2', 7, 7],
    ['station 2', 'channel 1', 0, 3, 500, 502],
  ]);
});

test('of too many gaps the shortest close', () => {
  const set = new SpanSet();
  for (let n = 0; n < 20000; n++) set.add(n * 1e4 + (n < 1e4 ? 0 : 1e6), n * 1e4 + (n < 1e4 ? 0 : 1e6) + 5);
  expect(set.finish(true)).toEqual([
    [0, 99990005],
    [101000000, 200990005],
  ]);
});
