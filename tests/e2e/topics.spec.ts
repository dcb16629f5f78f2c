import { expect } from '@playwright/test';
import { test } from './page.ts';

const reading = (page, name) => page.locator(`figure dt:text-is("${name}") + dd`);

test('the Doppler figure follows its controls', async ({ page }) => {
  await page.goto('./#/guide/topics/doppler');
  await page.getByRole('slider', { name: 'Speed away' }).fill('0.1');
  // 7188599152 Hz × 880/749 × 0.1 / 299792.458 is 2817.2 Hz a leg.
  await expect(reading(page, 'Shift')).toHaveText('−5,634 Hz');
  await page.getByLabel('Link', { exact: true }).selectOption('One-way');
  await expect(reading(page, 'Shift')).toHaveText('−2,817 Hz');
});

test('2016 ends in a leap second, and 2017 does not', async ({ page }) => {
  await page.goto('./#/guide/topics/time');
  await expect(reading(page, 'UTC')).toHaveText('2016-12-31T23:59:60Z');
  await expect(reading(page, 'TAI − UTC')).toHaveText('36 s');
  await page.getByRole('slider', { name: 'New Year' }).press('ArrowRight');
  await expect(reading(page, 'UTC')).toHaveText('2018-01-01T00:00:00Z');
  await expect(reading(page, 'TAI − UTC')).toHaveText('37 s');
});

test('a term explains itself on focus, until Escape', async ({ page }) => {
  await page.goto('./#/guide/topics/doppler');
  await page.locator('.term', { hasText: 'turnaround ratio' }).focus();
  await expect(page.getByRole('tooltip')).toContainText('880/749');
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
});

test('a link to a term shows its entry', async ({ page }) => {
  await page.goto('./#/guide/glossary?term=uso');
  await expect(page.getByText('Ultra-stable oscillator')).toBeInViewport();
});
