/** From sums of |X|² to densities. */
import type { Grid } from './grid.ts';
import { CONSTANT_REACH, constantResponse } from './windows.ts';

/** No power at all is shown as −200 dB, as −∞ could not be drawn. */
const LEAST_POWER = 1e-20;

export function decibels(power: number): number {
  return 10 * Math.log10(Math.max(power, LEAST_POWER));
}

/** In counts²/Hz and ascending frequency. A real stream's negative frequencies are added to its positive ones. */
export function densityOf(power: Float64Array, frames: number, grid: Grid, density: Float64Array): Float64Array {
  const { fftLength, complex, rate } = grid;
  const half = fftLength / 2;
  const scale = 1 / (frames * rate);
  if (complex) for (let bin = 0; bin < fftLength; bin++) density[bin] = power[bin ^ half] * scale;
  else {
    for (let bin = 1; bin < half; bin++) density[bin] = (power[bin] + power[fftLength - bin]) * scale;
    density[0] = power[0] * scale;
    density[half] = power[half] * scale;
  }
  return density;
}

/** Each row takes the greatest of its bins, so that a line narrower than a row keeps its height. */
export function writeLevels(density: Float64Array, { bandBins, rows }: Grid, levels: Float32Array): void {
  const binsInRow = (bandBins[1] - bandBins[0] + 1) / rows;
  for (let row = 0, bin = bandBins[0]; row < rows; row++) {
    let greatest = 0;
    for (const end = bandBins[0] + Math.round((row + 1) * binsInRow); bin < end; bin++)
      if (density[bin] > greatest) greatest = density[bin];
    levels[row] = decibels(greatest);
  }
}

/**
 * The sums as they would be had `residual` also been taken from every sample, by |X − rW|² = |X|² − 2W Re(r̄X) + |r|²W².
 * So a pass needs only an estimate of the mean beforehand.
 */
export function withoutResidual(
  power: Float64Array,
  frames: number,
  nearZero: Float64Array,
  residual: readonly number[],
  { window, fftLength }: Grid,
): Float64Array {
  const corrected = power.slice();
  if (fftLength <= 2 * CONSTANT_REACH) return corrected;
  // Real frames are transformed in pairs, as real and imaginary part, and both have the one residual.
  const [i, q = i] = residual;
  const square = Math.hypot(...residual) ** 2;
  for (let bin = -CONSTANT_REACH, at = 0; bin <= CONSTANT_REACH; bin++, at += 2) {
    const response = constantResponse(window, fftLength, bin);
    corrected[bin & (fftLength - 1)] +=
      response * (frames * square * response - 2 * (i * nearZero[at] + q * nearZero[at + 1]));
  }
  return corrected.map((value) => Math.max(0, value));
}
