import { UserError } from '../job.ts';

export interface ByteSource {
  readonly name: string;
  readonly size: number;
  /** Returns fewer bytes than asked for only at the end of the file. The caller must not change them. */
  read(offset: number, length: number): Promise<Uint8Array>;
  stream(start: number, end: number): ByteStream;
  /** Set where the file is hashed anyway. It takes the MD5 that a label declares at byte `at`, to compare it later. */
  expectMd5?(md5: string, at: number): void;
}

export interface ByteStream {
  /**
   * The last `keep` bytes of the previous chunk followed by at least one new byte, so that a record split
   * between chunks becomes whole without a copy of the rest. A chunk is valid until the next call.
   */
  next(keep: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

const CHUNK_BYTES = 1 << 20;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function bufferSource(name: string, bytes: Uint8Array, chunkBytes = CHUNK_BYTES): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
    stream(start, end) {
      let position = start;
      return {
        next(keep) {
          const from = position - keep;
          position = Math.min(position + chunkBytes, end);
          return Promise.resolve(bytes.subarray(from, position));
        },
        close: () => Promise.resolve(),
      };
    },
  };
}

/** Fills the start of `target` and returns the part filled. Its buffer may be a transferred one. */
export type FillBuffer = (target: Uint8Array<ArrayBuffer>) => Promise<Uint8Array<ArrayBuffer>>;

/** A stream of `length` bytes that reuses one buffer, for sources that read into memory of the caller's. */
export function bufferedStream(length: number, fill: FillBuffer, close: () => Promise<void>): ByteStream {
  let buffer = new Uint8Array(Math.min(length, CHUNK_BYTES));
  let filled = 0;
  let remaining = length;
  return {
    async next(keep) {
      if (keep > buffer.length / 2) {
        const larger = new Uint8Array(buffer.length * 2);
        larger.set(buffer.subarray(filled - keep, filled));
        buffer = larger;
      } else {
        buffer.copyWithin(0, filled - keep, filled);
      }
      const added = await fill(buffer.subarray(keep, Math.min(buffer.length, keep + remaining)));
      if (added.length === 0) throw fileChanged();
      buffer = new Uint8Array(added.buffer);
      filled = keep + added.length;
      remaining -= added.length;
      return buffer.subarray(0, filled);
    },
    close,
  };
}

export function fileChanged(): UserError {
  return new UserError('The file has changed, moved or become unreadable since it was opened. Open it again.');
}
