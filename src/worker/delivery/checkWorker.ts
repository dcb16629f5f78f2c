/** One of the workers that check a delivery's files. It is cancelled by being ended. */
import { expose } from 'comlink';
import { type FileSummary, inspectFile } from '../../archive/inspect.ts';
import { unwatchedJob } from '../../core/job.ts';
import { deliveryFiles, type PlacedFile } from './deliveryFiles.ts';

let files = deliveryFiles([]);

const checker = {
  load(placed: readonly PlacedFile[]): void {
    files = deliveryFiles(placed);
  },
  inspect: (path: string): Promise<FileSummary> => inspectFile(files, path, unwatchedJob),
};

export type Checker = typeof checker;

expose(checker);
