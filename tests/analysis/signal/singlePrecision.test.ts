/** The pool's WebAssembly FFT, against arithmetic and against fft.js. */
import { afterEach, expect, test, vi } from 'vitest';
import { doublePrecisionFft } from '../../../src/analysis/signal/fft.ts';
import { runSpectralTask, type SpectralPool } from '../../../src/analysis/signal/spectralTask.ts';
import { fastestFft } from '../../../src/worker/spectralFft.ts';
import { streamOf, survey, tone, worstError } from './signals.ts';

const makeFft = await fastestFft();

afterEach(() => vi.restoreAllMocks());

test.each([4, 8, 16, 32, 1024, 1 << 20, 64])('of length %d, a tone at bin 3 comes out there alone', (length) => {
  const { input, output, transform } = makeFft(length);
  expect(input).toBeInstanceOf(length < 16 ? Float64Array : Float32Array);
  for (let n = 0; n < length; n++) {
    const phase = (2 * Math.PI * 3 * n) / length + 0.5;
    [input[2 * n], input[2 * n + 1]] = [Math.cos(phase) / length, Math.sin(phase) / length];
  }
  transform();
  output[6] -= Math.cos(0.5);
  output[7] -= Math.sin(0.5);
  // 120 dB below the tone.
  expect(output.every((error) => Math.abs(error) < 1e-6)).toBe(true);
});

test.each([true, false])('complex %s: a survey is that of double precision, to 0.001 dB', async (complex) => {
  const period = tone({ count: 1 << 16, complex, frequency: 1250, cn0: 70, offset: 300 });
  const values = new Float32Array(36 * period.length);
  for (let at = 0; at < values.length; at += period.length) values.set(period, at);
  const run = vi.fn<SpectralPool['run']>(async (task) => runSpectralTask(task, makeFft));
  const single = await survey(streamOf(values, complex), {}, { pool: { size: 2, run } });
  const double = await survey(streamOf(values, complex));
  expect(run).toHaveBeenCalled();
  const errors = single.spectrum.density.map((value, bin) => 10 * Math.log10(value / double.spectrum.density[bin]));
  expect(worstError(errors, () => 0)).toBeLessThan(1e-3);
  expect(worstError(single.levels, (at) => double.levels[at])).toBeLessThan(1e-3);
  expect(worstError(single.series.peakCn0, (at) => double.series.peakCn0[at])).toBeLessThan(1e-3);
});

test('where the module cannot be compiled, fft.js is used', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  vi.spyOn(WebAssembly, 'instantiate').mockRejectedValue(new Error('no SIMD'));
  expect(await fastestFft()).toBe(doublePrecisionFft);
});
