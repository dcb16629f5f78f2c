/** Every example of docs/library.md, as it stands there: type-checked, run, and held to the output printed below it. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type Browser, expect, type Locator } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import { chosen, DICTIONARIES, WRONG_TITLE } from './labels.ts';
import { type Project, root, run } from './project.ts';

const manual = readFileSync(join(root, 'docs/library.md'), 'utf8');
const blocks = [...manual.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text]) => ({ language, text }));

/** Those for a browser start with their file's name. */
const examples = blocks.flatMap(({ language, text: code }, n) => {
  if (language === 'text') return [];
  const named = /^\/\/ (\S+)\n/.exec(code)?.[1];
  const output = blocks.slice(n).find((block) => block.language === 'text').text;
  return [{ name: named ?? `example${n}.ts`, isForNode: !named, code, output }];
});

/** Each line would pass if the types were `any`. */
const MISUSES = `
import { checkDelivery, observations, open, passes } from 'radioscope';
import * as browser from 'radioscope/browser';
// @ts-expect-error
(await open('a')).noSuchMember;
// @ts-expect-error
await observations('a', { kind: 'doppler' });
// @ts-expect-error
(await passes('a')).passes[0].noise.toFixed();
// @ts-expect-error
(await checkDelivery('a')).files[0].bytes.length;
// @ts-expect-error
await browser.open('a path');
for await (const row of (await open('a')).rows({ numbers: 'float' })) {
  const cell: number | string | browser.Instant | null = row.a;
}
`;

const filesOf = (some: typeof examples) => Object.fromEntries(some.map(({ name, code }) => [name, code]));

export async function checkNodeExamples(project: Project) {
  const typed = { ...filesOf(examples.filter(({ name }) => name.endsWith('.ts'))), 'misuses.ts': MISUSES };
  project.write(typed, 'typed');
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2023'];
  await run(project.path('typed'), [join(root, 'node_modules/.bin/tsc'), ...flags, ...Object.keys(typed)]);

  const forNode = examples.filter(({ isForNode }) => isForNode);
  for (const call of ['open', 'observations', 'passes', 'residuals', 'ephemeris', 'checkDelivery']) {
    assert.ok(
      forNode.some(({ code }) => code.includes(`await ${call}(`)),
      `The manual has an example of ${call}.`,
    );
  }
  for (const { code, output } of forNode) {
    project.write({ 'example.js': code });
    assert.equal(await run(project.folder, [process.execPath, 'example.js']), output);
  }
}

/** What a user does on each page of the manual. */
const USES: Record<string, (inputs: Locator, project: Project) => Promise<void>> = {
  page: (inputs, { path }) =>
    inputs.first().setInputFiles([path('samples/odf-synthetic-orbit.dat'), path('samples/spk-synthetic-orbit.bsp')]),
  async check(inputs) {
    await inputs.first().setInputFiles(chosen(DICTIONARIES));
    await inputs.last().setInputFiles(chosen({ 'a.xml': WRONG_TITLE }));
  },
};

async function bundle(project: Project) {
  const [forBrowser, pages] = [examples.filter(({ isForNode }) => !isForNode), Object.keys(USES)];
  assert.deepEqual(forBrowser.map(({ name }) => name).sort(), ['check.ts', 'page.ts', 'vite.config.js', 'worker.ts']);
  project.write(filesOf(forBrowser), 'site');
  for (const page of pages) {
    const body = `${'<input type="file" multiple>'.repeat(2)}<script type="module" src="./${page}.ts"></script>`;
    project.write({ [`${page}.html`]: `<!doctype html><link rel="icon" href="data:,">${body}` }, 'site');
  }
  const input = pages.map((page) => project.path(`site/${page}.html`));
  await build({ root: project.path('site'), logLevel: 'error', build: { rolldownOptions: { input } } });
  return project.path('site/dist');
}

export async function checkBrowserExamples(project: Project, browser: Browser) {
  const server = createServer(sirv(await bundle(project)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    for (const [name, use] of Object.entries(USES)) {
      const page = await browser.newPage();
      let printed = '';
      page.on('console', (message) => (printed += `${message.text()}\n`));
      page.on('pageerror', (error) => (printed += `${error.message}\n`));
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}.html`);
      await use(page.locator('input'), project);
      const { output } = examples.find((example) => example.name === `${name}.ts`);
      await expect.poll(() => printed, { timeout: 60_000 }).toBe(output);
      await page.close();
    }
  } finally {
    server.close().closeAllConnections();
  }
}
