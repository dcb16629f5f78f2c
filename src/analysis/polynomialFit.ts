import { type Job, stepOf } from '../core/job.ts';
import { inChunks } from './chunks.ts';

export interface Polynomial {
  /** Lower than was asked for where the points do not determine more. −1 where there are none. */
  readonly degree: number;
  at(x: number): number;
}

/** A new polynomial whose mean square has shrunk by this much is only rounding: the distinct x are used up. */
const EXHAUSTED = 1e-24;

/** An orthogonal polynomial's share of the fit, and the recurrence that gives the next one. */
type Term = Readonly<Record<'weight' | 'shift' | 'carry', number>>;
type Sums = Record<'norm' | 'moment' | 'projection', number>;

/** The finite points, as `u = (x − middle) / halfWidth` and `rest = y − offset`. */
interface Normalised extends Readonly<Record<'middle' | 'halfWidth' | 'offset', number>> {
  readonly u: Float64Array;
  readonly rest: Float64Array;
}

async function normalised(x: Float64Array, y: Float64Array, job: Job): Promise<Normalised> {
  const [u, rest] = [new Float64Array(x.length), new Float64Array(x.length)];
  let [count, least, greatest] = [0, Infinity, -Infinity];
  await inChunks(x.length, stepOf(job, 0, 2), (from, to) => {
    for (let i = from; i < to; i++) {
      if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
      if (x[i] < least) least = x[i];
      if (x[i] > greatest) greatest = x[i];
      u[count] = x[i];
      rest[count++] = y[i];
    }
  });
  const [middle, halfWidth, offset] = [least / 2 + greatest / 2, greatest / 2 - least / 2 || 1, rest.at(0) ?? 0];
  await inChunks(count, stepOf(job, 1, 2), (from, to) => {
    for (let i = from; i < to; i++) {
      u[i] = (u[i] - middle) / halfWidth;
      rest[i] -= offset;
    }
  });
  return { u: u.subarray(0, count), rest, middle, halfWidth, offset };
}

function addSums(sums: Sums, basis: Float64Array, u: Float64Array, rest: Float64Array, from: number, to: number): void {
  let { norm, moment, projection } = sums;
  for (let i = from; i < to; i++) {
    const square = basis[i] * basis[i];
    norm += square;
    moment += square * u[i];
    projection += basis[i] * rest[i];
  }
  Object.assign(sums, { norm, moment, projection });
}

/**
 * The least-squares polynomial through the finite points; with none, it is 0. It is built from polynomials that are
 * orthogonal over these very x (Forsythe's method), so there is no ill-conditioned system to solve.
 */
export async function fitPolynomial(x: Float64Array, y: Float64Array, degree: number, job: Job): Promise<Polynomial> {
  const steps = degree + 2;
  const { u, rest, middle, halfWidth, offset } = await normalised(x, y, stepOf(job, 0, steps));
  const terms: Term[] = [];
  let [previous, current] = [new Float64Array(u.length), new Float64Array(u.length).fill(1)];
  for (let lastNorm = 0; terms.length <= Math.min(degree, u.length - 1);) {
    const step = stepOf(job, terms.length + 1, steps);
    const sums = { norm: 0, moment: 0, projection: 0 };
    await inChunks(u.length, stepOf(step, 0, 2), (from, to) => addSums(sums, current, u, rest, from, to));
    const { norm, moment, projection } = sums;
    if (norm <= EXHAUSTED * lastNorm) break;
    const [weight, shift, carry] = [projection / norm, moment / norm, lastNorm && norm / lastNorm];
    terms.push({ weight, shift, carry });
    const [basis, next] = [current, previous];
    await inChunks(u.length, stepOf(step, 1, 2), (from, to) => {
      for (let i = from; i < to; i++) {
        rest[i] -= weight * basis[i];
        next[i] = (u[i] - shift) * basis[i] - carry * next[i];
      }
    });
    [previous, current, lastNorm] = [basis, next, norm];
  }

  return {
    degree: terms.length - 1,
    at(where) {
      const scaled = (where - middle) / halfWidth;
      let before = 0;
      let value = 1;
      let total = 0;
      for (const { weight, shift, carry } of terms) {
        total += weight * value;
        const next = (scaled - shift) * value - carry * before;
        before = value;
        value = next;
      }
      return offset + total;
    },
  };
}
