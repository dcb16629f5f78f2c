import { expose } from 'comlink';
import type { Job } from '../core/job.ts';
import { close, formats, index, info, open } from './files.ts';
import { WorkerJob } from './jobs.ts';
import { exportPlot } from './plotExport.ts';
import { commonSpan, coverage, picture } from './plots.ts';
import { bytePage, ownerOf, rawBytes, record } from './records.ts';
import { cells, countRows, exportRows, positionOf, rowNearTime, valueCounts } from './rows.ts';

/** All that the page can ask. Each takes its job first. */
const requests = {
  formats,
  open,
  index,
  info,
  close,
  countRows,
  cells,
  positionOf,
  rowNearTime,
  valueCounts,
  exportRows,
  record,
  ownerOf,
  rawBytes,
  bytePage,
  picture,
  commonSpan,
  coverage,
  exportPlot,
};

export type Requests = typeof requests;
export type ProgressListener = (jobId: number, fraction: number) => void;

const jobs = new Map<number, WorkerJob>();
let listener: ProgressListener | undefined;

const door = {
  listen(onProgress: ProgressListener): void {
    listener = onProgress;
  },
  async run(jobId: number, name: keyof Requests, args: readonly unknown[]): Promise<unknown> {
    const job = new WorkerJob((fraction) => listener?.(jobId, fraction));
    jobs.set(jobId, job);
    try {
      return await (requests[name] as (job: Job, ...rest: readonly unknown[]) => unknown)(job, ...args);
    } finally {
      jobs.delete(jobId);
    }
  },
  cancel(jobId: number): void {
    const job = jobs.get(jobId);
    if (job) job.cancelled = true;
  },
};

export type Door = typeof door;

expose(door);
