/** From choosing a file to its Overview, in the built page. */
import { join } from 'node:path';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { emptyPage, openFile, type Site, withBuiltPage } from '../browser/builtPage.ts';
import { withFileInChromium } from '../browser/harness.ts';
import { race, reportTime } from '../measure.ts';

const ROWS = { small: 278_000, large: 27_800_000 };
const ROUNDS = 5;

const FIRST_PLOT = '.main-plot canvas';
/** The plot of every row in place of the sketch, and the coverage. */
const WHOLE = '.overview:has([role=application]):has(section[aria-label=Coverage]):not(:has(.sketch))';
const JUDGED = `${WHOLE}:not(:has(progress))`;

/** Timed in the page, from the choice of the file to the frame that shows it. Polling would take a share of the cores. */
function timeTo(site: Site, path: string, selector: string) {
  return async () => {
    const page = await emptyPage(site);
    await page.waitForLoadState('networkidle');
    const watch = await page.evaluateHandle((css) => {
      let start = NaN;
      document.addEventListener('change', () => (start = performance.now()), { capture: true, once: true });
      const shown = new Promise<number>((resolve) => {
        new MutationObserver(() => {
          if (document.querySelector(css)) requestAnimationFrame(() => resolve(performance.now() - start));
        }).observe(document.body, { childList: true, subtree: true });
      });
      return { shown };
    }, selector);
    await openFile(page, path);
    const milliseconds = await watch.evaluate(({ shown }) => shown);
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
    const first = await race(timeTo(site, large, FIRST_PLOT), timeTo(site, small, FIRST_PLOT), ROUNDS);
    reportTime('First plot of 1 GB, against 10 MB', first, 2);
    await withFileInChromium(large, join(folder, 'bare'), async ({ stream }) => {
      const whole = await race(timeTo(site, large, WHOLE), stream, ROUNDS);
      reportTime('The Overview of 1 GB with every row plotted, against the bare stream', whole, 4);
      const judged = await timeTo(site, large, JUDGED)();
      reportTime('The same with the findings on its passes', { ...whole, subject: judged }, 4);
    });
  });
