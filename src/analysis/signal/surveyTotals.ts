/** Gathers the results of tasks, in any order, into a survey. */
import { ChannelTotals } from './channelTotals.ts';
import { decibels, densityOf, withoutResidual, writeLevels } from './density.ts';
import type { Grid } from './grid.ts';
import { strongestLine } from './line.ts';
import type { Offset } from './offset.ts';
import type { Batch } from './plan.ts';
import type { Levels, SpectralResult } from './spectralTask.ts';
import type { ColumnSeries, Survey } from './survey.ts';
import { CONSTANT_REACH, independentFrames } from './windows.ts';

interface ColumnTotals {
  piecesLeft: number;
  samples: number;
  squares: number;
  frames: number;
  /** Held only until the column is finished. */
  power?: Float64Array;
}

function addTo(sums: Float64Array, terms: ArrayLike<number>): void {
  for (let at = 0; at < sums.length; at++) sums[at] += terms[at];
}

export class SurveyTotals {
  readonly offset: Offset;
  readonly sampleLevels: Levels;
  samples = 0;
  private frames = 0;
  private readonly grid: Grid;
  private readonly columns: ColumnTotals[];
  private readonly channels: ChannelTotals[];
  private readonly levels: Float32Array;
  private readonly series: ColumnSeries;
  private readonly power: Float64Array;
  private readonly nearZero = new Float64Array(2 * (2 * CONSTANT_REACH + 1));
  private readonly density: Float64Array;
  private readonly sparePowers: Float64Array[] = [];

  constructor(grid: Grid, batches: readonly Batch[], sampleLevels: Levels, offset: Offset) {
    const { columns, span } = grid;
    const missing = (): Float64Array => new Float64Array(columns).fill(NaN);
    this.grid = grid;
    this.offset = offset;
    this.sampleLevels = sampleLevels;
    this.channels = offset.values.map((value) => new ChannelTotals(sampleLevels, value, grid.steps));
    this.columns = Array.from({ length: columns }, () => ({ piecesLeft: 0, samples: 0, squares: 0, frames: 0 }));
    this.levels = new Float32Array(columns * grid.rows).fill(NaN);
    this.power = new Float64Array(grid.fftLength);
    this.density = new Float64Array(grid.bins);
    this.series = {
      time: missing().map((_, column) => span[0] + ((column + 0.5) / columns) * (span[1] - span[0])),
      sample: missing(),
      power: missing(),
      peakFrequency: missing(),
      peakPower: missing(),
      peakCn0: missing(),
    };
    for (const { column, segments } of batches.flatMap(({ pieces }) => pieces))
      if (this.columns[column].piecesLeft++ === 0) this.series.sample[column] = segments[0].from;
  }

  add({ pieces }: Batch, { arrays, tallies, nearZero }: SpectralResult): void {
    const { fftLength } = this.grid;
    let [tallied, used, lastWithFrames] = [0, 0, -1];
    for (const { column, segments, frames } of pieces) {
      const totals = this.columns[column];
      for (const { step, from, to } of segments) {
        for (const channel of this.channels) {
          totals.squares += tallies[tallied].squares;
          channel.add(tallies[tallied++], step, to - from);
        }
        totals.samples += to - from;
        this.samples += to - from;
      }
      if (frames > 0 && column !== lastWithFrames) {
        totals.power ??= this.sparePowers.pop()?.fill(0) ?? new Float64Array(fftLength);
        addTo(totals.power, arrays.powers.subarray(used, (used += fftLength)));
        lastWithFrames = column;
      }
      totals.frames += frames;
      if (--totals.piecesLeft === 0) this.finish(column);
    }
    this.channels.forEach((channel, n) => channel.takeCounts(arrays.counts.subarray(n * this.sampleLevels.count)));
    addTo(this.nearZero, Float64Array.from(nearZero));
  }

  /** A copy, which later results leave alone. */
  survey(): Survey {
    const { grid } = this;
    const { span, fftLength, columns, rows, firstFrequency, binWidth, bandBins } = grid;
    const density = this.spectrum();
    const line = strongestLine(density, this.averagesOf(this.frames, this.samples), grid);
    return {
      span,
      band: [firstFrequency + (bandBins[0] - 0.5) * binWidth, firstFrequency + (bandBins[1] + 0.5) * binWidth],
      fftLength,
      columns,
      rows,
      levels: this.levels.slice(),
      series: structuredClone(this.series),
      envelopes: this.channels.map(({ envelope }) => structuredClone(envelope)),
      spectrum: { firstFrequency, step: binWidth, density },
      peak: line?.standsOut ? { frequency: line.frequency, cn0: decibels(line.power) - decibels(line.floor) } : null,
      histograms: this.channels.map((channel) => channel.histogram()),
      share: grid.samples > 0 ? this.samples / grid.samples : 1,
    };
  }

  private spectrum(): Float64Array {
    const { grid, frames } = this;
    const density = new Float64Array(grid.bins);
    if (frames === 0) return density.fill(NaN);
    // While columns are unfinished, `nearZero` is ahead of `power`.
    const exact = this.offset.isMean && this.columns.every(({ piecesLeft }) => piecesLeft === 0);
    const residual = this.channels.map((channel) => channel.residual);
    const power = exact ? withoutResidual(this.power, frames, this.nearZero, residual, grid) : this.power;
    return densityOf(power, frames, grid, density);
  }

  private averagesOf(frames: number, samples: number): number {
    return independentFrames(this.grid.window, frames, samples / this.grid.fftLength);
  }

  private finish(column: number): void {
    const { grid, series } = this;
    const { power, frames, samples, squares } = this.columns[column];
    series.power[column] = decibels(squares / samples);
    if (!power) return;
    addTo(this.power, power);
    this.frames += frames;
    const density = densityOf(power, frames, grid, this.density);
    this.sparePowers.push(power);
    this.columns[column].power = undefined;
    writeLevels(density, grid, this.levels.subarray(column * grid.rows));
    const line = strongestLine(density, this.averagesOf(frames, samples), grid);
    if (!line?.power) return;
    series.peakFrequency[column] = line.frequency;
    series.peakPower[column] = decibels(line.power);
    series.peakCn0[column] = decibels(line.power) - decibels(line.floor);
  }
}
