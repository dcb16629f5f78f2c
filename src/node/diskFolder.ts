import { readdir, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import type { Folder } from '../core/bytes/folder.ts';
import { type FileSource, openFileSource, UnreadableFile } from './fileSource.ts';

export interface DiskFolder extends Folder {
  /** Closes every file that was opened through it. */
  close(): Promise<void>;
}

/** Links to files count as files. A directory that may not be listed is empty. */
async function regularFiles(directory: string): Promise<string[]> {
  const names: string[] = [];
  for (const entry of await readdir(directory, { withFileTypes: true }).catch(() => [])) {
    const target = entry.isSymbolicLink() ? await stat(join(directory, entry.name)).catch(() => null) : entry;
    if (target?.isFile()) names.push(entry.name);
  }
  return names.sort();
}

const MAX_LEVELS = 8;

/** In each directory from here up, and in its LABEL directory, as far as the one with VOLDESC.CAT. */
async function structureAbove(directory: string, wanted: string): Promise<string | undefined> {
  const sought = wanted.replace(/^.*[/\\\]]/, '').toLowerCase();
  let above = resolve(directory);
  for (let level = 0; level <= MAX_LEVELS; level++, above = dirname(above)) {
    const entries = await readdir(above).catch((): string[] => []);
    const places = entries.filter((name) => /^label$/i.test(name)).map((name) => join(above, name));
    for (const place of sought.endsWith('.fmt') ? [...places, above] : places) {
      const name = (await regularFiles(place)).find((one) => [sought, `${sought}.txt`].includes(one.toLowerCase()));
      if (name) return relative(directory, join(place, name));
    }
    if (entries.some((name) => /^voldesc\.cat$/i.test(name))) break;
  }
  return undefined;
}

/** The regular files of a directory. It touches the disk only when asked. */
export function diskFolder(directory: string, open = openFileSource): DiskFolder {
  let listing: Promise<string[]> | undefined;
  const names = (): Promise<string[]> => (listing ??= regularFiles(directory));
  const opened = new Map<string, Promise<FileSource>>();
  const foundAbove = new Set<string>();
  return {
    names,
    async findAbove(wanted) {
      const name = await structureAbove(directory, wanted);
      if (name) foundAbove.add(name);
      return name;
    },
    async open(name) {
      if (!foundAbove.has(name) && !(await names()).includes(name))
        throw new UnreadableFile(`There is no file "${name}" in ${directory}.`);
      const source = opened.get(name) ?? open(join(directory, name));
      opened.set(name, source);
      return source;
    },
    async close() {
      await Promise.allSettled([...opened.values()].map(async (source) => (await source).close()));
      opened.clear();
    },
  };
}
