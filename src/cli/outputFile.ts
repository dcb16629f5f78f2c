/** Files are written whole or not at all: under another name first, which a failure or a signal removes. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants as access,
  createWriteStream,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../core/job.ts';
import { systemCode, systemReason } from './systemError.ts';

export interface OutputFile {
  readonly path: string;
  readonly force?: boolean;
  /** The files being read, which not even `force` overwrites. */
  readonly inputs: readonly string[];
}

type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Where the data belongs, links followed. Refuses a place that must not be overwritten. */
function destinationOf({ path, force, inputs }: OutputFile): string {
  const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!existing) return path;
  if (!existing.isFile()) {
    throw new UserError(`Cannot write ${path}: it is ${existing.isDirectory() ? 'a folder' : 'a pipe or a device'}.`);
  }
  const isInput = inputs
    .map((input) => statSync(input, { bigint: true, throwIfNoEntry: false }))
    .some((input) => input?.dev === existing.dev && input.ino === existing.ino);
  if (isInput) throw new UserError(`Cannot write ${path}: it is the file being read.`);
  if (!force) throw new UserError(`${path} exists already. Add --force to overwrite it.`);
  return realpathSync(path);
}

function explained({ path }: OutputFile, error: unknown): unknown {
  return systemCode(error) ? new UserError(`Cannot write ${path}: ${systemReason(error)}.`) : error;
}

/** Refuses now what `writeOutputFile` would refuse after long work. */
export function assertWritable(output: OutputFile): void {
  try {
    accessSync(dirname(destinationOf(output)), access.W_OK);
  } catch (error) {
    throw explained(output, error);
  }
}

/** All of the files appear, once the last is whole, or none does. */
export async function writeOutputFiles(files: readonly { output: OutputFile; pieces: () => Pieces }[]): Promise<void> {
  for (const { output } of files) assertWritable(output);
  const partials: string[] = [];
  const discard = (): void => partials.forEach((partial) => rmSync(partial, { force: true }));
  const stop = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);
  const forEachFile = async (act: (file: (typeof files)[number], n: number) => unknown): Promise<void> => {
    for (const [n, file] of files.entries()) {
      try {
        await act(file, n);
      } catch (error) {
        throw explained(file.output, error);
      }
    }
  };
  process.once('exit', discard);
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await forEachFile(({ output, pieces }, n) => {
      partials[n] = join(dirname(destinationOf(output)), `.radioscope-${randomUUID()}.part`);
      return pipeline(pieces(), createWriteStream(partials[n], { fd: openSync(partials[n], 'wx') }));
    });
    // Asked again, as a file of one of the names may have appeared meanwhile.
    for (const { output } of files) assertWritable(output);
    await forEachFile(({ output }, n) => renameSync(partials[n], destinationOf(output)));
  } finally {
    process.off('exit', discard);
    for (const signal of SIGNALS) process.off(signal, stop);
    discard();
  }
}

export function writeOutputFile(output: OutputFile, pieces: Pieces): Promise<void> {
  return writeOutputFiles([{ output, pieces: () => pieces }]);
}
