/**
 * The loops that run for every sample. `| 0` and unary plus tell the engine each type before the loop, which spares it
 * checks inside it.
 */
import type { Floats } from './fft.ts';

/** Of one channel in one segment. The sums are about the offset. */
export interface Tally {
  readonly least: number;
  readonly greatest: number;
  readonly leastAt: number;
  readonly greatestAt: number;
  readonly sum: number;
  readonly squares: number;
}

/** Takes every `stride`th value, and counts it at `value · scale + shift`. The places returned are indices of `values`. */
export function tallyValues(
  values: Float32Array,
  stride: number,
  offset: number,
  counts: Int32Array,
  scale: number,
  shift: number,
): Tally {
  const end = values.length | 0;
  const step = stride | 0;
  const centre = +offset;
  const gain = +scale;
  const base = +shift;
  let least = values[0];
  let greatest = least;
  let leastAt = 0;
  let greatestAt = 0;
  let sum = 0;
  let squares = 0;
  for (let at = 0; at < end; at = (at + step) | 0) {
    const value = values[at];
    if (value < least) {
      least = value;
      leastAt = at;
    } else if (value > greatest) {
      greatest = value;
      greatestAt = at;
    }
    const level = (value * gain + base) | 0;
    counts[level] = (counts[level] + 1) | 0;
    const deviation = value - centre;
    sum += deviation;
    squares += deviation * deviation;
  }
  return { least, greatest, leastAt, greatestAt, sum, squares };
}

export function loadComplex(
  input: Floats,
  weights: Float64Array,
  values: Float32Array,
  start: number,
  offsetI: number,
  offsetQ: number,
): void {
  const length = weights.length | 0;
  const first = start | 0;
  const centreI = +offsetI;
  const centreQ = +offsetQ;
  for (let n = 0; n < length; n++) {
    const weight = weights[n];
    const at = (first + (n << 1)) | 0;
    const i = values[at];
    const q = values[(at + 1) | 0];
    input[n << 1] = (i - centreI) * weight;
    input[(n << 1) | 1] = (q - centreQ) * weight;
  }
}

/**
 * Two real frames share a transform, or one has it alone if `startB` is negative. Adding each negative frequency's power
 * to the positive one's cancels their cross terms.
 */
export function loadReal(
  input: Floats,
  weights: Float64Array,
  values: Float32Array,
  startA: number,
  startB: number,
  offset: number,
): void {
  const length = weights.length | 0;
  const firstA = startA | 0;
  const firstB = (startB < 0 ? startA : startB) | 0;
  const gainB = startB < 0 ? 0 : 1;
  const centre = +offset;
  for (let n = 0; n < length; n++) {
    const weight = weights[n];
    const a = values[(firstA + n) | 0];
    const b = values[(firstB + n) | 0];
    input[n << 1] = (a - centre) * weight;
    input[(n << 1) | 1] = (b - centre) * weight * gainB;
  }
}

export function addPower(output: Floats, power: Float64Array): void {
  const length = power.length | 0;
  for (let bin = 0; bin < length; bin++) {
    const real = output[bin << 1];
    const imaginary = output[(bin << 1) | 1];
    power[bin] += real * real + imaginary * imaginary;
  }
}
