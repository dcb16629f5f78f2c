import { expect, type Page } from '@playwright/test';
import { sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { hermiteSegment, kernelBytes } from '../fixtures/spk.ts';
import { violationsIn } from './axe.ts';
import { cell, dropFile, openFile, showView, test } from './page.ts';

// tests/fixtures/samples/orbitPass.ts plants 3 mHz and 1 RU (0.14 m) of noise. It uses our own geometry, so these tests
// check the page, and not the physics.
const [PASS, KERNEL] = ['odf-synthetic-orbit.dat', 'spk-synthetic-orbit.bsp'];
const LINK = 'DSS-34 · two-way · X band';
const NOISE = /r\.m\.s\. (2\.[89]\d?|3|3\.[01]\d?) mHz/;

const plotOf = (page: Page, title: string) => page.getByRole('application', { name: `Plot of ${title}`, exact: true });
const fact = (page: Page, label: string) =>
  page.locator('.pass-facts > div', { has: page.getByText(label, { exact: true }) }).locator('dd');
const panelOf = (page: Page) => page.getByRole('complementary', { name: 'Orbit' });
const switchOf = (page: Page, name: string) => panelOf(page).getByRole('checkbox', { name, exact: true });
const switchesOff = (page: Page) => panelOf(page).getByRole('checkbox', { checked: false });
const lessonOf = (page: Page) => page.getByRole('region', { name: 'Worked example' });

async function showPass(page: Page) {
  await showView(page, 'Passes');
  await page.getByRole('button', { name: LINK }).click();
}

async function showSample(page: Page) {
  await page.getByRole('button', { name: /A pass with its SPICE kernel.*synthetic/ }).click();
  await expect(plotOf(page, 'Residuals')).toBeVisible();
  await showPass(page);
  await expect(fact(page, 'Residuals')).toHaveText(NOISE);
}

async function seriousFaults(page: Page) {
  const violations = await violationsIn(page);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

for (const names of [
  [PASS, KERNEL],
  [KERNEL, PASS],
]) {
  test(`${names.join(' and ')}, dropped together, give residuals with no further step`, async ({ page }) => {
    const dataTransfer = await page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const { name, bytes } of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      names.map((name) => ({ name, bytes: [...sampleBytes(name)] })),
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await expect(plotOf(page, 'Residuals')).toBeVisible();
    await expect(page.getByRole('tab', { name: 'Overview', selected: true })).toBeVisible();
  });
}

test('a pass shows its residuals and geometry, at the count time that is chosen', async ({ page }) => {
  await showSample(page);
  await expect(fact(page, 'Range residuals')).toHaveText(/r\.m\.s\. 0\.1[1-7]\d? m/);
  // The spacecraft was put 1 AU away and 30° from the Sun.
  await expect(fact(page, 'From the Sun')).toHaveText('30°');
  await expect(fact(page, 'Light time')).toContainText(/^16(\.\d+)? min/);
  await expect(fact(page, 'Elevation')).toHaveText('19° to 65°');
  await expect(panelOf(page)).toContainText(`${KERNEL}: Earth from Sun`);
  await page.getByLabel('Count time').selectOption({ label: '60 s counts' });
  // White noise: 3 mHz / √6 = 1.22 mHz.
  await expect(fact(page, 'Residuals')).toHaveText(/r\.m\.s\. 1\.[1-3]\d? mHz/);
});

test('a term can be plotted and switched off', async ({ page }) => {
  await showSample(page);
  const size = panelOf(page).getByRole('row', { name: 'Troposphere' }).getByRole('button');
  await size.click();
  await expect(plotOf(page, 'Troposphere')).toBeInViewport();
  await size.click();
  await expect(plotOf(page, 'Troposphere')).toBeHidden();
  await switchOf(page, 'Troposphere').uncheck();
  // 2.3 m overhead is 2.5 m at 65° and 7 m at 19°.
  await expect(fact(page, 'Range residuals')).toHaveText(/r\.m\.s\. [34]\.\d+ m/);
  await expect(fact(page, 'Switched off')).toHaveText('Troposphere');
  await panelOf(page).getByRole('button', { name: 'Switch all on' }).click();
  await expect(fact(page, 'Residuals')).toHaveText(NOISE);
});

/** It holds the spacecraft still beside the Earth, all through 1 January 2010. */
function wrongKernel() {
  const epochs = [-1, 0, 1, 2].map((day) => (3652.5 + day) * 86400);
  const segment = hermiteSegment({ body: -999, centre: 399 }, epochs, () => [1e8, -1e8, -5e7, 0, 0, 0]);
  return { name: 'wrong.bsp', bytes: kernelBytes([segment]) };
}

test('the kernel that is opened last holds, until another is raised', async ({ page }) => {
  await showSample(page);
  await openFile(page, wrongKernel());
  const order = panelOf(page).locator('ol span');
  await expect(order).toHaveText(['wrong.bsp', KERNEL]);
  await expect(fact(page, 'Residuals')).toHaveText(/r\.m\.s\. [\d.]+ [kM]Hz/);
  await page.getByRole('button', { name: `Raise ${KERNEL}` }).click();
  await expect(order).toHaveText([KERNEL, 'wrong.bsp']);
  await expect(fact(page, 'Residuals')).toHaveText(NOISE);
});

test('a residual leads to its record, and shows its sum', async ({ page }) => {
  await showSample(page);
  await expect(async () => {
    const { x, y, width, height } = await plotOf(page, 'Residuals').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 2 });
    await expect(page.getByRole('tooltip').first()).toContainText(/07:\d\d:\d5/, { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
  const [time] = /07:\d\d:\d5/.exec(await page.getByRole('tooltip').first().innerText());
  await page.mouse.down();
  await page.mouse.up();
  const meaning = page.getByRole('note', { name: 'Meaning of the field' });
  await expect(meaning.locator('strong').first()).toHaveText('residual');
  // A count every 10 s from 05:30:05, and a range every 300 s from 05:32:30.
  const seconds = (Date.parse(`2010-01-01T${time}Z`) - Date.parse('2010-01-01T05:30:05Z')) / 1000;
  await expect(cell(page, seconds / 10 + Math.floor((seconds + 155) / 300), 'time')).toContainText(time);
  const sum = /observed ([\d.]+) − computed ([\d.]+) = (\S+) Hz/.exec(await meaning.innerText());
  expect(Number(sum[1]) - Number(sum[2])).toBeCloseTo(Number(sum[3]), 5);
  await expect(meaning).toContainText(/in the computed value: The Earth’s rotation [^;]+ kHz; /);
});

test('without kernels the pass says which it needs, and takes them when they come', async ({ page }) => {
  await openFile(page, samplePath(PASS));
  await expect(plotOf(page, 'Sky frequency')).toBeVisible();
  await showPass(page);
  await page.getByRole('button', { name: 'Residuals…' }).click();
  await expect(panelOf(page)).toContainText(/must cover 2010-01-01.*body -999.*planetary ephemeris.*NAIF.*ESA/);
  await expect(plotOf(page, 'Residuals')).toBeHidden();
  expect(await seriousFaults(page)).toEqual([]);
  await dropFile(page, samplePath(KERNEL));
  await expect(fact(page, 'Residuals')).toHaveText(NOISE);
});

test('the example "From an orbit to a residual" works the switches, and checks its questions', async ({ page }) => {
  await page.getByRole('link', { name: 'Guide', exact: true }).click();
  await page.getByRole('link', { name: /From an orbit to a residual.*synthetic/ }).click();
  const lesson = lessonOf(page);
  for (const [shown, told, off] of [
    [plotOf(page, 'Sky frequency'), /both synthetic.*1,440 counts.*48 ranges/],
    [page.getByRole('note').getByText('residual', { exact: true }), /observed 8433651960\.\d+ − computed 8433651960\./],
    [switchOf(page, 'Troposphere'), NOISE],
    // DSS-34 turns at 380 m/s, and 1 m/s is 56 Hz.
    [plotOf(page, 'Residuals'), /r\.m\.s\. 1\d\.?\d? kHz.*about 2\d0 m\/s/, 'The Earth’s rotation'],
    [plotOf(page, 'Residuals'), /Shapiro delay: [\d.]+ mHz, [\d.]+ km.*30° from the Sun/, 'Shapiro delay'],
    [plotOf(page, 'Residuals'), /range: r\.m\.s\. [34]\.\d+ m.*65° to 19°/, 'Troposphere'],
    [switchOf(page, 'Troposphere'), /rotation: .* kHz.*Shapiro: .* mHz.*air: .* mHz/],
  ] as const) {
    await expect(lesson).toContainText(told);
    await expect(shown).toBeInViewport();
    if (off) {
      await expect(switchOf(page, off)).not.toBeChecked();
      const [quoted] = /r\.m\.s\. \S+ \S?Hz/.exec(await lesson.innerText());
      await expect(fact(page, 'Residuals')).toContainText(quoted);
    } else await expect(switchesOff(page)).toHaveCount(0);
    await lesson.getByRole('link', { name: 'Next', exact: true }).click();
  }
  const [clicked, answered] = [0, 1].map((n) => lesson.getByRole('status').nth(n));
  await expect(clicked).toBeEmpty();
  await page.getByRole('listbox', { name: 'Fields of the record' }).getByText('sky_frequency', { exact: true }).click();
  await expect(clicked).toContainText('Right');
  for (const [text, verdict] of [
    ['3.6', 'Not yet'],
    ['1.8 mm/s', 'Right'],
  ]) {
    await lesson.getByLabel('Your answer').fill(text);
    await page.keyboard.press('Enter');
    await expect(answered).toContainText(verdict);
  }
});

test('the example holds over another kernel, and leaves no term off when it is left halfway', async ({ page }) => {
  await showSample(page);
  await openFile(page, wrongKernel());
  await expect(panelOf(page)).toContainText('wrong.bsp');
  await page.goto('./#/example/residual/6');
  await expect(lessonOf(page)).toContainText(/range: r\.m\.s\. [34]\.\d+ m/);
  await expect(switchesOff(page)).toHaveCount(1);
  await page.getByRole('link', { name: 'Back to the files' }).click();
  await expect(switchOf(page, 'The Earth’s rotation')).toBeChecked();
  await expect(switchesOff(page)).toHaveCount(0);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the panel of terms, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./#/example/residual/6');
    await expect(switchOf(page, 'Troposphere')).not.toBeChecked();
    expect(await seriousFaults(page)).toEqual([]);
  });
}
