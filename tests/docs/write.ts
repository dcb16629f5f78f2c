/** Rewrites the generated page of the manual: `npm run docs`. */
import { writeFileSync } from 'node:fs';
import { FINDINGS_PAGE, findingsPage } from './findingsPage.ts';

writeFileSync(FINDINGS_PAGE, await findingsPage());
