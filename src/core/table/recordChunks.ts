/** Brings the records of chosen rows into memory: by one stream where they lie close, else by small reads. */
import { windows } from '../bytes/scan.ts';
import { type ByteSource, viewOf } from '../bytes/source.ts';
import type { Job } from '../job.ts';
import type { Records } from '../layout/kernels.ts';
import type { RowIndex } from './rowIndex.ts';
import { firstWhere } from './search.ts';
import { BATCH_ROWS, countOf, rowAt, type Rows } from './table.ts';

/** A read costs about as much as streaming past this many bytes. */
const WORTH_SKIPPING = 128 * 1024;
const MAX_READ_BYTES = 1 << 20;

export interface RecordChunk extends Records {
  /** The file offset of `bytes[0]`. */
  readonly base: number;
  /** How many of the rows asked for came before this chunk. */
  readonly first: number;
  readonly length: number;
}

/** Each record has `maxBytes` bytes behind its start, zeros where the file ends first. */
export async function* recordChunks(
  source: ByteSource,
  index: RowIndex,
  rows: Rows,
  job: Job,
  maxBytes = index.maxBytes,
): AsyncGenerator<RecordChunk> {
  const count = countOf(rows);
  if (count === 0) return;
  if (!(rowAt(rows, 0) >= 0 && rowAt(rows, count - 1) < index.count)) {
    throw new RangeError(`Rows ${rowAt(rows, 0)} to ${rowAt(rows, count - 1)} are not all among ${index.count} rows`);
  }
  const offsetAt = (position: number): number => index.offsetOf(rowAt(rows, position));
  const positions = new Int32Array(Math.min(count, BATCH_ROWS));
  let done = 0;
  let placed = { stride: NaN, length: 0 };

  /** A chunk starts at its first record, so evenly spaced records keep the positions of the chunk before. */
  function place(length: number, base: number): void {
    if ('from' in rows) {
      const stride = index.strideOf(rows.from + done, length);
      if (stride === placed.stride && length <= placed.length) return;
      index.positions(rows.from + done, length, base, positions);
      placed = { stride, length };
    } else {
      for (let i = 0; i < length; i++) positions[i] = index.offsetOf(rows[done + i]) - base;
    }
  }

  function* within(held: Uint8Array, base: number, until: number): Generator<RecordChunk> {
    let bytes = held;
    if (base + held.length >= source.size) {
      bytes = new Uint8Array(held.length + maxBytes);
      bytes.set(held);
    }
    const end = done + firstWhere(until - done, (ahead) => offsetAt(done + ahead) + maxBytes > base + bytes.length);
    while (done < end) {
      const length = Math.min(BATCH_ROWS, end - done);
      const own = offsetAt(done);
      place(length, own);
      const rest = bytes.subarray(own - base);
      yield { bytes: rest, view: viewOf(rest), positions, stride: placed.stride || 0, base: own, first: done, length };
      done += length;
    }
  }

  if (job.lent && offsetAt(0) >= job.lent.base) yield* within(job.lent.bytes, job.lent.base, count);
  if (done === count) return;
  const start = offsetAt(done);
  const end = Math.min(source.size, offsetAt(count - 1) + maxBytes);
  if (end - start > MAX_READ_BYTES && (end - start) / count < WORTH_SKIPPING + maxBytes) {
    for await (const window of windows(source, job, start, end)) {
      yield* within(window.bytes, window.base, count);
      if (done === count) return;
      window.consumed = offsetAt(done) - window.base;
    }
  }
  while (done < count) {
    const base = offsetAt(done);
    let until = done + 1;
    while (
      until < count &&
      offsetAt(until) - offsetAt(until - 1) < WORTH_SKIPPING &&
      offsetAt(until) - base < MAX_READ_BYTES
    ) {
      until++;
    }
    yield* within(await source.read(base, offsetAt(until - 1) + maxBytes - base), base, until);
    await job.checkpoint(done / count);
  }
}
