import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'radioscope-'));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  const file = (name: string, contents: string | Uint8Array) => {
    writeFileSync(join(path, name), contents);
    return join(path, name);
  };
  return { path, file, subfolder: () => mkdtempSync(join(path, 'sub-')) };
}
