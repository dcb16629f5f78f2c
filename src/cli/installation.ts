import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

// The package finds itself by its name, from the source as from the build.
const require = createRequire(import.meta.url);
const manifest = require.resolve('radioscope/package.json');

export const { version, description } = require(manifest) as { version: string; description: string };

export const pageFolder = resolve(process.env.RADIOSCOPE_PAGE ?? join(dirname(manifest), 'dist/page'));
