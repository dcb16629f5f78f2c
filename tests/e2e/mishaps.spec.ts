import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as plainTest } from '@playwright/test';
import { syntheticOdf, writeSyntheticOdf } from '../fixtures/odf.ts';
import { cell, openFile, showView, test } from './page.ts';

test('a file that vanishes says so, and the other files still work', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'radioscope-'));
  writeSyntheticOdf(join(folder, 'gone.dat'), 100_000);
  await openFile(page, { name: 'kept.dat', bytes: syntheticOdf(10) });
  await openFile(page, join(folder, 'gone.dat'));
  await showView(page, 'Records');
  await expect(cell(page, 0, 'observable')).toBeVisible();
  rmSync(folder, { recursive: true });
  await page.getByLabel('Go to row').fill('50000');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The file has changed, moved or become unreadable').first()).toBeVisible();
  await page
    .getByRole('button', { name: /kept\.dat/ })
    .first()
    .click();
  await expect(cell(page, 9, 'observable')).toHaveText('9.000000009 Hz');
});

plainTest('a worker that dies is restarted, and the page names the file', async ({ page }) => {
  await page.goto('./');
  await openFile(page, { name: 'kept.dat', bytes: syntheticOdf(10) });
  await openFile(page, { name: 'fatal.dat', bytes: syntheticOdf(5) });
  await expect(page.getByRole('region', { name: 'fatal.dat' }).getByRole('application')).toBeVisible();
  await page.workers()[0].evaluate(() => void setTimeout(() => JSON.parse('{')));
  await expect(page.getByRole('alert')).toContainText('The decoder stopped while it worked on fatal.dat');
  await page
    .getByRole('button', { name: /kept\.dat/ })
    .first()
    .click();
  await showView(page, 'Records');
  await expect(cell(page, 9, 'observable')).toHaveText('9.000000009 Hz');
});

test('an export for which there is no room says so', async ({ page, baseURL }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize: 1e6 });
  await openFile(page, { name: 'long.dat', bytes: syntheticOdf(250_000) });
  await showView(page, 'Records');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Save as CSV', exact: true }).click();
  await expect(page.getByRole('status')).toContainText('no room for this export', { timeout: 90_000 });
});

test('markup in a name or in a file stays text, and settings outlast a visit', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await openFile(page, { name: `${markup}.txt`, bytes: Buffer.from(`see ${markup}\n`) });
  await showView(page, 'Records');
  await expect(page.getByRole('heading', { name: `${markup}.txt` })).toBeVisible();
  await expect(cell(page, 0, 'text')).toHaveText(`see ${markup}`);
  await expect(page.locator('main img')).toHaveCount(0);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByLabel('Theme').selectOption('Dark');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
