/** Each lint and import rule is run on a small project that breaks it, to show that it can fail. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { ICruiseResult } from 'dependency-cruiser';
import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { scratchFolder } from '../fixtures/scratch.ts';

const root = resolve(import.meta.dirname, '../..');

/** A file, its text and the rules that it breaks. */
type Case = [path: string, text: string, ...broken: string[]];

function project(cases: Case[]) {
  const { path, file } = scratchFolder();
  for (const name of ['package.json', 'tsconfig.json', 'eslint.config.js'])
    copyFileSync(join(root, name), join(path, name));
  symlinkSync(join(root, 'node_modules'), join(path, 'node_modules'));
  for (const [name, text] of cases) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    file(name, text);
  }
  const run = (tool: string, ...args: string[]) =>
    spawnSync(join(root, 'node_modules/.bin', tool), args, { cwd: path, encoding: 'utf8' });
  return {
    path,
    run,
    expected: cases.flatMap(([name, , ...broken]) => broken.map((rule) => `${name} ${rule}`)).sort(),
  };
}

const LEAF = 'export const x = 1; export type X = number;';
const uses = (path: string) => `export { x } from '${path}';`;

const imports = project([
  ...[
    'core/leaf',
    'formats/kin/leaf',
    'formats/kin/a/format',
    'formats/kin/b/format',
    'export/leaf',
    'products/leaf',
    'archive/leaf',
    'worker/client',
    'worker/leaf',
    'cli/leaf',
    'ui/leaf',
  ].map((name): Case => [`src/${name}.ts`, LEAF]),
  ['src/formats/registry.ts', uses('./kin/a/format.ts')],
  ['src/formats/kin/a/own.ts', uses('./format.ts')],
  ['src/formats/kin/b/shares.ts', uses('../leaf.ts')],
  ['src/archive/down.ts', uses('../export/leaf.ts')],
  ['src/ui/client.ts', uses('../worker/client.ts')],
  ['src/ui/core.ts', uses('../core/leaf.ts')],
  ['src/ui/types.ts', "import type { X } from '../formats/kin/leaf.ts'; export type Y = X;"],
  ['src/cli/node.ts', uses('node:fs')],
  ['src/node/node.ts', uses('node:fs')],
  ['src/core/up.ts', uses('../formats/kin/leaf.ts'), 'core-direction'],
  ['src/containers/up.ts', uses('../formats/kin/leaf.ts'), 'containers-direction'],
  ['src/formats/kin/a/up.ts', uses('../../../export/leaf.ts'), 'formats-analysis-direction'],
  ['src/analysis/format.ts', uses('../formats/kin/leaf.ts'), 'formats-analysis-direction'],
  ['src/tracking/format.ts', uses('../formats/kin/leaf.ts'), 'knows-no-format'],
  ['src/export/product.ts', uses('../products/leaf.ts'), 'export-direction'],
  ['src/export/delivery.ts', uses('../archive/leaf.ts'), 'export-direction'],
  ['src/worker/up.ts', uses('../ui/leaf.ts'), 'worker-node-direction'],
  ['src/cli/page.ts', uses('../worker/leaf.ts'), 'command-without-page'],
  ['src/index.ts', uses('./cli/leaf.ts'), 'library-below-command'],
  ['src/browser.ts', uses('./node/node.ts'), 'browser-entry-without-node'],
  ['src/formats/kin/b/other.ts', uses('../a/format.ts'), 'formats-apart'],
  ['src/formats/kin/knows.ts', uses('./a/format.ts'), 'formats-apart'],
  ['src/ui/decoder.ts', uses('../formats/kin/leaf.ts'), 'ui-through-client'],
  ['src/ui/worker.ts', uses('../worker/leaf.ts'), 'ui-through-client'],
  ['src/core/node.ts', uses('node:fs'), 'node-in-its-rooms'],
  ['src/cli/dev.ts', uses('comlink'), 'shipped-needs-dependency'],
  ['src/core/one.ts', uses('./two.ts'), 'no-cycle'],
  ['src/core/two.ts', uses('./one.ts')],
  ['src/core/lost.ts', uses('./absent.ts'), 'resolvable'],
]);

test('each import rule catches its breach, and lets the allowed imports be', () => {
  const { stdout } = imports.run('depcruise', 'src', '--config', join(root, '.ci/imports.cjs'), '-T', 'json');
  const { violations } = (JSON.parse(stdout) as ICruiseResult).summary;
  expect(violations.map(({ from, rule }) => `${from} ${rule.name}`).sort()).toEqual(imports.expected);
});

const lint = project([
  ['src/core/leaf.ts', LEAF],
  ['src/core/any.ts', 'export type Loose = any;', 'no-explicit-any'],
  ['src/core/bare.ts', 'export function one() { return 1; }', 'explicit-function-return-type'],
  ['src/core/floats.ts', 'Promise.resolve(1);', 'no-floating-promises'],
  ['src/core/dom.ts', 'export const title = document.title;', 'no-restricted-globals'],
  ['src/ui/loads.ts', "import { type X } from '../core/leaf.ts'; export type Y = X;", 'no-import-type-side-effects'],
  [
    'src/ui/hook.ts',
    'declare function useX(): void; export function useY(a: boolean): void { if (a) useX(); }',
    'rules-of-hooks',
  ],
  ['tests/bare.ts', 'export function one() { return 1; }'],
  ['tests/unused.ts', 'const unused = 1;', 'no-unused-vars'],
]);

test('ESLint holds the source to types and hooks, and reads the tests too', () => {
  const { stdout, status } = lint.run('eslint', '.', '--format', 'json');
  const found = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${relative(lint.path, filePath)} ${ruleId?.split('/').at(-1)}`),
  );
  expect([found.sort(), status]).toEqual([lint.expected, 1]);
});
