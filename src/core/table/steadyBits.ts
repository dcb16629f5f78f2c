/** Most fields keep one value for thousands of records. One look at a word tells that of every field within it. */
import { isDerived } from '../layout/derived.ts';
import type { Records } from '../layout/kernels.ts';
import { type Entry, type Layout, partsOf } from '../layout/layout.ts';

/** By the byte at which a 32-bit word starts, some of its bits. */
export type WordMasks = ReadonlyMap<number, number>;

function addBits(masks: Map<number, number>, layout: Layout, entry: Entry, repeat: number): void {
  if (isDerived(entry)) {
    for (const part of partsOf(layout, entry, repeat)) addBits(masks, layout, part, entry.repeat ?? repeat);
    return;
  }
  for (let bit = entry.bitOffset; bit < entry.bitOffset + entry.bitLength; bit++) {
    const byte = Math.min(4 * (bit >> 5), layout.bytes - 4);
    masks.set(byte, (masks.get(byte) ?? 0) | (1 << (31 - bit + 8 * byte)));
  }
}

/** The bits that decide a column. Null for a record too short for a word. */
export function masksOf(layout: Layout, column: string, repeat: number): WordMasks | null {
  const [entry, masks] = [layout.entry(column, repeat), new Map<number, number>()];
  if (layout.bytes < 4) return null;
  if (entry) addBits(masks, layout, entry, repeat);
  return masks;
}

function changingBits({ view, positions }: Records, length: number, byte: number): number {
  const first = view.getInt32(positions[0] + byte);
  let bits = 0;
  for (let i = 1; i < length; i++) bits |= view.getInt32(positions[i] + byte) ^ first;
  return bits;
}

export class SteadyBits {
  private readonly records: Records;
  private readonly length: number;
  private readonly changing = new Map<number, number>();

  constructor(records: Records, length: number) {
    this.records = records;
    this.length = length;
  }

  /** Whether all records agree in these bits. */
  hold(masks: WordMasks): boolean {
    const { view, positions } = this.records;
    const wordAt = (i: number, byte: number): number => view.getInt32(positions[i] + byte);
    for (const [byte, mask] of masks) {
      const first = wordAt(0, byte);
      if (((wordAt(this.length - 1, byte) ^ first) | (wordAt(this.length >> 1, byte) ^ first)) & mask) return false;
    }
    for (const [byte, mask] of masks) {
      if (!this.changing.has(byte)) this.changing.set(byte, changingBits(this.records, this.length, byte));
      if ((this.changing.get(byte) ?? 0) & mask) return false;
    }
    return true;
  }
}
