import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '../..');
const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => join('docs', path)),
];

/** Without its blocks of code. */
const proseOf = (path: string) => readFileSync(resolve(root, path), 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them: a repeated heading gets -1, -2 and so on. */
function anchorsOf(prose: string) {
  const slugs = [...prose.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, n) => {
    const earlier = slugs.slice(0, n).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function brokenLinks(page: string, prose: string) {
  const links = [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? resolve(root, dirname(page), path) : resolve(root, page);
    return !existsSync(target) || (!!anchor && !anchorsOf(proseOf(target)).includes(anchor));
  });
}

const paddedRows = (prose: string) =>
  prose.split('\n').filter((line) => line.startsWith('|') && / {2}\||\| {2}|-{4}:? ?\|/.test(line));

test('every relative link of the docs leads to a file, and to a heading in it', () => {
  expect(brokenLinks('README.md', '[a](docs/none.md) [b](docs/limits.md#none) [c](#limits)')).toEqual([
    'docs/none.md',
    'docs/limits.md#none',
  ]);
  expect(PAGES.flatMap((page) => brokenLinks(page, proseOf(page)).map((link) => `${page}: ${link}`))).toEqual([]);
});

test('no table of the docs is padded', () => {
  expect(paddedRows('| a   | b |\n| ---- | --- |\n| a | |\n|---|---:|')).toEqual(['| a   | b |', '| ---- | --- |']);
  expect(PAGES.flatMap((page) => paddedRows(proseOf(page)).map((row) => `${page}: ${row}`))).toEqual([]);
});
