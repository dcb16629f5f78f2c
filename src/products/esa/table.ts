/** Any ESA table, in rows of one length, with its label. */
import type { Job } from '../../core/job.ts';
import { BATCH_ROWS } from '../../core/table/table.ts';
import type { Instant } from '../../core/time/instant.ts';
import { ExactColumn, NUMBER } from '../../core/values/exactColumn.ts';
import { ESA_COLUMNS } from '../../formats/esa/esa-table/columns/index.ts';
import type { TableKind } from '../../formats/esa/esa-table/variants.ts';
import type { ProductFile } from '../product.ts';
import { batchesOfRows, type EsaBatch, type EsaRow, TimeSpan } from './batch.ts';
import { ColumnWriter, ScientificWriter } from './cells.ts';
import { labelFile, type LabelFacts } from './label.ts';
import { esaName, type NameParts } from './name.ts';
import { quoted, type Statement } from './odl.ts';

export interface TableRecipe extends Omit<LabelFacts, 'start' | 'stop'> {
  readonly kind: TableKind;
  /** Without a `start`, the name takes the time of the earliest row. */
  readonly name: Omit<NameParts, 'start'> & { readonly start?: Instant };
  /** The rows, in batches of any size. It is called once to measure them, and again whenever the file is written. */
  rows(job: Job): AsyncIterable<readonly EsaRow[] | EsaBatch> | Iterable<readonly EsaRow[]>;
  /** Columns that take more places than specified, where rounding would lose a digit. */
  readonly exact?: readonly string[];
  /** By column id: what the label says in place of the usual description. */
  readonly meanings?: Readonly<Partial<Record<string, string>>>;
  /** Columns that are written with an exponent. */
  readonly scientific?: readonly string[];
  /** For the label of a table whose rows have no UTC time. */
  readonly span?: readonly [Instant, Instant];
}

export interface TableProduct {
  /** The table and its label. None where there are no rows. */
  readonly files: readonly ProductFile[];
  readonly rowCount: number;
}

const decoder = new TextDecoder();
const GAP = '  ';
const LINE_END = '\r\n';
const DATA_TYPES = { integer: 'ASCII_INTEGER', decimal: 'ASCII_REAL', time: 'TIME' };
// prettier-ignore
const UNITS: Readonly<Partial<Record<string, string>>> = {
  s: 'SECOND', d: 'DAY', Hz: 'HERTZ', 'Hz/s': 'HERTZ/SECOND', km: 'KILOMETER', '°': 'DEGREE', '°C': 'DEGREE CELSIUS',
  '%': 'PERCENT', hPa: 'HECTOPASCAL', dB: 'DECIBEL', rad: 'RADIAN', AU: 'ASTRONOMICAL UNIT',
};
/** Longer lists, of stations and spacecraft, would swamp the label. */
const MAX_CODES_LISTED = 8;

function columnObjects(writers: readonly ColumnWriter[]): Statement[] {
  let startByte = 1;
  return writers.map(({ column: { id, type, unit, meaning, codes = {} }, width, format, fill }, n) => {
    const meanings = Object.entries(codes).map(([code, words]) => `${code} = ${String(words)}`);
    const key = meanings.length > 0 && meanings.length <= MAX_CODES_LISTED ? ` ${meanings.join(', ')}.` : '';
    const statements: Statement[] = [
      ['NAME', id.toUpperCase()],
      ['COLUMN_NUMBER', n + 1],
      ['DATA_TYPE', DATA_TYPES[type]],
      ['START_BYTE', startByte],
      ['BYTES', width],
      ['FORMAT', quoted(format)],
      ['UNIT', unit && quoted(UNITS[unit] ?? unit.toUpperCase())],
      ['MISSING_CONSTANT', fill && type === 'time' ? quoted(fill) : fill],
      ['DESCRIPTION', quoted(meaning + key)],
    ];
    startByte += width + GAP.length;
    return ['COLUMN', statements];
  });
}

function tableLabel(name: string, facts: LabelFacts, writers: readonly ColumnWriter[], rowCount: number): ProductFile {
  const rowBytes = writers.reduce((sum, { width }) => sum + width + GAP.length, LINE_END.length - GAP.length);
  const records: Statement[] = [
    ['RECORD_TYPE', 'FIXED_LENGTH'],
    ['RECORD_BYTES', rowBytes],
    ['FILE_RECORDS', rowCount],
    ['^TABLE', quoted(name)],
  ];
  const table: Statement[] = [
    ['INTERCHANGE_FORMAT', 'ASCII'],
    ['ROWS', rowCount],
    ['ROW_BYTES', rowBytes],
    ['COLUMNS', writers.length],
    ...columnObjects(writers),
  ];
  return labelFile(name, facts, records, [['TABLE', table]]);
}

async function* batchesOf(recipe: TableRecipe, job: Job): AsyncIterable<EsaBatch> {
  for await (const rows of recipe.rows(job)) yield* 'read' in rows ? [rows] : batchesOfRows(rows);
}

async function* linesOf(recipe: TableRecipe, writers: readonly ColumnWriter[], job: Job): AsyncIterable<string> {
  const blank = writers.map(({ width }) => ' '.repeat(width)).join(GAP) + LINE_END;
  const blanks = new TextEncoder().encode(blank.repeat(BATCH_ROWS));
  let first = 0;
  for await (const batch of batchesOf(recipe, job)) {
    const bytes = blanks.slice(0, batch.length * blank.length);
    let end = -GAP.length;
    for (const writer of writers) {
      end += GAP.length + writer.width;
      writer.write(batch, first, { bytes, end, stride: blank.length });
    }
    first += batch.length;
    yield decoder.decode(bytes);
  }
}

/** Reads the rows once, for their count, their span and the width of each column. None is kept. */
export async function tableProduct(recipe: TableRecipe, job: Job): Promise<TableProduct> {
  const writers = ESA_COLUMNS[recipe.kind].map((column) =>
    recipe.scientific?.includes(column.id)
      ? new ScientificWriter(column, false)
      : new ColumnWriter(
          { ...column, meaning: recipe.meanings?.[column.id] ?? column.meaning },
          !!recipe.exact?.includes(column.id),
        ),
  );
  let rowCount = 0;
  const span = new TimeSpan();
  for (const batch of batchesOfRows(recipe.span?.map((time) => ({ time })) ?? [])) span.add(batch, 'time');
  const [inRows, stationCells] = [new Set<number>(), new ExactColumn(BATCH_ROWS)];
  for await (const batch of batchesOf(recipe, job)) {
    for (const writer of writers) writer.measure(batch, rowCount);
    rowCount += batch.length;
    for (const id of ['time', 'end_time']) span.add(batch, id);
    batch.read('station', stationCells);
    for (let i = 0; i < batch.length; i++) if (stationCells.kinds[i] === NUMBER) inRows.add(stationCells.whole[i]);
  }
  const { start, stop } = span;
  if (rowCount === 0) return { files: [], rowCount };
  const named = recipe.name.start ?? start;
  if (!named) throw new RangeError('A table without times needs a start for its name');
  const name = esaName({ ...recipe.name, start: named }, 'TAB');
  const table: ProductFile = { name, isText: true, pieces: (writing) => linesOf(recipe, writers, writing) };
  const stations = recipe.stations ?? [...inRows].sort((a, b) => a - b);
  return { files: [table, tableLabel(name, { ...recipe, stations, start, stop }, writers, rowCount)], rowCount };
}
