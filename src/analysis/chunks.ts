import type { Job } from '../core/job.ts';

/** A few milliseconds of the heaviest loop. */
const CHUNK_LENGTH = 1 << 16;

/** Runs a loop over `0..length` a chunk at a time, so that its job can give way and be cancelled. */
export async function inChunks(length: number, job: Job, loop: (from: number, to: number) => void): Promise<void> {
  for (let from = 0; from < length; from += CHUNK_LENGTH) {
    await job.checkpoint(from / length);
    loop(from, Math.min(from + CHUNK_LENGTH, length));
  }
}
