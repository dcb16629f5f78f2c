import { expect, test } from 'vitest';
import { type Job, unwatchedJob } from '../../src/core/job.ts';
import { outlineOf } from '../../src/pictures/plotted.ts';
import { close, index, open } from '../../src/worker/files.ts';
import type { PageJob } from '../../src/worker/jobs.ts';
import { plottedOf } from '../../src/worker/plots/plotSources.ts';
import { sketch, type SketchPicture } from '../../src/worker/plots/sketches.ts';
import { syntheticOdf } from '../fixtures/odf.ts';

const ROWS = 150_000;
const turn = () => new Promise<void>((resolve) => setTimeout(resolve));

/** Counts the streams that are opened on it, and gives them in small chunks. */
function watchedFile(bytes: Uint8Array<ArrayBuffer>) {
  const file = Object.assign(new File([bytes], 'long.odf'), { streams: 0 });
  file.slice = (start = 0, end = bytes.length) => {
    const part = new Blob([bytes.subarray(start, end)]);
    let at = start;
    const pull = (stream: ReadableStreamDefaultController) =>
      at < end ? stream.enqueue(bytes.subarray(at, (at = Math.min(end, at + 100_001)))) : stream.close();
    part.stream = () => (file.streams++, new ReadableStream({ pull }));
    return part;
  };
  return file;
}

test('the sketch gives way to every row as the pass runs, and the plot needs no second pass', async () => {
  const file = watchedFile(syntheticOdf(ROWS) as Uint8Array<ArrayBuffer>);
  await open(unwatchedJob, 1, file, {});
  const offers: SketchPicture[] = [];
  const watching: PageJob = { ...unwatchedJob, pause: turn, offer: (soFar) => offers.push(soFar() as SketchPicture) };
  // The pass gets a head start, and then waits for the first sketch.
  const reading: Job = {
    async checkpoint(fraction) {
      while (fraction > 0.1 && offers.length === 0) await turn();
    },
  };
  await Promise.all([index(reading, 1), sketch(watching, 1)]);

  const shares = offers.map(({ whole }) => whole);
  expect([shares[0], shares.at(-1), shares.length > 20]).toEqual([0, 1, true]);
  for (const { picture } of offers) expect(picture.x[1] - picture.x[0]).toBeGreaterThan(0.99 * ROWS);

  const [{ points, info }] = (await outlineOf(unwatchedJob, plottedOf({ file: 1, plot: 'doppler' }))).all;
  const isWrong = (row: number) =>
    points.row[row] !== row || Math.abs(points.y[row] + info.origin - (row % 20000) - row * 1e-9) > 1e-10;
  expect([points.length, [...Array(ROWS).keys()].filter(isWrong)]).toEqual([ROWS, []]);
  expect(file.streams).toBe(1);
  close(unwatchedJob, 1);
});
