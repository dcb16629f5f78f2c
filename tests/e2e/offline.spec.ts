import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import sirv from 'sirv';
import { pageFolder } from '../../src/cli/installation.ts';
import { samplePath } from '../fixtures/corpus.ts';
import { cell, openFile, showView } from './page.ts';

const FOLDER = 'tools/radio science/';
const NEW_VERSION = 'next';

/** Changes the page as a new build would: the service worker lists each file with its MD5. */
function publishUpdate(folder: string) {
  const md5 = (text: string) => createHash('md5').update(text).digest('hex');
  const [html, worker] = ['index.html', 'sw.js'].map((name) => readFileSync(join(folder, name), 'utf8'));
  const newHtml = html.replace('<html', `<html data-version="${NEW_VERSION}"`);
  expect(worker).toContain(md5(html));
  writeFileSync(join(folder, 'index.html'), newHtml);
  writeFileSync(join(folder, 'sw.js'), worker.replace(md5(html), md5(newHtml)));
}

/** A static host with the page in a sub-folder, which the browser has visited once. */
const test = base.extend<{ host: { folder: string; url: string; stop: () => void } }>({
  host: async ({ page }, run, testInfo) => {
    const root = testInfo.outputPath('host');
    const folder = join(root, FOLDER);
    cpSync(pageFolder, folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${FOLDER}`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await run({ folder, url: page.url(), stop });
    stop();
  },
});
test.use({ serviceWorkers: 'allow' });

async function fetchUpdate(page: Page) {
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => page.evaluate(async () => !!(await navigator.serviceWorker.ready).waiting)).toBe(true);
}

test('after one visit to a sub-folder, the app, its samples and its guide work without the host', async ({
  page,
  host,
}) => {
  host.stop();
  await page.reload();
  const app = await page.evaluate(async () => {
    const { href } = document.querySelector<HTMLLinkElement>('link[rel=manifest]');
    const { start_url, display, icons } = await (await fetch(href)).json();
    const widthOf = async ({ src }) => (await createImageBitmap(await (await fetch(new URL(src, href))).blob())).width;
    return { start: new URL(start_url, href).href, display, widths: await Promise.all(icons.map(widthOf)) };
  });
  expect(app).toEqual({ start: page.url(), display: 'standalone', widths: [192, 512] });

  await page.getByRole('button', { name: /MESSENGER, 4 June 2007/ }).click();
  await showView(page, 'Records');
  await expect(cell(page, 0, 'observable')).toContainText('382738.663803100');
  await page.goto(`${app.start}?from=elsewhere#/guide/topics/doppler`);
  await expect(page.getByRole('heading', { name: /Doppler/ }).first()).toBeVisible();
});

test('the browser has no objection to installing it from a sub-folder', async ({ host, playwright, launchOptions }) => {
  // A test's own context is incognito, where nothing can be installed.
  const profile = await playwright.chromium.launchPersistentContext('', { ...launchOptions, serviceWorkers: 'allow' });
  try {
    const tab = await profile.newPage();
    const session = await profile.newCDPSession(tab);
    const objectionsAt = async (url: string) => {
      await tab.goto(url);
      return (await session.send('Page.getInstallabilityErrors')).installabilityErrors.map(({ errorId }) => errorId);
    };
    expect(await objectionsAt(`${host.url}licences.txt`)).toContain('no-manifest');
    expect(await objectionsAt(host.url)).toEqual([]);
    expect(await session.send('Page.getAppManifest')).toMatchObject({ errors: [], parsed: { scope: host.url } });
  } finally {
    await profile.close();
  }
});

test('an update waits while a file or another tab is open, and then replaces the cached version', async ({
  page,
  context,
  host,
}) => {
  const home = page.url();
  await openFile(page, samplePath('odf-messenger-2007-155.dat'));
  publishUpdate(host.folder);
  await fetchUpdate(page);
  host.stop();

  const other = await context.newPage();
  await other.goto(home);
  await other.getByRole('button', { name: /MESSENGER, 4 June 2007/ }).click();
  await expect(other.getByLabel('Read as')).toBeVisible();
  await expect(other.locator('html')).not.toHaveAttribute('data-version');
  await other.close();
  await showView(page, 'Records');
  await expect(cell(page, 0, 'observable')).toContainText('382738.663803100');
  await expect(page.locator('html')).not.toHaveAttribute('data-version');

  await expect
    .poll(() => page.evaluate(async () => (await navigator.locks.query()).held.filter(({ mode }) => mode === 'shared')))
    .toHaveLength(1);
  await page.reload({ waitUntil: 'commit' });
  await expect(page.locator('html')).toHaveAttribute('data-version', NEW_VERSION);
});
