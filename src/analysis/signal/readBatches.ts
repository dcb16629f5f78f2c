import { type Job, UserError } from '../../core/job.ts';
import type { SampleStream } from '../../core/samples.ts';
import { type Batch, readsOf } from './plan.ts';

/** A ranged read spends most of its time waiting. */
const READS_AT_ONCE = 6;

export interface BatchSink {
  /** Room for at least this many numbers. */
  room(length: number): Float32Array<ArrayBuffer>;
  /** Takes over the array. Reading waits until the promise is settled. */
  take(batch: Batch, values: Float32Array<ArrayBuffer>): Promise<void> | void;
}

async function read(stream: SampleStream, batches: readonly Batch[], sink: BatchSink, job: Job): Promise<void> {
  const channels = stream.complex ? 2 : 1;
  const roomFor = ({ from, to }: Batch): Float32Array<ArrayBuffer> => sink.room((to - from) * channels);
  const last = batches[batches.length - 1];
  let index = 0;
  let values = roomFor(batches[0]);
  let filled = batches[0].from;
  for await (const block of stream.blocks(filled, last.to, job)) {
    const blockEnd = block.first + block.values.length / channels;
    while (index < batches.length) {
      const batch = batches[index];
      const end = Math.min(blockEnd, batch.to);
      if (end > filled) {
        const wanted = block.values.subarray((filled - block.first) * channels, (end - block.first) * channels);
        values.set(wanted, (filled - batch.from) * channels);
        filled = end;
      }
      if (filled < batch.to) break;
      const full = values;
      const next = batches.at(++index);
      if (next) {
        values = roomFor(next);
        values.set(full.subarray((next.from - batch.from) * channels, (batch.to - batch.from) * channels));
        filled = Math.max(filled, next.from);
      }
      await sink.take(batch, full);
      await job.checkpoint(0);
    }
  }
  if (index < batches.length) throw new UserError(`${stream.title} ends at sample ${filled}, before ${last.to}.`);
}

/** Fills an array for each batch, reading no sample twice where batches overlap. The fractions given to `job` mean nothing. */
export async function readBatches(
  stream: SampleStream,
  batches: readonly Batch[],
  sink: BatchSink,
  job: Job,
): Promise<void> {
  const reads = readsOf(batches).values();
  const failures: unknown[] = [];
  const together: Job = {
    async checkpoint(fraction) {
      await job.checkpoint(fraction);
      if (failures.length > 0) throw failures[0];
    },
  };
  const lane = async (): Promise<void> => {
    for (const served of reads) if (failures.length === 0) await read(stream, served, sink, together);
  };
  await Promise.all(Array.from({ length: READS_AT_ONCE }, () => lane().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
}
