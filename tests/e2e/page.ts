import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';

/** Starts on the empty page, and fails on any error in it or any request to another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(baseURL) || faults.push(request.url()),
    );
    await page.goto('./');
    await run(page);
    expect(faults).toEqual([]);
  },
});

export async function openFile(page: Page, file: string | string[] | { name: string; bytes: Uint8Array }) {
  const chosen =
    typeof file === 'object' && 'bytes' in file
      ? { name: file.name, mimeType: '', buffer: Buffer.from(file.bytes) }
      : file;
  await page.locator('input[type=file]').first().setInputFiles(chosen);
  await expect(page.getByLabel('Read as')).toBeVisible({ timeout: 60_000 });
}

export async function dropFile(page: Page, path: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [basename(path), [...readFileSync(path)]] as const,
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export const showView = (page: Page, name: string) => page.getByRole('tab', { name }).click();

/** By its place among the rows shown, from 0. */
export const cell = (page: Page, position: number, column: string) =>
  page.locator(`[role=grid] [aria-rowindex="${position + 2}"] [data-column=${column}]`);

export async function downloadOf(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), contents: readFileSync(await download.path()) };
}
