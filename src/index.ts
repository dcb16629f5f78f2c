/** The library for Node, which also opens files and folders by path. */
import { type Library, libraryOn } from './library/calls/library.ts';
import type { Input } from './library/inputs.ts';
import { reopeningSource } from './node/fileSource.ts';
import { nodePlatform } from './node/platform.ts';

const library: Library<Input> = libraryOn(nodePlatform(reopeningSource));

export const { open, observations, passes, residuals, ephemeris, checkDelivery } = library;

export * from './library/exports.ts';
export type { Input };
export { type FileSource, openFileSource } from './node/fileSource.ts';
export { spectralPool } from './node/spectral/pool.ts';
export { MAKERS } from './products/makers.ts';
export type { Maker, ProductFile, Products, Setting, Settings } from './products/product.ts';
