import { join, resolve } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './chromium.ts';

const root = resolve(import.meta.dirname, '../..');
/** With its own RADIOSCOPE_PORT, and RADIOSCOPE_PAGE for the folder of a built page, a run can go beside another. */
const port = process.env.RADIOSCOPE_PORT ?? '8421';
const url = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: join(root, 'test-results', `browser-${port}`),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: [['list'], ['json', { outputFile: join(root, 'test-results/browser.json') }]],
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: chromiumOptions(),
  },
  webServer: { command: `node --import tsx src/cli/main.ts --no-browser --port ${port}`, cwd: root, url },
});
