import { expect, test } from 'vitest';
import { freeSpaceLevel } from '../../src/pictures/signal/freeSpace.ts';

const track = {
  length: 3,
  time: Float64Array.of(0.5, 1.5, 2.5),
  power: Float64Array.of(10, 20, -30),
  powerError: Float64Array.of(0.3, 0.04, 5),
};

test('free space is the mean of the powers in the span, not of their decibels', () => {
  // (10 + 100) / 2 = 55, and √(3² + 4²) / 110.
  const level = freeSpaceLevel(track, [0, 2]);
  expect(level?.power).toBeCloseTo(17.4036, 4);
  expect(level?.error).toBeCloseTo(0.04545, 5);
});

test('a span without a carrier gives no level', () => {
  expect(freeSpaceLevel(track, [3, 9])).toBeUndefined();
});
