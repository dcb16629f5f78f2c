/** A worker of the spectral pool. It answers each task in turn. */
import { buffersOf, runSpectralTask, type SpectralTask } from '../analysis/signal/spectralTask.ts';
import { fastestFft } from './spectralFft.ts';

const loaded = fastestFft();

onmessage = ({ data }: MessageEvent<SpectralTask>): void => {
  loaded
    .then((makeFft) => {
      const result = runSpectralTask(data, makeFft);
      postMessage(result, { transfer: buffersOf(result.arrays) });
    })
    // The pool hears of errors, but not of rejected promises.
    .catch(reportError);
};
