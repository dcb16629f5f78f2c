import type { ByteSource } from '../bytes/source.ts';
import type { Job } from '../job.ts';
import { describeRecord } from '../layout/describe.ts';
import type { Layout } from '../layout/layout.ts';
import { valueReader } from '../layout/valueReaders.ts';
import { ChunkRecords } from './chunkRecords.ts';
import { ColumnKernels } from './columnKernels.ts';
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
  /** Columns that come last, after `offset`: those added since a release, which must move no other. */
  readonly trailing?: readonly string[];
  /** Columns of little interest, beside the parts of sums and times. */
  readonly minor?: readonly string[];
  readonly secondary?: boolean;
}

export interface StoredRecord {
  readonly offset: number;
  readonly layout: Layout;
  /** From its start, as far as the table reads. Valid until the next chunk is taken. */
  readonly bytes: Uint8Array;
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
  private readonly kernels: ColumnKernels;
  private knownColumns?: readonly Column[];

  constructor(source: ByteSource, options: LayoutTableOptions) {
    this.source = source;
    this.options = options;
    this.id = options.id;
    this.title = options.title;
    this.secondary = options.secondary;
    this.kernels = new ColumnKernels(options.layouts, options.fieldsMove ?? false);
  }

  get columns(): readonly Column[] {
    const { layouts, leading = [], minor = [], trailing } = this.options;
    return (this.knownColumns ??= columnsOfLayouts(layouts, leading, minor, trailing));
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

  /** Each record once, however many rows it has, a chunk at a time. */
  async *records(job: Job): AsyncGenerator<StoredRecord[]> {
    const rows = { from: 0, to: this.rowCount };
    let last = NaN;
    for await (const chunk of recordChunks(this.source, this.index, rows, job, this.options.readBytes)) {
      const records = new ChunkRecords(chunk, rows, this.index, this.options, this.source.size);
      const found: StoredRecord[] = [];
      for (let i = 0; i < chunk.length; i++) {
        const offset = chunk.base + chunk.positions[i];
        if (offset !== last) found.push({ offset, layout: records.layoutOf(i), bytes: records.bytesOf(i) });
        last = offset;
      }
      yield found;
    }
  }

  private batchOf(chunk: RecordChunk, rows: Rows): Batch {
    const { base, positions, first, length } = chunk;
    const records = new ChunkRecords(chunk, rows, this.index, this.options, this.source.size);
    const { id, kernels } = this;
    return {
      first,
      length,
      numbers(column, out, origin) {
        if (column === OFFSET_COLUMN.id) for (let i = 0; i < length; i++) out[i] = base + positions[i] - origin;
        else kernels.decode(column, records, out, origin);
      },
      value(column, i) {
        if (column === OFFSET_COLUMN.id) return base + positions[i];
        if (records.isCutOff(column, i)) return null;
        return valueReader(records.layoutOf(i), column, records.repeatOf(i))(chunk.bytes, positions[i]);
      },
      isSteady: (column) => column !== OFFSET_COLUMN.id && kernels.isSteady(column, records),
      exact(column, out) {
        if (column === OFFSET_COLUMN.id) for (let i = 0; i < length; i++) out.set(i, base + positions[i]);
        else kernels.decodeExact(column, records, out);
      },
      quantity(column, i) {
        return column === OFFSET_COLUMN.id ? OFFSET_COLUMN : records.layoutOf(i).entry(column, records.repeatOf(i));
      },
      detail(i) {
        const contents = describeRecord(
          records.layoutOf(i),
          records.bytesOf(i),
          records.available(i),
          records.repeatOf(i),
        );
        return { table: id, row: rowAt(rows, first + i), offset: base + positions[i], ...contents };
      },
    };
  }
}
