import { expect, test } from 'vitest';
import { loadSeries } from '../../src/analysis/seriesSet.ts';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { openFile } from '../../src/formats/open.ts';
import { sketcher } from '../../src/formats/sketch.ts';
import { sampleBytes } from '../fixtures/corpus.ts';
import { syntheticOdf } from '../fixtures/odf.ts';
import { pointsOf, read } from '../fixtures/reading.ts';

const START = Instant.parse('2010-01-01')!.stamp();

/** The file is never indexed. */
async function sketched(bytes: Uint8Array, count: number, pieceBytes?: number) {
  const file = await openFile(bufferSource('file', bytes));
  const { reading, masks, share } = await sketcher(file, pieceBytes ?? file.format.pieceBytes!)(count, unwatchedJob);
  const { all } = await loadSeries(reading.plots()[0], { budget: Infinity, masks }, unwatchedJob);
  const points = all.flatMap(({ points: { x, y, length }, info }) =>
    Array.from({ length }, (_, i) => ({ x: x[i], y: y[i] + info.origin })),
  );
  return { points, share };
}

test.each([0, 5])('a sketch spans an ODF with %i stray bytes, and each point is a record’s own', async (stray) => {
  const sound = syntheticOdf(200_000);
  const { points, share } = await sketched(
    Buffer.concat([sound.subarray(0, 900), Buffer.alloc(stray), sound.subarray(900)]),
    32,
  );
  expect(share).toBeLessThan(0.05);
  const rows = points.map(({ x }) => x - START);
  expect(rows[0]).toBe(0);
  expect(rows.at(-1)).toBeGreaterThan(190_000);
  expect(points.filter(({ y }, n) => Math.abs(y - (rows[n] % 20000) - rows[n] * 1e-9) > 1e-10)).toEqual([]);
});

test.each(['tnf-synthetic-pass.dat', 'atdf-synthetic-pass.dat'])(
  'a sketch of %s has no point that the file lacks',
  async (name) => {
    const bytes = Buffer.concat([sampleBytes(name), sampleBytes(name), sampleBytes(name)]);
    const whole = Object.values(await pointsOf((await read(bytes)).reading.plots()[0])).flat();
    const known = new Set(whole.map((point) => `${point?.x} ${point?.y.toFixed(3)}`));
    const { points, share } = await sketched(bytes, 12, 8064);
    expect(share).toBeLessThan(0.7);
    expect(points.length).toBeGreaterThan(50);
    expect(points.filter(({ x, y }) => !known.has(`${x} ${y.toFixed(3)}`))).toEqual([]);
  },
);
