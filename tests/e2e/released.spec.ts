import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { dataPath, lostFrom } from '../released/facts.ts';
import { linkFacts, settingFacts } from '../released/page.ts';
import { test } from './page.ts';

test('links of the release lead where they led', async ({ page, baseURL }) => {
  test.slow();
  expect(lostFrom('links', await linkFacts(page, baseURL))).toEqual([]);
});

test('settings that the release stored show as they did there', async ({ page, baseURL }) => {
  const stored = readFileSync(dataPath('written/settings.json'), 'utf8');
  expect(lostFrom('settings', await settingFacts(page, baseURL, stored))).toEqual([]);
});
