/** The work on one batch of samples. It runs in place or in a worker of the pool. */
import { doublePrecisionFft, type Fft, type FftMaker } from './fft.ts';
import type { Tally } from './kernels.ts';
import { type LoopsMaker, plainLoops, type TaskLoops } from './loops.ts';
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
  readonly counts: Int32Array<ArrayBuffer>;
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

interface Transform extends Fft {
  readonly makeFft: FftMaker;
  readonly window: WindowName;
  readonly weights: Float64Array;
}

let latest: Transform | undefined;

function transformFor({ fftLength, window }: SpectralTask, makeFft: FftMaker): Transform {
  if (latest?.weights.length !== fftLength || latest.window !== window || latest.makeFft !== makeFft)
    latest = { ...makeFft(fftLength), makeFft, window, weights: windowWeights(window, fftLength) };
  return latest;
}

function addFrames(
  { complex, fftLength, batch }: SpectralTask,
  { transform, input, output }: Fft,
  loops: TaskLoops,
  piece: Piece,
  power: Float64Array,
  nearZero: number[],
): void {
  const startOf = (frame: number): number =>
    frame < piece.frames ? (piece.firstFrame - batch.from + Math.round(frame * piece.hop)) | 0 : -1;
  loops.sumPower(power, (add) => {
    for (let frame = 0; frame < piece.frames; frame += complex ? 1 : 2) {
      loops.load(input, startOf(frame), startOf(frame + 1));
      transform();
      add(output);
      for (let at = 0; at < nearZero.length; at++)
        nearZero[at] += output[(at - 2 * CONSTANT_REACH) & (2 * fftLength - 1)];
    }
  });
}

export function runSpectralTask(
  task: SpectralTask,
  makeFft: FftMaker = doublePrecisionFft,
  makeLoops: LoopsMaker = plainLoops,
): SpectralResult {
  const { batch, fftLength, arrays } = task;
  const fft = transformFor(task, makeFft);
  const loops = makeLoops(task, fft.weights);
  const tallies: Tally[] = [];
  const nearZero = new Array<number>(2 * (2 * CONSTANT_REACH + 1)).fill(0);
  let column = -1;
  let used = 0;
  for (const piece of batch.pieces) {
    for (const { from, to } of piece.segments)
      for (const found of loops.tally(from - batch.from, to - batch.from))
        tallies.push({ ...found, leastAt: batch.from + found.leastAt, greatestAt: batch.from + found.greatestAt });
    if (piece.frames === 0) continue;
    if (piece.column !== column) arrays.powers.fill(0, used, (used += fftLength));
    column = piece.column;
    addFrames(task, fft, loops, piece, arrays.powers.subarray(used - fftLength, used), nearZero);
  }
  loops.finish();
  return { arrays, tallies, nearZero };
}
