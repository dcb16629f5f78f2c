import { expose } from 'comlink';
import {
  areArchives,
  checkDelivery,
  closeDelivery,
  exportReport,
  judgeDelivery,
  placeFiles,
  thumbnails,
  unpack,
} from './delivery/deliveries.ts';
import { formats } from './fileInfo.ts';
import { close, index, info, open } from './files.ts';
import { type PageJob, type Report, WorkerJob } from './jobs.ts';
import { listFiles } from './pageFolder.ts';
import { chooseResiduals } from './residualChoice.ts';
import { removeOldExports } from './spool.ts';

type Request = (job: PageJob, ...rest: readonly unknown[]) => unknown;
type Deferred<F> = F extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : never;

/** Requests whose code is loaded with the first of them, so that the empty page need not wait for it. */
function onDemand<M, K extends keyof M>(load: () => Promise<M>, names: readonly K[]): { [N in K]: Deferred<M[N]> } {
  const entries = names.map((name) => [
    name,
    async (...args: Parameters<Request>) => ((await load())[name] as Request)(...args),
  ]);
  return Object.fromEntries(entries) as { [N in K]: Deferred<M[N]> };
}

/** All that the page can ask. Each takes its job first. */
const requests = {
  ...onDemand(() => import('./plots/plotExport.ts'), ['exportPlot']),
  ...onDemand(() => import('./plots/plotSvg.ts'), ['frameSvg', 'pictureSvg', 'plotSvg', 'signalSvg']),
  ...onDemand(() => import('./plots/plots.ts'), ['commonSpan', 'coverage', 'picture', 'rasterFrame']),
  ...onDemand(
    () => import('./products.ts'),
    ['makers', 'previewProducts', 'productPicture', 'productStart', 'saveProducts'],
  ),
  ...onDemand(() => import('./plots/sketches.ts'), ['sketch']),
  ...onDemand(() => import('./records.ts'), ['bytePage', 'ownerOf', 'rawBytes', 'record']),
  ...onDemand(() => import('./residuals.ts'), ['orbitDetail', 'residualList']),
  ...onDemand(
    () => import('./rows.ts'),
    ['cells', 'countRows', 'exportRows', 'positionOf', 'rowNearTime', 'valueCounts'],
  ),
  ...onDemand(() => import('./sandbox.ts'), ['readPatched']),
  ...onDemand(() => import('./signal/runTrack.ts'), ['runTrack']),
  ...onDemand(() => import('./signal/signal.ts'), ['sampleRows', 'signal']),
  ...onDemand(() => import('./signal/trackPictures.ts'), ['trackPictures']),
  ...onDemand(() => import('./signal/trackRows.ts'), ['exportTrack', 'trackRows']),
  ...onDemand(() => import('./tracking.ts'), ['judge', 'passDetail', 'passList', 'residualPlots']),
  ...onDemand(() => import('./text.ts'), ['joinedText', 'lineCount', 'outline', 'placeInText', 'textPage']),
  ...onDemand(() => import('./guide.ts'), ['fieldIndex', 'formatEntry', 'recordWithField']),
  ...onDemand(() => import('./delivery/releases.ts'), ['releaseInFile', 'releaseInFolder']),
  ...onDemand(
    () => import('./delivery/dictionaries.ts'),
    ['dictionaryNames', 'forgetDictionaries', 'keepDictionaries'],
  ),
  areArchives,
  formats,
  open,
  index,
  chooseResiduals,
  info,
  close,
  listFiles,
  unpack,
  placeFiles,
  checkDelivery,
  judgeDelivery,
  thumbnails,
  exportReport,
  closeDelivery,
};

export type Requests = typeof requests;
export type ProgressListener = (jobId: number, report: Report) => void;

const UNAWAITED: readonly string[] = ['judge', 'index', 'sketch'];
const jobs = new Map<number, WorkerJob>();
let listener: ProgressListener | undefined;

const door = {
  listen(onProgress: ProgressListener): void {
    listener = onProgress;
  },
  async run(jobId: number, name: keyof Requests, args: readonly unknown[]): Promise<unknown> {
    // Judging a large file takes long, and nothing on screen should wait for it.
    const mustYield = (): boolean => name === 'judge' && [...jobs.values()].some((other) => other.isAwaited);
    const job = new WorkerJob((report) => listener?.(jobId, report), mustYield, !UNAWAITED.includes(name));
    jobs.set(jobId, job);
    try {
      return await (requests[name] as Request)(job, ...args);
    } finally {
      jobs.delete(jobId);
    }
  },
  easeOff(jobId: number, milliseconds: number): void {
    jobs.get(jobId)?.easeOff(milliseconds);
  },
  cancel(jobId: number): void {
    const job = jobs.get(jobId);
    if (job) job.cancelled = true;
  },
};

export type Door = typeof door;

expose(door);
void removeOldExports();
