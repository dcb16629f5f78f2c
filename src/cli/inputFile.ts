import { dirname } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import { FORMATS } from '../formats/registry.ts';
import { diskFolder } from './diskFolder.ts';
import { openFileSource } from './fileSource.ts';
import { withProgress } from './progress.ts';

export interface InputOptions extends Pick<OpenOptions, 'as'> {
  readonly year?: string;
}

export function asOption(): Option {
  const ids = FORMATS.flatMap(({ id, variants }) => [id, ...variants.map((variant) => `${id}:${variant.id}`)]);
  return new Option('--as <format[:variant]>', `overrule detection: ${ids.join(', ')}`);
}

function parseYear(text: string): string {
  if (/^(19|20)\d\d$/.test(text)) return text;
  throw new InvalidArgumentError('A year has four digits, from 1900 to 2099, such as 1980.');
}

export function yearOption(): Option {
  const ids = FORMATS.filter(({ parameters }) => parameters?.some(({ id }) => id === 'year')).map(({ id }) => id);
  return new Option('--year <yyyy>', `the year, for formats that store none: ${ids.join(', ')}`).argParser(parseYear);
}

/** Opens and indexes a file, lends it to `use`, and closes it. */
export async function withFile<T>(
  path: string,
  { as, year }: InputOptions,
  use: (file: OpenFile) => T | Promise<T>,
): Promise<T> {
  const source = await openFileSource(path);
  const folder = diskFolder(dirname(path));
  try {
    const file = await openFile(source, { as, parameters: { year } }, folder);
    await withProgress('Reading', (job) => file.reading.index(job));
    return await use(file);
  } finally {
    await folder.close();
    await source.close();
  }
}
