import { isDerived } from '../layout/derived.ts';
import { type Kernel, kernelOf } from '../layout/kernels.ts';
import { type Entry, type Layout, partsOf } from '../layout/layout.ts';
import type { ChunkRecords } from './chunkRecords.ts';

const fillWithNaN: Kernel = (_records, from, to, out) => out.fill(NaN, from, to);

/** Equal for entries that one kernel can read. */
function signature(layout: Layout, entry: Entry | undefined, identify: (thing: object) => number): string {
  if (!entry) return 'absent';
  if (entry.repeat !== undefined) return 'repeats';
  if (isDerived(entry)) {
    const how = entry.combine === 'sum' ? 'sum' : identify(entry);
    return `${how}(${partsOf(layout, entry, 0)
      .map((part) => signature(layout, part, identify))
      .join()})`;
  }
  const { bitOffset, bitLength, storage, littleEndian, scale, fill } = entry;
  return JSON.stringify([bitOffset, bitLength, storage, littleEndian, scale?.text, fill]);
}

/** Decodes a table's columns as doubles, with one kernel for each column and layout, made when first needed. */
export class ColumnKernels {
  private readonly layouts: readonly Layout[];
  private readonly fieldsMove: boolean;
  /** A kernel loads whole words within its layout's record, so only the shortest one's is safe for every row. */
  private readonly shortest: Layout;
  private readonly kernels = new Map<string, WeakMap<Layout, Kernel[]>>();
  private readonly uniform = new Map<string, boolean>();

  constructor(layouts: readonly Layout[], fieldsMove: boolean) {
    this.layouts = layouts;
    this.fieldsMove = fieldsMove;
    [this.shortest] = layouts.toSorted((a, b) => a.bytes - b.bytes);
  }

  decode(column: string, records: ChunkRecords, out: Float64Array, origin: number): void {
    const { chunk } = records;
    const { length } = chunk;
    if (this.isUniform(column)) {
      this.kernel(column, this.shortest, 0)(chunk, 0, length, out, origin);
    } else {
      for (let from = 0, to = 1; from < length; from = to++) {
        const layout = records.layoutOf(from);
        const repeat = records.repeatOf(from);
        while (to < length && records.layoutOf(to) === layout && records.repeatOf(to) === repeat) to++;
        this.kernel(column, layout, repeat)(chunk, from, to, out, origin);
      }
    }
    for (let i = length - 1; i >= 0 && records.isShort(i); i--) if (records.isCutOff(column, i)) out[i] = NaN;
  }

  /** Whether every row stores the column alike, so that no row's layout need be looked up. */
  private isUniform(column: string): boolean {
    let uniform = this.uniform.get(column);
    if (uniform === undefined) {
      const things: object[] = [];
      const identify = (thing: object): number =>
        things.includes(thing) ? things.indexOf(thing) : things.push(thing) - 1;
      const signatures = this.layouts.map((layout) => signature(layout, layout.entry(column), identify));
      uniform = !this.fieldsMove && signatures.every((text) => text === signatures[0] && !text.includes('repeats'));
      this.uniform.set(column, uniform);
    }
    return uniform;
  }

  private kernel(column: string, layout: Layout, repeat: number): Kernel {
    let byLayout = this.kernels.get(column);
    if (!byLayout) this.kernels.set(column, (byLayout = new WeakMap<Layout, Kernel[]>()));
    let byRepeat = byLayout.get(layout);
    if (!byRepeat) byLayout.set(layout, (byRepeat = []));
    if (!byRepeat[repeat]) {
      const entry = layout.entry(column, repeat);
      byRepeat[repeat] = entry ? kernelOf(layout, entry, repeat) : fillWithNaN;
    }
    return byRepeat[repeat];
  }
}
