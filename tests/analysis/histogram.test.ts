import { expect, test } from 'vitest';
import { histogram } from '../../src/analysis/histogram.ts';

test('bins hold their lower edge, and the last its upper edge too', () => {
  const values = Float64Array.of(-2.1, -2, -1, -0.5, 0, 1.9, 2, 2.1, NaN, Infinity);
  expect([...histogram(values, [-2, 2], 4)]).toEqual([1, 2, 1, 2]);
});

test('equal values stand in the middle', () => {
  expect([...histogram(Float64Array.of(7, 7, 8), [7, 7], 3)]).toEqual([0, 2, 0]);
});
