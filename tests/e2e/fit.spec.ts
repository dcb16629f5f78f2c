import { expect } from '@playwright/test';
import { cell, test } from './page.ts';

test('at 200 % the Records view does not scroll, and its panes share the selection, in a lesson too', async ({
  page,
}) => {
  await page.setViewportSize({ width: 640, height: 360 });
  const overflow = () =>
    page
      .getByRole('tabpanel')
      .evaluate((view) => view.scrollHeight - view.clientHeight + view.scrollWidth - view.clientWidth);
  const show = (name: string) => page.getByRole('group', { name: 'Pane shown' }).getByRole('button', { name }).click();
  await page.goto('./#/sample/odf-messenger-2007-155.dat?view=records');
  await cell(page, 1, 'observable').click();
  expect(await overflow()).toBe(0);
  await show('Fields');
  await expect(page.getByRole('note')).toContainText('-382671.495413779');
  await show('Bytes');
  await expect(page.locator('.hex .selected').first()).toBeInViewport();
  await page.goto('./#/example/odf/4');
  await expect(page.getByRole('option', { name: /^observable_whole/, selected: true })).toBeInViewport();
  expect(await overflow()).toBe(0);
});

test('the empty page fits the screen, and a format’s facts stand clear of their names', async ({ page }) => {
  await expect(page.getByRole('list', { name: 'Things to try' }).getByRole('button')).toHaveCount(3);
  await expect(page.locator('.formats li').last()).toBeInViewport();
  await page.locator('.formats').getByRole('link', { name: /ODF/ }).first().click();
  const gap = await page.getByText('Worked example', { exact: true }).evaluate((name) => {
    const words = document.createRange();
    words.selectNodeContents(name);
    return name.nextElementSibling.getBoundingClientRect().left - words.getBoundingClientRect().right;
  });
  expect(gap).toBeGreaterThan(12);
});

test('at 200 % a delivery’s findings get most of the height, and the label’s link can be reached', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await page.getByRole('button', { name: /Try a delivery/ }).click();
  expect((await page.getByRole('tabpanel').boundingBox()).height).toBeGreaterThan(250);
  await page.getByRole('button', { name: 'data/odf/pass2.odf' }).click();
  await expect(page.getByRole('button', { name: 'Read through the label' })).toBeInViewport({ ratio: 0.9 });
});

test('a page of the guide that is chosen with a key takes the focus', async ({ page }) => {
  await page.goto('./#/guide');
  await page.getByRole('navigation', { name: 'Guide' }).getByRole('link', { name: 'Sandbox' }).press('Enter');
  await expect(page.getByRole('heading', { name: 'Sandbox' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('combobox').first()).toBeFocused();
});
