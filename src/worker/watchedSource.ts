/**
 * Chromium refuses to read a file that has changed. Firefox reads whatever now stands at those offsets, which would be
 * decoded by the old index. So both ends of the file are compared from time to time with what they were.
 */
import { type ByteSource, fileChanged } from '../core/bytes/source.ts';
import { blobSource } from './blobSource.ts';

const END_BYTES = 4096;
const RECHECK_MS = 1000;

/** Null where they cannot be read. */
function endsOf(file: Blob, size: number): Promise<Uint8Array | null> {
  return new Blob([file.slice(0, END_BYTES), file.slice(Math.max(0, size - END_BYTES), size)]).arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => null,
  );
}

/** For a file that stays open. An edit that leaves both ends as they were goes unnoticed. */
export function watchedSource(file: File): ByteSource {
  const { size } = file;
  const original = endsOf(file, size);
  let lastCheck = performance.now();
  let verdict = Promise.resolve();

  async function compare(): Promise<void> {
    const [then, now] = await Promise.all([original, endsOf(file, size)]);
    if (!then || now?.length !== then.length || now.some((byte, at) => byte !== then[at])) throw fileChanged();
  }

  return blobSource(file, file.name, () => {
    if (performance.now() - lastCheck > RECHECK_MS) [lastCheck, verdict] = [performance.now(), compare()];
    return verdict;
  });
}
