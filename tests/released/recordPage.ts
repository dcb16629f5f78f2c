/** Builds the page of a release, and records its links and the settings that it stores. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from '../e2e/chromium.ts';
import { dataPath, saveFacts } from './facts.ts';
import { linkFacts, ODF_RECORDS, settingFacts, SETTINGS_KEY } from './page.ts';

/** Changes a setting of each kind, as a user does. */
async function storedSettings(page: Page, base: string) {
  await page.goto(base + ODF_RECORDS);
  await page.getByRole('grid').waitFor();
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByLabel('Theme').selectOption('dark');
  await page.getByLabel('Dates').selectOption('ordinal');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Columns' }).click();
  for (const id of ['data_type', 'downlink_band', 'uplink_band', 'time_seconds']) {
    await page.getByRole('checkbox', { name: new RegExp(`^${id}\\b`) }).click();
  }
  await page.keyboard.press('Escape');
  for (const divider of await page.getByRole('separator').all()) {
    const isUpright = (await divider.getAttribute('aria-orientation')) === 'vertical';
    await divider.press(isUpright ? 'ArrowRight' : 'ArrowDown');
  }
  return page.evaluate((key) => localStorage.getItem(key), SETTINGS_KEY);
}

export async function recordPage(root: string, scratch: string) {
  const config = { root, logLevel: 'error', build: { outDir: join(scratch, 'page') } } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const [base] = server.resolvedUrls.local;
  const browser = await chromium.launch({ executablePath: findChromium() });
  const newPage = () => browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  try {
    saveFacts('links', await linkFacts(await newPage(), base));
    const stored = await storedSettings(await newPage(), base);
    writeFileSync(dataPath('written/settings.json'), stored);
    saveFacts('settings', await settingFacts(await newPage(), base, stored));
  } finally {
    await browser.close();
    await server.close();
  }
}
