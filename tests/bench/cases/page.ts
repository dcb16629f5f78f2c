/** The built page as a person uses it, in Chromium. */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { writeSyntheticRsr } from '../../fixtures/rsr.ts';
import { emptyPage, openFile, showTab, type Site, until, untilIdle, withBuiltPage } from '../browser/builtPage.ts';
import { race, reportLimit, reportTime } from '../measure.ts';

const ROWS = { small: 278_000, large: 27_800_000, huge: 139_000_000 };
const SCRIPT_AIM_KB = 250;
const ZOOM_KEYS = '+++--';

async function showRows(page: Page, path: string) {
  await openFile(page, path);
  await page.waitForFunction(() => {
    document.querySelector<HTMLElement>('[role=tab][data-key=records][aria-selected=false]')?.click();
    return document.querySelector('[role=gridcell][data-column=observable]')?.textContent.startsWith('0.000000000');
  });
}

function firstRows(site: Site, path: string) {
  return async () => {
    const page = await emptyPage(site);
    const start = performance.now();
    await showRows(page, path);
    const milliseconds = performance.now() - start;
    await page.close();
    return milliseconds;
  };
}

async function firstScript({ browser, url, built }: Site) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const scripts = new Set<string>();
  page
    .context()
    .on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.close();
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(built, path))).length, 0);
  reportLimit("The first page's script, its worker's included, gzipped", bytes / 1000, SCRIPT_AIM_KB, 'kB');
}

/** The browser reports each task of the page's thread that takes more than 50 ms by the clock. */
async function reportLongTasks(page: Page, title: string, work: () => Promise<void>) {
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      entryTypes: ['longtask'],
    });
    return durations;
  });
  await work();
  const long = await tasks.jsonValue();
  reportLimit(
    `Tasks over 50 ms while ${title}${long.length > 0 ? ` (${long.join(', ')} ms)` : ''}`,
    long.length,
    0,
    'tasks',
  );
}

async function zoom(page: Page, doing: string) {
  await until(page, '[role=application]');
  await page.locator('[role=application]').first().focus();
  await reportLongTasks(page, `zooming ${doing}`, async () => {
    for (const key of ZOOM_KEYS) await page.keyboard.press(key, { delay: 500 });
  });
}

async function hugeFile(site: Site, path: string) {
  const page = await emptyPage(site);
  await showRows(page, path);
  await page.locator('[role=grid]').hover();
  await page.locator('[aria-label^="Go to row"]').focus();
  await reportLongTasks(page, 'scrolling and typing during the pass over 5 GB', async () => {
    for (let turn = 0; turn < 40; turn++) await page.mouse.wheel(0, 300);
    await page.keyboard.type('2010-01-01 00:30', { delay: 50 });
  });
  await untilIdle(page);
  const last = ROWS.huge - 1;
  await page.getByRole('grid').press('End');
  await page
    .locator(`[aria-rowindex="${last + 2}"] [data-column=observable]`)
    .getByText('19999.138999999')
    .waitFor();
  await page.getByText(`36 bytes at ${(180 + 36 * last).toLocaleString('en-US')}`).waitFor();
  console.log('  The last record of 5 GB has the right offset and value');
  await showTab(page, 'Plots');
  await zoom(page, 'its plot');
  await page.close();
}

async function recording(site: Site, path: string) {
  await writeSyntheticRsr(path, { seconds: 500 });
  const page = await emptyPage(site);
  await openFile(page, path);
  await showTab(page, 'Signal');
  await until(page, '[aria-label=Refining]');
  await zoom(page, 'the spectrogram of 1 GB during its pass');
  await page.close();
}

export const run = (folder: string) =>
  withBuiltPage(folder, async (site) => {
    const fileOf = (size: keyof typeof ROWS) => {
      writeSyntheticOdf(join(folder, `${size}.odf`), ROWS[size]);
      return join(folder, `${size}.odf`);
    };
    await firstScript(site);
    const [large, small] = [fileOf('large'), fileOf('small')];
    reportTime(
      'First rows on screen for 1 GB, against 10 MB',
      await race(firstRows(site, large), firstRows(site, small), 3),
      2,
    );
    rmSync(large);
    await hugeFile(site, fileOf('huge'));
    await recording(site, join(folder, 'synthetic.rsr'));
  });
