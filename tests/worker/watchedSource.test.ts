import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchedSource } from '../../src/worker/watchedSource.ts';

const SIZE = 200_000;

/** As Firefox gives a file: the size that it had when picked, and the bytes that it has now. */
function pickedFile() {
  const disk = { bytes: Buffer.from(Array.from({ length: SIZE }, (_, i) => i % 251)) };
  const slice = (start: number, end: number) => new Blob([disk.bytes.subarray(start, end)]);
  return { disk, source: watchedSource({ name: 'a.dat', size: SIZE, slice } as File) };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

test.each([
  ['a new start', (bytes: Buffer) => Buffer.concat([Buffer.of(9), bytes.subarray(1)])],
  ['bytes put in', (bytes: Buffer) => Buffer.concat([bytes.subarray(0, 50_000), Buffer.of(9), bytes.subarray(50_000)])],
  ['a cut', (bytes: Buffer) => bytes.subarray(0, 150_000)],
])('after %s, reads and streams say that the file has changed', async (_, change) => {
  const { disk, source } = pickedFile();
  const stream = source.stream(0, 1000);
  disk.bytes = change(disk.bytes);
  vi.advanceTimersByTime(2000);
  await expect(source.read(100_000, 2)).rejects.toThrow('The file has changed');
  await expect(stream.next(0)).rejects.toThrow('The file has changed');
  await stream.close();
});

test('a file that has only grown is still read', async () => {
  const { disk, source } = pickedFile();
  disk.bytes = Buffer.concat([disk.bytes, Buffer.alloc(99)]);
  vi.advanceTimersByTime(2000);
  expect([...(await source.read(251 * 400 + 7, 2))]).toEqual([7, 8]);
});
