import { expect } from '@playwright/test';
import { violationsIn } from './axe.ts';
import { cell, showView, test } from './page.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in any view, ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const faults = [];
    const examine = async (view: string, sign: string) => {
      await page.locator(sign).first().waitFor();
      const violations = await violationsIn(page);
      for (const { id, impact, nodes } of violations) {
        if (impact === 'serious' || impact === 'critical')
          faults.push(`${view}: ${id}: ${nodes[0].html.slice(0, 160)}`);
      }
    };
    await examine('empty', '.formats li');
    for (const [address, sign] of [
      ['sample/odf-synthetic-pass.dat?view=overview', '.timeline'],
      ['sample/odf-synthetic-pass.dat?view=records', '.bit.own'],
      ['sample/odf-synthetic-pass.dat?view=passes', '.pass-table'],
      ['sample/odf-synthetic-pass.dat?view=plots', '.legend'],
      ['sample/odf-synthetic-pass.dat?view=findings', '.findings-view'],
      ['sample/rsr-synthetic-occultation.dat?view=signal', '.signal-plots'],
      ['guide', '.guide-cards'],
      ['guide/formats/redr', '.guide-page table'],
      ['guide/topics/doppler', '.guide-page svg'],
      ['guide/glossary', '.guide-page dt'],
      ['guide/sandbox', '.guide-page textarea'],
      ['example/pass/6', '.pass-detail canvas'],
      ['example/odf/3', '.bit.own'],
    ]) {
      await page.goto(`./#/${address}`);
      await examine(address, sign);
    }
    await page.getByRole('button', { name: 'Products' }).click();
    await page.getByRole('button', { name: 'Make' }).click();
    await examine('products', '.products pre');
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Back to the files' }).click();
    await page.getByRole('button', { name: 'Samples' }).click();
    await page.getByRole('menuitem', { name: /delivery/ }).click();
    await examine('dashboard', '.verdict');
    await showView(page, 'Passes by noise');
    await examine('ranking', '.pass-table');
    await showView(page, 'Findings by cause');
    await page
      .getByRole('button', { name: /^line \d/ })
      .first()
      .click();
    await examine('label', '.address.current');
    expect(faults).toEqual([]);
  });
}

test('the main job can be done with the keyboard alone, and ? lists the keys', async ({ page }) => {
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error('Tab does not reach it');
  };
  await tabTo(page.getByRole('button', { name: /MESSENGER, 4 June/ }));
  await page.keyboard.press('Enter');
  await tabTo(page.getByRole('tab', { name: 'Overview' }));
  await page.keyboard.press('ArrowRight');
  await expect(cell(page, 0, 'observable')).toHaveAttribute('aria-selected', 'true');
  await tabTo(page.getByRole('grid'));
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('note')).toContainText('-382671.495413779');
  await tabTo(page.getByRole('group', { name: 'The file in hexadecimal' }));
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('note')).toContainText('downlink_delay');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Home, End');
});
