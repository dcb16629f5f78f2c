import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function onPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function isRootOnDebian() {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID="?debian/m.test(readFileSync(release, 'utf8'));
}

export const debianInstall = (name: string) =>
  `apt-get update -qq; apt-get install -y -qq --no-install-recommends ${name} fonts-dejavu-core`;

export function install(browser: string, command: string) {
  console.error(`The browser tests need ${browser}, and none was found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The program that an environment variable names, if it is set. */
export function namedBy(variable: string) {
  const path = process.env[variable];
  if (path && !existsSync(path)) fail(`${variable} is ${path}, but there is no such file.`);
  return path || undefined;
}
