/** Checks files on every core, in workers of their own so that the page's requests never wait for them. */
import { wrap } from 'comlink';
import type { FileSummary } from '../../archive/inspect.ts';
import type { Job } from '../../core/job.ts';
import type { Checker } from './checkWorker.ts';
import type { PlacedFile } from './deliveryFiles.ts';

const MOST_WORKERS = 8;
/** A worker waits for its reads, and can work on another file meanwhile. */
const FILES_AT_ONCE = 3;
const CHECKPOINT_MS = 80;

export async function inspectAll(
  placed: readonly PlacedFile[],
  onSummary: (summary: FileSummary) => void,
  job: Job,
): Promise<void> {
  const count = Math.min(placed.length, MOST_WORKERS, navigator.hardwareConcurrency || 2);
  const workers = Array.from(
    { length: count },
    () => new Worker(new URL('./checkWorker.ts', import.meta.url), { type: 'module' }),
  );
  let [taken, done] = [0, 0];
  const work = (worker: Worker): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const checker = wrap<Checker>(worker);
      const underWay = new Set<string>();
      worker.onerror = (event): void => {
        event.preventDefault();
        reject(
          new Error(
            `The check stopped at ${[...underWay].join(' or ')}: ${event.message || 'a worker could not be started'}.`,
          ),
        );
      };
      const takeFiles = async (): Promise<void> => {
        while (taken < placed.length) {
          const { path } = placed[taken++];
          underWay.add(path);
          onSummary(await checker.inspect(path));
          underWay.delete(path);
          done++;
        }
      };
      checker
        .load(placed)
        .then(() => Promise.all(Array.from({ length: FILES_AT_ONCE }, takeFiles)))
        .then(resolve, reject);
    });
  try {
    const finished = Promise.all(workers.map(work)).then(() => true);
    const pause = (): Promise<boolean> => new Promise((resolve) => setTimeout(resolve, CHECKPOINT_MS, false));
    while (!(await Promise.race([finished, pause()]))) await job.checkpoint(done / placed.length);
  } finally {
    for (const worker of workers) worker.terminate();
  }
}
