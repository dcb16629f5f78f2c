/** Whole columns as doubles. Each loop is small and sees one shape of data, so the engine compiles it tightly. */
import { valueNumber } from '../values/value.ts';
import { readEntry } from './decode.ts';
import { isDerived } from './derived.ts';
import type { Field } from './field.ts';
import { type Entry, type Layout, partsOf } from './layout.ts';
import { fieldReader, type WordAccess, wordAccess } from './readers.ts';

/** Records in memory: record `i` starts at byte `positions[i]`. */
export interface Records {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly positions: Int32Array;
}

/** Writes `value − origin` of records `from..to` into the same places of `out`. Missing data is NaN. */
export type Kernel = (records: Records, from: number, to: number, out: Float64Array, origin: number) => void;

interface Word extends WordAccess {
  readonly multiplier: number;
  readonly divisor: number;
}

function wordOf(layout: Layout, entry: Entry): Word | null {
  if (isDerived(entry) || entry.fill) return null;
  const access = wordAccess(entry, layout.bytes);
  return access && { ...access, multiplier: entry.scale?.multiplier ?? 1, divisor: entry.scale?.divisor ?? 1 };
}

function oneWord(
  word: Word,
  { view, positions }: Records,
  from: number,
  to: number,
  out: Float64Array,
  origin: number,
): void {
  const { byte, left, right, signed, littleEndian, multiplier, divisor } = word;
  const bias = origin * divisor;
  for (let i = from; i < to; i++) {
    const bits = view.getInt32(positions[i] + byte, littleEndian) << left;
    out[i] = ((signed ? bits >> right : bits >>> right) * multiplier - bias) / divisor;
  }
}

/** A high and a low part: the commonest derived value, so it gets a loop of its own. */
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
  const { byte, left, right, signed, littleEndian, multiplier, divisor } = high;
  const { byte: lowByte, left: lowLeft, right: lowRight, signed: lowSigned, littleEndian: lowLittle } = low;
  const { multiplier: lowMultiplier, divisor: lowDivisor } = low;
  const bias = origin * divisor;
  for (let i = from; i < to; i++) {
    const at = positions[i];
    const highBits = view.getInt32(at + byte, littleEndian) << left;
    const lowBits = view.getInt32(at + lowByte, lowLittle) << lowLeft;
    out[i] =
      ((signed ? highBits >> right : highBits >>> right) * multiplier - bias) / divisor +
      ((lowSigned ? lowBits >> lowRight : lowBits >>> lowRight) * lowMultiplier) / lowDivisor;
  }
}

function fieldKernel(layout: Layout, field: Field): Kernel {
  const word = wordOf(layout, field);
  if (word) return (...range) => oneWord(word, ...range);
  const read = fieldReader(field, layout.bytes);
  const fill = field.type === 'float32' ? field.fill?.map(Math.fround) : field.fill;
  const { multiplier, divisor } = field.scale ?? { multiplier: 1, divisor: 1 };
  return ({ view, positions }, from, to, out, origin) => {
    for (let i = from; i < to; i++) {
      const raw = read(view, positions[i]);
      out[i] = fill?.includes(raw) ? NaN : (raw * multiplier - origin * divisor) / divisor;
    }
  };
}

const spareColumns: Float64Array[] = [];

function withColumns(count: number, length: number, use: (columns: Float64Array[]) => void): void {
  const columns = Array.from({ length: count }, () => {
    const spare = spareColumns.pop();
    return spare && spare.length >= length ? spare : new Float64Array(length);
  });
  use(columns);
  spareColumns.push(...columns);
}

function sumKernel([first, ...rest]: Kernel[]): Kernel {
  return (records, from, to, out, origin) => {
    first(records, from, to, out, origin);
    withColumns(1, out.length, ([term]) => {
      for (const kernel of rest) {
        kernel(records, from, to, term, 0);
        for (let i = from; i < to; i++) out[i] += term[i];
      }
    });
  };
}

function exactKernel(layout: Layout, entry: Entry, repeat: number): Kernel {
  return ({ bytes, positions }, from, to, out, origin) => {
    for (let i = from; i < to; i++)
      out[i] = valueNumber(readEntry(layout, entry, bytes.subarray(positions[i]), repeat), origin);
  };
}

export function kernelOf(layout: Layout, entry: Entry, repeat: number): Kernel {
  if (!isDerived(entry)) {
    const fitsDouble = entry.storage === 'float' || (entry.type !== 'text' && entry.bitLength <= 53);
    return fitsDouble ? fieldKernel(layout, entry) : exactKernel(layout, entry, repeat);
  }
  const { combine } = entry;
  if (!combine) return exactKernel(layout, entry, repeat);
  const parts = partsOf(layout, entry, repeat);
  const kernels = parts.map((part) => kernelOf(layout, part, entry.repeat ?? repeat));
  if (combine === 'sum') {
    const [high, low] = parts.map((part) => wordOf(layout, part));
    return parts.length === 2 && high && low ? (...range) => twoWords(high, low, ...range) : sumKernel(kernels);
  }
  return (records, from, to, out, origin) => {
    withColumns(kernels.length, out.length, (columns) => {
      kernels.forEach((kernel, part) => kernel(records, from, to, columns[part], 0));
      combine(columns, out, from, to, origin);
    });
  };
}
