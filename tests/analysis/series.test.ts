import { expect, test } from 'vitest';
import { decimateLine, extentOfY } from '../../src/analysis/decimate.ts';
import { BREAK } from '../../src/analysis/series.ts';
import { SeriesSet } from '../../src/analysis/seriesSet.ts';

function seriesOf(xs, yOf = () => 0, budget = 1e9, style = 'line') {
  const set = new SeriesSet({ budget });
  const series = set.series({ label: 'a', style, table: 't', column: 'c', origin: 0 });
  xs.forEach((x, row) => series.add(x, yOf(row), row));
  series.finish();
  return { set, points: series.points };
}

const starts = ({ x, flags, length }) => [...x.subarray(0, length)].filter((_, i) => flags[i] & BREAK);

test('gaps are told from steps, also at the start and around a lone point', () => {
  expect(starts(seriesOf([0, 50, 51, 52, 100, 200, 201]).points)).toEqual([0, 50, 100, 200]);
  expect(starts(seriesOf([0, 1, 2, 3], (row) => (row === 1 ? NaN : 0)).points)).toEqual([0, 2]);
  expect(starts(seriesOf([3, 4, 5, 0, 1, 2, 20]).points)).toEqual([0, 20]);
});

test('a spike and a gap survive thinning and decimation', () => {
  const xs = Array.from({ length: 400_000 }, (_, i) => (i < 300_000 ? i : i + 100_000));
  const { set, points } = seriesOf(xs, (row) => (row === 123_457 ? 9 : Math.sin(row)), 20_000);
  expect(points.length).toBeLessThan(22_000);
  const drawn = decimateLine(points, { x: [0, 500_000], y: [-2, 10], width: 500, height: 300 });
  expect(drawn.length).toBeLessThan(2100);
  expect(drawn.row[drawn.y.indexOf(9)]).toBe(123_457);
  expect(starts(drawn).map((x) => Math.round(x / 1000))).toEqual([0, 400]);
  const { from, to } = set.rowsAround([1000, 1010]).get('t');
  expect(from <= 1000 && to > 1010 && to - from < 1000).toBe(true);
});

test('a segment that crosses the view is drawn, and scales it', () => {
  const { points } = seriesOf([0, 100], (row) => row * 10, 1e9, 'segments');
  expect(extentOfY(points, [40, 60], true, true)).toEqual([4, 6]);
  expect([...decimateLine(points, { x: [40, 60], y: [4, 6], width: 100, height: 100 }).flags]).toEqual([BREAK, 0]);
});
