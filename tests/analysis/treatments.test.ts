import { expect, test } from 'vitest';
import { BREAK, emptyPoints, INVALID, type Points, pushPoint } from '../../src/analysis/series.ts';
import { allanCurve, differences, residuals, validWithin } from '../../src/analysis/treatments.ts';
import { Cancelled, type Job, unwatchedJob } from '../../src/core/job.ts';

/** Several chunks long. */
const LENGTH = 200_000;
const yOf = ({ y, length }: Points) => y.subarray(0, length);

/** A drift of 3 a second. */
const drift = emptyPoints();
for (let n = 0; n < LENGTH; n++) pushPoint(drift, 1e9 + n, 3 * n, n, n === 0 ? BREAK : 0);

test('a drift gives its known results over a long series', async () => {
  const steps = yOf(await differences(drift, true, unwatchedJob));
  expect([steps.length, new Set(steps)]).toEqual([LENGTH - 1, new Set([3])]);
  const left = yOf(await residuals(drift, 1, unwatchedJob));
  expect([left.length, left.every((value) => Math.abs(value) < 1e-5)]).toEqual([LENGTH, true]);
  const { x, y, length } = await allanCurve(drift, 1, unwatchedJob);
  expect(x[length - 1]).toBe(LENGTH / 2);
  for (let n = 0; n < length; n++) expect(y[n] / x[n]).toBeCloseTo(3 / Math.SQRT2, 9);
});

test('the line breaks where an invalid point is left out', async () => {
  const flags = drift.flags.with(65_535, INVALID);
  const kept = await validWithin({ ...drift, flags }, [1e9 + 10, 1e9 + 99_999], unwatchedJob);
  const starts = kept.row.subarray(0, kept.length).filter((_, i) => kept.flags[i] === BREAK);
  expect([kept.length, ...starts]).toEqual([99_989, 10, 65_536]);
});

test.each([
  ['A fit', (job: Job) => residuals(drift, 8, job)],
  ['An Allan deviation', (job: Job) => allanCurve(drift, 1, job)],
])('%s reports rising progress, and can be cancelled half-way', async (_, analyse) => {
  const reported: number[] = [];
  const checkpoint = async (fraction: number) => {
    if (fraction > 0.5) throw new Cancelled();
    reported.push(fraction);
  };
  await expect(analyse({ checkpoint })).rejects.toThrow(Cancelled);
  expect(reported.length).toBeGreaterThan(8);
  expect(reported).toEqual(reported.toSorted((a, b) => a - b));
});
