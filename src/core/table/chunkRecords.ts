import { isDerived } from '../layout/derived.ts';
import { type Entry, type Layout, partsOf } from '../layout/layout.ts';
import type { RecordChunk } from './recordChunks.ts';
import type { RowIndex } from './rowIndex.ts';
import { SteadyBits } from './steadyBits.ts';
import { rowAt, type Rows } from './table.ts';

interface LayoutChoice {
  readonly layouts: readonly Layout[];
  readonly layoutAt?: (view: DataView, at: number, offset: number) => Layout;
}

/** Just past the last bit that an entry is read from. What lies beyond the end of the file is missing data. */
function endBit(layout: Layout, entry: Entry, repeat: number): number {
  if (!isDerived(entry)) return entry.bitOffset + entry.bitLength;
  return Math.max(...partsOf(layout, entry, repeat).map((part) => endBit(layout, part, entry.repeat ?? repeat)));
}

/** Rows of a chunk that one kernel reads. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly layout: Layout;
  readonly repeat: number;
}

/** What each record of a chunk is: its layout, which of its rows is meant, and how much of it the file holds. */
export class ChunkRecords {
  readonly chunk: RecordChunk;
  readonly steadyBits: SteadyBits;
  private readonly rows: Rows;
  private readonly index: RowIndex;
  private readonly choice: LayoutChoice;
  private readonly fileSize: number;
  private knownRuns?: Run[];

  constructor(chunk: RecordChunk, rows: Rows, index: RowIndex, choice: LayoutChoice, fileSize: number) {
    this.chunk = chunk;
    this.steadyBits = new SteadyBits(chunk, chunk.length);
    this.rows = rows;
    this.index = index;
    this.choice = choice;
    this.fileSize = fileSize;
  }

  layoutOf(i: number): Layout {
    const { layouts, layoutAt } = this.choice;
    const { view, positions, base } = this.chunk;
    return layoutAt ? layoutAt(view, positions[i], base + positions[i]) : layouts[0];
  }

  repeatOf(i: number): number {
    return this.index.repeats ? this.index.repeatOf(rowAt(this.rows, this.chunk.first + i)) : 0;
  }

  get runs(): readonly Run[] {
    if (this.knownRuns) return this.knownRuns;
    const runs: Run[] = [];
    for (let from = 0, to = 1; from < this.chunk.length; from = to++) {
      const [layout, repeat] = [this.layoutOf(from), this.repeatOf(from)];
      while (to < this.chunk.length && this.layoutOf(to) === layout && this.repeatOf(to) === repeat) to++;
      runs.push({ from, to, layout, repeat });
    }
    return (this.knownRuns = runs);
  }

  bytesOf(i: number): Uint8Array {
    return this.chunk.bytes.subarray(this.chunk.positions[i]);
  }

  /** The bytes from the record's start to the end of the file. */
  available(i: number): number {
    return this.fileSize - this.chunk.base - this.chunk.positions[i];
  }

  isShort(i: number): boolean {
    return this.available(i) < this.layoutOf(i).bytes;
  }

  isCutOff(column: string, i: number): boolean {
    if (!this.isShort(i)) return false;
    const [layout, repeat] = [this.layoutOf(i), this.repeatOf(i)];
    const entry = layout.entry(column, repeat);
    return !!entry && endBit(layout, entry, repeat) > this.available(i) * 8;
  }
}
