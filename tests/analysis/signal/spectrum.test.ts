import { describe, expect, test } from 'vitest';
import { mean, RATE, streamOf, sum, survey, tone, worstError } from './signals.ts';

const BIN = RATE / 1024;
const WINDOWS = ['hann', 'blackman_harris', 'flat_top', 'rectangular'] as const;

function variance(values: Float32Array, channels: number) {
  const ofChannel = (channel: number) => {
    const own = Array.from(values).filter((_, at) => at % channels === channel);
    const centre = mean(own);
    return mean(own.map((value) => (value - centre) ** 2));
  };
  return channels === 2 ? ofChannel(0) + ofChannel(1) : ofChannel(0);
}

describe.each(WINDOWS)('under the %s window', (window) => {
  test.each([
    [true, 100 * BIN, 30],
    [true, -200.5 * BIN, 40],
    [true, -77.3 * BIN, 55],
    [false, 300.5 * BIN, 40],
    [false, 123.25 * BIN, 30],
  ])('complex %s: a tone at %d Hz and %d dB-Hz is found', async (complex, frequency, cn0) => {
    const values = tone({ complex, frequency, cn0, offset: 128 });
    const { peak, series, spectrum } = await survey(streamOf(values, complex), { window });
    expect(Math.abs(peak!.frequency - frequency)).toBeLessThan(BIN / 4);
    expect(Math.abs(peak!.cn0 - cn0)).toBeLessThan(0.5);
    expect(worstError(series.peakFrequency, () => frequency)).toBeLessThan(BIN);
    expect(Math.abs(mean(series.peakCn0) - cn0)).toBeLessThan(0.5);
    expect((sum(spectrum.density) * spectrum.step) / variance(values, complex ? 2 : 1)).toBeCloseTo(1, 1.5);
  });

  test.each([32, 256, 1000])('noise alone, in %d columns, has no peak', async (columns) => {
    expect((await survey(streamOf(tone({ count: 1 << 15 }), true), { window, columns })).peak).toBeNull();
  });
});

test.each([
  [true, 1],
  [false, 1],
  [false, 3],
])('complex %s, %d frames: the density is that of a plain DFT', async (complex, frames) => {
  const [length, channels] = [64, complex ? 2 : 1];
  const values = tone({ count: length * frames, complex, frequency: 1700, cn0: 40, offset: 50 });
  const centre = [0, 1].map((channel) => mean(values.filter((_, at) => at % channels === channel)));
  const expected = (frequency: number) => {
    let power = 0;
    for (let frame = 0; frame < frames; frame++) {
      let [re, im] = [0, 0];
      for (let n = 0; n < length; n++) {
        const at = (frame * length + n) * channels;
        const weight = Math.sin((Math.PI * n) / length) ** 2;
        const [x, y] = [values[at] - centre[0], complex ? values[at + 1] - centre[1] : 0];
        const angle = (-2 * Math.PI * frequency * n) / RATE;
        re += weight * (x * Math.cos(angle) - y * Math.sin(angle));
        im += weight * (x * Math.sin(angle) + y * Math.cos(angle));
      }
      power += re * re + im * im;
    }
    const sides = complex || frequency === 0 || frequency === RATE / 2 ? 1 : 2;
    return (sides * power) / (frames * RATE * 0.375 * length);
  };
  const { spectrum, levels, band } = await survey(streamOf(values, complex), { fftLength: length, columns: 1 });
  const [first, step] = [complex ? -RATE / 2 : 0, RATE / length];
  expect(spectrum).toMatchObject({ firstFrequency: first, step });
  expect(spectrum.density).toHaveLength(complex ? 64 : 33);
  expect(band[0]).toBe(first - step / 2);
  expect(worstError(spectrum.density, (bin) => expected(first + bin * step))).toBeLessThan(1e-9);
  expect(worstError(levels, (bin) => 10 * Math.log10(expected(first + bin * step)))).toBeLessThan(1e-4);
});

