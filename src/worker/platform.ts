/** A page or a worker, as the library uses it. All but schema validation runs in the caller's thread. */
import type { FileSummary } from '../archive/summary.ts';
import { stepOf } from '../core/job.ts';
import type { Platform } from '../library/host.ts';
import { filesAt } from '../library/places.ts';
import { startValidator } from './delivery/validator.ts';
import { watchedSource } from './watchedSource.ts';

export const browserPlatform: Platform = {
  blobSource: (blob, name) => watchedSource(new File([blob], name)),
  async inspectAll(placed, wanted, options, job) {
    const { inspectFile } = await import('../archive/inspect.ts');
    const [files, summaries] = [filesAt(browserPlatform, placed), new Array<FileSummary>()];
    for (const [n, path] of wanted
      .map((file) => file.path)
      .sort()
      .entries()) {
      summaries.push(await inspectFile(files, path, stepOf(job, n, wanted.length), options));
    }
    return summaries;
  },
  startValidator,
};
