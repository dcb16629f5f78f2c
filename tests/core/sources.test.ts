import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scan } from '../../src/core/bytes/scan.ts';
import { bufferSource, type ByteSource } from '../../src/core/bytes/source.ts';
import { Cancelled, unwatchedJob } from '../../src/core/job.ts';
import { blobSource } from '../../src/worker/blobSource.ts';

const bytes = Uint8Array.from({ length: 3_500_000 }, (_, i) => Math.imul(i, 2654435761) >>> 24);
const same = (a: Uint8Array, start: number, end: number) => Buffer.compare(a, bytes.subarray(start, end)) === 0;

/** Scans records of the given lengths, in turn, and returns the bytes that it was shown as they are in the file. */
async function soundBytes(source: ByteSource, lengths: number[]) {
  let [sound, record] = [0, 0];
  await scan(source, unwatchedJob, (window) => {
    let at = 0;
    while (at < window.bytes.length) {
      const whole = window.bytes.subarray(at, at + lengths[record % lengths.length]);
      if (whole.length < lengths[record % lengths.length] && !window.final) break;
      if (window.base + at === sound && same(whole, sound, sound + whole.length)) sound += whole.length;
      at += whole.length;
      record++;
    }
    return at;
  });
  return sound;
}

describe('scan', () => {
  const size = fc.integer({ min: 1, max: 300 });

  it('shows every record whole under any chunking', async () => {
    const check = fc.asyncProperty(
      fc.nat(2000),
      size,
      fc.array(size, { minLength: 1 }),
      async (length, chunk, lengths) => {
        expect(await soundBytes(bufferSource('', bytes.subarray(0, length), chunk), lengths)).toBe(length);
      },
    );
    await fc.assert(check, { seed: 6 });
  });

  it('skips past its window', async () => {
    const seen: number[][] = [];
    await scan(bufferSource('', bytes.subarray(0, 100), 7), unwatchedJob, (window) => {
      seen.push([window.base, window.bytes[0]]);
      return 30;
    });
    expect(seen).toEqual([0, 30, 60, 90].map((offset) => [offset, bytes[offset]]));
  });

  it('closes its stream when cancelled', async () => {
    let closed = 0;
    const stream = () => ({
      next: () => Promise.resolve(bytes.subarray(0, 9)),
      close: () => Promise.resolve(void closed++),
    });
    const job = { checkpoint: () => Promise.reject(new Cancelled()) };
    await expect(scan({ ...bufferSource('', bytes), stream }, job, () => 9)).rejects.toThrow(Cancelled);
    expect(closed).toBe(1);
  });
});

describe('blobSource', () => {
  /** A blob as a browser without byte streams has it, of which only `readable` bytes can still be read. */
  function plainBlob(content: Uint8Array, readable = Infinity): Blob {
    const kept = content.slice(0, readable);
    const start = (controller: ReadableStreamDefaultController) => {
      for (let at = 0; at < kept.length; at += 1_300_000) controller.enqueue(kept.subarray(at, at + 1_300_000));
      controller.close();
    };
    return {
      size: content.length,
      slice: (from: number, to: number) => plainBlob(content.subarray(from, to), Math.max(0, readable - from)),
      stream: () => new ReadableStream({ start }),
      arrayBuffer: () => (readable > 0 ? Promise.resolve(kept.buffer) : Promise.reject(new Error('NotReadableError'))),
    } as Blob;
  }

  it.each([
    ['with', new Blob([bytes])],
    ['without', plainBlob(bytes)],
  ])('streams %s a BYOB reader, records longer than its buffer too', async (_, blob) => {
    expect(await soundBytes(blobSource(blob, ''), [36, 70_001, 2_500_000])).toBe(bytes.length);
  });

  it('reads any range', async () => {
    const source = blobSource(new Blob([bytes]), '');
    const check = fc.asyncProperty(fc.nat(bytes.length + 9), fc.nat(50_000), async (offset, length) =>
      same(await source.read(offset, length), offset, offset + length),
    );
    await fc.assert(check, { seed: 7, numRuns: 400 });
  });

  it('says that the file has changed when a read fails or falls short', async () => {
    const source = blobSource(plainBlob(bytes, 100), '');
    await expect(source.read(0, 200)).rejects.toThrow('has changed');
    await expect(source.read(1e6, 200)).rejects.toThrow('has changed');
    await expect(soundBytes(source, [36])).rejects.toThrow('has changed');
  });
});
