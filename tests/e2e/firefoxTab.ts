import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { Browser, ElementHandle, Page } from 'puppeteer-core';
import { findFirefox, launchFirefox, NO_FIREFOX } from './firefox.ts';

const PATIENCE = { timeout: 60_000, intervals: [100, 250] };

/** A page in Firefox. Each step waits until it can be taken, as Playwright's do. */
export class Tab {
  constructor(
    readonly page: Page,
    private readonly downloads: string,
  ) {}

  texts(selector: string) {
    return this.page.evaluate((all) => [...document.querySelectorAll(all)].map((one) => one.textContent), selector);
  }

  /** Of the texts of all that the selector finds, joined by spaces. */
  expectText(selector: string) {
    return expect.poll(async () => (await this.texts(selector)).join(' '), { ...PATIENCE, message: selector });
  }

  /** With the mouse, on the first that holds the text, once nothing covers it. */
  async click(selector: string, text = '') {
    await expect(async () => {
      const target = await this.page.evaluateHandle(
        (all, wanted) => {
          const found = [...document.querySelectorAll(all)].find(({ textContent }) => textContent.includes(wanted));
          if (!found) throw new Error(`No ${all} holds "${wanted}".`);
          found.scrollIntoView({ block: 'nearest', inline: 'nearest' });
          const { x, y, width, height } = found.getBoundingClientRect();
          if (found.contains(document.elementFromPoint(x + width / 2, y + height / 2))) return found;
          throw new Error(`${all} "${wanted}" is covered.`);
        },
        selector,
        text,
      );
      await target.click();
    }).toPass(PATIENCE);
  }

  async open(...paths: string[]) {
    const input = (await this.page.waitForSelector('input[type=file]')) as ElementHandle<HTMLInputElement>;
    await input.uploadFile(...paths);
  }

  /** Axes, grids and labels are grey, so pixels of a strong colour are data. */
  async expectDrawn(name: string, pixels: number) {
    const colouredPixels = (label: string) => {
      const canvas = document
        .querySelector(`[role=application][aria-label="${label}"]`)
        ?.closest('.axes')
        ?.querySelector('canvas');
      if (!canvas?.width || !canvas.height) return 0;
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        const channels = [data[at], data[at + 1], data[at + 2]];
        if (Math.max(...channels) - Math.min(...channels) > 60) count++;
      }
      return count;
    };
    await expect
      .poll(() => this.page.evaluate(colouredPixels, name), { ...PATIENCE, message: name })
      .toBeGreaterThan(pixels);
  }

  /** The rows of the CSV that a menu's item saves. */
  async savedRows(menu: string, item: string) {
    await this.click('button', menu);
    await this.click('[role=menuitem]', item);
    // Until a download ends, Firefox keeps an empty file of its name, and a ".part" beside it.
    const saved = () => readdirSync(this.downloads).map((name) => readFileSync(join(this.downloads, name), 'utf8'));
    await expect(() => expect(saved().map((text) => text.at(-1))).toEqual(['\n'])).toPass(PATIENCE);
    const [header, ...rows] = saved()[0]
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    return rows.map((cells) => Object.fromEntries(header.map((id, n) => [id, cells[n]])));
  }
}

/** Starts on the empty page, in a profile of its own, and fails on any error in it or any request to another origin. */
export const test = base.extend<{ tab: Tab }, { firefox: Browser | undefined }>({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, run) => {
      const path = findFirefox();
      if (!path && process.env.CI) throw new Error(NO_FIREFOX);
      if (!path) console.warn(`The tests in Firefox are skipped. ${NO_FIREFOX}`);
      const browser = path ? await launchFirefox(path) : undefined;
      await run(browser);
      await browser?.close();
    },
    { scope: 'worker', timeout: 600_000 },
  ],
  tab: async ({ firefox, baseURL }, run, testInfo) => {
    testInfo.skip(!firefox, NO_FIREFOX);
    const downloadPath = testInfo.outputPath('downloads');
    mkdirSync(downloadPath);
    const context = await firefox.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      if (!url.startsWith(baseURL) && !url.startsWith('data:')) faults.push(url);
    });
    await page.goto(baseURL, { timeout: PATIENCE.timeout });
    await run(new Tab(page, downloadPath));
    if (testInfo.status !== testInfo.expectedStatus) await page.screenshot({ path: testInfo.outputPath('failed.png') });
    await context.close();
    expect(faults).toEqual([]);
  },
});
