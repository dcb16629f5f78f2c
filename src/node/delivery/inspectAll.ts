import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { FileSummary } from '../../archive/summary.ts';
import type { Job } from '../../core/job.ts';
import type { OpenOptions } from '../../formats/open.ts';
import type { PlacedFile } from '../../library/host.ts';
import { systemCode } from '../systemError.ts';
import { startThread } from '../threads.ts';
import { type Work, workShift } from './shift.ts';

/** About the work that repays the start of a thread. */
const [FILES_A_THREAD, BYTES_A_THREAD] = [50, 50e6];

function helpersFor(work: Work, length: number): Worker[] {
  try {
    return Array.from({ length }, () => startThread('thread', import.meta.url, work));
  } catch (error) {
    // A blob of `fs.openAsBlob` cannot be sent to a thread, so this one does all.
    if (systemCode(error) === 'ERR_INVALID_STATE') return [];
    throw error;
  }
}

/** Inspects `wanted`, which may reach all of `placed`. Each thread has one file in hand at a time. */
export async function inspectAll(
  placed: readonly PlacedFile[],
  wanted: readonly PlacedFile[],
  options: OpenOptions,
  job: Job,
): Promise<FileSummary[]> {
  if (wanted.length === 0) return [];
  // Largest first, so that the threads end together.
  const paths = wanted.toSorted((a, b) => b.size - a.size).map(({ path }) => path);
  const work: Work = { placed, paths, options, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const worth = wanted.reduce((sum, { size }) => sum + 1 / FILES_A_THREAD + size / BYTES_A_THREAD, 0);
  const count = Math.min(availableParallelism(), paths.length, Math.ceil(worth));
  const threads = helpersFor(work, count - 1);
  const summaries: FileSummary[] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      const deliver = (summary: FileSummary): void => {
        if (summaries.push(summary) === paths.length) resolve();
      };
      for (const thread of threads) thread.on('message', deliver).on('error', reject);
      const checkpoint = (part: number): Promise<void> => job.checkpoint((summaries.length + part) / paths.length);
      workShift(work, deliver, { checkpoint }).catch(reject);
    });
  } finally {
    Atomics.store(work.taken, 0, paths.length);
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  return summaries.sort((a, b) => (a.path < b.path ? -1 : 1));
}
