import type { Job } from '../job.ts';
import { type ByteSource, viewOf } from './source.ts';

export interface ByteWindow {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The file offset of `bytes[0]`. */
  readonly base: number;
  /** No bytes follow this window. */
  readonly final: boolean;
  /** Set by the reader: how many bytes it is done with. The rest start the next window. May pass the end, to skip. */
  consumed: number;
}

export async function* windows(source: ByteSource, job: Job, start: number, end: number): AsyncGenerator<ByteWindow> {
  if (start >= end) return;
  const stream = source.stream(start, end);
  try {
    let wanted = start;
    let streamed = start;
    while (streamed < end && wanted < end) {
      const keep = Math.max(0, streamed - wanted);
      const chunk = await stream.next(keep);
      streamed += chunk.length - keep;
      if (streamed > wanted) {
        const bytes = chunk.subarray(chunk.length - (streamed - wanted));
        const window = { bytes, view: viewOf(bytes), base: wanted, final: streamed >= end, consumed: 0 };
        yield window;
        wanted += window.consumed;
      }
      await job.checkpoint((streamed - start) / (end - start));
    }
  } finally {
    await stream.close();
  }
}

/**
 * One streaming pass. `consume` returns how many bytes of the window it is done with; it sees the rest again,
 * with more behind them, unless the window is final.
 */
export async function scan(
  source: ByteSource,
  job: Job,
  consume: (window: ByteWindow) => number,
  start = 0,
): Promise<void> {
  for await (const window of windows(source, job, start, source.size)) {
    window.consumed = consume(window);
    await job.indexed?.(window);
  }
}
