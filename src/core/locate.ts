/** From bytes to the records that hold them. */
import type { Reading, Region } from './format.ts';
import { unwatchedJob } from './job.ts';
import type { RecordDetail } from './table/detail.ts';
import { firstWhere } from './table/search.ts';

/** The records that touch the bytes `start..end`, in file order. One of several rows comes as its first. `file` names a foreign file. */
export async function recordsIn(reading: Reading, start: number, end: number, file?: string): Promise<RecordDetail[]> {
  const records: RecordDetail[] = [];
  for (const table of reading.tables.filter(({ secondary, foreign }) => !secondary && foreign?.source.name === file)) {
    let lastOffset: unknown;
    for await (const batch of table.batches(table.rowsTouching(start, end), unwatchedJob)) {
      for (let i = 0; i < batch.length; i++) {
        const offset = batch.value('offset', i);
        if (offset !== lastOffset) records.push(batch.detail(i));
        lastOffset = offset;
      }
    }
  }
  return records.filter((record) => record.offset + record.bytes > start).sort((a, b) => a.offset - b.offset);
}

export function regionsIn({ regions }: Reading, start: number, end: number): Region[] {
  const first = firstWhere(regions.length, (i) => regions[i].offset + regions[i].bytes > start);
  return regions.slice(
    first,
    firstWhere(regions.length, (i) => regions[i].offset >= end),
  );
}
