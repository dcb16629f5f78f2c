/** A user's project outside the checkout, with the package installed in it. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { outcome } from '../cli/running.ts';

export const root = resolve(import.meta.dirname, '../..');

/** Gives standard output, and fails on another exit code. */
export async function run(cwd: string, [command, ...args]: string[], expected = 0) {
  const { code, stdout, stderr } = await outcome(spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] }));
  assert.equal(code, expected, `${[command, ...args].join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

export function projectIn(folder: string) {
  return {
    folder,
    bin: join(folder, 'node_modules/.bin/radioscope'),
    path: (name: string) => join(folder, name),
    write(files: Record<string, string | Uint8Array>, within = '') {
      for (const [name, contents] of Object.entries(files)) {
        const path = join(folder, within, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, contents);
      }
    },
  };
}

export type Project = ReturnType<typeof projectIn>;

export async function install(folder: string, specifier: string) {
  const project = projectIn(folder);
  project.write({ 'package.json': '{"private": true, "type": "module"}' });
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier]);
  cpSync(project.path('node_modules/radioscope/dist/page/samples'), project.path('samples'), { recursive: true });
  return project;
}
