import type { Job } from '../../core/job.ts';
import type { SampleStream } from '../../core/samples.ts';
import { levelsOf } from './channelTotals.ts';
import { coarsePlan, withStandIns } from './coarse.ts';
import { type Grid, gridOf } from './grid.ts';
import { loadBatches, offsetOf } from './offset.ts';
import { type Batch, batchesOf, cellsByColumn, readsOf, subsetOf, workOf } from './plan.ts';
import { readBatches } from './readBatches.ts';
import type { SpectralPool } from './spectralTask.ts';
import type { Survey, SurveyRequest } from './survey.ts';
import { SurveyTotals } from './surveyTotals.ts';
import { TaskQueue } from './taskQueue.ts';

/** In samples transformed. Up to this, the samples are held in memory and no coarse picture is needed. */
const MOST_WORK_AT_ONCE = 1 << 22;
const MOST_READS_AT_ONCE = 256;
/** Less work than this is done before a worker could be started. */
const LEAST_WORK_FOR_POOL = 1 << 21;

export interface SurveyOptions {
  /** Without one, all is done in place. */
  readonly pool?: SpectralPool;
  /** Called often during a long survey. The function that it is given makes a snapshot. */
  readonly onPartial?: (survey: () => Survey) => void;
}

/** For work that comes before any progress. */
function atStartOf(job: Job): Job {
  return { checkpoint: () => job.checkpoint(0) };
}

async function finish(queue: TaskQueue, feed: () => Promise<void>): Promise<void> {
  try {
    await feed();
    await queue.drain();
  } catch (error) {
    queue.abandon(error);
    throw error;
  }
}

/** Reads everything first, so that the mean is known before the first transform. */
async function surveyAtOnce(
  stream: SampleStream,
  grid: Grid,
  batches: readonly Batch[],
  pool: SpectralPool | undefined,
  job: Job,
): Promise<SurveyTotals> {
  const atStart = atStartOf(job);
  const loaded = await loadBatches(stream, batches, atStart);
  const totals = new SurveyTotals(grid, batches, levelsOf(stream), await offsetOf(stream, grid, loaded, atStart));
  const work = workOf(batches);
  const queue = new TaskQueue(grid, totals, work > LEAST_WORK_FOR_POOL ? pool : undefined, () => undefined);
  await finish(queue, async () => {
    for (const { batch, values } of loaded) {
      await queue.take(batch, values);
      await job.checkpoint(queue.workDone / work);
    }
  });
  return totals;
}

/** Everything that the Signal view shows of a span, from one pass over it. */
export async function runSurvey(
  stream: SampleStream,
  request: SurveyRequest,
  { pool, onPartial }: SurveyOptions,
  job: Job,
): Promise<Survey> {
  const grid = gridOf(stream, request);
  const most = Math.max(1, Math.floor(request.averaging ?? Infinity));
  const cells = cellsByColumn(grid).map((own) => subsetOf(own, most, grid.fftLength));
  const batches = batchesOf(cells, grid);
  const work = workOf(batches);
  const small = work <= MOST_WORK_AT_ONCE && readsOf(batches).length <= MOST_READS_AT_ONCE;
  if (small) return (await surveyAtOnce(stream, grid, batches, pool, job)).survey();

  const plan = coarsePlan(cells, grid);
  const first = await surveyAtOnce(stream, grid, batchesOf(plan.cells, grid), pool, atStartOf(job));
  const totals = new SurveyTotals(grid, batches, first.sampleLevels, first.offset);
  const coarse = first.survey();
  const offer = (): void => onPartial?.(() => withStandIns(totals.survey(), coarse, plan));
  offer();

  const queue = new TaskQueue(grid, totals, pool, offer);
  await finish(queue, () =>
    readBatches(stream, batches, queue, { checkpoint: () => job.checkpoint(queue.workDone / work) }),
  );
  return totals.survey();
}
