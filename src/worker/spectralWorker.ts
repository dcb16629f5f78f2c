/** A worker of the spectral pool. It answers each task in turn. */
import { buffersOf, runSpectralTask, type SpectralTask } from '../analysis/signal/spectralTask.ts';

onmessage = ({ data }: MessageEvent<SpectralTask>): void => {
  const result = runSpectralTask(data);
  postMessage(result, { transfer: buffersOf(result.arrays) });
};
