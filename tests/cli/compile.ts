/**
 * Compiles the command once for a run of the tests, which start it hundreds of times: a loader would treble the cost of
 * each start. The modules keep their places, as in the package, so that threads find their scripts.
 */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { transformWithOxc } from 'vite';
import type { TestProject } from 'vitest/node';
import { wasmOf } from '../../vite.wat.ts';

const root = resolve(import.meta.dirname, '../..');
const PAGE_ONLY = /^ui[\\/]/;

/** A module that does not parse fails the tests that load it, and no others. */
async function scriptOf(text: string, path: string) {
  try {
    const typescript = { onlyRemoveTypeImports: true, rewriteImportExtensions: true };
    return (await transformWithOxc(text, path, { typescript, sourcemap: false })).code;
  } catch {
    return text;
  }
}

async function compile(lib: string) {
  rmSync(lib, { recursive: true, force: true });
  for (const name of readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })) {
    if (PAGE_ONLY.test(name) || !/\.(ts|wat|json)$/.test(name)) continue;
    const path = join(root, 'src', name);
    const text = readFileSync(path, 'utf8');
    const target = join(lib, name);
    mkdirSync(dirname(target), { recursive: true });
    if (name.endsWith('.ts')) writeFileSync(target.replace(/ts$/, 'js'), await scriptOf(text, path));
    else if (name.endsWith('.wat')) writeFileSync(target.replace(/wat$/, 'wasm'), await wasmOf(text, path));
    else writeFileSync(target, text);
  }
}

export async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'radioscope-command-'));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), readFileSync(join(root, 'package.json')));
  const lib = join(folder, 'lib');
  await compile(lib);
  project.onTestsRerun(() => compile(lib));
  process.env.RADIOSCOPE_COMPILED = join(lib, 'cli/main.js');
  return () => rmSync(folder, { recursive: true, force: true });
}
