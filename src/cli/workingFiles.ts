import { type FileUse, openWorkingFiles, type WorkingFiles } from '../library/workingFiles.ts';
import { terminalHost } from './host.ts';
import { type InputOptions, openOptions } from './inputOptions.ts';

export type { FileUse, WorkingFiles };

/** Opens the paths on the command line, lends the files of `use` to `work`, and closes them. */
export async function withWorkingFiles(
  typed: readonly string[],
  options: InputOptions,
  use: FileUse,
  work: (working: WorkingFiles) => Promise<void>,
): Promise<void> {
  const working = await openWorkingFiles(terminalHost, typed, openOptions(options), use);
  try {
    await work(working);
  } finally {
    await working.close();
  }
}
