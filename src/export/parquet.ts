/** A table as Parquet, with every digit. */
import type { SchemaElement } from 'hyparquet-writer';
import { type Job, stepOf, UserError } from '../core/job.ts';
import { type Batch, columnOf, countOf, type RowRange, type Table } from '../core/table/table.ts';
import { cellReader } from './cellReader.ts';
import { ColumnSurvey, type Stored } from './parquetTypes.ts';

export interface ParquetExport {
  readonly columns: readonly string[];
  /** A range, or row numbers in the order in which they are to be written. */
  readonly rows: RowRange | Uint32Array;
}

/** One row group is held at a time, so its size bounds the memory. */
const GROUP_CELLS = 1 << 18;
/** The footer, which is held to the end, has an entry for each column of each group. */
const MIN_GROUP_ROWS = 1 << 14;

/** `positionOf` says where a row of the batch stands among those visited. */
type Visit = (batch: Batch, positionOf: (index: number) => number) => void;

/** Visits the rows at the positions `from..to` of `rows`, in file order. */
async function visitRows(
  table: Table,
  rows: ParquetExport['rows'],
  span: RowRange,
  visit: Visit,
  job: Job,
): Promise<void> {
  if ('from' in rows) {
    for await (const batch of table.batches({ from: rows.from + span.from, to: rows.from + span.to }, job)) {
      visit(batch, (index) => batch.first + index);
    }
    return;
  }
  const some = rows.subarray(span.from, span.to);
  const order = Uint32Array.from(some.keys()).sort((a, b) => some[a] - some[b]);
  const ascending = order.map((position) => some[position]);
  for await (const batch of table.batches(ascending, job)) visit(batch, (index) => order[batch.first + index]);
}

function metadataOf(table: Table, ids: readonly string[]): { key: string; value: string }[] {
  const columns = ids.map((id) => columnOf(table, id));
  const entry = (key: string, values: readonly unknown[]): { key: string; value: string } => ({
    key,
    value: JSON.stringify(Object.fromEntries(ids.map((id, n) => [id, values[n]]))),
  });
  // prettier-ignore
  return [
    { key: 'table', value: table.id },
    entry('units', columns.map(({ type, unit }) => (type === 'time' ? 'UTC' : unit))),
    entry('meanings', columns.map(({ meaning }) => meaning)),
    entry('codes', columns.map(({ codes }) => codes)),
  ];
}

/**
 * The file in pieces, a row group each. The rows are read twice: a column's type must be known before its first
 * value is written, and depends on them all. An unknown column is refused before the first piece.
 */
export async function* exportParquet(
  table: Table,
  { columns, rows }: ParquetExport,
  job: Job,
): AsyncGenerator<Uint8Array> {
  if (columns.length === 0) throw new UserError('A Parquet file needs at least one column.');
  const surveys = columns.map((id) => new ColumnSurvey(columnOf(table, id).type));
  const readers = columns.map((id) => cellReader(table, id));
  const { ByteWriter, ParquetWriter } = await import('hyparquet-writer');
  const groupRows = Math.max(MIN_GROUP_ROWS, Math.floor(GROUP_CELLS / columns.length));
  const groups = Array.from({ length: Math.ceil(countOf(rows) / groupRows) }, (_, n) => ({
    from: n * groupRows,
    to: Math.min((n + 1) * groupRows, countOf(rows)),
  }));

  const survey: Visit = (batch) => {
    for (const [n, read] of readers.entries()) {
      const column = surveys[n];
      for (let index = 0; index < batch.length && !column.needsText; index++) column.add(read(batch, index));
    }
  };
  for (const [step, group] of groups.entries()) {
    await visitRows(table, rows, group, survey, stepOf(stepOf(job, 0, 2), step, groups.length));
  }
  const storages = surveys.map((surveyed) => surveyed.storage());
  const schema: SchemaElement[] = [
    { name: 'root', num_children: columns.length },
    ...columns.map((name, n): SchemaElement => ({ name, repetition_type: 'OPTIONAL', ...storages[n].element })),
  ];

  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema, kvMetadata: metadataOf(table, columns), createdBy: 'radioscope' });
  const takeWritten = (): Uint8Array => {
    const bytes = writer.getBytes().slice();
    writer.index = 0;
    return bytes;
  };
  for (const [step, group] of groups.entries()) {
    const cells = columns.map(() => new Array<Stored | null>(countOf(group)).fill(null));
    const store: Visit = (batch, positionOf) => {
      for (const [n, read] of readers.entries()) {
        for (let index = 0; index < batch.length; index++) {
          const value = read(batch, index);
          if (value !== null && value !== undefined) cells[n][positionOf(index)] = storages[n].store(value);
        }
      }
    };
    await visitRows(table, rows, group, store, stepOf(stepOf(job, 1, 2), step, groups.length));
    const columnData = columns.map((name, n) => ({ name, data: cells[n], offsetIndex: false }));
    await file.write({ columnData, rowGroupSize: groupRows });
    yield takeWritten();
  }
  await file.finish();
  yield takeWritten();
}
