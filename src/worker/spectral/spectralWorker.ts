/** A worker of the spectral pool. It answers each task in turn. */
import { buffersOf, runSpectralTask, type SpectralTask } from '../../analysis/signal/spectralTask.ts';
import { fastestFft } from './pffft.ts';
import { fastestLoops } from './simdLoops.ts';

const loaded = Promise.all([fastestFft(), fastestLoops()]);

onmessage = ({ data }: MessageEvent<SpectralTask>): void => {
  loaded
    .then(([makeFft, makeLoops]) => {
      const result = runSpectralTask(data, makeFft, makeLoops);
      postMessage(result, { transfer: buffersOf(result.arrays) });
    })
    // The pool hears of errors, but not of rejected promises.
    .catch(reportError);
};
