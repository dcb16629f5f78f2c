import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerJob } from '../../src/worker/jobs.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

/** Works for a whole slice, and gives the time that the job then rests, by the faked clock. */
async function restAfterSlice(job: WorkerJob) {
  vi.advanceTimersByTime(20);
  const start = performance.now();
  await Promise.all([job.checkpoint(0), vi.runAllTimersAsync()]);
  return performance.now() - start;
}

test('a job rests between slices only for as long as it was asked to ease off', async () => {
  const job = new WorkerJob(() => undefined);
  expect(await restAfterSlice(job)).toBe(0);
  job.easeOff(150);
  expect([await restAfterSlice(job), await restAfterSlice(job), await restAfterSlice(job)]).toEqual([60, 60, 0]);
});

test('a job that is cancelled while it rests stops there', async () => {
  const job = new WorkerJob(() => undefined);
  job.easeOff(150);
  const resting = restAfterSlice(job);
  job.cancelled = true;
  await expect(resting).rejects.toThrow('Cancelled.');
});
