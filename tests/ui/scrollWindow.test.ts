import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterScroll, scrolledTo, topShowing, WINDOW_ROWS } from '../../src/ui/controls/scrollWindow.ts';

test('every position lies within the window, and the window within the rows', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2e9 }), fc.double({ min: 0, max: 1, noNaN: true }), (count, share) => {
      const position = Math.floor(share * (count - 1));
      const { base, top } = scrolledTo(position, count);
      expect(base + top).toBe(position);
      expect(top >= 0 && top < WINDOW_ROWS && base <= Math.max(0, count - WINDOW_ROWS)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('small moves go row for row through all of a long list, and a drag reaches both ends', () => {
  const count = 1_000_000;
  let state = { base: 0, top: 0 };
  let steps = 0;
  for (; state.top + 100 < WINDOW_ROWS; steps++) state = afterScroll(state, state.top + 100, count);
  expect(state.base + state.top).toBe(steps * 100);
  expect(state.base).toBe(count - WINDOW_ROWS);
  expect(afterScroll(state, 0, count)).toEqual({ base: 0, top: 0 });
  expect(afterScroll({ base: 0, top: 0 }, WINDOW_ROWS - 20, count).base).toBe(count - WINDOW_ROWS);
});

test('a row in view moves nothing, and the last row comes to the bottom', () => {
  expect([topShowing(15, 10, 20, 100), topShowing(30, 10, 20, 100), topShowing(99, 0, 20, 100)]).toEqual([10, 11, 80]);
});
