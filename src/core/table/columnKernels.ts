import { isDerived } from '../layout/derived.ts';
import { type ExactKernel, exactKernelOf } from '../layout/exactKernels.ts';
import { type Kernel, kernelOf } from '../layout/kernels.ts';
import { type Entry, type Layout, partsOf } from '../layout/layout.ts';
import { type ExactColumn, MISSING } from '../values/exactColumn.ts';
import type { ChunkRecords, Run } from './chunkRecords.ts';
import { masksOf } from './steadyBits.ts';

/** Fewer rows than this are decoded as quickly as they are compared. */
const WORTH_COMPARING = 32;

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

/** One for each column, layout and repeat, made when first needed. */
class Shelf<K> {
  private readonly make: (layout: Layout, column: string, repeat: number) => K;
  private readonly made = new Map<string, WeakMap<Layout, K[]>>();

  constructor(make: (layout: Layout, column: string, repeat: number) => K) {
    this.make = make;
  }

  get(column: string, { layout, repeat }: Run): K {
    let byLayout = this.made.get(column);
    if (!byLayout) this.made.set(column, (byLayout = new WeakMap<Layout, K[]>()));
    let byRepeat = byLayout.get(layout);
    if (!byRepeat) byLayout.set(layout, (byRepeat = []));
    return (byRepeat[repeat] ??= this.make(layout, column, repeat));
  }
}

function roundingKernelOf(layout: Layout, column: string, repeat: number): Kernel {
  const entry = layout.entry(column, repeat);
  return entry ? kernelOf(layout, entry, repeat) : fillWithNaN;
}

/** Decodes a table's columns, as doubles or exactly. */
export class ColumnKernels {
  private readonly layouts: readonly Layout[];
  private readonly fieldsMove: boolean;
  /** A kernel loads whole words within its layout's record, so only the shortest one's is safe for every row. */
  private readonly shortest: Layout;
  private readonly rounding = new Shelf(roundingKernelOf);
  private readonly exact = new Shelf<ExactKernel>(exactKernelOf);
  private readonly masks = new Shelf(masksOf);
  private readonly uniform = new Map<string, boolean>();

  constructor(layouts: readonly Layout[], fieldsMove: boolean) {
    this.layouts = layouts;
    this.fieldsMove = fieldsMove;
    [this.shortest] = layouts.toSorted((a, b) => a.bytes - b.bytes);
  }

  decode(column: string, records: ChunkRecords, out: Float64Array, origin: number): void {
    const { chunk } = records;
    const end = this.isSteady(column, records) ? 1 : chunk.length;
    for (const run of this.runsOf(column, records)) {
      this.rounding.get(column, run)(chunk, run.from, Math.min(run.to, end), out, origin);
    }
    out.fill(out[0], end, chunk.length);
    for (let i = chunk.length - 1; i >= 0 && records.isShort(i); i--) if (records.isCutOff(column, i)) out[i] = NaN;
  }

  decodeExact(column: string, records: ChunkRecords, out: ExactColumn): void {
    const { chunk } = records;
    const end = this.isSteady(column, records) ? 1 : chunk.length;
    for (const run of this.runsOf(column, records))
      this.exact.get(column, run)(chunk, run.from, Math.min(run.to, end), out);
    if (end === 1) out.repeatFirst(chunk.length);
    for (let i = chunk.length - 1; i >= 0 && records.isShort(i); i--) {
      if (records.isCutOff(column, i)) out.kinds[i] = MISSING;
    }
  }

  isSteady(column: string, records: ChunkRecords): boolean {
    const { length } = records.chunk;
    if (length < WORTH_COMPARING || records.isShort(length - 1)) return false;
    const runs = this.runsOf(column, records);
    const masks = runs.length === 1 && this.masks.get(column, runs[0]);
    return !!masks && records.steadyBits.hold(masks);
  }

  private runsOf(column: string, records: ChunkRecords): readonly Run[] {
    return this.isUniform(column)
      ? [{ from: 0, to: records.chunk.length, layout: this.shortest, repeat: 0 }]
      : records.runs;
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
}
