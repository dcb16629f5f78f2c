import type { WindowName } from './survey.ts';

interface WindowShape {
  /** Of 1, −cos x, cos 2x, −cos 3x, … */
  readonly terms: readonly number[];
  /** The bins on each side of a steady line that hold nearly all of its power. */
  readonly lobe: number;
}

export const WINDOWS: Record<WindowName, WindowShape> = {
  rectangular: { terms: [1], lobe: 4 },
  hann: { terms: [0.5, 0.5], lobe: 2 },
  blackman_harris: { terms: [0.35875, 0.48829, 0.14128, 0.01168], lobe: 3 },
  flat_top: { terms: [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368], lobe: 4 },
};

/** Under any of these windows a constant reaches no further than this many bins from 0 Hz. */
export const CONSTANT_REACH = 4;

/** Periodic, and scaled so that the squares sum to 1: the mean of a frame's |X|² is then its mean square. */
export function windowWeights(name: WindowName, length: number): Float64Array {
  const weights = new Float64Array(length);
  WINDOWS[name].terms.forEach((term, order) => {
    const signed = order % 2 ? -term : term;
    for (let at = 0; at < length; at++) weights[at] += signed * Math.cos((2 * Math.PI * order * at) / length);
  });
  const norm = Math.sqrt(weights.reduce((sum, weight) => sum + weight * weight, 0));
  return weights.map((weight) => weight / norm);
}

function meanSquare(name: WindowName): number {
  return WINDOWS[name].terms.reduce((sum, term, order) => sum + term ** 2 / (order ? 2 : 1), 0);
}

/** The transform of `windowWeights` at a bin on either side of 0 Hz, which is real. */
export function constantResponse(name: WindowName, length: number, bin: number): number {
  const order = Math.abs(bin);
  const term = (WINDOWS[name].terms[order] ?? 0) * (order % 2 ? -1 : 1);
  return (order ? term / 2 : term) * Math.sqrt(length / meanSquare(name));
}

/** How many independent spectra `frames` are worth, when together they cover `lengths` FFT lengths. */
export function independentFrames(name: WindowName, frames: number, lengths: number): number {
  const noiseBandwidth = meanSquare(name) / WINDOWS[name].terms[0] ** 2;
  // Densely overlapped frames gain about 1.4 noise bandwidths of independent spectra a length.
  return Math.min(frames, 1 + Math.max(0, lengths - 1) * 1.4 * noiseBandwidth);
}
