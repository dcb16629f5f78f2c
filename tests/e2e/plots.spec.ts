import { expect } from '@playwright/test';
import { cell, downloadOf, showView, test } from './page.ts';

test('a point shows its exact value and leads to its row; a drag zooms; the picture saves', async ({ page }) => {
  await page.getByRole('button', { name: /MESSENGER, 4 June 2007/ }).click();
  await showView(page, 'Plots');
  const plot = page.getByRole('application', { name: 'Plot of Doppler' });
  const { x, y, width, height } = await plot.boundingBox();
  const png = await downloadOf(page, () => page.getByRole('button', { name: 'Save PNG' }).click());
  expect(png.contents.subarray(1, 4).toString()).toBe('PNG');

  await page.mouse.move(x + width * 0.05, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + height / 2, { steps: 4 });
  await page.mouse.up();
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
