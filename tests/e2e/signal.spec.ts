import { expect } from '@playwright/test';
import { samplePath } from '../fixtures/corpus.ts';
import { cell, downloadOf, openFile, showView, test } from './page.ts';

test('a real stream shows its statistics, and a sample leads to its bits and back', async ({ page }) => {
  await openFile(page, samplePath('redr-voyager1-1979-064.dat'));
  await expect(page.getByRole('application', { name: 'Spectrogram' })).toBeVisible();
  await showView(page, 'Signal');
  await expect(page.getByRole('region', { name: 'Histogram' })).toContainText('mean -8.455');
  await page.getByRole('button', { name: 'Save' }).click();
  const { contents } = await downloadOf(page, () => page.getByRole('menuitem', { name: /^Samples/ }).click());
  const [header, ...rows] = contents
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows).toHaveLength(200);
  expect(rows.slice(0, 4).map((row) => row[header.indexOf('value')])).toEqual(['-36', '-2', '13', '-17']);

  await page.getByRole('button', { name: 'Waveform' }).click();
  await page.getByRole('application', { name: 'Plot of Waveform' }).press('.');
  await page.keyboard.press('Enter');
  await expect(cell(page, 0, 'value')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.digits .selected')).toHaveText(['dc']);
  const offset = Number(await page.locator('.digits .selected').getAttribute('data-offset'));
  await page.locator(`.digits [data-offset="${offset + 8}"]`).click();
  await expect(cell(page, 1, 'value')).toHaveAttribute('aria-selected', 'true');
});

test('a zoom of the spectrogram is computed again, for every plot', async ({ page }) => {
  await openFile(page, samplePath('rsr-synthetic-occultation.dat'));
  await showView(page, 'Signal');
  await page.getByRole('button', { name: 'Track table' }).click();
  const firstTime = page.getByRole('cell').first();
  await expect(page.getByRole('region', { name: 'Spectrum' })).toContainText('C/N0');
  const before = await firstTime.innerText();
  await page.getByRole('application', { name: 'Spectrogram' }).press('+');
  await expect(firstTime).not.toHaveText(before);
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect(firstTime).toHaveText(before);
});

test('a recording without a year takes it from the user', async ({ page }) => {
  await openFile(page, samplePath('rsc-11-6-voyager1-1980-318.dat'));
  await page.getByRole('textbox', { name: 'Year' }).fill('1980');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tabpanel')).toContainText('1980-11-13');
});
