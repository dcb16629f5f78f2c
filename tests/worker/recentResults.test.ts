import { expect, test } from 'vitest';
import { forgetFile, remembered } from '../../src/worker/recentResults.ts';

const ask = (files: number[], value: string | Promise<string>, bytes = 1) =>
  remembered(
    files,
    ['test'],
    async () => value,
    () => bytes,
  );

test('a result is kept until any of its files is closed', async () => {
  await ask([1, 2], 'first');
  forgetFile(3);
  expect(await ask([1, 2], 'second')).toBe('first');
  forgetFile(2);
  expect(await ask([1, 2], 'third')).toBe('third');
});

test('a result that arrives after its file was closed is not kept', async () => {
  let finish: (value: string) => void;
  const late = ask([4], new Promise((resolve) => (finish = resolve)));
  forgetFile(4);
  finish('late');
  expect([await late, await ask([4], 'new')]).toEqual(['late', 'new']);
});

test('past the budget, the result that was used longest ago goes', async () => {
  for (const file of [5, 6, 5, 7]) await ask([file], 'kept', 50e6);
  expect([await ask([5], 'new'), await ask([6], 'new')]).toEqual(['kept', 'new']);
});
