/** The files on the page stand beside one another, as those of a directory do. */
import { type Folder, folderOf } from '../core/bytes/folder.ts';
import type { Job } from '../core/job.ts';
import { blobSource } from './blobSource.ts';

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
  const now = (): Folder =>
    folderOf(listed.filter(({ id }) => id !== own).map(({ file }) => blobSource(file, file.name)));
  return { names: () => now().names(), open: (name) => now().open(name) };
}
