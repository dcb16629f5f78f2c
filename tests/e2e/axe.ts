import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/**
 * Every rule is run, but what passes is not described, which is most of axe's work. Its legacy mode spares a second tab
 * for each run, and differs only for frames of other origins, of which the page has none.
 */
export async function violationsIn(page: Page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  return (await axe.analyze()).violations;
}
