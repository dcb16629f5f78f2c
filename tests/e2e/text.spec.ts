import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { corpusBytes, corpusPath, hasCorpus, NO_CORPUS } from '../fixtures/corpus.ts';
import { cell, downloadOf, openFile, showView, test } from './page.ts';

test.skip(!hasCorpus, NO_CORPUS);

const textOf = (path: string) => Buffer.from(corpusBytes(path)).toString();

test('a cell leads to its characters and back, also in gzipped UTF-16', async ({ page }) => {
  const text = textOf('esa/M32ICL1L02_D2X_133621819_00.TAB');
  await openFile(page, { name: 'table.gz', bytes: gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')) });
  await showView(page, 'Records');
  await cell(page, 2, 'distance').click();
  const lines = page.getByRole('group', { name: 'The file as text' });
  await expect(lines.locator('.selected')).toHaveText('10527.144930');
  await lines.getByText('10524.590724').click();
  await expect(cell(page, 4, 'distance')).toHaveAttribute('aria-selected', 'true');
});

test('the cards of open files are summed', async ({ page }) => {
  await openFile(page, corpusPath('media/S18TIGE2006_060_2006_080.TRO'));
  await showView(page, 'Plots');
  const wetAtNine = async () => {
    await page.getByRole('button', { name: 'Wet delay', exact: true }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    const { contents } = await downloadOf(page, () => page.getByRole('menuitem', { name: 'Series as CSV' }).click());
    const line = contents
      .toString()
      .split('\n')
      .find((row) => /Goldstone.*2006-03-01T09:00:00/.test(row));
    return Number(line.split(',').at(-3));
  };
  expect(await wetAtNine()).toBeCloseTo(-0.044244, 5);
  await openFile(page, corpusPath('media/1972_001_2048_001_tro.csp'));
  await page
    .getByRole('button', { name: /S18TIGE/ })
    .first()
    .click();
  await showView(page, 'Plots');
  expect(await wetAtNine()).toBeCloseTo(0.05849 - 0.044244, 5);
});

test('the files of a sequence join in their own order', async ({ page }) => {
  const first = textOf('ifms/R32ICL1L1A_RGX_143240137_00.RAW');
  const second = first.replace(/(<sequence_id>\s*)(\d+)/, (_, tag, id) => tag + (Number(id) + 1));
  await openFile(page, { name: 'b', bytes: Buffer.from(second) });
  await openFile(page, { name: 'a', bytes: Buffer.from(first) });
  await page.getByRole('button', { name: 'View the 2 files of this sequence as one' }).click();
  await expect(page.getByRole('heading', { name: /joined/ })).toBeVisible();
  await showView(page, 'Records');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '7201');
});

test('an IONEX map has a slider, and its stations', async ({ page }) => {
  await openFile(page, corpusPath('ionosphere/gpsg0150.19i'));
  await expect(page.getByRole('application')).toContainText('Goldstone');
  await page.getByRole('slider').press('End');
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /^2019-01-16/);
});
