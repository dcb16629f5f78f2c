import type { Grid } from './grid.ts';
import type { Batch } from './plan.ts';
import type { BatchSink } from './readBatches.ts';
import { runSpectralTask, type SpectralPool, type SpectralResult, type TaskArrays } from './spectralTask.ts';
import type { SurveyTotals } from './surveyTotals.ts';

/** Enough that no worker runs dry while the next block is read and decoded. */
const TASKS_FOR_WORKER = 4;
/** Bounds memory where a single frame is megabytes. */
const MOST_SAMPLES_UNDER_WAY = 1 << 22;

/** Turns batches into tasks, keeps a bounded number under way, and uses their arrays again. */
export class TaskQueue implements BatchSink {
  /** In samples transformed. */
  workDone = 0;
  private readonly grid: Grid;
  private readonly totals: SurveyTotals;
  private readonly pool: SpectralPool | undefined;
  private readonly onProgress: () => void;
  private readonly underWay = new Set<Promise<void>>();
  private readonly spareValues: TaskArrays['values'][] = [];
  private readonly spareResults: Omit<TaskArrays, 'values'>[] = [];
  private readonly failures: unknown[] = [];

  constructor(grid: Grid, totals: SurveyTotals, pool: SpectralPool | undefined, onProgress: () => void) {
    this.grid = grid;
    this.totals = totals;
    this.pool = pool;
    this.onProgress = onProgress;
  }

  room(length: number): TaskArrays['values'] {
    const spare = this.spareValues.pop();
    return spare && spare.length >= length ? spare : new Float32Array(Math.ceil(length * 1.05));
  }

  async take(batch: Batch, values: TaskArrays['values']): Promise<void> {
    const { pool, totals } = this;
    const { complex, fftLength, window } = this.grid;
    const depth = pool ? Math.min(pool.size * TASKS_FOR_WORKER, MOST_SAMPLES_UNDER_WAY / fftLength) : 1;
    while (this.underWay.size >= depth) await Promise.race(this.underWay);
    if (this.failures.length > 0) throw this.failures[0];
    const arrays = { values, ...this.resultArrays(batch) };
    const task = {
      batch,
      complex,
      fftLength,
      window,
      offset: totals.offset.values,
      levels: totals.sampleLevels,
      arrays,
    };
    if (!pool) return this.gather(batch, runSpectralTask(task));
    // Sums are rounded, so results are added in the order of their tasks, whichever thread ends first.
    const gathered: Promise<void> = Promise.all([pool.run(task), ...this.underWay])
      .then(([result]) => this.gather(batch, result))
      .catch((error: unknown) => void this.failures.push(error))
      .finally(() => this.underWay.delete(gathered));
    this.underWay.add(gathered);
  }

  async drain(): Promise<void> {
    await Promise.all(this.underWay);
    if (this.failures.length > 0) throw this.failures[0];
  }

  /** Results still to come are dropped. */
  abandon(reason: unknown): void {
    this.failures.push(reason);
  }

  private resultArrays({ pieces }: Batch): Omit<TaskArrays, 'values'> {
    const { offset, sampleLevels } = this.totals;
    const columns = new Set(pieces.filter(({ frames }) => frames > 0).map(({ column }) => column));
    const length = columns.size * this.grid.fftLength;
    const spare = this.spareResults.pop();
    return {
      powers: spare && spare.powers.length >= length ? spare.powers : new Float64Array(length),
      counts: spare?.counts ?? new Int32Array(offset.values.length * sampleLevels.count),
    };
  }

  private gather(batch: Batch, result: SpectralResult): void {
    if (this.failures.length > 0) return;
    this.totals.add(batch, result);
    const { values, ...results } = result.arrays;
    this.spareValues.push(values);
    this.spareResults.push(results);
    this.workDone += batch.work;
    this.onProgress();
  }
}
