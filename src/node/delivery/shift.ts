/** One thread's share of a delivery. Threads take files by a shared counter, so none waits for another. */
import { inspectFile } from '../../archive/inspect.ts';
import type { FileSummary } from '../../archive/summary.ts';
import { type Job, unwatchedJob } from '../../core/job.ts';
import type { OpenOptions } from '../../formats/open.ts';
import type { PlacedFile } from '../../library/host.ts';
import { deliveryFiles } from './places.ts';

export interface Work {
  /** All that can be reached. */
  readonly placed: readonly PlacedFile[];
  /** Those to inspect. */
  readonly paths: readonly string[];
  readonly options: OpenOptions;
  /** In shared memory: how many of `paths` have been taken. */
  readonly taken: Int32Array;
}

export async function workShift(
  { placed, paths, options, taken }: Work,
  deliver: (summary: FileSummary) => void,
  job: Job = unwatchedJob,
): Promise<void> {
  const uninspected = new Set(placed.map(({ path }) => path));
  for (const path of paths) uninspected.delete(path);
  const files = { ...deliveryFiles(placed), uninspected };
  for (let n; (n = Atomics.add(taken, 0, 1)) < paths.length;) deliver(await inspectFile(files, paths[n], job, options));
}
