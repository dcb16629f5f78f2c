import { expect } from '@playwright/test';
import { cell, showView, test } from './page.ts';

test('a link to a selected field restores it in a new browser, and Back and Forward work', async ({
  page,
  browser,
}) => {
  await page.getByRole('button', { name: /MESSENGER, 4 June 2007/ }).click();
  await showView(page, 'Records');
  await cell(page, 3, 'receiving_station').click();
  await expect(page).toHaveURL(
    /#\/sample\/odf-messenger-2007-155\.dat\?view=records&table=orbit_data&row=3&field=receiving_station$/,
  );

  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(cell(other, 3, 'receiving_station')).toHaveAttribute('aria-selected', 'true');
  await expect(other.locator('.bit.own')).toHaveCount(7);
  await other.close();

  await page.getByRole('link', { name: 'In the guide' }).click();
  await expect(page).toHaveURL(/#\/guide\/formats\/odf\?.*field=receiving_station/);
  await page.goBack();
  await expect(cell(page, 3, 'receiving_station')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await expect(page.getByRole('tab', { name: 'Overview', selected: true })).toBeVisible();
  await page.goForward();
  await expect(cell(page, 3, 'receiving_station')).toHaveAttribute('aria-selected', 'true');
});

test('a link to what a sample lacks says so', async ({ page }) => {
  await page.goto('./#/sample/odf-messenger-2007-155.dat?view=records&row=99');
  await expect(page.getByRole('status')).toContainText('has no row 99');
});

test('the address keeps up with a held key', async ({ page }) => {
  await page.goto('./#/sample/odf-synthetic-pass.dat?view=records');
  await expect(cell(page, 0, 'observable')).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('grid').focus();
  for (let presses = 0; presses < 25; presses++) await page.keyboard.down('ArrowDown');
  await expect(page).toHaveURL(/row=25&/);
});
