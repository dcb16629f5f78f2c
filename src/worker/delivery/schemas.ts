import type { DeliveryFiles } from '../../archive/model.ts';
import { withSchemas } from '../../archive/schemas/withSchemas.ts';
import type { FileSummary } from '../../archive/summary.ts';
import type { Job } from '../../core/job.ts';
import { deliveryFiles } from './deliveryFiles.ts';
import { keptDictionaries } from './dictionaries.ts';
import { startValidator } from './validator.ts';

/** Against the delivery's own dictionaries and those that the page keeps. */
export async function validated(
  files: DeliveryFiles,
  summaries: readonly FileSummary[],
  job: Job,
): Promise<FileSummary[]> {
  const given = deliveryFiles((await keptDictionaries()).map((file) => ({ path: file.name, file })));
  return withSchemas(files, summaries, { given, start: startValidator }, job);
}
