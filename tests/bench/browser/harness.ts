/** Gives a file to a worker in Chromium as a user would: a real File, through an input. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import viteConfig from '../../../vite.config.ts';
import { findChromium } from '../../e2e/chromium.ts';
import { heldByWorkers } from './memory.ts';
import type { Outcome } from './outcome.ts';
import type { Task } from './worker.ts';

export interface FileInChromium {
  version: string;
  /** Returns the milliseconds that it took. */
  stream: () => Promise<number>;
  index: () => Promise<{ milliseconds: number; outcome: Outcome }>;
  /** What heap and array buffers grow by when the file is indexed. Ask before the first `index`. */
  heldBytes: () => Promise<number>;
  /** Any task of the worker, with what it returns and the processor time of all Chromium's processes meanwhile. */
  measure: <Found>(task: Task) => Promise<{ milliseconds: number; busyMilliseconds: number; found: Found }>;
}

async function servePage(outDir: string) {
  await build({
    configFile: false,
    root: import.meta.dirname,
    logLevel: 'warn',
    worker: viteConfig.worker,
    build: { outDir, emptyOutDir: true },
  });
  const server = createServer(sirv(outDir));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function busyMilliseconds(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
}

export async function withFileInChromium(path: string, folder: string, use: (file: FileInChromium) => Promise<void>) {
  const server = await servePage(join(folder, 'page'));
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.setInputFiles('input', path);
    const run = (task: Task) => page.evaluate<{ milliseconds: number; outcome: Outcome }>(`runTask('${task}')`);
    const memory = () => heldByWorkers(browser);
    await use({
      version: browser.version(),
      stream: async () => (await run('stream')).milliseconds,
      index: () => run('index'),
      async measure<Found>(task: Task) {
        const before = await busyMilliseconds(browser);
        const answer = await page.evaluate<{ milliseconds: number; found: Found }>(`runTask('${task}')`);
        return { ...answer, busyMilliseconds: (await busyMilliseconds(browser)) - before };
      },
      async heldBytes() {
        await run('load');
        const before = await memory();
        await run('index');
        return (await memory()) - before;
      },
    });
  } finally {
    await browser.close();
    server.close();
  }
}
