import { firstWhere } from './search.ts';
import type { RowRange } from './table.ts';

const PAGE_ROWS = 4096;

/** Evenly spaced records need no memory of their own. */
interface Page {
  readonly start: number;
  readonly stride: number;
  /** From `start`. */
  readonly offsets: Uint32Array | Float64Array | null;
}

function fillEvenly(out: Int32Array, from: number, to: number, first: number, stride: number): void {
  const step = stride | 0;
  const end = to | 0;
  for (let i = from | 0, position = first | 0; i < end; i++, position = (position + step) | 0) out[i] = position;
}

function fromFirst(offsets: Float64Array): Uint32Array | Float64Array {
  const { length, 0: first } = offsets;
  const distances = offsets[length - 1] - first < 2 ** 32 ? new Uint32Array(length) : new Float64Array(length);
  for (let i = 0; i < length; i++) distances[i] = offsets[i] - first;
  return distances;
}

/** Where each row's record starts. Offsets ascend; a record of several rows is added once for each. */
export class RowIndex {
  count = 0;
  /** The length of the longest record. */
  maxBytes = 0;
  /** Whether any record holds several rows. */
  repeats = false;
  private readonly pages: Page[] = [];
  private open = new Float64Array(16);
  private openCount = 0;

  add(offset: number, bytes: number): void {
    if (this.openCount === this.open.length) this.makeRoom();
    this.open[this.openCount++] = offset;
    this.count++;
    if (bytes > this.maxBytes) this.maxBytes = bytes;
  }

  /** One record that holds `rows` rows. */
  addRepeated(offset: number, bytes: number, rows: number): void {
    if (rows > 1) this.repeats = true;
    for (let row = 0; row < rows; row++) this.add(offset, bytes);
  }

  /** `count` records of one length, back to back. */
  addRun(offset: number, bytes: number, count: number): void {
    for (let done = 0; done < count;) {
      if (this.openCount === this.open.length) this.makeRoom();
      if (this.openCount === 0 && count - done >= PAGE_ROWS) {
        this.pages.push({ start: offset + done * bytes, stride: bytes, offsets: null });
        done += PAGE_ROWS;
        continue;
      }
      const { open, openCount } = this;
      const taken = Math.min(count - done, open.length - openCount);
      for (let i = 0; i < taken; i++) open[openCount + i] = offset + (done + i) * bytes;
      this.openCount += taken;
      done += taken;
    }
    this.count += count;
    if (count > 0 && bytes > this.maxBytes) this.maxBytes = bytes;
  }

  offsetOf(row: number): number {
    const pageNumber = Math.floor(row / PAGE_ROWS);
    const within = row - pageNumber * PAGE_ROWS;
    if (pageNumber === this.pages.length) return this.open[within];
    const page = this.pages[pageNumber];
    return page.start + (page.offsets ? page.offsets[within] : within * page.stride);
  }

  /** Which of its record's rows this is. */
  repeatOf(row: number): number {
    if (!this.repeats) return 0;
    const offset = this.offsetOf(row);
    let reach = 1;
    while (reach <= row && this.offsetOf(row - reach) === offset) reach *= 2;
    return firstWhere(Math.min(reach, row), (back) => this.offsetOf(row - back - 1) !== offset);
  }

  /** The first row whose record starts after the offset. */
  rowAfter(offset: number): number {
    return firstWhere(this.count, (row) => this.offsetOf(row) > offset);
  }

  rowsTouching(start: number, end: number): RowRange {
    const last = this.rowAfter(start) - 1;
    const touches = last >= 0 && this.offsetOf(last) + this.maxBytes > start;
    return { from: touches ? last - this.repeatOf(last) : last + 1, to: this.rowAfter(end - 1) };
  }

  /** The distance between these rows' records where it is known to be one and the same, else NaN. */
  strideOf(firstRow: number, count: number): number {
    const firstPage = Math.floor(firstRow / PAGE_ROWS);
    const lastPage = Math.floor((firstRow + count - 1) / PAGE_ROWS);
    if (lastPage >= this.pages.length) return NaN;
    const { start, stride } = this.pages[firstPage];
    for (let n = firstPage; n <= lastPage; n++) {
      const page = this.pages[n];
      if (page.offsets || page.stride !== stride || page.start !== start + (n - firstPage) * PAGE_ROWS * stride)
        return NaN;
    }
    return stride;
  }

  /** Writes `offset − base` of `count` rows into `out`. */
  positions(firstRow: number, count: number, base: number, out: Int32Array): void {
    for (let done = 0; done < count;) {
      const pageNumber = Math.floor((firstRow + done) / PAGE_ROWS);
      const within = firstRow + done - pageNumber * PAGE_ROWS;
      const end = Math.min(count, done + PAGE_ROWS - within);
      const page = pageNumber < this.pages.length ? this.pages[pageNumber] : null;
      if (page && !page.offsets) {
        fillEvenly(out, done, end, page.start + within * page.stride - base, page.stride);
      } else {
        const offsets = page?.offsets ?? this.open;
        const shift = (page?.start ?? 0) - base;
        for (let i = done; i < end; i++) out[i] = offsets[within + i - done] + shift;
      }
      done = end;
    }
  }

  private makeRoom(): void {
    const { open } = this;
    if (open.length < PAGE_ROWS) {
      this.open = new Float64Array(open.length * 4);
      this.open.set(open);
      return;
    }
    const stride = open[1] - open[0];
    let regular = true;
    for (let i = 2; regular && i < PAGE_ROWS; i++) regular = open[i] - open[i - 1] === stride;
    this.pages.push({ start: open[0], stride, offsets: regular ? null : fromFirst(open) });
    this.openCount = 0;
  }
}
