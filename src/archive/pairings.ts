/** The labels that the user chose for data files which they do not name. */
import type { Job } from '../core/job.ts';
import { nameOf } from '../core/paths.ts';
import { type FileSummary, inspectFile } from './inspect.ts';
import type { DeliveryFiles, Judging } from './model.ts';

/** Each such label, read again with the chosen file as its data. `judge` takes these in place of their first summaries. */
export async function rereadLabels(
  files: DeliveryFiles,
  summaries: readonly FileSummary[],
  pairings: Judging['pairings'] = {},
  job: Job,
): Promise<FileSummary[]> {
  const reread: FileSummary[] = [];
  for (const [data, label] of Object.entries(pairings)) {
    const pointers = summaries.find(({ path }) => path === label)?.declared?.pointers ?? [];
    if (pointers.length !== 1 || pointers[0].path === data) continue;
    reread.push(await inspectFile(files, label, job, { dataName: nameOf(data) }));
  }
  return reread;
}
