import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buffersOf, runSpectralTask, type SpectralPool } from '../../../src/analysis/signal/spectralTask.ts';
import type { Survey } from '../../../src/analysis/signal/survey.ts';
import { Cancelled } from '../../../src/core/job.ts';
import { RATE, streamOf, sum, survey, tone, worstError } from './signals.ts';

const STAMP = 1.7e9;
const missing = ({ levels, columns, rows }: Survey) =>
  Array.from({ length: columns }, (_, n) => Number.isNaN(levels[n * rows]));

const period = tone({ count: 1 << 16, frequency: RATE / 8, cn0: 40 });
const long = Float32Array.from({ length: 5 << 21 }, (_, at) => period[at % period.length]);

/** Takes the arrays away as a worker does, and answers out of order. */
let tasks = 0;
const pool: SpectralPool = {
  size: 3,
  async run(task) {
    const moved = structuredClone(task, { transfer: buffersOf(task.arrays) });
    await new Promise((resolve) => setTimeout(resolve, (tasks++ * 5) % 7));
    return runSpectralTask(moved);
  },
};

test('runs out of order fall into their columns, and a gap is missing', async () => {
  const values = Float32Array.from([
    ...tone({ count: RATE, frequency: 2000, cn0: 50 }),
    ...tone({ count: RATE, frequency: -500, cn0: 50 }),
  ]);
  const runs = [
    { first: 0, count: RATE, start: STAMP + 2 },
    { first: RATE, count: RATE, start: STAMP },
  ];
  const found = await survey(streamOf(values, true, { runs }), { columns: 6 });
  expect(found.span).toEqual([STAMP, STAMP + 3]);
  expect(missing(found)).toEqual([false, false, true, true, false, false]);
  expect([...found.series.peakFrequency].map(Math.round)).toEqual([-500, -500, NaN, NaN, 2000, 2000]);
  expect([...found.series.sample]).toEqual([10_000, 15_000, NaN, NaN, 0, 5000]);
});

test('no frame spans a gap', async () => {
  // Each run is constant, so only a frame across the step could put power away from 0 Hz.
  const values = Float32Array.from({ length: 3000 }, (_, at) => (at < 1500 ? -100 : 100));
  const runs = [
    { first: 0, count: 1500, start: 0 },
    { first: 1500, count: 1500, start: 0.1501 },
  ];
  for (const columns of [1, 3, 100]) {
    const { spectrum } = await survey(streamOf(values, false, { runs }), { columns });
    expect(Math.max(...spectrum.density.subarray(2))).toBeLessThan(1e-12);
  }
});

test('short runs far apart fill as many columns', async () => {
  const runs = Array.from({ length: 128 }, (_, n) => ({ first: n * 600, count: 600, start: STAMP + n * 50 }));
  const found = await survey(streamOf(tone({ count: 128 * 600, frequency: 700, cn0: 45 }), true, { runs }), {
    columns: 128,
  });
  expect(found.fftLength).toBe(512);
  expect(worstError(found.series.peakFrequency, () => 700)).toBeLessThan(10);
});

test('a short stream gets the longest FFT that fits, and a short span overlaps its frames', async () => {
  const short = await survey(streamOf(tone({ count: 128, complex: false, frequency: 2500, cn0: 50 }), false));
  expect(short).toMatchObject({ fftLength: 128, columns: 1, share: 1 });
  expect(short.peak!.frequency).toBeCloseTo(2500, -1);
  const overlapped = await survey(streamOf(tone({ count: 4096 }), true));
  expect(missing(overlapped)).toEqual(Array(16).fill(false));
});

test('a span of three samples shows each, and one of none shows nothing', async () => {
  const stream = streamOf(Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8), false);
  const { envelopes } = await survey(stream, { span: [1.5 / RATE, 4.5 / RATE] });
  expect([...envelopes[0].least].filter(isFinite)).toEqual([3, 4, 5]);
  expect([...envelopes[0].leastAt].filter(isFinite)).toEqual([2, 3, 4]);
  for (const empty of [await survey(stream, { span: [5, 6] }), await survey({ ...stream, runs: [] })]) {
    expect(empty.peak).toBeNull();
    expect(empty.levels.every(Number.isNaN)).toBe(true);
    expect(sum(empty.histograms[0].counts)).toBe(0);
  }
});

