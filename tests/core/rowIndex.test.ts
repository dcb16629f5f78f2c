import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { recordChunks } from '../../src/core/table/recordChunks.ts';
import { RowIndex } from '../../src/core/table/rowIndex.ts';
import { countOf, rowAt } from '../../src/core/table/table.ts';

it('holds runs, gaps and repeats past 4 GB as a plain list does', () => {
  const step = fc.record({ gap: fc.constantFrom(0, 5, 2 ** 32), count: fc.nat(9000), repeated: fc.boolean() });
  const check = fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
    const index = new RowIndex();
    const expected: string[] = [];
    let offset = 2 ** 32 - 360;
    for (const { gap, count, repeated } of steps) {
      offset += gap;
      if (repeated) index.addRepeated(offset, 36, count);
      else index.addRun(offset, 36, count);
      for (let i = 0; i < count; i++) expected.push(repeated ? `${offset} ${i}` : `${offset + i * 36} 0`);
      offset += repeated ? 36 : count * 36;
    }
    const rows = Array.from({ length: index.count }, (_, row) => `${index.offsetOf(row)} ${index.repeatOf(row)}`);
    expect(rows.join()).toBe(expected.join());
  });
  fc.assert(check, { seed: 8, numRuns: 30 });
});

it('finds the rows at some bytes', () => {
  const index = new RowIndex();
  index.add(10, 10);
  index.addRepeated(20, 10, 3);
  index.add(50, 10);
  const spans = [
    [0, 10],
    [19, 21],
    [29, 30],
    [30, 50],
    [59, 99],
  ].map(([start, end]) => index.rowsTouching(start, end));
  expect(spans.map(({ from, to }) => [from, to])).toEqual([
    [0, 0],
    [0, 4],
    [1, 4],
    [4, 4],
    [4, 5],
  ]);
});

it('brings the right bytes of any rows, by stream or by reads', async () => {
  const file = new DataView(new ArrayBuffer(4_000_000));
  const index = new RowIndex();
  for (
    let at = 0;
    at < file.byteLength;
    at += index.count < 20_000 ? (index.count === 8191 ? 104 : 100) : 8 + (index.count % 50) * 4
  ) {
    file.setUint32(at, index.count);
    index.add(at, 8);
  }
  const row = fc.nat(index.count - 1);
  const rows = fc.oneof(
    fc.record({ from: row, to: row }),
    fc.array(row, { maxLength: 80, size: 'max' }).map((list) => Uint32Array.from(list).sort()),
  );
  const check = fc.asyncProperty(rows, fc.integer({ min: 999, max: 2e6 }), async (wanted, chunkBytes) => {
    let right = 0;
    const source = bufferSource('', new Uint8Array(file.buffer), chunkBytes);
    for await (const { view, positions, first, length } of recordChunks(source, index, wanted, unwatchedJob)) {
      for (let i = 0; i < length; i++) if (view.getUint32(positions[i]) === rowAt(wanted, first + i)) right++;
    }
    expect(right).toBe(countOf(wanted));
  });
  await fc.assert(check, { seed: 9 });
});

it('pads a cut record with zeros, and refuses a row that is not there', async () => {
  const index = new RowIndex();
  index.addRun(0, 2, 2);
  const chunks = (to: number) =>
    recordChunks(bufferSource('', Uint8Array.of(1, 2, 3)), index, { from: 1, to }, unwatchedJob);
  for await (const { bytes, positions } of chunks(2))
    expect([...bytes.subarray(positions[0], positions[0] + 2)]).toEqual([3, 0]);
  await expect(chunks(3).next()).rejects.toThrow('not all among 2 rows');
  expect.assertions(2);
});

it('unevenly spaced rows keep their offsets where a page of them spans more than 4 GB', () => {
  const index = new RowIndex();
  const offsetOf = (row: number) => 2 ** 33 + row * row * 301;
  for (let row = 0; row < 9000; row++) index.add(offsetOf(row), 10);
  for (const row of [0, 1, 3777, 4095, 4096, 8191, 8999]) expect(index.offsetOf(row)).toBe(offsetOf(row));
});