test.each([true, false])('complex %s: with no window, a long pass keeps the variance exactly', async (complex) => {
  // The first, coarse look cannot know the mean of a signal that steps.
  const values = Float32Array.from({ length: 5 << (complex ? 21 : 20) }, (_, at) => (at % 7) + (at < 40_000 ? 90 : 0));
  const { spectrum, histograms } = await survey(streamOf(values, complex), { window: 'rectangular' });
  const channels = complex ? 2 : 1;
  const [sums, count] = [[0, 0], values.length / channels];
  let squares = 0;
  values.forEach((value, at) => ((sums[at % channels] += value), (squares += value * value)));
  const expected = squares / count - (sums[0] / count) ** 2 - (sums[1] / count) ** 2;
  expect(sum(spectrum.density) * spectrum.step).toBeCloseTo(expected, 6);
  expect(sum(histograms.map(({ rms }) => rms ** 2))).toBeCloseTo(expected, 6);
});

test('the floor is right for columns of a single spectrum', async () => {
  const { series } = await survey(streamOf(tone({ frequency: 1234, cn0: 45 }), true), { columns: 500 });
  expect(Math.abs(mean(series.peakCn0) - 45)).toBeLessThan(0.3);
});

test.each([0, 400])('the skirts of a filter do not lower the floor at %d Hz', async (frequency) => {
  // A running mean of 4, twice, has the gain below. The tone is added afterwards.
  const gain =
    (Math.sin((4 * Math.PI * (frequency + 50)) / RATE) / (4 * Math.sin((Math.PI * (frequency + 50)) / RATE))) ** 4;
  const smooth = (x: Float32Array) => x.map((_, at) => (at < 6 ? 0 : (x[at] + x[at - 2] + x[at - 4] + x[at - 6]) / 4));
  const noise = smooth(smooth(tone({})));
  const values = noise.map((value, at) => {
    const phase = (2 * Math.PI * (frequency + 50) * (at >> 1)) / RATE;
    return Math.round(value + 100 * (at % 2 ? Math.sin(phase) : Math.cos(phase)));
  });
  const { peak } = await survey(streamOf(values, true));
  expect(Math.abs(peak!.cn0 - 10 * Math.log10(RATE / 2 / gain))).toBeLessThan(0.5);
  expect((await survey(streamOf(noise, true))).peak).toBeNull();
});

test('a carrier that drifts across many bins keeps its frequency and C/N0', async () => {
  const values = tone({ frequency: -900, drift: 100, cn0: 45 });
  const { series, peak } = await survey(streamOf(values, true));
  expect(worstError(series.peakFrequency, (column) => -900 + 100 * series.time[column])).toBeLessThan(BIN);
  expect(worstError(series.peakCn0, () => 45)).toBeLessThan(0.5);
  expect(Math.abs(peak!.cn0 - 45)).toBeLessThan(0.5);
});

test.each([null, [4, 4.5] as const])(
  'a carrier at 0.3 Hz outlives the removal of the mean, in span %j',
  async (span) => {
    const { series, peak } = await survey(streamOf(tone({ frequency: 0.3, cn0: 45, offset: 500 }), true), { span });
    expect(Math.abs(peak!.frequency)).toBeLessThan(BIN / 2);
    expect(Math.abs(mean(series.peakCn0) - 45)).toBeLessThan(1);
  },
);

test('a band limits the rows and the search', async () => {
  const weak = tone({ frequency: -2000, cn0: 35, seed: 2 });
  const values = tone({ frequency: 1000, cn0: 50 }).map((value, at) => value + weak[at]);
  const { peak, band, rows, levels } = await survey(streamOf(values, true), { band: [-2100, -1800] });
  expect(Math.abs(peak!.frequency + 2000)).toBeLessThan(1);
  expect((band[1] - band[0]) / rows).toBeCloseTo(BIN);
  const brightest = levels.indexOf(Math.max(...levels.subarray(0, rows)));
  expect(Math.abs(band[0] + (brightest + 0.5) * BIN + 2000)).toBeLessThan(BIN / 2);
});
