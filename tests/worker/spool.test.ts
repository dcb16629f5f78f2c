import { afterEach, expect, test, vi } from 'vitest';
import { spool } from '../../src/worker/spool.ts';

/** A stand-in for the browser's private storage. `fail` is asked before each write, and before the close. */
function stubStorage(fail = () => undefined) {
  const files = new Map();
  const getFileHandle = async (name) => {
    const parts = [];
    files.set(name, parts);
    const step = (kind) => async (part) => {
      const errorName = fail(kind, parts.length);
      if (errorName) throw new DOMException('the words of the browser', errorName);
      if (part) parts.push(part);
    };
    return {
      createWritable: async () => ({ write: step('write'), close: step('close'), abort: async () => undefined }),
      getFile: async () => new Blob(parts),
    };
  };
  const folder = { getFileHandle, removeEntry: async (name) => void files.delete(name) };
  vi.stubGlobal('navigator', { storage: { getDirectory: async () => ({ getDirectoryHandle: async () => folder }) } });
  return files;
}

/** 27 MB, of which the first 18 are held before the storage is opened. */
async function* longExport() {
  for (const fill of [1, 2, 3]) yield new Uint8Array(9e6).fill(fill);
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['in private storage', () => stubStorage(), 1],
  ['in memory, where there is no such storage', () => vi.stubGlobal('navigator', {}) && new Map(), 0],
])('a long export is gathered whole and in order %s', async (_, prepare, stored) => {
  const files = prepare();
  const bytes = new Uint8Array(await (await spool(longExport())).arrayBuffer());
  expect([bytes.length, bytes[0], bytes[9e6 - 1], bytes[9e6], bytes[18e6], files.size]).toEqual([
    27e6,
    1,
    1,
    2,
    3,
    stored,
  ]);
});

// Chromium gives each of these names for one and the same full storage.
test.each([
  ['NotReadableError', 'write', 0],
  ['AbortError', 'write', 1],
  ['QuotaExceededError', 'write', 1],
  ['QuotaExceededError', 'close', 2],
])('%s at a %s says that there is no room, and leaves no file', async (name, failing, after) => {
  const files = stubStorage((kind, written) => (kind === failing && written === after ? name : undefined));
  await expect(spool(longExport())).rejects.toThrow('no room for this export');
  expect(files.size).toBe(0);
});

test('a failure of what is exported keeps its own cause, and leaves no file', async () => {
  const files = stubStorage();
  const cancelled = new DOMException('cancelled', 'AbortError');
  async function* cutShort() {
    yield* longExport();
    throw cancelled;
  }
  await expect(spool(cutShort())).rejects.toBe(cancelled);
  expect(files.size).toBe(0);
});
