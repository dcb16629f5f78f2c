/** Rewrites what is generated from the source: `npm run docs`. */
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './findingsPage.ts';

for (const { path, text } of await generatedFiles()) writeFileSync(path, text);
