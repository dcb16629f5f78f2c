/** Synthetic signals and streams, made without the code under test. */
import { runSurvey, type SurveyOptions } from '../../../src/analysis/signal/runSurvey.ts';
import type { SurveyRequest } from '../../../src/analysis/signal/survey.ts';
import { unwatchedJob } from '../../../src/core/job.ts';
import type { SampleStream } from '../../../src/core/samples.ts';
import { Decimal } from '../../../src/core/values/decimal.ts';

export const RATE = 10_000;

export function gaussian(seed: number) {
  let state = seed * 7919 + 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A tone in white noise of `sigma` in each channel, rounded to counts. `drift` is in Hz/s. */
export function tone({
  count = 1 << 17,
  complex = true,
  frequency = 0,
  cn0 = -Infinity,
  sigma = 100,
  drift = 0,
  offset = 0,
  seed = 1,
}) {
  // Complex: C = A², N0 = 2σ²/rate. Real: C = A²/2, N0 = σ²/(rate/2).
  const amplitude = Math.sqrt((10 ** (cn0 / 10) * (complex ? 2 : 4) * sigma ** 2) / RATE);
  const noise = gaussian(seed);
  const channels = complex ? 2 : 1;
  return Float32Array.from({ length: count * channels }, (_, at) => {
    const time = Math.floor(at / channels) / RATE;
    const phase = 2 * Math.PI * (frequency + (drift * time) / 2) * time + 0.3;
    return Math.round(offset + amplitude * (at % channels ? Math.sin(phase) : Math.cos(phase)) + sigma * noise());
  });
}

/** Gives its blocks in one reused array, as a format does. `read` counts the samples given. */
export function streamOf(values: Float32Array, complex: boolean, own: Partial<SampleStream> = {}) {
  const channels = complex ? 2 : 1;
  const stream: SampleStream & { read: number } = {
    id: 'samples',
    title: 'Synthetic',
    complex,
    rate: RATE,
    bits: 16,
    limits: [-32768, 32767],
    timeAxis: { label: 'Time' },
    runs: [{ first: 0, count: values.length / channels, start: 0 }],
    read: 0,
    exactTime: (sample) => Decimal.of(sample / RATE),
    async *blocks(from, to, job) {
      if (from < 0 || to * channels > values.length) throw new RangeError(`No samples ${from} to ${to}`);
      const block = new Float32Array(5000 * channels);
      for (let first = from; first < to; first += 5000) {
        const part = values.subarray(first * channels, Math.min(to, first + 5000) * channels);
        block.set(part);
        stream.read += part.length / channels;
        yield { first, values: block.subarray(0, part.length) };
        await job.checkpoint(0);
      }
    },
    ...own,
  };
  return stream;
}

export function survey(
  stream: SampleStream,
  own: Partial<SurveyRequest> = {},
  options: SurveyOptions = {},
  job = unwatchedJob,
) {
  const request = {
    span: null,
    band: null,
    fftLength: 1024,
    window: 'hann',
    averaging: null,
    columns: 16,
    rows: 64,
  } as const;
  return runSurvey(stream, { ...request, ...own }, options, job);
}

export const sum = (values: ArrayLike<number>) => Array.from(values).reduce((total, value) => total + value, 0);
export const mean = (values: ArrayLike<number>) => sum(values) / values.length;
export const worstError = (values: ArrayLike<number>, expected: (index: number) => number) =>
  Math.max(...Array.from(values, (value, index) => Math.abs(value - expected(index))));
