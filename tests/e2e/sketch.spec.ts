import { expect } from '@playwright/test';
import { syntheticOdf } from '../fixtures/odf.ts';
import { openFile, test } from './page.ts';

test('a large file shows a sketch, marked as one, until its plot is whole', async ({ page }) => {
  // The passes cannot be judged until their code arrives.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.context().route('**/tracking-*.js', (route) => held.then(() => route.continue()));
  await openFile(page, { name: 'large.dat', bytes: syntheticOdf(250_000) });
  const sketch = page.getByRole('region', { name: 'Sketch' });
  await expect(sketch.getByRole('img', { name: 'Sketch of Doppler' })).toBeVisible();
  await expect(sketch).toContainText('pieces spread over the file');
  release();
  await expect(sketch).toBeHidden({ timeout: 60_000 });
  await expect(page.getByRole('application', { name: 'Plot of Sky frequency' })).toBeVisible();
});
