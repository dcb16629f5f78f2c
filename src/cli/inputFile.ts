import { dirname, join } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { Instant } from '../core/time/instant.ts';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import { FORMATS } from '../formats/registry.ts';
import { diskFolder } from './diskFolder.ts';
import { openFileSource } from './fileSource.ts';
import { withProgress } from './progress.ts';

export interface InputOptions extends Pick<OpenOptions, 'as'> {
  readonly year?: string;
  readonly date?: string;
}

export function asOption(): Option {
  const ids = FORMATS.flatMap(({ id, variants }) => [id, ...variants.map((variant) => `${id}:${variant.id}`)]);
  return new Option('--as <format[:variant]>', `overrule detection: ${ids.join(', ')}`);
}

function parseYear(text: string): string {
  if (/^(19|20)\d\d$/.test(text)) return text;
  throw new InvalidArgumentError('A year has four digits, from 1900 to 2099, such as 1980.');
}

function parseDate(text: string): string {
  if (Instant.parse(text)) return text;
  throw new InvalidArgumentError('A date is written as 2004-04-02 or 2004-093.');
}

function parameterOption(id: string, form: string): Option {
  const ids = FORMATS.filter(({ parameters }) => parameters?.some((parameter) => parameter.id === id)).map(
    (format) => format.id,
  );
  return new Option(`--${id} <${form}>`, `the ${id}, for formats that store none: ${ids.join(', ')}`);
}

export const yearOption = (): Option => parameterOption('year', 'yyyy').argParser(parseYear);
export const dateOption = (): Option => parameterOption('date', 'yyyy-mm-dd').argParser(parseDate);

export function openOptions({ as, year, date }: InputOptions): OpenOptions {
  return { as, parameters: { year, date } };
}

export function index({ reading }: OpenFile): Promise<void> {
  return withProgress('Reading', (job) => reading.index(job));
}

/** The file's own path, and those of the files beside it that its tables are read from. */
export function pathsRead(path: string, { reading }: OpenFile): string[] {
  return [
    path,
    ...reading.tables.flatMap(({ foreign }) => (foreign ? [join(dirname(path), foreign.source.name)] : [])),
  ];
}

/** Opens a file, lends it to `use`, and closes it. */
export async function withOpenFile<T>(
  path: string,
  options: InputOptions,
  use: (file: OpenFile) => T | Promise<T>,
): Promise<T> {
  const source = await openFileSource(path);
  const folder = diskFolder(dirname(path));
  try {
    const file = await withProgress('Opening', (job) => openFile(source, openOptions(options), folder, job));
    return await use(file);
  } finally {
    await folder.close();
    await source.close();
  }
}

/** The same, with the file indexed. */
export function withFile<T>(path: string, options: InputOptions, use: (file: OpenFile) => T | Promise<T>): Promise<T> {
  return withOpenFile(path, options, async (file) => {
    await index(file);
    return use(file);
  });
}
