/** Whole columns as doubles. Each loop is small and sees one shape of data, so the engine compiles it tightly. */
import { valueNumber } from '../values/value.ts';
import { readEntry } from './decode.ts';
import { isDerived } from './derived.ts';
import type { Field } from './field.ts';
import { type Entry, type Layout, partsOf } from './layout.ts';
import { fieldReader } from './readers.ts';
import { pairKernel, wordKernel, wordOf } from './wordKernels.ts';

/** Records in memory: record `i` starts at byte `positions[i]`. */
export interface Records {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly positions: Int32Array;
  /** Where record `i` is known to start at `i · stride`, which is quicker to work out than to look up; else 0. */
  readonly stride: number;
}

/** Writes `value − origin` of records `from..to` into the same places of `out`. Missing data is NaN. */
export type Kernel = (records: Records, from: number, to: number, out: Float64Array, origin: number) => void;

function fieldKernel(layout: Layout, field: Field): Kernel {
  const word = wordOf(layout, field);
  if (word) return wordKernel(word);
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

/** Lends arrays to work in. */
export function withColumns(count: number, length: number, use: (columns: Float64Array[]) => void): void {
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
    const paired = parts.length === 2 && high && low && !high.littleEndian && !low.littleEndian;
    return paired ? pairKernel(high, low) : sumKernel(kernels);
  }
  return (records, from, to, out, origin) => {
    withColumns(kernels.length, out.length, (columns) => {
      kernels.forEach((kernel, part) => kernel(records, from, to, columns[part], 0));
      combine(columns, out, from, to, origin);
    });
  };
}
