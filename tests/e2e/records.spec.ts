import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { syntheticOdf, writeSyntheticOdf } from '../fixtures/odf.ts';
import { cell, downloadOf, dropFile, openFile, showView, test } from './page.ts';

const EXCERPT = 'odf-messenger-2007-155.dat';

test.describe('the MESSENGER excerpt', () => {
  test.beforeEach(async ({ page }) => {
    await dropFile(page, samplePath(EXCERPT));
    await expect(page.getByRole('tabpanel')).toContainText('DSS-63, Madrid');
    await showView(page, 'Records');
    await expect(cell(page, 0, 'observable')).toHaveText('-382738.663803100 Hz');
  });

  test('a cell leads to its bytes and its arithmetic', async ({ page }) => {
    await cell(page, 1, 'observable').click();
    const stored = [...sampleBytes(EXCERPT).subarray(224, 232)].map((byte) => byte.toString(16).padStart(2, '0'));
    await expect(page.locator('.digits .selected')).toHaveText(stored);
    await expect(page.getByRole('note')).toContainText('= -382671.495413779');
    await expect(page.locator('.bit.own')).toHaveCount(64);
  });

  test('a byte leads to its field and its row, and a shared byte to each of its fields', async ({ page }) => {
    const byte = page.locator('.digits [data-offset="232"]');
    await page.getByLabel('Go to row').fill('byte 230');
    await page.keyboard.press('Enter');
    await byte.hover();
    await expect(page.getByRole('region', { name: 'Bytes' })).toContainText('receiving_station = 63');
    await byte.click();
    await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText('format_id');
    await byte.click();
    await expect(cell(page, 1, 'receiving_station')).toHaveAttribute('aria-selected', 'true');
  });

  test('sorts, filters, and saves what is shown', async ({ page }) => {
    const heading = page.getByRole('columnheader', { name: /^observable/ });
    await heading.click();
    await heading.click();
    await expect(cell(page, 0, 'observable')).toContainText('-382123.362613677');
    await page.getByRole('button', { name: 'Filter' }).click();
    await page.getByLabel('Column', { exact: true }).selectOption('time');
    await page.getByLabel('To', { exact: true }).fill('soon');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('"soon" is not a time');
    await page.getByLabel('To', { exact: true }).fill('2007-155 10:02:40');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '4');
    await page.getByRole('button', { name: 'Export' }).click();
    const { contents } = await downloadOf(page, () =>
      page.getByRole('menuitem', { name: 'Save as CSV', exact: true }).click(),
    );
    const [header, ...rows] = contents
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(rows.map((row) => row[header.indexOf('observable')])).toEqual([
      '-382606.129435538',
      '-382671.495413779',
      '-382738.663803100',
    ]);
  });

  test('copies a block of cells, and goes to a time', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await cell(page, 0, 'data_type').click();
    await cell(page, 1, 'observable').click({ modifiers: ['Shift'] });
    await page.keyboard.press('Control+c');
    await expect(page.getByText('Copied 4 cells')).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      '11\t-382738.663803100\n11\t-382671.495413779',
    );
    await page.getByLabel('Go to row').fill('2007-06-04 10:02:45');
    await page.keyboard.press('Enter');
    await expect(cell(page, 2, 'time')).toHaveAttribute('aria-selected', 'true');
  });
});

test('a block too large for the clipboard is sent to Export', async ({ page }) => {
  await openFile(page, { name: 'large.dat', bytes: syntheticOdf(300_000) });
  await showView(page, 'Records');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '300001');
  await cell(page, 0, 'observable').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  await expect(page.getByText(/00,000 cells are too many to copy\. Use Export\./)).toBeVisible();
});

test('bad input gets its cause, and whole records still show', async ({ page }) => {
  const sound = syntheticOdf(100);
  const noise = Uint8Array.from({ length: 500 }, (_, i) => (i * i * 31 + 7) % 251);
  for (const [name, bytes, message] of [
    ['empty.dat', new Uint8Array(), 'The file is empty'],
    ['notes.txt', Buffer.from('<b>notes</b>\n'), 'This is text'],
    ['noise.dat', noise, 'fit no format'],
    ['cut.dat', sound.subarray(0, 1000), 'truncated'],
    ['torn.dat', Buffer.concat([sound.subarray(0, 900), noise, sound.subarray(900)]), 'garbage'],
  ] as const) {
    await openFile(page, { name, bytes });
    await expect(page.getByRole('region', { name }).getByRole('tabpanel')).toContainText(message);
  }
  await showView(page, 'Findings');
  await page.getByRole('button', { name: 'byte 900' }).click();
  await expect(page.getByText('500 bytes from byte 900')).toBeVisible();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '101');
});

test.describe('on a 2× display', () => {
  test.use({ deviceScaleFactor: 2 });

  test('End shows the last of 10 million rows', async ({ page }) => {
    const folder = mkdtempSync(join(tmpdir(), 'radioscope-'));
    try {
      writeSyntheticOdf(join(folder, 'long.dat'), 10_000_000);
      await openFile(page, join(folder, 'long.dat'));
      await showView(page, 'Records');
      await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '10000001');
      await page.getByRole('grid').press('End');
      await expect(cell(page, 9_999_999, 'time')).toHaveText('2010-04-26 17:46:39.000');
      await expect(cell(page, 9_999_999, 'observable')).toHaveText('19999.009999999 Hz');
      await expect(cell(page, 9_999_999, 'observable')).toBeInViewport();
      await expect(page.locator(`.digits [data-offset="${180 + 36 * 9_999_999 + 8}"]`)).toBeInViewport();
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

test('an export has doubles and units when they are switched on', async ({ page }) => {
  await openFile(page, samplePath('odf-messenger-2007-155.dat'));
  await showView(page, 'Records');
  await page.getByRole('button', { name: 'Export' }).click();
  for (const name of ['Numbers as doubles', 'With units']) await page.getByRole('menuitemcheckbox', { name }).click();
  const save = page.getByRole('menuitem', { name: 'Save as CSV', exact: true });
  const [header, first] = (await downloadOf(page, () => save.click())).contents.toString().split('\n');
  expect(header).toMatch(/,reference_frequency \(Hz\),.*,observable_unit$/);
  expect(first).toMatch(/,-382738\.6638031,.*,Hz$/);

  await page.getByRole('button', { name: 'Export' }).click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveCount(2);
});

test('samples of an unknown year show their day and time', async ({ page }) => {
  await openFile(page, samplePath('rsc-11-6-voyager1-1980-318.dat'));
  await showView(page, 'Records');
  await page.getByText(/^Channel 1 744$/).click();
  await expect(cell(page, 0, 'time')).toContainText('day 318 04:45:00.000');
});
