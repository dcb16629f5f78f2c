import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { corpusPath, hasCorpus, NO_CORPUS, samplePath } from '../fixtures/corpus.ts';
import { syntheticOdf } from '../fixtures/odf.ts';
import { cell, downloadOf, openFile, showView, test } from './page.ts';

test('an ODF gives its level 1b tables as a zip, after a preview', async ({ page }) => {
  await openFile(page, samplePath('odf-messenger-2007-155.dat'));
  await page.getByRole('button', { name: 'Products' }).click();
  await expect(page.getByRole('dialog')).toContainText('Nothing is made yet');
  const topOf = async (name: string) =>
    (await page.getByRole('dialog').getByRole('button', { name }).first().boundingBox()).y;
  expect(await topOf('Close')).toBe(await topOf('Level 1b'));
  await page.getByLabel(/letter/i).fill('X');
  await page.keyboard.press('Enter');
  await expect(page.locator('pre')).toContainText('-382738.663803');
  const { contents } = await downloadOf(page, () => page.getByRole('button', { name: /as a zip/ }).click());
  const [, table] = Object.entries(unzipSync(contents)).find(([name]) => /L1B_DPX.*TAB$/.test(name));
  expect(Buffer.from(table).toString().trim().split('\n')).toHaveLength(11);
});

test('selected rows export, and so does a table too large to be held in memory', async ({ page }) => {
  const save = async (name: string) => {
    await page.getByRole('button', { name: 'Export' }).click();
    return (await downloadOf(page, () => page.getByRole('menuitem', { name, exact: true }).click())).contents;
  };
  await openFile(page, { name: 'long.dat', bytes: syntheticOdf(250_000) });
  await showView(page, 'Records');
  await cell(page, 2, 'time').click();
  await cell(page, 4, 'time').click({ modifiers: ['Shift'] });
  const selected = (await save('Save 3 selected rows as JSON Lines')).toString().trim().split('\n');
  expect(selected.map((line) => JSON.parse(line).offset)).toEqual([252, 288, 324]);
  expect((await save('Save 3 selected rows as Parquet')).subarray(-4).toString()).toBe('PAR1');
  const whole = await save('Save as CSV');
  expect(whole.length).toBeGreaterThan(16e6);
  const lines = whole.toString().trim().split('\n');
  expect([lines.length, lines.at(-1).split(',')[2]]).toEqual([250_001, '9999.000249999']);
});

test('the ranging form finds its input, and plots what it makes', async ({ page }) => {
  test.skip(!hasCorpus, NO_CORPUS);
  await openFile(page, corpusPath('ifms/R32ICL1L1A_RGX_143240137_00.RAW'));
  await page.getByRole('button', { name: 'Products' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Level 2 ranging' }).click();
  await page
    .getByLabel(/light time/i)
    .first()
    .fill('3400');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText(/3,?403/);
  const preview = page.getByLabel('Preview');
  await preview.selectOption({ label: await preview.locator('option', { hasText: 'Plot:' }).first().innerText() });
  await expect(page.getByRole('dialog').getByRole('application')).toBeVisible();
});
