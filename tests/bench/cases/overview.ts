/** From choosing a file to its Overview, in the built page. */
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { emptyPage, openFile, type Site, until, withBuiltPage } from '../browser/builtPage.ts';
import { withFileInChromium } from '../browser/harness.ts';
import { race, reportTime } from '../measure.ts';

const ROWS = { small: 278_000, large: 27_800_000 };
const ROUNDS = 5;

const firstPlot = (page: Page) => until(page, '.main-plot canvas');

/** The plot of every row in place of the sketch, and the coverage. */
const wholeOverview = (page: Page) =>
  until(page, '.overview:has([role=application]):has(section[aria-label=Coverage]):not(:has(.sketch))');

async function judgedPasses(page: Page) {
  await wholeOverview(page);
  await until(page, 'progress', false);
}

function timeTo(site: Site, path: string, shown: (page: Page) => Promise<void>) {
  return async () => {
    const page = await emptyPage(site);
    await page.waitForLoadState('networkidle');
    const start = performance.now();
    await openFile(page, path);
    await shown(page);
    const milliseconds = performance.now() - start;
    await page.close();
    return milliseconds;
  };
}

export const run = (folder: string) =>
  withBuiltPage(folder, async (site) => {
    const [small, large] = (['small', 'large'] as const).map((size) => {
      writeSyntheticOdf(join(folder, `${size}.odf`), ROWS[size]);
      return join(folder, `${size}.odf`);
    });
    const first = await race(timeTo(site, large, firstPlot), timeTo(site, small, firstPlot), ROUNDS);
    reportTime('First plot of 1 GB, against 10 MB', first, 2);
    await withFileInChromium(large, join(folder, 'bare'), async ({ stream }) => {
      const whole = await race(timeTo(site, large, wholeOverview), stream, ROUNDS);
      reportTime('The Overview of 1 GB with every row plotted, against the bare stream', whole, 4);
      const judged = await timeTo(site, large, judgedPasses)();
      reportTime('The same with the findings on its passes', { ...whole, subject: judged }, 4);
    });
  });
