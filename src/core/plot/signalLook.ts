/** What the Signal view and the command show of a recording, unless they are told otherwise. */
import type { Axis } from './plot.ts';

export const USUAL_SPECTRA = { fftLength: 1024, window: 'hann', averaging: null } as const;
export const FFT_LENGTHS = Array.from({ length: 15 }, (_, n) => 2 ** (n + 6));
export const DENSITY_AXIS: Axis = { label: 'Density', unit: 'dB/Hz' };

export const SURVEY_TITLES = {
  spectrogram: 'Spectrogram',
  spectrum: 'Spectrum',
  histogram: 'Histogram',
  power: 'Total power',
  waveform: 'Waveform',
};

export const TRACK_TITLES = {
  carrier_power: 'Carrier’s power',
  carrier_frequency: 'Carrier’s frequency',
  phase: 'Carrier’s phase',
  cn0: 'Carrier’s C/N0',
};

/** In seconds. */
const INTERVALS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60];
const FEWEST_SAMPLES = 64;
/** A recording too short for this many intervals of a second starts with a shorter one. */
const INTERVALS_WANTED = 10;

/** Those in which the carrier of a stream of this rate and length can be tracked. */
export function trackIntervals(rate: number, seconds: number): { intervals: number[]; usual: number } {
  const possible = INTERVALS.filter((own) => own * rate >= FEWEST_SAMPLES);
  const intervals = possible.length > 0 ? possible : INTERVALS.slice(-1);
  return {
    intervals,
    usual: intervals.findLast((own) => own <= Math.min(1, seconds / INTERVALS_WANTED)) ?? intervals[0],
  };
}
