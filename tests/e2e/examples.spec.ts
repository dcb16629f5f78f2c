import { expect, type Page } from '@playwright/test';
import { test } from './page.ts';

// Values are those that the PDS radio science guides print for these bytes. Those that they lack were worked out apart.
// prettier-ignore
const WALKS = [
  { id: 'odf', field: 'receiving_station', typed: '−382,671.5 Hz', values: ['byte 180', '2007-06-04T10:00:40', 'DSS-63', 'bits 64–95', 'ff fa 28 ee', 'd8 6f 2b 24', '= -382738.663803100 Hz', '2299812417 × 880/240 = 8432645529 Hz', '8433028267.664 Hz', '-13.6 km/s'] },
  { id: 'tnf', field: 'ul_dss_id', typed: '837524148', values: ['DSS-65', '2019-07-24T11:30:15', '= 7419485228255556.73297882080078125 cycles', '≈ 7188599152.258 Hz'] },
  { id: 'atdf', field: 'station', typed: '-147.5', values: ['DSS-25', '= 1643981981.475', '1644082182.823', '= 2013.48 Hz', '-16.047 Hz'] },
  { id: 'redr', field: 'spacecraft', typed: '-2', values: ['1979-03-05T16:03:00', '= 41556571.2245', '0.1045', '= -36', 'the 200 samples'] },
  { id: 'rsc-11-6', field: 'minute', typed: '114', values: ['digits: 318', '04:44:59.999712', '= -75000', '300000 / 3 = 100000', '= 182', 'the 744 samples'] },
  { id: 'rsc-11-9', field: 'poca_rate_sign', typed: '180', values: ['1986-01-24T21:15:01', 'DSS-43', '43350304.104654 Hz', '= 0.43938 Hz/s', '= 139'] },
  { id: 'rsc-11-11', field: 'station', typed: '137', values: ['record 3961', '1997-05-07T15:53:00', '43271202.186867 Hz', '= -0.15571 Hz/s', '= -3750', '= 103', 'the 234 samples'] },
];

const lessonOf = (page: Page) => page.getByRole('region', { name: 'Worked example' });

for (const { id, field, typed, values } of WALKS) {
  test(`the ${id} example meets the published values, and checks its questions`, async ({ page }) => {
    await page.goto(`./#/example/${id}/1`);
    const lesson = lessonOf(page);
    const steps = lesson.getByRole('navigation').getByRole('link');
    await steps.first().waitFor();
    let told = '';
    for (let step = 1, last = await steps.count(); step < last; step++) {
      await expect(lesson.locator('[aria-current]')).toHaveText(String(step));
      await lesson.locator('.lesson-text > p').first().waitFor();
      told += await lesson.innerText();
      if (step === last - 1) await expect(page.locator('canvas').first()).toBeVisible();
      else await expect(page.getByRole('grid').first()).toBeVisible();
      await lesson.getByRole('link', { name: 'Next', exact: true }).click();
    }
    for (const value of values) expect(told).toContain(value);

    const [clicked, answered] = [0, 1].map((n) => lesson.getByRole('status').nth(n));
    await expect(clicked).toBeEmpty();
    await page.getByRole('listbox', { name: 'Fields of the record' }).getByText(field, { exact: true }).click();
    await expect(clicked).toContainText('Right');
    for (const [text, verdict] of [
      ['7', 'Not yet'],
      [typed, 'Right'],
    ]) {
      await lesson.getByLabel('Your answer').fill(text);
      await page.keyboard.press('Enter');
      await expect(answered).toContainText(verdict);
    }
  });
}

test('Back returns to the step before, and to its selection', async ({ page }) => {
  await page.goto('./#/example/odf/4');
  const meaning = page.getByRole('note', { name: 'Meaning of the field' }).locator('strong').first();
  await expect(meaning).toHaveText('observable_whole');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(meaning).toHaveText('observable_fraction');
  await page.goBack();
  await expect(meaning).toHaveText('observable_whole');
});

test('a link to a step that does not exist says so', async ({ page }) => {
  await page.goto('./#/example/odf/99');
  await expect(page.getByText('This example has no such step')).toBeVisible();
});

test('a question watches the hex view, and a wrong answer is told why', async ({ page }) => {
  await page.goto('./#/example/odf/9');
  const statuses = lessonOf(page).getByRole('status');
  await statuses.first().waitFor({ state: 'attached' });
  await page.locator('[data-offset="188"]').first().click();
  await expect(statuses.first()).toHaveText('Not yet: that is observable_whole.');
  await page.locator('[data-offset="197"]').first().click();
  await expect(statuses.first()).toContainText('0111111, which is DSS-63');
  await page.getByLabel('Your answer').fill('382671');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(statuses.last()).toContainText('Look again at the sign');
});
