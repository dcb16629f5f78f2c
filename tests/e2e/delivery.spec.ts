import { expect } from '@playwright/test';
import { corpusPath, hasCorpus, NO_CORPUS } from '../fixtures/corpus.ts';
import { cell, downloadOf, openFile, showView, test } from './page.ts';

test('a zip is checked, a finding leads to its place, and the report saves', async ({ page }) => {
  await page.getByRole('button', { name: /Try a delivery/ }).click();
  const dashboard = page.getByRole('region', { name: 'Dashboard' });
  await expect(dashboard.getByRole('region', { name: 'Verdict' })).toContainText(/[1-9] error/);
  await page.getByRole('button', { name: 'Report' }).click();
  const { contents } = await downloadOf(page, () => page.getByRole('menuitem', { name: 'Save as JSON' }).click());
  const { files } = JSON.parse(contents.toString());
  const codes = files.flatMap(({ findings }) => findings.map(({ code }) => code));
  await page
    .getByRole('button', { name: `Ignore ${codes[0]}` })
    .first()
    .click();
  await expect(page.getByRole('button', { name: `Ignore ${codes[0]}` })).toHaveCount(0);
  await page.getByRole('button', { name: `Stop ignoring ${codes[0]}` }).click();
  await showView(page, 'Contact sheet');
  await expect(dashboard.locator('img').first()).toHaveJSProperty('complete', true);
  await showView(page, 'Findings by cause');
  await dashboard
    .getByRole('button', { name: /^line \d/ })
    .first()
    .click();
  await expect(page.getByRole('tab', { name: 'Label', selected: true })).toBeVisible();
  await expect(page.locator('.address.current')).toBeInViewport();
});

test.describe('real labels', () => {
  test.skip(!hasCorpus, NO_CORPUS);

  test('a picked folder pairs its files, and the label can be changed and read through', async ({ page }) => {
    await page.locator('input[webkitdirectory]').setInputFiles(corpusPath('odf/messenger'));
    await expect(page.getByRole('region', { name: 'Verdict' })).toBeVisible();
    await page.getByLabel('Search the delivery’s files').fill('odf07155.dat');
    await page.getByRole('treeitem').click();
    await showView(page, 'Findings');
    await page.getByLabel('Label', { exact: true }).selectOption('mess_rs_09121_121_odf.lbl');
    await expect(page.getByRole('tabpanel')).toContainText('declares 24,192 bytes');
    await page.getByLabel('Label', { exact: true }).selectOption('VALID_odf07155_msgr_11.xml');
    await expect(page.getByLabel('Label', { exact: true })).toHaveValue('VALID_odf07155_msgr_11.xml');
    await expect(page.getByRole('tabpanel')).not.toContainText('24,192');
    await page.getByRole('button', { name: 'Read through the label' }).click();
    await expect(page.getByRole('heading', { name: 'VALID_odf07155_msgr_11.xml' })).toBeVisible();
    await expect(page.getByRole('heading', { name: 'Bytes of odf07155.dat' })).toBeVisible();
    await showView(page, 'Label');
    await page.getByLabel('Search the label').fill('file_name');
    await page.getByRole('tree', { name: 'the label' }).getByRole('treeitem').last().click();
    await expect(page.locator('.line .selected').first()).toContainText('file_name');
  });

  test('a label opened before its data finds it when it comes', async ({ page }) => {
    await openFile(page, corpusPath('pds3/ele_mom/ELE_MOM.LBL'));
    await expect(page.getByRole('tabpanel')).toContainText('ELE_MOM.TAB');
    await openFile(page, corpusPath('pds3/ele_mom/ELE_MOM.TAB'));
    await page.getByRole('button', { name: 'Read through the label' }).click();
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '2279');
    await expect(cell(page, 0, 'offset')).toHaveText('0');
  });
});
