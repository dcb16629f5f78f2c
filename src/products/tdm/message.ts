/** One pass over a file, which gives the segments of its message and an account of every row. */
import { type Job, stepOf } from '../../core/job.ts';
import type { Table } from '../../core/table/table.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { Turnarounds } from './bands.ts';
import { atdfConverters } from './fromAtdf.ts';
import { odfConverters } from './fromOdf.ts';
import { tnfConverters } from './fromTnf.ts';
import { segmentText } from './kvn.ts';
import type { Converters } from './observation.ts';
import { cursors } from './row.ts';
import { Segments } from './segments.ts';

const CONVERTERS: Record<string, (file: OpenFile, ratios: Turnarounds) => Converters> = {
  odf: odfConverters,
  tnf: tnfConverters,
  atdf: atdfConverters,
};
/** Tables that describe the file, and hold no measurement. */
// prettier-ignore
const BOOKKEEPING = ['summary', 'file_label', 'identifier', 'group_headers', 'records', 'wrapper', 'identification', 'transponder'];

export class Account {
  /** By kind of observation. */
  readonly written = new Map<string, number>();
  /** By table and reason. */
  readonly leftOut = new Map<string, number>();
  rounded = 0;

  write(kind: string, count: number): void {
    this.written.set(kind, (this.written.get(kind) ?? 0) + count);
  }

  leaveOut(table: Table, reason: string, count: number): void {
    const key = `“${table.title}”: ${reason}`;
    if (count > 0) this.leftOut.set(key, (this.leftOut.get(key) ?? 0) + count);
  }
}

function* textsOf(segments: Segments, account: Account): Generator<string> {
  for (const segment of segments.take()) {
    const { text, rounded } = segmentText(segment);
    account.write(segment.kind, segment.entries.length);
    account.rounded += rounded;
    yield text;
  }
}

export async function* segmentTexts(
  file: OpenFile,
  ratios: Turnarounds,
  account: Account,
  job: Job,
): AsyncGenerator<string> {
  const converters = CONVERTERS[file.format.id](file, ratios);
  const tables = file.reading.tables.filter(({ id, rowCount }) => rowCount > 0 && !BOOKKEEPING.includes(id));
  for (const table of tables) {
    if (!converters[table.id]) account.leaveOut(table, 'this kind of record is not converted', table.rowCount);
  }
  // The converters stand with the ramps first, as a reader needs them first.
  const converted = Object.keys(converters).flatMap((id) => tables.filter((table) => table.id === id));
  for (const [step, table] of converted.entries()) {
    const convert = converters[table.id];
    const segments = new Segments();
    for await (const row of cursors(table, stepOf(job, step, converted.length))) {
      for (; row.index < row.length; row.index++) {
        const time = row.time('time');
        const outcome = (time && convert?.(row, time)) ?? 'the time tag is impossible';
        if (typeof outcome === 'string') account.leaveOut(table, outcome, 1);
        else segments.add(outcome);
      }
      if (segments.isFull) yield* textsOf(segments, account);
    }
    yield* textsOf(segments, account);
    account.leaveOut(table, 'a ramp that the next one replaces at the same instant', segments.superseded);
  }
}
