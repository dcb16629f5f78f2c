/** The main path of each of the three uses, in stock Firefox. The other specs say where the values come from. */
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { TINY_CORE, TINY_LABEL } from '../fixtures/tinyDictionaries.ts';
import { test } from './firefoxTab.ts';

// One after another, so that Firefox starts once.
test.describe.configure({ mode: 'default' });

const VIEW = '[role=tab]';
const MEANING = '[aria-label="Meaning of the field"]';
const observable = (position: number) => `[role=grid] [aria-rowindex="${position + 2}"] [data-column=observable]`;

function written(name: string, content: string | Uint8Array) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

test('Firefox plots a real ODF, shows the bits of a cell, and exports the rows', async ({ tab }) => {
  const name = 'odf-messenger-2007-155.dat';
  await tab.open(samplePath(name));
  await tab.expectText('[role=tabpanel]').toContain('DSS-63, Madrid');
  await tab.expectDrawn('Plot of Sky frequency', 30);

  await tab.click(VIEW, 'Records');
  await tab.expectText(observable(0)).toBe('-382738.663803100 Hz');
  await tab.click(observable(1));
  const stored = [...sampleBytes(name).subarray(224, 232)].map((byte) => byte.toString(16).padStart(2, '0'));
  await tab.expectText('.digits .selected').toBe(stored.join(' '));
  await tab.expectText(MEANING).toContain('= -382671.495413779');
  const bits = (await tab.texts('.bit.own')).join('');
  expect(bits).toBe(BigInt(`0x${stored.join('')}`).toString(2));

  const values = (await tab.savedRows('Export', 'Save as CSV')).map((row) => row.observable);
  expect([values.length, values[0], values[10]]).toEqual([11, '-382738.663803100', '-382123.362613677']);
});

test('Firefox gives a pass its noise, and its residuals once there is a kernel', async ({ tab }) => {
  await tab.open(samplePath('odf-synthetic-orbit.dat'));
  await tab.expectDrawn('Plot of Sky frequency', 500);
  await tab.click(VIEW, 'Passes');
  // 3 mHz and 0.14 m of noise are planted.
  await tab.expectText('.pass-table').toMatch(/1,440 × 10 s(2\.[7-9]\d*|3|3\.[0-2]\d*) mHz/);
  await tab.click('.pass-table button', 'DSS-34 · two-way · X band');
  await tab.open(samplePath('spk-synthetic-orbit.bsp'));
  await tab.expectText('.pass-facts > div').toMatch(/Residuals[^A-Z]*r\.m\.s\. (2\.[89]\d?|3|3\.[01]\d?) mHz/);
  await tab.expectText('.pass-facts > div').toMatch(/Range residuals[^A-Z]*r\.m\.s\. 0\.1[1-7]\d? m/);
  await tab.expectDrawn('Plot of Residuals', 500);
});

test('Firefox draws a spectrogram, and tracks the carrier', async ({ tab }) => {
  await tab.open(samplePath('rsr-synthetic-occultation.dat'));
  await tab.click(VIEW, 'Signal');
  await tab.click('button', 'Track the carrier');
  await tab.expectText('.track-status').toContain('intervals of');
  await tab.expectDrawn('Spectrogram', 10_000);
  const row = (await tab.savedRows('Save', 'Carrier track')).find(({ time }) => time.includes('07:00:10.5'));
  expect(Math.abs(Number(row.sky_frequency_hz) - 8_427_206_189.373)).toBeLessThan(0.02);
});

test('Firefox checks a zipped delivery, and validates its label against schemas', async ({ tab }) => {
  const dashboard = '[aria-label=Dashboard]';
  await tab.open(written('delivery.zip', zipSync({ 'a.xml': Buffer.from(TINY_LABEL.replace('>Mars', '>Pluto')) })));
  await tab.expectText(dashboard).toContain('https://example.invalid/CORE.xsd');
  await tab.open(...Object.entries(TINY_CORE).map(([name, text]) => written(name, text)));
  await tab.expectText(dashboard).toContain('title is "Pluto". Choose Mars or Venus.');
  await tab.expectText('[aria-label=Verdict]').toMatch(/[1-9] error/);
  await tab.click(`${dashboard} button`, 'line 9');
  await tab.expectText('.address.current').toBe('9');
});

test('Firefox teaches a lesson of the guide, and checks an answer', async ({ tab, baseURL }) => {
  const lesson = '[aria-label="Worked example"]';
  await tab.page.goto(`${baseURL}#/example/odf/4`);
  await tab.expectText(MEANING).toMatch(/^observable_whole/);
  await tab.expectText(lesson).toContain('4294584558 − 2^32 = -382738');
  await tab.click(`${lesson} a`, 'Next');
  await tab.expectText(MEANING).toMatch(/^observable_fraction/);
  await tab.click(`${lesson} nav a`, '9');
  await tab.click('[aria-label="Your answer"]');
  await tab.page.keyboard.type('-382,671.5 Hz');
  await tab.page.keyboard.press('Enter');
  await tab.expectText(`${lesson} [role=status]`).toContain('Right');
});
