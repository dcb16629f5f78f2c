/** The indexing pass of any file against only streaming it, in a Chromium worker. */
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { byteSize } from '../../src/core/wording.ts';
import { withFileInChromium } from './browser/harness.ts';
import type { Outcome } from './browser/outcome.ts';
import { race, reportMemory, reportRate } from './measure.ts';

const RATE_AIM = 0.7;
const MEMORY_AIM = 0.05;

/** `expected` keeps a pass that gives up early from counting as a fast one. `folder` takes the built worker. */
export async function benchIndexing(path: string, expected: Outcome, folder: string, memoryAim = MEMORY_AIM) {
  const { size } = statSync(path);
  const title = `Index ${byteSize(size)} of ${expected.format}, against only streaming it`;
  await withFileInChromium(path, folder, async (browser) => {
    const indexThere = async () => {
      const { milliseconds, outcome } = await browser.index();
      assert.deepEqual(outcome, expected);
      return milliseconds;
    };
    const held = await browser.heldBytes();
    reportRate(
      `${title}, in a worker of Chromium ${browser.version}`,
      size,
      await race(indexThere, browser.stream, 5),
      RATE_AIM,
    );
    reportMemory('Memory that the open file holds there', held, size, memoryAim);
  });
}
