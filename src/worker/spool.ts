/** Gathers an export for download. A large one goes to the browser's private storage, so memory stays level. */
import { UserError } from '../core/job.ts';

export type Pieces = AsyncIterable<string | Uint8Array>;

const MOST_IN_MEMORY = 16e6;
const FOLDER = 'exports';
/** Long enough for any download of it to end. */
const KEPT_MS = 30 * 60_000;

async function exportFolder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
}

/** Also those that an earlier visit left. A file's name starts with when it was made. */
export async function removeOldExports(): Promise<void> {
  try {
    const folder = await exportFolder();
    for await (const name of folder.keys())
      if (!(Date.now() - parseInt(name) < KEPT_MS)) await folder.removeEntry(name);
  } catch {
    // There is no such storage, or another tab holds the file; a later visit tries again.
  }
}

interface Scratch {
  readonly writer: FileSystemWritableFileStream;
  readonly handle: FileSystemFileHandle;
  readonly remove: () => Promise<void>;
}

/** Null in a browser or window that has no such storage. */
async function openScratch(): Promise<Scratch | null> {
  try {
    const [folder, name] = [await exportFolder(), `${Date.now()}-${crypto.randomUUID()}`];
    const handle = await folder.getFileHandle(name, { create: true });
    return {
      handle,
      writer: await handle.createWritable(),
      remove: () => folder.removeEntry(name).catch(() => undefined),
    };
  } catch {
    return null;
  }
}

/** Of any failure to store: Chromium reports a full storage under three error names, by chance. */
function outOfRoom(): never {
  throw new UserError(
    'The browser has no room for this export. Free some disk space, export fewer rows, or use the command line.',
  );
}

export async function spool(pieces: Pieces): Promise<Blob> {
  const utf8 = new TextEncoder();
  let [held, size] = [new Array<Blob>(), 0];
  let scratch: Scratch | null | undefined;
  try {
    for await (const piece of pieces) {
      const bytes = typeof piece === 'string' ? utf8.encode(piece) : piece.slice();
      size += bytes.length;
      if (scratch) await scratch.writer.write(bytes).catch(outOfRoom);
      else held.push(new Blob([bytes]));
      if (size <= MOST_IN_MEMORY || scratch !== undefined) continue;
      scratch = await openScratch();
      if (!scratch) continue;
      await scratch.writer.write(new Blob(held)).catch(outOfRoom);
      held = [];
    }
    if (!scratch) return new Blob(held);
    await scratch.writer.close().catch(outOfRoom);
    setTimeout(() => void removeOldExports(), KEPT_MS);
    return await scratch.handle.getFile();
  } catch (error) {
    await scratch?.writer.abort().catch(() => undefined);
    await scratch?.remove();
    throw error;
  }
}
