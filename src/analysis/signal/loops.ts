/** What a task does to each of its samples, in plain JavaScript. A worker of the pool has a faster set. */
import type { Floats } from './fft.ts';
import { addPower, loadComplex, loadReal, type Tally, tallyValues } from './kernels.ts';
import type { SpectralTask } from './spectralTask.ts';

/** Places are samples, counted from the first of the task's batch. */
export interface TaskLoops {
  /** One tally for each channel. Counts the samples too. */
  tally(from: number, to: number): Tally[];
  /** Windows a frame. Real frames go two at a time, unless `second` is negative. */
  load(input: Floats, first: number, second: number): void;
  /** Runs `transforms`, and adds to `power` that of every output that it passes on. */
  sumPower(power: Float64Array, transforms: (add: (output: Floats) => void) => void): void;
  /** Makes sure that the task's arrays hold its counts. */
  finish(): void;
}

/** Each set that it makes may end the use of the one before. */
export type LoopsMaker = (task: SpectralTask, weights: Float64Array) => TaskLoops;

export function plainLoops({ arrays, offset, levels, complex }: SpectralTask, weights: Float64Array): TaskLoops {
  const stride = offset.length;
  const [scale, shift] = [1 / levels.step, 0.5 - levels.first / levels.step];
  return {
    tally: (from, to) =>
      offset.map((centre, channel) => {
        const values = arrays.values.subarray(from * stride + channel, to * stride);
        const counts = arrays.counts.subarray(channel * levels.count, (channel + 1) * levels.count);
        const found = tallyValues(values, stride, centre, counts, scale, shift);
        return { ...found, leastAt: from + found.leastAt / stride, greatestAt: from + found.greatestAt / stride };
      }),
    load(input, first, second) {
      if (complex) loadComplex(input, weights, arrays.values, 2 * first, offset[0], offset[1]);
      else loadReal(input, weights, arrays.values, first, second, offset[0]);
    },
    sumPower: (power, transforms) => transforms((output) => addPower(output, power)),
    finish: () => undefined,
  };
}
