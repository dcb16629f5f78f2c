/** The library for pages and workers. It takes a File, a Blob or bytes, and imports nothing of Node. */
import { type Library, libraryOn } from './library/calls/library.ts';
import type { HeldFile } from './library/inputs.ts';
import { browserPlatform } from './worker/platform.ts';

const library: Library<HeldFile> = libraryOn(browserPlatform);

export const { open, observations, passes, residuals, ephemeris, checkDelivery } = library;

export * from './library/exports.ts';
