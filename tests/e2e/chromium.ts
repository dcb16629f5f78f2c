import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function isRootOnDebian() {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID="?debian/m.test(readFileSync(release, 'utf8'));
}

function install() {
  const command = isRootOnDebian()
    ? 'apt-get update -qq; apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core'
    : 'npx playwright install --no-shell chromium';
  console.error(`The browser tests need Chromium, and none was found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return installed();
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The browser that CHROMIUM_PATH names, else one that is installed, else one fetched now. */
export function findChromium() {
  const named = process.env.CHROMIUM_PATH;
  if (named) return existsSync(named) ? named : fail(`CHROMIUM_PATH is ${named}, but there is no such file.`);
  return (
    installed() ??
    install() ??
    fail('Chromium could not be fetched. Install Chromium or Chrome, and put it on PATH or name it in CHROMIUM_PATH.')
  );
}
