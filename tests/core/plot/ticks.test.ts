import { expect, test } from 'vitest';
import { TIME_AXIS } from '../../../src/core/plot/plot.ts';
import { ticksOf } from '../../../src/core/plot/ticks.ts';
import { Instant } from '../../../src/core/time/instant.ts';

const HERTZ = { label: 'Frequency', unit: 'Hz' };

test('a narrow span of a large number names its origin', () => {
  const { title, labels } = ticksOf(HERTZ, [0.1195, 0.1225], 8_400_000_123, 4, 'calendar');
  expect(title).toBe('Frequency − 8,400,000,123 (Hz)');
  expect(labels).toEqual(['0.120', '0.121', '0.122']);
});

test('a wide span shows the values themselves', () => {
  const { title, labels, at } = ticksOf(HERTZ, [-2500, 2500], 123, 3, 'calendar');
  expect([title, labels, at]).toEqual(['Frequency (Hz)', ['−2,000', '0', '2,000'], [-2123, -123, 1877]]);
});

test('time ticks fall on the clock, and give each date once', () => {
  const span = ['2016-12-31T21:30', '2017-01-01T01:30'].map((time) => Instant.parse(time).stamp());
  expect(ticksOf(TIME_AXIS, span, 0, 5, 'ordinal').labels).toEqual([
    '22:00\n2016-366',
    '23:00',
    '00:00\n2017-001',
    '01:00',
  ]);
});

test.each([
  ['1972-01-01T00:00', '2048-01-01T00:00', 'calendar', ['1980', '2000', '2020', '2040']],
  ['2005-05-21T00:00', '2006-05-22T00:00', 'calendar', ['2005-07', '2005-10', '2006-01', '2006-04']],
  ['2005-04-02T00:00', '2006-04-02T00:00', 'ordinal', ['2005-182', '2005-274', '2006-001', '2006-091']],
] as const)('from %s to %s, time ticks fall on the calendar', (start, stop, style, labels) => {
  const span = [start, stop].map((time) => Instant.parse(time).stamp());
  expect(ticksOf(TIME_AXIS, span, 0, 5, style).labels).toEqual(labels);
});
