import { windows } from '../core/bytes/scan.ts';
import type { ByteSource } from '../core/bytes/source.ts';
import type { Job } from '../core/job.ts';
import { firstWhere } from '../core/table/search.ts';

/** The line, from 1, that holds a byte. */
export type LineAt = (offset: number) => number | undefined;

/** Past this, a place in a text has its byte but no line. */
const MAX_LINED_BYTES = 8 << 20;
const LINE_FEED = 10;

/** For a file whose first `textBytes` are text. */
export async function lineNumbers(source: ByteSource, textBytes: number, job: Job): Promise<LineAt> {
  const end = Math.min(textBytes, MAX_LINED_BYTES);
  const starts = [0];
  for await (const window of windows(source, job, 0, Math.min(source.size, end))) {
    const { bytes, base } = window;
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) starts.push(base + at + 1);
    window.consumed = bytes.length;
  }
  return (offset) => (offset < end ? firstWhere(starts.length, (n) => starts[n] > offset) : undefined);
}
