import { expect, test } from 'vitest';
import { fitPolynomial } from '../../src/analysis/polynomialFit.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { seededNoise } from '../fixtures/samples/orbit.ts';

const of = (...values: number[]) => Float64Array.from(values);
const rms = (values: Float64Array) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

test.each([12, 20])(
  'degree %i recovers 1 mHz of noise on an 8.4 GHz carrier with 400 kHz of Doppler',
  async (degree) => {
    const x = Float64Array.from({ length: 28800 }, (_, n) => 1.4e9 + n);
    const random = seededNoise(1);
    const raw = x.map(() => random());
    const scale = 1e-3 / rms(raw);
    const noise = raw.map((value) => value * scale);
    const y = x.map((_, n) => 8.4e9 + 4e5 * Math.sin((2 * Math.PI * n) / 86164 - 1) + noise[n] - 8399663411);
    const fit = await fitPolynomial(x, y, degree, unwatchedJob);
    const residuals = y.map((value, n) => value - fit.at(x[n]));
    expect(rms(residuals)).toBeCloseTo(1e-3, 5);
    expect(rms(residuals.map((value, n) => value - noise[n]))).toBeLessThan(5e-5);
  },
);

test('a line is the least-squares one, and passes over what is not finite', async () => {
  // By the normal equations: y = 3.5 + 1.4 x.
  const fit = await fitPolynomial(of(1, 2, NaN, 3, 4, 5), of(6, 5, 0, 7, 10, Infinity), 1, unwatchedJob);
  expect(fit.at(0)).toBeCloseTo(3.5, 12);
  expect(fit.at(10)).toBeCloseTo(17.5, 12);
});

test('two short passes a day apart still fit', async () => {
  const x = Float64Array.from({ length: 2000 }, (_, n) => 1e9 + n + (n < 1000 ? 0 : 86400));
  const y = x.map((stamp) => 4e5 * ((stamp - 1e9) / 86400 - 0.3) ** 7);
  const fit = await fitPolynomial(x, y, 12, unwatchedJob);
  expect(rms(y.map((value, n) => value - fit.at(x[n])))).toBeLessThan(1e-7);
});

test.each([
  [[], [], -1, 0],
  [[5], [7], 0, 7],
  [[5, 5, 5], [1, 2, 6], 0, 3],
  [[1, 1, 2, 2, 2], [0, 2, 3, 3, 3], 1, 7],
  [[0, 1, 3], [0, 1, 9], 2, 16],
])('points at %j lower the degree to what they determine', async (x, y, degree, atFour) => {
  const fit = await fitPolynomial(of(...x), of(...y), 8, unwatchedJob);
  expect(fit.degree).toBe(degree);
  expect(fit.at(4)).toBeCloseTo(atFour, 10);
});
