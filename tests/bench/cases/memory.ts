/** What the page and its workers hold while a 1 GB file is worked on, and once it is closed. */
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeSyntheticAtdf } from '../../fixtures/atdf.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { writeSyntheticRsr } from '../../fixtures/rsr.ts';
import { writeSyntheticTnf } from '../../fixtures/tnf.ts';
import { emptyPage, openFile, showTab, type Site, until, untilIdle, withBuiltPage } from '../browser/builtPage.ts';
import { heldByPage, heldByWorkers } from '../browser/memory.ts';
import { reportLimit } from '../measure.ts';

const WRITERS: Record<string, (path: string) => unknown> = {
  odf: (path) => writeSyntheticOdf(path, 27_800_000),
  tnf: (path) => writeSyntheticTnf(path, 1e9),
  atdf: (path) => writeSyntheticAtdf(path, 40),
  rsr: (path) => writeSyntheticRsr(path, { seconds: 500 }),
};
/** For the code of the views and the format, which stays loaded. */
const KEPT_MB = 15;
/** The spectral pool ends after ten idle seconds. */
const POOL_ENDS_MS = 11_000;

async function visitViews(page: Page, format: string) {
  await until(page, '[role=tab]');
  for (const view of ['Overview', 'Plots', format === 'rsr' ? 'Signal' : 'Records']) {
    await showTab(page, view);
    await untilIdle(page);
  }
  if (format === 'rsr') return;
  await page.getByRole('columnheader').nth(1).click();
  await untilIdle(page);
}

async function measure(site: Site, format: string, path: string) {
  const page = await emptyPage(site);
  const megabytes = async () => ((await heldByPage(page)) + (await heldByWorkers(site.browser))) / 1e6;
  const empty = await megabytes();
  await openFile(page, path);
  await visitViews(page, format);
  const aim = statSync(path).size / 1e7 + 150;
  reportLimit(
    `Held with 1 GB of ${format} open, after its plots and a sort or a spectrogram`,
    await megabytes(),
    aim,
    'MB',
  );
  await page.getByRole('button', { name: /^Close/ }).click();
  await page.waitForTimeout(format === 'rsr' ? POOL_ENDS_MS : 500);
  reportLimit('Held once it is closed, beyond what the empty page held', (await megabytes()) - empty, KEPT_MB, 'MB');
  await page.close();
}

export const run = (folder: string) =>
  withBuiltPage(folder, async (site) => {
    for (const [format, write] of Object.entries(WRITERS)) {
      const path = join(folder, `synthetic.${format}`);
      await write(path);
      await measure(site, format, path);
      rmSync(path);
    }
  });
