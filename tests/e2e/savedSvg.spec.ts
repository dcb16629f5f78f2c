import { expect, type Page } from '@playwright/test';
import { downloadOf, openFile, showView, test } from './page.ts';

async function saved(page: Page, item: string) {
  await page.getByRole('button', { name: 'Save' }).click();
  const { contents } = await downloadOf(page, () => page.getByRole('menuitem', { name: item }).click());
  return page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
    const textsOf = (selector: string) => [...parsed.querySelectorAll(selector)].map(({ textContent }) => textContent);
    return {
      faults: textsOf('parsererror'),
      times: textsOf('.x-labels text'),
      series: textsOf('.series title'),
      images: textsOf('image').length,
    };
  }, contents.toString());
}

test('a saved SVG has the zoom and the series of the page, and a spectrogram saves too', async ({ page }) => {
  await openFile(page, 'public/samples/odf-messenger-2007-155.dat');
  await showView(page, 'Plots');
  await page.getByRole('button', { name: 'Sky frequency' }).click();
  const plot = page.getByRole('application', { name: 'Plot of Sky frequency' });
  await plot.waitFor();
  const whole = await saved(page, 'Picture as SVG');
  expect(whole).toMatchObject({ faults: [], series: [expect.stringContaining('DSS-63')] });
  expect(whole.times).toContain('10:02');

  await page.getByRole('group', { name: 'Series' }).getByRole('button').first().click();
  const hidden = await saved(page, 'Picture as SVG');
  expect(hidden).toMatchObject({ series: [], times: whole.times });

  await plot.press('+');
  const zoomed = await saved(page, 'Picture as SVG');
  expect(zoomed.times.join()).toContain('10:06');
  expect(zoomed.times.join()).not.toContain('10:02');

  await openFile(page, 'public/samples/rsc-11-6-voyager1-1980-318.dat');
  await showView(page, 'Signal');
  const spectrogram = await saved(page, 'Spectrogram as SVG');
  expect(spectrogram).toMatchObject({ faults: [], images: 1, times: expect.arrayContaining(['day 318']) });
});
