import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const THIS_CHECKOUT = resolve(import.meta.dirname, '../..');

/** A module of a checkout, which may be an older one. */
export function load<Module>(checkout: string, path: string): Promise<Module> {
  if (!existsSync(join(checkout, path))) throw new Error(`${checkout} has no ${path}.`);
  return import(pathToFileURL(join(checkout, path)).href) as Promise<Module>;
}
