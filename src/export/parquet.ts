/** A table as Parquet. */
import { type Job, stepOf, UserError } from '../core/job.ts';
import { BATCH_ROWS, countOf, type RowRange, type Table } from '../core/table/table.ts';
import { ExactColumn, MISSING } from '../core/values/exactColumn.ts';
import { type ExportField, fieldsOf, type TableExport } from './fields.ts';
import type { Chunk } from './parquet/chunk.ts';
import type { Described } from './parquet/metadata.ts';
import { ColumnSurvey, type Storage, type Stored } from './parquet/types.ts';

export type ParquetExport = TableExport;

/** One row group is held at a time, so its size bounds the memory. */
const GROUP_CELLS = 1 << 18;
/** The footer, which is held to the end, has an entry for each column of each group. */
const MIN_GROUP_ROWS = 1 << 14;

// It is filled and used with no wait between, so all exports share it.
const cells = new ExactColumn(BATCH_ROWS);

/** Some rows in file order. Where they are wanted in another, `positions` says where each goes. */
interface Group {
  readonly rows: RowRange | Uint32Array;
  readonly positions?: Uint32Array;
}

function groupOf(rows: TableExport['rows'], from: number, count: number): Group {
  if ('from' in rows) return { rows: { from: rows.from + from, to: Math.min(rows.to, rows.from + from + count) } };
  const some = rows.subarray(from, from + count);
  const positions = Uint32Array.from(some.keys()).sort((a, b) => some[a] - some[b]);
  return { rows: positions.map((position) => some[position]), positions };
}

/** Finds a type for a column, and its unit where that goes by the row and all these rows have one. */
class FieldSurvey extends ColumnSurvey {
  readonly units = new Set<string | undefined>();
}

async function survey(
  table: Table,
  fields: readonly ExportField[],
  surveys: readonly FieldSurvey[],
  { rows }: Group,
  job: Job,
): Promise<void> {
  for await (const batch of table.batches(rows, job)) {
    for (const [n, field] of fields.entries()) {
      const { needsText, units } = surveys[n];
      if (needsText && !field.unitVaries) continue;
      const count = field.read(batch, cells);
      surveys[n].add(cells, count);
      for (let i = 0; field.unitVaries && units.size < 2 && i < batch.length; i++) {
        if (cells.kinds[count === 1 ? 0 : i] !== MISSING) units.add(batch.quantity(field.id, i)?.unit);
      }
    }
  }
}

/** Gives each column of a group its values, in the order that is wanted. */
async function fill(
  table: Table,
  fields: readonly ExportField[],
  storages: readonly Storage[],
  chunks: readonly Chunk[],
  { rows, positions }: Group,
  job: Job,
): Promise<void> {
  const placed = positions && fields.map(() => new Array<Stored | null>(positions.length).fill(null));
  for await (const batch of table.batches(rows, job)) {
    for (const [n, field] of fields.entries()) {
      const [chunk, storage, count] = [chunks[n], storages[n], field.read(batch, cells)];
      const storedAt = (i: number): Stored | null => (cells.kinds[i] === MISSING ? null : storage.store(cells, i));
      if (placed) {
        for (let i = 0; i < batch.length; i++) placed[n][positions[batch.first + i]] = storedAt(count === 1 ? 0 : i);
      } else if (count === 1) {
        chunk.add(storedAt(0), batch.length);
      } else {
        for (let i = 0; i < count; i++) chunk.add(storedAt(i), 1);
      }
    }
  }
  placed?.forEach((values, n) => values.forEach((value) => chunks[n].add(value, 1)));
}

/**
 * The file in pieces, a row group each. The rows are read twice: a column's type must be known before its first
 * value is written, and depends on them all. An unknown column is refused before the first piece.
 */
export async function* exportParquet(table: Table, options: ParquetExport, job: Job): AsyncGenerator<Uint8Array> {
  if (options.columns.length === 0) throw new UserError('A Parquet file needs at least one column.');
  const fields = fieldsOf(table, options);
  const { ParquetFile } = await import('./parquet/file.ts');
  const groupRows = Math.max(MIN_GROUP_ROWS, Math.floor(GROUP_CELLS / fields.length));
  const groupCount = Math.ceil(countOf(options.rows) / groupRows);
  const groupAt = (n: number): Group => groupOf(options.rows, n * groupRows, groupRows);

  const surveys = fields.map(({ type }) => new FieldSurvey(type));
  for (let n = 0; n < groupCount; n++) {
    await survey(table, fields, surveys, groupAt(n), stepOf(stepOf(job, 0, 3), n, groupCount));
  }
  const storages = surveys.map((surveyed) => surveyed.storage());
  const columns = fields.map((field, n): Described => {
    const { units } = surveys[n];
    const unit = field.unitVaries && units.size === 1 ? [...units][0] : field.unit;
    return { ...field, unit, element: { name: field.id, repetition_type: 'OPTIONAL', ...storages[n].element } };
  });

  const file = new ParquetFile(table.id, columns, groupRows);
  for (let n = 0; n < groupCount; n++) {
    const step = stepOf(job, groupCount / 2 + n, 1.5 * groupCount);
    await fill(table, fields, storages, file.chunks, groupAt(n), step);
    yield file.group();
  }
  yield file.footer();
}
