import { expect } from '@playwright/test';
import { samplePath } from '../fixtures/corpus.ts';
import { openFile, test } from './page.ts';

test('a label keyword is typed once, and is still there at the next visit', async ({ page }) => {
  const openDialog = async () => {
    await openFile(page, samplePath('odf-messenger-2007-155.dat'));
    await page.getByRole('button', { name: 'Products' }).click();
  };
  await openDialog();
  await page.getByText('Label keywords').click();
  await page.getByLabel('Data set').fill('MESS-V/H-RSS-1-EDR-RAWDATA-V1.0');
  await page.keyboard.press('Enter');
  await page.reload();
  await openDialog();
  await expect(page.locator('.label-entries summary')).toContainText('MESS-V/H');
  await page.getByRole('button', { name: 'Make' }).click();
  await page.getByLabel('Preview').selectOption({ index: 1 });
  await expect(page.locator('pre')).toContainText(/DATA_SET_ID += "MESS-V\/H-RSS-1-EDR-RAWDATA-V1.0"/);
});
