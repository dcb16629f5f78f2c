/** The installed page: as it is served, and then with neither server nor network. */
import assert from 'node:assert/strict';
import { type Browser, expect as quickExpect, type Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { startServer } from '../cli/running.ts';
import { BREACH, chosen, DICTIONARIES, STRAY_ELEMENT, WRONG_TITLE } from './labels.ts';
import type { Project } from './project.ts';

const expect = quickExpect.configure({ timeout: 60_000 });

async function checkServing(url: string) {
  const page = await (await fetch(url)).text();
  assert.match(page, /Content-Security-Policy/);
  const script = /<script[^>]* src="([^"]+)"/.exec(page);
  assert.ok(script, 'The page loads a script.');
  assert.match((await fetch(new URL(script[1], url))).headers.get('content-type') ?? '', /javascript/);
  assert.match(await (await fetch(`${url}sw.js`)).text(), /samples\/odf-messenger-2007-155\.dat/);
  assert.match(await (await fetch(`${url}ERFA-LICENSE.txt`)).text(), /NumFOCUS/);
  assert.equal((await (await fetch(`${url}samples/odf-messenger-2007-155.dat`)).arrayBuffer()).byteLength, 576);
}

const inputOf = (page: Page) => page.locator('input[type=file]').first();

async function checkResiduals(page: Page, { path }: Project) {
  await inputOf(page).setInputFiles([path('samples/odf-synthetic-orbit.dat'), path('samples/spk-synthetic-orbit.bsp')]);
  await expect(page.getByRole('application', { name: 'Plot of Residuals', exact: true })).toBeVisible();
  await page.getByRole('tab', { name: 'Passes' }).click();
  await page.getByRole('button', { name: 'DSS-34 · two-way · X band' }).click();
  // The sample has 3 mHz of noise planted in it.
  await expect(page.locator('.pass-facts')).toContainText(/r\.m\.s\. (2\.[89]\d?|3|3\.[01]\d?) mHz/);
}

async function checkValidation(page: Page) {
  const dashboard = page.getByRole('region', { name: 'Dashboard' });
  const labels = zipSync({ 'a.xml': Buffer.from(WRONG_TITLE), 'b.xml': Buffer.from(STRAY_ELEMENT) });
  await inputOf(page).setInputFiles(chosen({ 'delivery.zip': labels }));
  await expect(dashboard).toContainText('https://example.invalid/CORE.xsd');
  await inputOf(page).setInputFiles(chosen(DICTIONARIES));
  await expect(dashboard).toContainText(BREACH);
  await expect(dashboard).toContainText('stray');
}

/** The one visit opens no file, so all that residuals and validation load must come from the service worker. */
export async function checkPage(project: Project, browser: Browser) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const { url, stop } = await startServer([project.bin], { RADIOSCOPE_PAGE: undefined });
  try {
    await checkServing(url);
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  } finally {
    await stop();
  }
  await context.setOffline(true);
  for (const check of [checkResiduals, checkValidation]) {
    await page.goto('about:blank');
    await page.goto(url);
    await check(page, project);
  }
  await context.close();
}
