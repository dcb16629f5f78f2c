import { UserError } from './job.ts';
import { grouped } from './wording.ts';

/** A summary of each is held in memory. */
export const MAX_FOLDER_FILES = 100_000;

export function tooManyFiles(folder: string): UserError {
  return new UserError(
    `${folder} holds more than ${grouped(MAX_FOLDER_FILES)} files, the limit for a folder or zip. Check it in parts.`,
  );
}
