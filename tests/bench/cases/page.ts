/** The built page as a person uses it, in Chromium. */
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import { findChromium } from '../../e2e/chromium.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { race, reportTime } from '../measure.ts';

const ROWS = { small: 278_000, large: 27_800_000, huge: 139_000_000 };
const SCRIPT_AIM = 250_000;
const TASK_AIM_MS = 50;

const verdict = (met: boolean) => (met ? 'met' : 'MISSED');
const cellOf = (page: Page, row: number, column: string) =>
  page.locator(`[aria-rowindex="${row + 2}"] [data-column=${column}]`);

async function emptyPage(browser: Browser, url: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(180_000);
  await page.goto(url);
  await page.locator('.formats li').first().waitFor();
  return page;
}

async function showRows(page: Page, path: string) {
  await page.locator('input[type=file]').first().setInputFiles(path);
  await page.getByRole('tab', { name: 'Records' }).click();
  await cellOf(page, 0, 'observable').getByText('0.000000000').waitFor();
}

function firstRows(browser: Browser, url: string, path: string) {
  return async () => {
    const page = await emptyPage(browser, url);
    const start = performance.now();
    await showRows(page, path);
    const milliseconds = performance.now() - start;
    await page.close();
    return milliseconds;
  };
}

async function firstScript(browser: Browser, url: string, built: string) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const scripts = new Set<string>();
  page
    .context()
    .on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.close();
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(built, path))).length, 0);
  console.log(
    `  The first page's script, its worker's included\n    ${Math.round(bytes / 1000)} kB gzipped (aim: at most 250 kB) ${verdict(bytes <= SCRIPT_AIM)}`,
  );
}

/** Scrolls and types while the pass runs, goes to the last record, then zooms a plot. */
async function hugeFile(browser: Browser, url: string, path: string) {
  const page = await emptyPage(browser, url);
  await showRows(page, path);
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      entryTypes: ['longtask'],
    });
    return durations;
  });
  await page.getByRole('grid').hover();
  for (let turn = 0; turn < 40; turn++) await page.mouse.wheel(0, 300);
  await page.getByLabel('Go to row').pressSequentially('2010-01-01 00:30');
  await page.getByLabel('Read as').waitFor();
  const last = ROWS.huge - 1;
  await page.getByRole('grid').press('End');
  await cellOf(page, last, 'observable').getByText('19999.138999999').waitFor();
  await page.getByText(`36 bytes at ${(180 + 36 * last).toLocaleString('en-US')}`).waitFor();
  console.log('  The last record of 5 GB has the right offset and value');
  await page.goto(`${url}#/sample/odf-synthetic-pass.dat?view=plots`);
  for (const key of '+++--') await page.getByRole('application').press(key);
  const long = await tasks.jsonValue();
  console.log(
    `  Tasks of the page's thread while scrolling and typing during that pass, and zooming\n` +
      `    ${long.length} over ${TASK_AIM_MS} ms, the longest ${Math.max(0, ...long)} ms (aim: none) ${verdict(long.length === 0)}`,
  );
}

export async function run(folder: string) {
  const built = join(folder, 'page');
  mkdirSync(built);
  await build({ root: resolve(import.meta.dirname, '../../..'), logLevel: 'error', build: { outDir: built } });
  const server = createServer(sirv(built));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch({ executablePath: findChromium() });
  const fileOf = (size: keyof typeof ROWS) => {
    writeSyntheticOdf(join(folder, `${size}.odf`), ROWS[size]);
    return join(folder, `${size}.odf`);
  };
  try {
    await firstScript(browser, url, built);
    const [large, small] = [fileOf('large'), fileOf('small')];
    reportTime(
      'First rows on screen for 1 GB, against 10 MB',
      await race(firstRows(browser, url, large), firstRows(browser, url, small), 3),
      2,
    );
    rmSync(large);
    await hugeFile(browser, url, fileOf('huge'));
  } finally {
    await browser.close();
    server.close();
  }
}
