/** The quickest kernels: for integer fields that one 32-bit load holds. */
import { isDerived } from './derived.ts';
import type { Kernel, Records } from './kernels.ts';
import type { Entry, Layout } from './layout.ts';
import { type WordAccess, wordAccess } from './readers.ts';

/**
 * An integer field as `(((word << left) ^ flip) >> right) + lift`. For an unsigned one, `flip` takes half its range
 * away and `lift` gives it back, so that one loop serves both kinds without a branch.
 */
interface Word extends WordAccess {
  readonly flip: number;
  readonly lift: number;
  readonly multiplier: number;
  readonly divisor: number;
}

export function wordOf(layout: Layout, entry: Entry): Word | null {
  if (isDerived(entry) || entry.fill) return null;
  const access = wordAccess(entry, layout.bytes);
  if (!access) return null;
  const [flip, lift] = access.signed ? [0, 0] : [1 << 31, 2 ** (entry.bitLength - 1)];
  return { ...access, flip, lift, multiplier: entry.scale?.multiplier ?? 1, divisor: entry.scale?.divisor ?? 1 };
}

// In the loops below, `| 0` and unary plus settle each number's type once, instead of in every turn.

function oneWord(word: Word, records: Records, from: number, to: number, out: Float64Array, origin: number): void {
  const { view, positions } = records;
  const stride = records.stride | 0;
  const byte = word.byte | 0,
    left = word.left | 0,
    right = word.right | 0,
    flip = word.flip | 0;
  const lift = +word.lift,
    multiplier = +word.multiplier,
    divisor = +word.divisor;
  const bias = origin * divisor;
  if (!word.littleEndian && multiplier === 1 && divisor === 1) {
    for (let i = from | 0, end = to | 0; i < end; i++) {
      const at = stride === 0 ? positions[i] : Math.imul(i, stride);
      out[i] = (((view.getInt32((at + byte) | 0) << left) ^ flip) >> right) + lift - bias;
    }
  } else if (word.littleEndian) {
    for (let i = from | 0, end = to | 0; i < end; i++) {
      const at = stride === 0 ? positions[i] : Math.imul(i, stride);
      out[i] =
        (((((view.getInt32((at + byte) | 0, true) << left) ^ flip) >> right) + lift) * multiplier - bias) / divisor;
    }
  } else {
    for (let i = from | 0, end = to | 0; i < end; i++) {
      const at = stride === 0 ? positions[i] : Math.imul(i, stride);
      out[i] = (((((view.getInt32((at + byte) | 0) << left) ^ flip) >> right) + lift) * multiplier - bias) / divisor;
    }
  }
}

/** A high and a low part, both big-endian: the commonest derived value, so it gets a loop of its own. */
function twoWords(
  high: Word,
  low: Word,
  records: Records,
  from: number,
  to: number,
  out: Float64Array,
  origin: number,
): void {
  const { view, positions } = records;
  const stride = records.stride | 0;
  const byte = high.byte | 0,
    left = high.left | 0,
    right = high.right | 0,
    flip = high.flip | 0;
  const lift = +high.lift,
    multiplier = +high.multiplier,
    divisor = +high.divisor;
  const lowByte = low.byte | 0,
    lowLeft = low.left | 0,
    lowRight = low.right | 0,
    lowFlip = low.flip | 0;
  const lowLift = +low.lift,
    lowMultiplier = +low.multiplier,
    lowDivisor = +low.divisor;
  const bias = origin * divisor;
  for (let i = from | 0, end = to | 0; i < end; i++) {
    const at = stride === 0 ? positions[i] : Math.imul(i, stride);
    const highCount = (((view.getInt32((at + byte) | 0) << left) ^ flip) >> right) + lift;
    const lowCount = (((view.getInt32((at + lowByte) | 0) << lowLeft) ^ lowFlip) >> lowRight) + lowLift;
    out[i] = (highCount * multiplier - bias) / divisor + (lowCount * lowMultiplier) / lowDivisor;
  }
}

/** The same for an unscaled whole part and a fraction of 32 bits each, which need no shifts. */
function wholeAndFraction(
  high: Word,
  low: Word,
  records: Records,
  from: number,
  to: number,
  out: Float64Array,
  origin: number,
): void {
  const { view, positions } = records;
  const stride = records.stride | 0;
  const byte = high.byte | 0,
    flip = high.flip | 0,
    lift = high.lift - origin;
  const lowByte = low.byte | 0,
    lowFlip = low.flip | 0,
    lowLift = +low.lift;
  const divisor = low.divisor / low.multiplier;
  for (let i = from | 0, end = to | 0; i < end; i++) {
    const at = stride === 0 ? positions[i] : Math.imul(i, stride);
    out[i] =
      (view.getInt32((at + byte) | 0) ^ flip) +
      lift +
      ((view.getInt32((at + lowByte) | 0) ^ lowFlip) + lowLift) / divisor;
  }
}

export function wordKernel(word: Word): Kernel {
  return (records, from, to, out, origin) => oneWord(word, records, from, to, out, origin);
}

export function pairKernel(high: Word, low: Word): Kernel {
  const unscaled = high.multiplier === 1 && high.divisor === 1;
  const plain = unscaled && high.right === 0 && low.right === 0 && Number.isInteger(Math.log2(low.multiplier));
  const loop = plain ? wholeAndFraction : twoWords;
  return (records, from, to, out, origin) => loop(high, low, records, from, to, out, origin);
}