test('histograms count each value of I and Q', async () => {
  const values = Float32Array.of(-3, 1, -1, 1, -1, 1, 3, -1, 3, 1, 3, 1, 1, 1, 3, 3);
  const { histograms, series } = await survey(streamOf(values, true, { bits: 2, limits: [-3, 3] }), { columns: 1 });
  expect(histograms[0]).toEqual({
    first: -3,
    step: 2,
    counts: Float64Array.of(1, 2, 1, 4),
    mean: 1,
    rms: Math.sqrt(5),
    clippedShare: 5 / 8,
  });
  expect(histograms[1]).toMatchObject({ counts: Float64Array.of(0, 1, 6, 1), mean: 1, rms: 1, clippedShare: 1 / 8 });
  expect(series.power[0]).toBeCloseTo(10 * Math.log10(6));
});

test('an envelope keeps a spike of one sample', async () => {
  const values = tone({});
  values[2 * 70_001 + 1] = -30_000;
  const { envelopes } = await survey(streamOf(values, true));
  expect([envelopes[1].least[8], envelopes[1].leastAt[8]]).toEqual([-30_000, 70_001]);
  expect(Math.min(...envelopes[0].least)).toBeGreaterThan(-1000);
});

test('whatever the runs, each sample of the span is counted once', async () => {
  const runArbitrary = fc.record({ count: fc.integer({ min: 1, max: 3000 }), start: fc.nat(20_000) });
  const property = fc.asyncProperty(
    fc.array(runArbitrary, { maxLength: 8 }),
    fc.tuple(fc.nat(12_000), fc.nat(12_000), fc.integer({ min: 2, max: 12 }), fc.integer({ min: 1, max: 300 })),
    async (drawn, [from, length, log, columns]) => {
      let first = 0;
      const runs = drawn.map(({ count, start }) => ({ first: (first += count) - count, count, start: start / RATE }));
      const values = Float32Array.from({ length: first }, (_, at) => at);
      const expected = drawn.flatMap(({ count, start }, run) =>
        Array.from({ length: count }, (_, n) => n).flatMap((n) =>
          start + n >= from && start + n < from + length ? [runs[run].first + n] : [],
        ),
      );
      const span = [from / RATE, (from + length) / RATE] as const;
      const {
        histograms: [found],
        share,
      } = await survey(streamOf(values, false, { runs }), { span, columns, fftLength: 2 ** log });
      const counted: number[] = [];
      found.counts.forEach((count, n) => count > 0 && counted.push(...Array(count).fill(found.first + n)));
      expect(counted.join()).toBe(expected.join());
      expect(share).toBe(1);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

test('with averaging set, only the frames used are read', async () => {
  const stream = streamOf(long, true);
  const { share, peak } = await survey(stream, { averaging: 4 });
  expect(stream.read).toBe(16 * 4 * 1024);
  expect(share).toBe(stream.read / (5 << 20));
  expect(Math.abs(peak!.cn0 - 40)).toBeLessThan(0.5);
});

test('a long span is first offered whole from a subset, and a pool changes no result', async () => {
  const stream = streamOf(long, true);
  const partials: { read: number; found: Survey }[] = [];
  const onPartial = (snapshot: () => Survey) => partials.push({ read: stream.read, found: snapshot() });
  const pooled = await survey(stream, { columns: 300 }, { pool, onPartial });
  expect(partials[0].read).toBeLessThanOrEqual(1 << 20);
  expect(partials[0].found.share).toBeLessThanOrEqual(0.2);
  expect(partials.length).toBeGreaterThan(20);
  for (const { found } of partials) expect(worstError(found.series.peakFrequency, () => RATE / 8)).toBeLessThan(2);

  const inPlace = await survey(stream, { columns: 300 });
  expect(pooled.share).toBe(1);
  expect(pooled.histograms[0].counts).toEqual(inPlace.histograms[0].counts);
  expect(worstError(pooled.levels, (at) => inPlace.levels[at])).toBeLessThan(1e-4);
});

test('the longest FFT works', async () => {
  const { peak, fftLength } = await survey(streamOf(long, true), { fftLength: 1 << 20, columns: 5 }, { pool });
  expect(fftLength).toBe(1 << 20);
  expect(peak!.frequency).toBeCloseTo(RATE / 8, 2);
});

test('cancelling ends the reading and the partial results', async () => {
  const stream = streamOf(long, true);
  let offers = 0;
  const job = { checkpoint: async (done: number) => (done > 0.1 ? Promise.reject(new Cancelled()) : undefined) };
  await expect(survey(stream, {}, { pool, onPartial: () => offers++ }, job)).rejects.toThrow(Cancelled);
  const before = [offers, stream.read];
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect([offers, stream.read]).toEqual(before);
  expect(stream.read).toBeLessThan(4 << 20);
});

test('a failed worker fails the survey', async () => {
  const broken = { size: 2, run: () => Promise.reject(new Error('out of memory')) };
  await expect(survey(streamOf(long, true), {}, { pool: broken })).rejects.toThrow('out of memory');
});
