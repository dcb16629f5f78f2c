import { expect, test } from 'vitest';
import { BREAK } from '../../src/analysis/series.ts';
import { loadSeries } from '../../src/analysis/seriesSet.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { syntheticOdf } from '../fixtures/odf.ts';
import { read } from '../fixtures/reading.ts';

const ROWS = 100_000;
const [SPIKE, DIP, GAP, PAUSE] = [70_001, 88_888, 90_123, 500];
const START = Instant.parse('2010-01-01')!.stamp();

async function file() {
  const bytes = syntheticOdf(ROWS);
  const view = new DataView(bytes.buffer);
  const at = (row: number) => 180 + 36 * row;
  view.setInt32(at(SPIKE) + 8, 1e6);
  view.setInt32(at(DIP) + 8, -1e6);
  for (let row = GAP; row < ROWS; row++) view.setUint32(at(row), view.getUint32(at(row)) + PAUSE);
  return (await read(bytes)).reading;
}

test('a thinned plot keeps its ends, its spikes and its one gap', async () => {
  const [{ points, count }] = (await loadSeries((await file()).plots()[0], { budget: 4000 }, unwatchedJob)).all;
  const rows = [...points.row.subarray(0, points.length)];
  expect([count, rows[0], rows.at(-1)]).toEqual([ROWS, 0, ROWS - 1]);
  expect(rows.length).toBeLessThanOrEqual(4000);
  expect(rows).toEqual(rows.toSorted((a, b) => a - b));
  expect([SPIKE, DIP].map((row) => Math.round(points.y[rows.indexOf(row)]))).toEqual([1e6, -1e6]);
  expect(rows.filter((_, i) => points.flags[i] & BREAK)).toEqual([0, rows.find((row) => row >= GAP)]);
});

test('the coverage that the pass notes has that gap', async () => {
  const [{ spans }] = await (await file()).coverage!(unwatchedJob);
  expect(spans.flat().map((stamp) => stamp - START)).toEqual([0, GAP - 1, GAP + PAUSE, ROWS - 1 + PAUSE]);
});
