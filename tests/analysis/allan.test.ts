/** The data sets and their deviations are those of NIST Special Publication 1065, section 12. */
import { expect, test } from 'vitest';
import { overlappingAllan } from '../../src/analysis/allan.ts';
import { unwatchedJob } from '../../src/core/job.ts';

const NINE = [892, 809, 823, 798, 671, 644, 883, 903, 677];
const allan = async (y: number[], x = y.map((_, n) => n)) =>
  (await overlappingAllan(Float64Array.from(x), Float64Array.from(y), unwatchedJob)).map(
    ({ tau, deviation, count }) => [tau, Number(deviation.toPrecision(7)), count],
  );

test.each([0, 8.4e9, 2 ** 52])('the 9-point set gives its published values, about a mean of %d', async (mean) => {
  expect(await allan(NINE.map((value) => value + mean))).toEqual([
    [1, 91.22945, 8],
    [2, 85.95287, 6],
  ]);
});

test('the 1000-point set gives its published values', async () => {
  const seeds = [1234567890];
  while (seeds.length < 1000) seeds.push((16807 * seeds.at(-1)!) % 2147483647);
  const points = await allan(seeds.map((seed) => seed / 2147483647));
  expect(points.map(([tau]) => tau)).toEqual([1, 2, 5, 10, 20, 50, 100, 200, 500]);
  expect([points[0], points[3], points[6]]).toEqual([
    [1, 2.922319e-1, 999],
    [10, 9.159953e-2, 981],
    [100, 3.241343e-2, 801],
  ]);
});

test('no average spans a gap, a NaN or another cadence', async () => {
  const y = [...NINE, ...NINE.map((value) => value + 1e6), NaN, ...NINE, 5, 5000, 5];
  const x = y.map((_, n) => 1.4e9 + 0.1 * (n + (n >= 9 ? 1 : 0) + 9 * Math.max(0, n - 27)));
  expect(await allan(y, x)).toEqual([
    [0.1, 91.22945, 24],
    [0.2, 85.95287, 18],
  ]);
});

test('too little data gives no point', async () => {
  expect([await allan([]), await allan([1]), await allan([1, 2], [3, 3]), await allan([NaN, NaN])]).toEqual([
    [],
    [],
    [],
    [],
  ]);
});
