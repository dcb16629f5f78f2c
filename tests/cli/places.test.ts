import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deliveryFiles } from '../../src/node/delivery/places.ts';
import { scratchFolder } from '../fixtures/scratch.ts';

const scratch = scratchFolder();
const HANDLES = '/proc/self/fd';

test.skipIf(!existsSync(HANDLES))('many open files hold few handles, and all can be read', async () => {
  const names = Array.from({ length: 200 }, (_, n) => `file ${100 + n}`);
  const files = deliveryFiles(names.map((path) => ({ path, size: 8, place: scratch.file(path, path) })));
  const before = readdirSync(HANDLES).length;
  const sources = [];
  for (const name of names) sources.push(await files.open(name));
  expect(readdirSync(HANDLES).length - before).toBeLessThan(30);
  for (const [n, source] of sources.entries()) {
    expect(Buffer.from(await source.read(0, 99)).toString()).toBe(names[n]);
    expect(Buffer.from(await source.stream(5, 8).next(0)).toString()).toBe(String(100 + n));
    await source.close?.();
  }
});
