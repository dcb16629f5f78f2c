/** All the arithmetic that is done for every sample. It runs in place or in a worker of the pool. */
import FFT from 'fft.js';
import type { Batch, Piece } from './plan.ts';
import type { WindowName } from './survey.ts';
import { CONSTANT_REACH, windowWeights } from './windows.ts';

/** The values that a sample can take. */
export interface Levels {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** Arrays that go to a worker and come back, to be used again. */
export interface TaskArrays {
  readonly values: Float32Array<ArrayBuffer>;
  /** Comes back with the sum of |X|², in the FFT's order, for each column in turn that has frames. */
  readonly powers: Float64Array<ArrayBuffer>;
  /** Goes out empty, and comes back with a histogram for each channel. */
  readonly counts: Uint32Array<ArrayBuffer>;
}

export interface SpectralTask {
  readonly batch: Batch;
  readonly complex: boolean;
  readonly fftLength: number;
  readonly window: WindowName;
  /** What is subtracted from each channel. */
  readonly offset: readonly number[];
  readonly levels: Levels;
  readonly arrays: TaskArrays;
}

/** Of one channel in one segment. The sums are about the offset. */
export interface Tally {
  readonly least: number;
  readonly greatest: number;
  readonly leastAt: number;
  readonly greatestAt: number;
  readonly sum: number;
  readonly squares: number;
}

export interface SpectralResult {
  readonly arrays: TaskArrays;
  /** By piece, segment and channel. */
  readonly tallies: readonly Tally[];
  /** The sum of X, real and imaginary in turn, at the bins that a constant reaches, from the lowest. */
  readonly nearZero: readonly number[];
}

export interface SpectralPool {
  /** How many tasks it works on at once. */
  readonly size: number;
  /** Takes the task's arrays away. */
  run(task: SpectralTask): Promise<SpectralResult>;
}

export function buffersOf({ values, powers, counts }: TaskArrays): ArrayBuffer[] {
  return [values.buffer, powers.buffer, counts.buffer];
}

interface Transform {
  readonly window: WindowName;
  readonly fft: FFT;
  readonly weights: Float64Array;
  readonly input: Float64Array;
  readonly output: Float64Array;
}

let latest: Transform | undefined;

function transformFor({ fftLength, window }: SpectralTask): Transform {
  if (latest?.fft.size !== fftLength || latest.window !== window) {
    const [input, output] = [new Float64Array(2 * fftLength), new Float64Array(2 * fftLength)];
    latest = { window, fft: new FFT(fftLength), weights: windowWeights(window, fftLength), input, output };
  }
  return latest;
}

function tally({ arrays, batch, offset, levels }: SpectralTask, channel: number, from: number, to: number): Tally {
  const { values, counts } = arrays;
  const stride = offset.length;
  const centre = offset[channel];
  const scale = 1 / levels.step;
  const shift = channel * levels.count + 0.5 - levels.first * scale;
  const start = ((from - batch.from) * stride + channel) | 0;
  const end = ((to - batch.from) * stride) | 0;
  let least = Infinity;
  let greatest = -Infinity;
  let leastAt = start;
  let greatestAt = start;
  let sum = 0;
  let squares = 0;
  for (let at = start; at < end; at += stride) {
    const value = values[at];
    if (value < least) {
      least = value;
      leastAt = at;
    }
    if (value > greatest) {
      greatest = value;
      greatestAt = at;
    }
    counts[(value * scale + shift) | 0]++;
    const deviation = value - centre;
    sum += deviation;
    squares += deviation * deviation;
  }
  const sampleAt = (at: number): number => from + (at - start) / stride;
  return { least, greatest, leastAt: sampleAt(leastAt), greatestAt: sampleAt(greatestAt), sum, squares };
}

function loadComplex({ input, weights }: Transform, values: Float32Array, start: number, i: number, q: number): void {
  for (let n = 0, at = start; n < weights.length; n++, at += 2) {
    const weight = weights[n];
    input[2 * n] = (values[at] - i) * weight;
    input[2 * n + 1] = (values[at + 1] - q) * weight;
  }
}

/** Two real frames share a transform. Adding each negative frequency's power to the positive one's cancels their cross terms. */
function loadReal({ input, weights }: Transform, values: Float32Array, a: number, b: number, centre: number): void {
  const second = b < 0 ? a : b;
  const gain = b < 0 ? 0 : 1;
  for (let n = 0; n < weights.length; n++) {
    const weight = weights[n];
    input[2 * n] = (values[a + n] - centre) * weight;
    input[2 * n + 1] = (values[second + n] - centre) * weight * gain;
  }
}

function addPower(output: Float64Array, power: Float64Array): void {
  for (let bin = 0; bin < power.length; bin++) {
    const real = output[2 * bin];
    const imaginary = output[2 * bin + 1];
    power[bin] += real * real + imaginary * imaginary;
  }
}

function addFrames(task: SpectralTask, piece: Piece, power: Float64Array, nearZero: number[]): void {
  const { complex, offset, fftLength, arrays } = task;
  const transform = transformFor(task);
  const { fft, input, output } = transform;
  const startOf = (frame: number): number =>
    frame < piece.frames ? (piece.firstFrame - task.batch.from + Math.round(frame * piece.hop)) | 0 : -1;
  for (let frame = 0; frame < piece.frames; frame += complex ? 1 : 2) {
    if (complex) loadComplex(transform, arrays.values, 2 * startOf(frame), offset[0], offset[1]);
    else loadReal(transform, arrays.values, startOf(frame), startOf(frame + 1), offset[0]);
    fft.transform(output, input);
    addPower(output, power);
    for (let at = 0; at < nearZero.length; at++)
      nearZero[at] += output[(at - 2 * CONSTANT_REACH) & (2 * fftLength - 1)];
  }
}

export function runSpectralTask(task: SpectralTask): SpectralResult {
  const { batch, fftLength, offset, arrays } = task;
  const tallies: Tally[] = [];
  const nearZero = new Array<number>(2 * (2 * CONSTANT_REACH + 1)).fill(0);
  let column = -1;
  let used = 0;
  for (const piece of batch.pieces) {
    for (const { from, to } of piece.segments)
      for (let channel = 0; channel < offset.length; channel++) tallies.push(tally(task, channel, from, to));
    if (piece.frames === 0) continue;
    if (piece.column !== column) arrays.powers.fill(0, used, (used += fftLength));
    column = piece.column;
    addFrames(task, piece, arrays.powers.subarray(used - fftLength, used), nearZero);
  }
  return { arrays, tallies, nearZero };
}
