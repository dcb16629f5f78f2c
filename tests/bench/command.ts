import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** For Node's `--import`: prints the process's peak memory, in kB, last on standard error. */
export const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** The command as it is shipped, since a loader would add its own time and memory to every figure. */
export function buildCommand(folder: string) {
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', join(ROOT, 'src/tsconfig.lib.json')];
  execFileSync(process.execPath, [...tsc, '--noCheck', '--declaration', 'false', '--outDir', join(folder, 'lib')]);
  const vite = [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--config', join(ROOT, 'vite.command.ts')];
  execFileSync(process.execPath, vite, { env: { ...process.env, RADIOSCOPE_LIB: join(folder, 'lib') } });
  for (const name of ['package.json', 'node_modules']) symlinkSync(join(ROOT, name), join(folder, name));
  return join(folder, 'lib/cli/main.js');
}
