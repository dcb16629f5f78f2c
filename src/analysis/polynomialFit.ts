export interface Polynomial {
  /** Lower than was asked for where the points do not determine more. −1 where there are none. */
  readonly degree: number;
  at(x: number): number;
}

/** A new polynomial whose mean square has shrunk by this much is only rounding: the distinct x are used up. */
const EXHAUSTED = 1e-24;

/**
 * The least-squares polynomial through the finite points; with none, it is 0. It is built from polynomials that are
 * orthogonal over these very x (Forsythe's method), so there is no ill-conditioned system to solve.
 */
export function fitPolynomial(x: Float64Array, y: Float64Array, degree: number): Polynomial {
  const [u, rest] = [new Float64Array(x.length), new Float64Array(x.length)];
  let count = 0;
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    if (x[i] < least) least = x[i];
    if (x[i] > greatest) greatest = x[i];
    u[count] = x[i];
    rest[count++] = y[i];
  }
  if (count === 0) return { degree: -1, at: () => 0 };
  const [middle, halfWidth, offset] = [least / 2 + greatest / 2, greatest / 2 - least / 2 || 1, rest[0]];
  for (let i = 0; i < count; i++) {
    u[i] = (u[i] - middle) / halfWidth;
    rest[i] -= offset;
  }

  const terms: { weight: number; shift: number; carry: number }[] = [];
  let [previous, current] = [new Float64Array(count), new Float64Array(count).fill(1)];
  for (let lastNorm = 0; terms.length <= Math.min(degree, count - 1);) {
    const { norm, moment, projection } = sumsOf(current, u, rest);
    if (norm <= EXHAUSTED * lastNorm) break;
    const [weight, shift, carry] = [projection / norm, moment / norm, lastNorm && norm / lastNorm];
    terms.push({ weight, shift, carry });
    for (let i = 0; i < count; i++) {
      rest[i] -= weight * current[i];
      previous[i] = (u[i] - shift) * current[i] - carry * previous[i];
    }
    [previous, current, lastNorm] = [current, previous, norm];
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

function sumsOf(
  basis: Float64Array,
  u: Float64Array,
  rest: Float64Array,
): Record<'norm' | 'moment' | 'projection', number> {
  let norm = 0;
  let moment = 0;
  let projection = 0;
  for (let i = 0; i < basis.length; i++) {
    const square = basis[i] * basis[i];
    norm += square;
    moment += square * u[i];
    projection += basis[i] * rest[i];
  }
  return { norm, moment, projection };
}
