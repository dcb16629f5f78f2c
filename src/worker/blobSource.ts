import {
  bufferedStream,
  type ByteSource,
  type ByteStream,
  fileChanged,
  type FillBuffer,
} from '../core/bytes/source.ts';

const BLOCK_BYTES = 32 * 1024;
const MAX_CACHED_BLOCKS = 64;

/**
 * Chromium may collect a blob's stream while a read is pending, if only the code that awaits it refers to it. That
 * read then never ends. So streams are held here until they are closed.
 */
const openStreams = new Set<object>();

/** Awaited before each read that reaches the file. It may refuse the read by failing. */
type BeforeRead = () => Promise<void>;

function failAsChanged(): never {
  throw fileChanged();
}

/** Reads straight into the caller's buffer. Null in a browser whose blobs give no byte stream. */
function byobReader(stream: ReadableStream<Uint8Array>): ReadableStreamBYOBReader | null {
  try {
    return stream.getReader({ mode: 'byob' });
  } catch {
    return null;
  }
}

function fillByCopy(reader: ReadableStreamDefaultReader<Uint8Array>): FillBuffer {
  let pending: Uint8Array = new Uint8Array(0);
  return async (target) => {
    while (pending.length === 0) {
      const { value } = await reader.read();
      if (!value) break;
      pending = value;
    }
    const taken = pending.subarray(0, target.length);
    target.set(taken);
    pending = pending.subarray(taken.length);
    return target.subarray(0, taken.length);
  };
}

function streamOf(blob: Blob, beforeRead?: BeforeRead): ByteStream {
  const stream = blob.stream();
  const over = (reader: ReadableStreamGenericReader, fill: FillBuffer): ByteStream => {
    const held = { stream, reader };
    openStreams.add(held);
    const close = async (): Promise<void> => {
      // Cancelling a failed stream fails again, and the read has already said so.
      await reader.cancel().catch(() => undefined);
      openStreams.delete(held);
    };
    const checkedFill: FillBuffer = async (target) => {
      await beforeRead?.();
      return fill(target).catch(failAsChanged);
    };
    return bufferedStream(blob.size, checkedFill, close);
  };
  const byob = byobReader(stream);
  if (byob) return over(byob, async (target) => (await byob.read(target)).value ?? failAsChanged());
  const reader = stream.getReader();
  return over(reader, fillByCopy(reader));
}

/** A file of the browser's. Passes stream, which is several times faster than slicing; short reads are cached. */
export function blobSource(blob: Blob, name: string, beforeRead?: BeforeRead): ByteSource {
  // Held here, as a browser may report another size once the file has changed.
  const { size } = blob;
  /** In order of use, the latest last. */
  const blocks = new Map<number, Promise<Uint8Array>>();

  async function slice(start: number, end: number): Promise<Uint8Array> {
    await beforeRead?.();
    const buffer = await blob.slice(start, end).arrayBuffer().catch(failAsChanged);
    return buffer.byteLength === end - start ? new Uint8Array(buffer) : failAsChanged();
  }

  async function block(start: number): Promise<Uint8Array> {
    const bytes = blocks.get(start) ?? slice(start, Math.min(start + BLOCK_BYTES, size));
    blocks.delete(start);
    blocks.set(start, bytes);
    const [oldest] = blocks.keys();
    if (blocks.size > MAX_CACHED_BLOCKS) blocks.delete(oldest);
    try {
      return await bytes;
    } catch (error) {
      blocks.delete(start);
      throw error;
    }
  }

  return {
    name,
    size,
    async read(offset, length) {
      const end = Math.min(offset + length, size);
      if (end <= offset) return new Uint8Array(0);
      if (end - offset > BLOCK_BYTES) return slice(offset, end);
      const first = offset - (offset % BLOCK_BYTES);
      const second = first + BLOCK_BYTES;
      if (end <= second) return (await block(first)).subarray(offset - first, end - first);
      const [head, tail] = await Promise.all([block(first), block(second)]);
      const joined = new Uint8Array(end - offset);
      joined.set(head.subarray(offset - first));
      joined.set(tail.subarray(0, end - second), second - offset);
      return joined;
    },
    stream: (start, end) => streamOf(blob.slice(start, end), beforeRead),
  };
}
