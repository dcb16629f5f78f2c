import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

const root = resolve(import.meta.dirname, '../..');

/** The command, as compile.ts has compiled it for this run of Vitest. */
export const RADIOSCOPE = [process.execPath, process.env.RADIOSCOPE_COMPILED];

export function start([command, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  return spawn(command, args, { cwd: root, env: { ...process.env, ...env } });
}

export async function outcome(child: ChildProcess) {
  const result = { stdout: '', stderr: '' };
  child.stdout?.setEncoding('utf8').on('data', (text) => (result.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (result.stderr += text));
  const [code] = await once(child, 'close');
  return { ...result, code };
}

export const radioscope = (...args: string[]) => outcome(start([...RADIOSCOPE, ...args]));

/** Serves the page on a free port. */
export async function startServer(command: string[], env: NodeJS.ProcessEnv) {
  const child = start([...command, '--no-browser', '--port', '0'], env);
  const ended = outcome(child);
  const first = await Promise.race([once(child.stdout, 'data'), ended]);
  if (!Array.isArray(first)) throw new Error(`The server did not start: ${first.stderr}`);
  return { url: String(first[0]).trim(), stop: () => (child.kill(), ended) };
}
