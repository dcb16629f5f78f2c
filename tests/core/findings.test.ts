import { expect, it, vi } from 'vitest';
import { FindingLog, type Severity, worstSeverity } from '../../src/core/findings.ts';

const kind = (severity: Severity) => ({ code: severity, severity, title: '' });

it('makes one finding of one cause', () => {
  const [log, error, describe] = [new FindingLog(), kind('error'), vi.fn(() => 'Bad.')];
  for (let i = 0; i < 30_000; i++) log.add(error, 36 + i, describe);
  expect(log.list()).toMatchObject([{ message: 'Bad.', count: 30_000, offset: 36, places: { length: 100 } }]);
  expect(describe).toHaveBeenCalledTimes(1);
});

it('counts together the causes past the twentieth', () => {
  const [log, error] = [new FindingLog(), kind('error')];
  for (let i = 0; i < 500; i++) log.add(error, i, () => 'Bad.', i);
  expect(log.list().map(({ count }) => count)).toEqual([...Array<number>(20).fill(1), 480]);
});

it('lists the worst first, then in file order', () => {
  const log = new FindingLog();
  for (const [severity, offset] of [
    ['note', 0],
    ['warning', 9],
    ['warning', 5],
  ] as const)
    log.add(kind(severity), offset, () => '');
  expect(log.list().map(({ offset }) => offset)).toEqual([5, 9, 0]);
  expect([worstSeverity(log.list()), worstSeverity([])]).toEqual(['warning', null]);
});
