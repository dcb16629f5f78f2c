import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FINDINGS_PAGE, findingsPage, sourceModules } from './findingsPage.ts';

const page = readFileSync(FINDINGS_PAGE, 'utf8');

test('docs/findings.md is up to date', async () => {
  expect(page, 'Run `npm run docs`.').toBe(await findingsPage());
}, 60_000);

test('it has every code that the source writes beside a severity', () => {
  const beside =
    /'(\w+)',\s*(?:severity: )?'(?:error|warning|note)',\s*(?:title|['"`])|\b(?:error|warning|note)\(\s*'(\w+)',/g;
  const codes = sourceModules()
    .filter(({ text }) => /FindingKind|\bkind\(/.test(text))
    .flatMap(({ text }) => [...text.matchAll(beside)].map((match) => match[1] ?? match[2]))
    .filter((code) => code !== 'error');
  expect(codes).toEqual(expect.arrayContaining(['truncated', 'empty_file', 'zip_corrupt']));
  expect(codes.filter((code) => !page.includes(`| \`${code}\` |`))).toEqual([]);
});
