import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { loadEngine } from '../../src/analysis/signal/engine/engine.ts';
import { runSurvey } from '../../src/analysis/signal/runSurvey.ts';
import type { SpectralPool } from '../../src/analysis/signal/spectralTask.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { kernelBytes } from '../../src/node/spectral/kernelBytes.ts';
import { spectralPool } from '../../src/node/spectral/pool.ts';
import { streamOf } from '../analysis/signal/signals.ts';

const REQUEST = {
  span: null,
  band: null,
  fftLength: 1024,
  window: 'hann',
  averaging: null,
  columns: 20,
  rows: 64,
} as const;

test('Node’s threads give the figures of the page’s engine, to the last bit', async () => {
  const values = Float32Array.from({ length: 6e6 }, (_, n) => Math.round(100 * Math.sin(0.3 * n) + ((n * n) % 17)));
  const run = await loadEngine(await kernelBytes());
  const threads = spectralPool();
  let tasks = 0;
  const pools: SpectralPool[] = [
    { size: threads.size, run: (task) => (tasks++, threads.run(task)) },
    // Every other task ends late.
    { size: threads.size, run: (task) => setTimeout(tasks++ % 2 === 0 ? 60 : 0, run(task)) },
  ];
  const surveys = [];
  for (const pool of pools) surveys.push(await runSurvey(streamOf(values, true), REQUEST, { pool }, unwatchedJob));
  expect(tasks).toBeGreaterThan(3);
  expect(surveys[0].series).toEqual(surveys[1].series);
});
