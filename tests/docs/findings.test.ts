import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KNOWN_CODES } from '../../src/cli/knownCodes.ts';
import { sourceModules } from './definedKinds.ts';
import { generatedFiles } from './findingsPage.ts';

test('the manual’s finding codes, and those that --ignore knows, are up to date', async () => {
  for (const { name, path, text } of await generatedFiles()) {
    expect(readFileSync(path, 'utf8'), `${name}: run \`npm run docs\`.`).toBe(text);
  }
}, 60_000);

test('they hold every code that the source writes beside a severity', () => {
  const beside =
    /'(\w+)',\s*(?:severity: )?'(?:error|warning|note)',\s*(?:title|['"`])|\b(?:error|warning|note)\(\s*'(\w+)',/g;
  const codes = sourceModules()
    .filter(({ text }) => /FindingKind|\bkind\(|severity: '/.test(text))
    .flatMap(({ text }) => [...text.matchAll(beside)].map((match) => match[1] ?? match[2]))
    .filter((code) => code !== 'error');
  expect(codes).toEqual(expect.arrayContaining(['truncated', 'empty_file', 'zip_corrupt']));
  expect(codes.filter((code) => !KNOWN_CODES.has(code))).toEqual([]);
});
