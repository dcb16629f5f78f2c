import type { ByteSource } from '../bytes/source.ts';
import type { Job } from '../job.ts';
import { readValue } from '../layout/decode.ts';
import { describeRecord } from '../layout/describe.ts';
import { isDerived } from '../layout/derived.ts';
import { type Kernel, kernelOf } from '../layout/kernels.ts';
import { type Entry, type Layout, partsOf } from '../layout/layout.ts';
import { columnsOfLayouts } from './layoutColumns.ts';
import { type RecordChunk, recordChunks } from './recordChunks.ts';
import { RowIndex } from './rowIndex.ts';
import { type Batch, type Column, OFFSET_COLUMN, rowAt, type RowRange, type Rows, type Table } from './table.ts';

export interface LayoutTableOptions {
  readonly id: string;
  readonly title: string;
  /** The layouts that give the columns. */
  readonly layouts: readonly Layout[];
  /**
   * The layout of the record at byte `at`, where records differ. It may be one made for that record (a longer one,
   * say), so long as it is made once and kept, and has the fields of a listed layout. `offset` is its place in the file.
   */
  readonly layoutAt?: (view: DataView, at: number, offset: number) => Layout;
  /** Set where `layoutAt` makes layouts in which a listed field stands elsewhere. */
  readonly fieldsMove?: boolean;
  /** For long records that end in an opaque block: how many bytes to read of each, at least 17 of that block. */
  readonly readBytes?: number;
  /** Columns that come first, after `time`. */
  readonly leading?: readonly string[];
  /** Columns of little interest, beside the parts of sums and times. */
  readonly minor?: readonly string[];
  readonly secondary?: boolean;
}

const fillWithNaN: Kernel = (_records, from, to, out) => out.fill(NaN, from, to);

/** Just past the last bit that an entry is read from. What lies beyond the end of the file is missing data. */
function endBit(layout: Layout, entry: Entry, repeat: number): number {
  if (!isDerived(entry)) return entry.bitOffset + entry.bitLength;
  return Math.max(...partsOf(layout, entry, repeat).map((part) => endBit(layout, part, entry.repeat ?? repeat)));
}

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

/** A table of binary records. A format's pass adds to `index`; all else follows from the layouts. */
export class LayoutTable implements Table {
  readonly id: string;
  readonly title: string;
  readonly secondary?: boolean;
  readonly index = new RowIndex();
  /** The layouts that the pass has met. Where it notes them, the page hides the columns of the others. */
  readonly layoutsSeen = new Set<Layout>();
  private readonly source: ByteSource;
  private readonly options: LayoutTableOptions;
  private readonly kernels = new Map<string, WeakMap<Layout, Kernel[]>>();
  private readonly uniform = new Map<string, boolean>();
  /** A kernel loads whole words within its layout's record, so only the shortest one's is safe for every row. */
  private readonly shortest: Layout;
  private knownColumns?: readonly Column[];

  constructor(source: ByteSource, options: LayoutTableOptions) {
    this.source = source;
    this.options = options;
    this.id = options.id;
    this.title = options.title;
    this.secondary = options.secondary;
    [this.shortest] = options.layouts.toSorted((a, b) => a.bytes - b.bytes);
  }

  get columns(): readonly Column[] {
    const { layouts, leading = [], minor = [] } = this.options;
    return (this.knownColumns ??= columnsOfLayouts(layouts, leading, minor));
  }

  get layouts(): readonly Layout[] {
    return this.options.layouts;
  }

  get rowCount(): number {
    return this.index.count;
  }

  rowsTouching(start: number, end: number): RowRange {
    return this.index.rowsTouching(start, end);
  }

  absentColumns(): string[] {
    const seen = [...this.layoutsSeen];
    const ids = this.columns.map((column) => column.id).filter((id) => id !== OFFSET_COLUMN.id);
    return seen.length === 0 ? [] : ids.filter((id) => !seen.some((layout) => layout.entry(id)));
  }

  async *batches(rows: Rows, job: Job): AsyncGenerator<Batch> {
    const chunks = recordChunks(this.source, this.index, rows, job, this.options.readBytes);
    for await (const chunk of chunks) yield this.batchOf(chunk, rows);
  }

  private batchOf(chunk: RecordChunk, rows: Rows): Batch {
    const { bytes, view, positions, base, first, length } = chunk;
    const { layouts, layoutAt } = this.options;
    const layoutOf = (i: number): Layout => (layoutAt ? layoutAt(view, positions[i], base + positions[i]) : layouts[0]);
    const repeatOf = (i: number): number => (this.index.repeats ? this.index.repeatOf(rowAt(rows, first + i)) : 0);
    const available = (i: number): number => this.source.size - base - positions[i];
    const isCutOff = (column: string, i: number): boolean => {
      const entry = available(i) < layoutOf(i).bytes ? layoutOf(i).entry(column, repeatOf(i)) : undefined;
      return !!entry && endBit(layoutOf(i), entry, repeatOf(i)) > available(i) * 8;
    };
    return {
      first,
      length,
      numbers: (column, out, origin) => {
        if (column === OFFSET_COLUMN.id) {
          for (let i = 0; i < length; i++) out[i] = base + positions[i] - origin;
        } else if (this.isUniform(column)) {
          this.kernel(column, this.shortest, 0)(chunk, 0, length, out, origin);
        } else {
          for (let from = 0, to = 1; from < length; from = to++) {
            const layout = layoutOf(from);
            const repeat = repeatOf(from);
            while (to < length && layoutOf(to) === layout && repeatOf(to) === repeat) to++;
            this.kernel(column, layout, repeat)(chunk, from, to, out, origin);
          }
        }
        for (let i = length - 1; i >= 0 && available(i) < layoutOf(i).bytes; i--) if (isCutOff(column, i)) out[i] = NaN;
      },
      value: (column, i) => {
        if (column === OFFSET_COLUMN.id) return base + positions[i];
        return isCutOff(column, i) ? null : readValue(layoutOf(i), column, bytes.subarray(positions[i]), repeatOf(i));
      },
      quantity: (column, i) => (column === OFFSET_COLUMN.id ? OFFSET_COLUMN : layoutOf(i).entry(column, repeatOf(i))),
      detail: (i) => {
        const offset = base + positions[i];
        const contents = describeRecord(
          layoutOf(i),
          bytes.subarray(positions[i]),
          this.source.size - offset,
          repeatOf(i),
        );
        return { table: this.id, row: rowAt(rows, first + i), offset, ...contents };
      },
    };
  }

  /** Whether every row stores the column alike, so that no row's layout need be looked up. */
  private isUniform(column: string): boolean {
    let uniform = this.uniform.get(column);
    if (uniform === undefined) {
      const things: object[] = [];
      const identify = (thing: object): number =>
        things.includes(thing) ? things.indexOf(thing) : things.push(thing) - 1;
      const signatures = this.options.layouts.map((layout) => signature(layout, layout.entry(column), identify));
      uniform =
        !this.options.fieldsMove && signatures.every((text) => text === signatures[0] && !text.includes('repeats'));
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
