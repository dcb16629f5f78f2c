import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { syntheticOdf } from '../fixtures/odf.ts';
import { cell, downloadOf, openFile, showView, test } from './page.ts';

async function showDoppler(page: Page) {
  await showView(page, 'Plots');
  // The buttons move once the passes are judged, and sky frequency comes first.
  await page.getByRole('button', { name: 'Sky frequency' }).waitFor({ timeout: 60_000 });
  await page.getByRole('button', { name: 'Doppler', exact: true }).click();
}

test('a point shows its exact value and leads to its row; a drag zooms; the picture saves', async ({ page }) => {
  await page.getByRole('button', { name: /MESSENGER, 4 June 2007/ }).click();
  await showDoppler(page);
  const plot = page.getByRole('application', { name: 'Plot of Doppler' });
  const { x, y, width, height } = await plot.boundingBox();
  await page.getByRole('button', { name: 'Save' }).click();
  const png = await downloadOf(page, () => page.getByRole('menuitem', { name: 'Picture as PNG' }).click());
  expect(png.contents.subarray(1, 4).toString()).toBe('PNG');

  await page.mouse.move(x + width * 0.05, y + height * 0.75);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + height * 0.75, { steps: 4 });
  await page.mouse.up();
  // The drag ends on a point, and must not count as a click on it.
  await page.waitForTimeout(500);
  await expect(async () => {
    await page.mouse.move(x + width / 2, y + 5);
    await plot.press('.');
    await expect(page.getByRole('tooltip')).toContainText('-382671.495413779 Hz', { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
  await plot.dblclick();
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeHidden();

  // The Doppler rises, so its last point is at the top right.
  await expect(async () => {
    await page.mouse.move(x + width * 0.99, y + height * 0.05, { steps: 2 });
    await expect(page.getByRole('tooltip')).toContainText('-382123.362613677 Hz', { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
  await page.mouse.click(x + width * 0.99, y + height * 0.05);
  await expect(cell(page, 10, 'observable')).toHaveAttribute('aria-selected', 'true');
});

test('a one-sample spike among 5 million points shows at full zoom-out, and leads to its record', async ({ page }) => {
  const [folder, row] = [mkdtempSync(join(tmpdir(), 'radioscope-')), 3_333_333];
  try {
    const bytes = syntheticOdf(5_000_000);
    new DataView(bytes.buffer, bytes.byteOffset).setInt32(180 + 36 * row + 8, 90_000);
    writeFileSync(join(folder, 'spike.dat'), bytes);
    await openFile(page, join(folder, 'spike.dat'));
    // So many rows are plotted as they are stored, without waiting for the passes.
    await showView(page, 'Plots');
    const plot = page.getByRole('application', { name: 'Plot of Doppler' });
    await expect(page.getByRole('group', { name: 'Series' })).toBeVisible({ timeout: 60_000 });
    await expect(async () => {
      const { x, y, width, height } = await plot.boundingBox();
      await page.mouse.move(x + width * 0.665, y + height * 0.05, { steps: 2 });
      await expect(page.getByRole('tooltip')).toContainText('90000.003333333 Hz', { timeout: 1000 });
    }).toPass({ timeout: 30_000 });
    const paintedHalfway = await page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d').getImageData(150, canvas.height / 2, canvas.width - 150, 1);
      return data.some((red, i) => i % 4 === 0 && data[i + 2] - red > 60);
    });
    expect(paintedHalfway).toBe(true);
    await page.mouse.down();
    await page.mouse.up();
    await expect(cell(page, row, 'observable')).toHaveAttribute('aria-selected', 'true');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('plots take the filter, other files, an analysis and one cursor, and save as CSV', async ({ page }) => {
  const savedLines = async () => {
    await page.getByRole('button', { name: 'Save' }).first().click();
    const { contents } = await downloadOf(page, () => page.getByRole('menuitem', { name: 'Series as CSV' }).click());
    return contents.toString().trim().split('\n');
  };
  await openFile(page, { name: 'a.dat', bytes: syntheticOdf(4) });
  await openFile(page, { name: 'b.dat', bytes: syntheticOdf(100) });
  await showView(page, 'Records');
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByLabel('Column', { exact: true }).selectOption('observable');
  await page.getByLabel('From').fill('90');
  await page.keyboard.press('Enter');
  await showDoppler(page);
  await page.getByRole('button', { name: 'Other files' }).click();
  await page.getByLabel('a.dat: Doppler').check();
  await page.keyboard.press('Escape');
  const lines = await savedLines();
  expect(lines).toHaveLength(1 + 10 + 4);
  expect(lines[1]).toMatch(/^"b\.dat .*",2010-01-01T00:01:30\.000000Z,90\.000000090,90,0$/);

  // Ten values a unit apart have an r.m.s. of √(99/12) about their mean.
  await page.getByLabel('Treatment').selectOption('Less its mean');
  await expect(page.getByRole('group', { name: 'Series' })).toContainText('r.m.s. 2.87 Hz');
  await page.getByLabel('Treatment').selectOption('As it is');
  // A drift of 1 Hz/s has an Allan deviation of τ/√2.
  await page.getByLabel('Display').selectOption('Allan deviation');
  const [tau, deviation] = (await savedLines())[2].split(',').slice(-4, -2).map(Number);
  expect([tau, deviation.toFixed(6)]).toEqual([2, Math.SQRT2.toFixed(6)]);

  await page.getByLabel('Display').selectOption('Against time');
  await page.getByRole('button', { name: 'Any column' }).click();
  await page.getByRole('button', { name: 'Stack below' }).click();
  await expect(page.getByRole('application')).toHaveCount(2);
  await expect(async () => {
    await page.getByRole('application').first().hover();
    const cursors = await page.locator('.time-cursor').evaluateAll((lines) => lines.map((line) => line.style.left));
    expect(cursors).toEqual([cursors[0], cursors[0]]);
  }).toPass({ timeout: 20_000 });
});
