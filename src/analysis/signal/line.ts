/** The strongest line of a spectrum, and the noise beside it. */
import type { Span } from '../seriesSet.ts';
import { clamp, type Grid } from './grid.ts';
import { WINDOWS } from './windows.ts';

export interface Line {
  readonly frequency: number;
  /** In counts², above the noise. */
  readonly power: number;
  /** In counts²/Hz. */
  readonly floor: number;
  /** Noise alone is most unlikely to have made it. */
  readonly standsOut: boolean;
}

const FALSE_ALARM = 1e-3;
/** Less than this over the floor may be a filter's ripple, however long the average. */
const RIPPLE = 0.05;
/** As a share of the floor. */
const LEAKAGE_BORNE = 0.01;
const MOST_FOR_MEDIAN = 256;
const scratch = new Float64Array(MOST_FOR_MEDIAN);

interface Spectrum {
  readonly density: Float64Array;
  /** Independent spectra in the average. */
  readonly averages: number;
}

function median(density: Float64Array, from: number, to: number): number {
  const count = Math.min(to - from, MOST_FOR_MEDIAN);
  for (let n = 0; n < count; n++) scratch[n] = density[from + Math.floor((n * (to - from)) / count)];
  const sorted = scratch.subarray(0, count).sort();
  return (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
}

/** The mean density of noise in `reach` bins on each side of a line. A side far below the other is a filter's skirt. */
function floorBeside({ density, averages: k }: Spectrum, [first, last]: Span, reach: number): number {
  const sides = [
    [Math.max(0, first - reach), first],
    [last + 1, Math.min(density.length, last + 1 + reach)],
  ].filter(([from, to]) => to - from >= reach / 2);
  const medians = (sides.length > 0 ? sides : [[0, density.length]]).map(([from, to]) => median(density, from, to));
  const [low, high] = [Math.min(...medians), Math.max(...medians)];
  const alike = high <= low * (1.6 + 8 / Math.sqrt(k * Math.min(reach, MOST_FOR_MEDIAN)));
  // The mean of k powers of Gaussian noise has a gamma distribution, whose median is this share of its mean.
  const medianShare = 1 - 1 / (3 * k) + 8 / (405 * k ** 2) + 184 / (25515 * k ** 3);
  return (alike ? Math.sqrt(low * high) : high) / medianShare;
}

/** Widens the window's lobe for as long as the bins stay above the noise, as those of a drifting carrier do. */
function extentOf({ density, averages }: Spectrum, lobe: Span, limits: Span, floor: number): Span {
  const threshold = floor * (1 + Math.max(2 * RIPPLE, 2 / Math.sqrt(averages)));
  const raised = (bin: number): boolean => bin >= limits[0] && bin <= limits[1] && density[bin] > threshold;
  let [first, last] = lobe;
  while (raised(first - 1) || (raised(first - 2) && raised(first - 3))) first--;
  while (raised(last + 1) || (raised(last + 2) && raised(last + 3))) last++;
  return [first, last];
}

/** With no window a line leaks up to 1/(πn)² of its power into the bin n away, which would pass for noise. */
function floorBeyondLeakage(spectrum: Spectrum, peak: number, extent: Span, floor: number, reach: number): number {
  const { density } = spectrum;
  const guard = Math.ceil(Math.min(density.length * 0.4, Math.sqrt(density[peak] / floor / LEAKAGE_BORNE) / Math.PI));
  return floorBeside(spectrum, [Math.min(extent[0], peak - guard), Math.max(extent[1], peak + guard)], reach);
}

/** How many times the floor the greatest of `bins` of noise may be, by Wilson and Hilferty's approximation. */
function noiseCeiling(averages: number, bins: number): number {
  const deviations = Math.sqrt(2 * Math.log(bins / FALSE_ALARM));
  return Math.max(1 + RIPPLE, (1 - 1 / (9 * averages) + deviations / (3 * Math.sqrt(averages))) ** 3);
}

/** Null where the band holds no power at all. */
export function strongestLine(density: Float64Array, averages: number, grid: Grid): Line | null {
  const { bandBins, bins, binWidth } = grid;
  let peak = bandBins[0];
  for (let bin = peak + 1; bin <= bandBins[1]; bin++) if (density[bin] > density[peak]) peak = bin;
  if (!(density[peak] > 0)) return null;

  const spectrum = { density, averages };
  const half = Math.min(WINDOWS[grid.window].lobe, bins >> 2);
  const lobe: Span = [Math.max(0, peak - half), Math.min(bins - 1, peak + half)];
  const near = Math.max(2, Math.min(bins >> 3, clamp(Math.round(3072 / averages), 16, 1024)));
  const ceiling = noiseCeiling(averages, bandBins[1] - bandBins[0] + 1);
  const limits: Span = [Math.max(bandBins[0], peak - (bins >> 2)), Math.min(bandBins[1], peak + (bins >> 2))];

  let extent = lobe;
  let floor = floorBeside(spectrum, lobe, near);
  if (density[peak] < 2 * floor) {
    // The bins nearby may be the same carrier, smeared by drift. A plateau of a quarter of the spectrum is a passband.
    const far = floorBeside(spectrum, lobe, bins >> 1);
    const [first, last] = extentOf(spectrum, lobe, [0, bins - 1], far);
    if (density[peak] > 2 * far && last - first < bins / 4) floor = far;
  }
  for (let round = 0; round < 4; round++) {
    const wider = extentOf(spectrum, lobe, limits, floor);
    if (wider[0] === extent[0] && wider[1] === extent[1]) break;
    extent = wider;
    floor = floorBeside(spectrum, extent, near);
  }

  if (grid.window === 'rectangular') floor = floorBeyondLeakage(spectrum, peak, extent, floor, near);

  let [excess, weights, moment] = [0, 0, 0];
  for (let bin = extent[0]; bin <= extent[1]; bin++) {
    const above = density[bin] - floor;
    excess += above;
    weights += Math.max(0, above);
    moment += Math.max(0, above) * (bin - peak);
  }
  return {
    frequency: grid.firstFrequency + (peak + (weights > 0 ? moment / weights : 0)) * binWidth,
    power: Math.max(excess, density[peak] - floor, 0) * binWidth,
    floor,
    standsOut: density[peak] > floor * ceiling,
  };
}
