/** A binary file as stretches of records that one table can describe. */
import { type Job, stepOf } from '../../core/job.ts';
import type { Layout } from '../../core/layout/layout.ts';
import { LayoutTable } from '../../core/table/layoutTable.ts';
import type { OpenFile } from '../../formats/open.ts';

/** Records of one length, back to back. */
export interface Run {
  readonly title: string;
  readonly offset: number;
  readonly recordBytes: number;
  count: number;
  /** By id. There are several where a code in the record says what its other fields mean. */
  readonly layouts: Map<string, Layout>;
}

const ATDF_HEADERS = ['identification', 'transponder', 'unknown_records'];

export const endOf = ({ offset, count, recordBytes }: Run): number => offset + count * recordBytes;

/** The tables that own records. A TNF's wrapper is text, which a header describes. */
function recordTables({ reading }: OpenFile): LayoutTable[] {
  const tables = reading.tables.filter((table) => table instanceof LayoutTable);
  return tables.filter(({ id, secondary, rowCount }) => !secondary && rowCount > 0 && id !== 'wrapper');
}

function titleOf({ format }: OpenFile, table: LayoutTable): string {
  // The kinds of an ATDF's tracking records take turns, and share their items.
  return format.id === 'atdf' && !ATDF_HEADERS.includes(table.id) ? 'Tracking data' : table.title;
}

/** Adds a run to those before it, as part of the last where it goes on from that. */
export function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last?.title === run.title && last.recordBytes === run.recordBytes && endOf(last) === run.offset) {
    last.count += run.count;
    for (const [id, layout] of run.layouts) last.layouts.set(id, layout);
  } else {
    runs.push({ ...run, layouts: new Map(run.layouts) });
  }
}

/** The whole records of one table. */
async function runsOfTable(file: OpenFile, table: LayoutTable, job: Job): Promise<Run[]> {
  const title = titleOf(file, table);
  const runs: Run[] = [];
  for await (const records of table.records(job)) {
    for (const { offset, layout } of records) {
      if (offset + layout.bytes > file.source.size) continue;
      const last = runs.at(-1);
      if (last?.recordBytes === layout.bytes && endOf(last) === offset) {
        last.count++;
        last.layouts.set(layout.id, layout);
      } else {
        runs.push({ title, offset, recordBytes: layout.bytes, count: 1, layouts: new Map([[layout.id, layout]]) });
      }
    }
  }
  return runs;
}

export async function runsByTable(file: OpenFile, job: Job): Promise<Map<LayoutTable, Run[]>> {
  const tables = recordTables(file);
  const runs = new Map<LayoutTable, Run[]>();
  for (const [step, table] of tables.entries()) {
    runs.set(table, await runsOfTable(file, table, stepOf(job, step, tables.length)));
  }
  return runs;
}

/** A record that the next one starts within is cut short, and is left out. */
export function inFileOrder(runs: readonly Run[]): Run[] {
  const sorted = runs.toSorted((a, b) => a.offset - b.offset);
  const joined: Run[] = [];
  for (const [n, run] of sorted.entries()) {
    const room = (sorted.at(n + 1)?.offset ?? Infinity) - run.offset;
    const count = Math.min(run.count, Math.floor(room / run.recordBytes));
    if (count > 0) append(joined, { ...run, count });
  }
  return joined;
}
