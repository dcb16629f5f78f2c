import { Option } from 'commander';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import { FORMATS } from '../formats/registry.ts';
import { openFileSource } from './fileSource.ts';
import { withProgress } from './progress.ts';

export function asOption(): Option {
  const ids = FORMATS.flatMap(({ id, variants }) => [id, ...variants.map((variant) => `${id}:${variant.id}`)]);
  return new Option('--as <format[:variant]>', `overrule detection: ${ids.join(', ')}`);
}

/** Opens and indexes a file, lends it to `use`, and closes it. */
export async function withFile<T>(
  path: string,
  options: OpenOptions,
  use: (file: OpenFile) => T | Promise<T>,
): Promise<T> {
  const source = await openFileSource(path);
  try {
    const file = await openFile(source, options);
    await withProgress('Reading', (job) => file.reading.index(job));
    return await use(file);
  } finally {
    await source.close();
  }
}
