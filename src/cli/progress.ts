import { type Job, unwatchedJob } from '../core/job.ts';

const REDRAW_MILLISECONDS = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Runs work with a percentage on standard error, where that is a terminal and the work takes a while. */
export async function withProgress<T>(activity: string, work: (job: Job) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work(unwatchedJob);
  let last = performance.now();
  let drawn = false;
  try {
    return await work({
      checkpoint(fraction) {
        if (performance.now() - last >= REDRAW_MILLISECONDS) {
          process.stderr.write(`${CLEAR_LINE}${activity} ${Math.floor(fraction * 100)} %`);
          [last, drawn] = [performance.now(), true];
        }
        return Promise.resolve();
      },
    });
  } finally {
    if (drawn) process.stderr.write(CLEAR_LINE);
  }
}
