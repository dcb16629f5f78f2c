/** The product's own page, built and served, in Chromium. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import { findChromium } from '../../e2e/chromium.ts';

export interface Site {
  browser: Browser;
  url: string;
  /** The folder of the built files. */
  built: string;
}

export async function withBuiltPage(folder: string, use: (site: Site) => Promise<void>) {
  const built = join(folder, 'page');
  await build({ root: resolve(import.meta.dirname, '../../..'), logLevel: 'error', build: { outDir: built } });
  const server = createServer(sirv(built));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    await use({ browser, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, built });
  } finally {
    await browser.close();
    server.close();
  }
}

export async function emptyPage({ browser, url }: Site) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(180_000);
  await page.goto(url);
  await page.locator('.formats li').first().waitFor();
  return page;
}

export const openFile = (page: Page, path: string) => page.locator('input[type=file]').first().setInputFiles(path);
export const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

/** Looks once a frame with a bare selector: Playwright's own waits search the whole page on its thread, and look ever more seldom. */
export async function until(page: Page, selector: string, present = true) {
  await page.waitForFunction(([css, wanted]) => !!document.querySelector(css) === wanted, [selector, present] as const);
}

/** Until nothing has shown progress for a moment. */
export async function untilIdle(page: Page) {
  do {
    await until(page, 'progress', false);
    await page.waitForTimeout(500);
  } while (await page.evaluate(() => !!document.querySelector('progress')));
}
