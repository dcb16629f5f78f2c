/** The quick first picture of a large span, and how it stands in for columns that the full pass has not reached. */
import { clamp, type Grid } from './grid.ts';
import { type Cell, hasFrames, subsetOf } from './plan.ts';
import type { Survey } from './survey.ts';

const COARSE_SAMPLES = 1 << 20;
const MOST_COLUMNS = 128;
const FEWEST_COLUMNS = 4;

export interface CoarsePlan {
  /** By column; most are empty. */
  readonly cells: readonly (readonly Cell[])[];
  /** For each column that will have a spectrum, the one that stands in for it. */
  readonly standIns: ReadonlyMap<number, number>;
}

export function coarsePlan(cells: readonly (readonly Cell[])[], { fftLength }: Grid): CoarsePlan {
  const filled = [...cells.keys()].filter((column) => cells[column].some((cell) => hasFrames(cell, fftLength)));
  const count = Math.min(filled.length, clamp(COARSE_SAMPLES / fftLength, FEWEST_COLUMNS, MOST_COLUMNS));
  const frames = Math.max(1, Math.floor(COARSE_SAMPLES / count / fftLength));
  const share = filled.length / count;
  const standIns = new Map(
    filled.map((column, n) => [column, filled[Math.floor((Math.floor(n / share) + 0.5) * share)]]),
  );
  const chosen = new Set(standIns.values());
  return { cells: cells.map((own, column) => (chosen.has(column) ? subsetOf(own, frames, fftLength) : [])), standIns };
}

/** Fills in `fine`, a snapshot of the pass so far. */
export function withStandIns(fine: Survey, coarse: Survey, { standIns }: CoarsePlan): Survey {
  const { rows, levels, series } = fine;
  for (const [column, standIn] of standIns) {
    if (!Number.isNaN(series.power[column])) continue;
    levels.set(coarse.levels.subarray(standIn * rows, (standIn + 1) * rows), column * rows);
    for (const key of ['power', 'peakFrequency', 'peakPower', 'peakCn0'] as const)
      series[key][column] = coarse.series[key][standIn];
    if (fine.columns !== fine.envelopes[0].least.length) continue;
    fine.envelopes.forEach((envelope, channel) => {
      for (const key of ['least', 'greatest', 'leastAt', 'greatestAt'] as const)
        envelope[key][column] = coarse.envelopes[channel][key][standIn];
    });
  }
  if (fine.share > coarse.share && !Number.isNaN(fine.spectrum.density[0])) return fine;
  const { spectrum, peak, histograms, share } = coarse;
  return { ...fine, ...structuredClone({ spectrum, peak, histograms, share }) };
}
