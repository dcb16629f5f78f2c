import { fstatSync } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { ByteSource } from '../core/bytes/source.ts';
import { UserError } from '../core/job.ts';
import { readAhead } from './readAhead.ts';
import { systemReason } from './systemError.ts';

export interface FileSource extends ByteSource {
  close(): Promise<void>;
}

export class UnreadableFile extends UserError {}

function unreadable(path: string, reason: string): UnreadableFile {
  return new UnreadableFile(`Cannot read ${path}: ${reason}.`);
}

function changedFile(path: string): UnreadableFile {
  return unreadable(path, 'it has changed since it was opened');
}

function sourceOn(handle: FileHandle, path: string): FileSource & { readonly mtimeMs: number } {
  const { size, mtimeMs } = fstatSync(handle.fd);
  // Bytes of another version would be decoded by this one's index, and look sound.
  const hasChanged = (): boolean => {
    const now = fstatSync(handle.fd);
    return now.size !== size || now.mtimeMs !== mtimeMs;
  };
  async function fill(target: Uint8Array<ArrayBuffer>, position: number): Promise<Uint8Array<ArrayBuffer>> {
    for (let filled = 0; filled < target.length;) {
      const { bytesRead } = await handle
        .read(target, filled, target.length - filled, position + filled)
        .catch((error: unknown) => Promise.reject(unreadable(path, systemReason(error))));
      if (bytesRead === 0 || hasChanged()) throw changedFile(path);
      filled += bytesRead;
    }
    return target;
  }
  return {
    name: basename(path),
    size,
    mtimeMs,
    read: (offset, length) => fill(new Uint8Array(Math.max(0, Math.min(length, size - offset))), offset),
    stream: (start, end) => readAhead(start, end, fill),
    close: () => handle.close(),
  };
}

async function opened(path: string): Promise<ReturnType<typeof sourceOn>> {
  const refuse = (error: unknown): Promise<never> => {
    const reason = path === '-' ? 'standard input is not taken; save its data to a file first' : systemReason(error);
    return Promise.reject(unreadable(path, reason));
  };
  // Asked first, since opening a named pipe would wait for its writer.
  const stats = await stat(path).catch(refuse);
  if (stats.isDirectory()) throw unreadable(path, 'it is a folder, not a file');
  if (!stats.isFile()) throw unreadable(path, 'it is a pipe or a device; save its data to a file first');
  return sourceOn(await open(path, 'r').catch(refuse), path);
}

/** A file on disk as a byte source. The caller closes it. */
export function openFileSource(path: string): Promise<FileSource> {
  return opened(path);
}

/** Holds no handle between reads, and so needs no closing. */
export async function reopeningSource(path: string): Promise<FileSource> {
  const [place, first] = [resolve(path), await opened(path)];
  await first.close();
  const { name, size, mtimeMs } = first;
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const source = await opened(place);
    const bytes = await source.read(offset, length).finally(() => source.close());
    if (source.size !== size || source.mtimeMs !== mtimeMs) throw changedFile(path);
    return bytes;
  };
  const stream: ByteSource['stream'] = (start, end) =>
    readAhead(start, end, async (target, position) => (target.set(await read(position, target.length)), target));
  return { name, size, read, stream, close: () => Promise.resolve() };
}
