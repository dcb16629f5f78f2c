/** Installs the package outside the checkout, from `npm pack` and from the last commit by git URL, and uses it. */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../e2e/chromium.ts';
import { COMMAND_CHECKS } from './commands.ts';
import { checkBrowserExamples, checkNodeExamples } from './examples.ts';
import { checkPage } from './page.ts';
import { install, type Project, root, run } from './project.ts';

const scratch = mkdtempSync(join(tmpdir(), 'radioscope-package-'));

async function fromTarball() {
  await run(root, ['npm', 'pack', '--loglevel=warn', '--pack-destination', scratch]);
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  return install(join(scratch, 'packed'), join(scratch, tarball));
}

async function fromGit() {
  const commit = (await run(root, ['git', 'rev-parse', 'HEAD'])).trim();
  return install(join(scratch, 'cloned'), `git+${pathToFileURL(root).href}#${commit}`);
}

/** A check that fails does not keep the later ones from reporting. */
async function use(origin: string, project: Project) {
  const browser = await chromium.launch(chromiumOptions());
  for (const check of [...COMMAND_CHECKS, checkNodeExamples, checkBrowserExamples, checkPage]) {
    try {
      await check(project, browser);
      console.log(`From ${origin}: ${check.name} passed`);
    } catch (error) {
      console.error(`From ${origin}: ${check.name} FAILED\n`, error);
      process.exitCode = 1;
    }
  }
  await browser.close();
}

const outcomes = await Promise.allSettled([
  fromTarball().then((project) => use('the tarball', project)),
  fromGit().then((project) => use('the git URL', project)),
]);
rmSync(scratch, { recursive: true, force: true });
for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
