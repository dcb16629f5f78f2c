import { expect } from '@playwright/test';
import { test } from './page.ts';

const marked = (page) => page.locator('tr[data-target=true]');
const row = (page, field) => page.locator(`tr[data-field="${field}"]`);
const SAMPLE = './#/sample/odf-messenger-2007-155.dat';

test('a record is drawn to the bit, and its fields lead to their rows', async ({ page }) => {
  await page.goto('./#/guide/formats/odf?layout=doppler');
  const word = await page.getByRole('link', { name: /, bits 0–31$/ }).boundingBox();
  // TRK-2-18 gives the receiving station bits 132 to 138, counted from 1.
  const station = page.getByRole('link', { name: /, bits 131–137$/ });
  const box = await station.boundingBox();
  expect((32 * (box.x - word.x)) / word.width).toBeCloseTo(3, 0);
  expect((32 * box.width) / word.width).toBeCloseTo(7, 0);
  await station.click();
  await expect(marked(page)).toContainText('131–137');
  await expect(marked(page)).toBeInViewport();
  await expect(marked(page)).toBeFocused();
});

test('a long block is folded', async ({ page }) => {
  await page.goto('./#/guide/formats/rsc-11-6');
  await expect(page.locator('.folded').last()).toContainText('5,000 bytes, 1,250 rows');
});

test('an address that fits only in part still finds its field', async ({ page }) => {
  for (const [query, field] of [
    ['layout=nonsense&field=observable', 'observable'],
    ['field=data_type[3]', 'data_type'],
    ['layout=ramp&field=observable', 'observable'],
  ]) {
    await page.goto(`./#/guide/formats/odf?${query}`);
    await expect(marked(page)).toHaveAttribute('data-field', field);
    await expect(marked(page)).toBeInViewport();
  }
  await page.goto('./#/guide/formats/odf?layout=ramp&field=nonsense');
  await expect(page.getByText('The guide has no entry for nonsense')).toBeInViewport();
  await expect(page.getByLabel('Record', { exact: true })).toHaveValue('ramp');
  await page.goto('./#/guide/formats/nonsense');
  await expect(page.getByText('The guide has no page for “nonsense”')).toBeVisible();
});

test('a field leads back to the selected record, or else to the first that has it', async ({ page }) => {
  await page.goto(`${SAMPLE}?view=records&table=orbit_data&row=2&field=observable`);
  await page.getByRole('link', { name: 'In the guide' }).click();
  await expect(marked(page)).toHaveAttribute('data-field', 'observable');
  await row(page, 'data_type').getByRole('button', { name: 'Show in the open file' }).click();
  await expect(page).toHaveURL(/table=orbit_data&row=2&field=data_type$/);
  await page.goto('./#/guide/formats/odf?layout=header');
  await row(page, 'primary_key').getByRole('button', { name: 'Show in the open file' }).click();
  await expect(page).toHaveURL(/row=0&field=primary_key$/);
  await expect(page.getByLabel('Meaning of the field')).toContainText('primary_key');
});

test('the search covers every format, and Back returns to its results', async ({ page }) => {
  await page.goto('./#/guide');
  const search = page.getByRole('search');
  await search.getByRole('searchbox').fill('ramp rate');
  for (const format of ['ODF', 'TNF', 'ATDF']) await expect(search).toContainText(`in ${format}`);
  await search.getByRole('link', { name: 'ramp_rate in TNF' }).first().click();
  await expect(marked(page)).toHaveAttribute('data-field', 'ramp_rate');
  await page.goBack();
  await expect(search.getByRole('searchbox')).toHaveValue('ramp rate');
  await search.getByRole('searchbox').fill('xyzzy');
  await expect(search).toContainText('No field has all these words');
});

test('every format has a page that fits at 200 %', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await page.goto('./#/guide');
  const links = page.getByRole('navigation', { name: 'Guide' }).locator('a[href*="/formats/"]');
  await expect(links.first()).toBeAttached();
  for (const link of await links.all()) {
    await link.click();
    await expect(page.locator('.format-page h2')).toHaveText(await link.innerText());
    expect(await page.locator('.format-page').evaluate((all) => all.scrollWidth - all.clientWidth)).toBe(0);
  }
});

test('all records print, without the controls', async ({ page }) => {
  await page.goto('./#/guide/formats/odf');
  await expect(page.locator('.guide-record')).toHaveCount(1);
  await page.getByLabel('to print them').check();
  await expect(page.locator('.guide-record')).toHaveCount(await page.locator('.record-choice option').count());
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByLabel('to print them')).toBeHidden();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(20_000);
});
