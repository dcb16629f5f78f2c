/** The files on the page stand beside one another, as those of a directory do. */
import type { Folder } from '../core/bytes/folder.ts';
import { type Job, UserError } from '../core/job.ts';
import { watchedSource } from './watchedSource.ts';

export interface ListedFile {
  readonly id: number;
  readonly file: File;
}

let listed: readonly ListedFile[] = [];

export function listFiles(_job: Job, files: readonly ListedFile[]): void {
  listed = files;
}

/** Changes whenever the folder does. */
export function folderState(): number[] {
  return listed.map(({ id }) => id);
}

/** It follows the files as they are opened and closed. */
export function folderAround(own: number): Folder {
  const others = (): File[] => listed.filter(({ id }) => id !== own).map(({ file }) => file);
  return {
    names: () => Promise.resolve(others().map(({ name }) => name)),
    open(name) {
      const file = others().find((other) => other.name === name);
      return file ? Promise.resolve(watchedSource(file)) : Promise.reject(new UserError(`${name} is no longer open.`));
    },
  };
}
