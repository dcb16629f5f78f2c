/** Which level 1b table takes a record of an ODF, and as what row. */
import type { Job } from '../../core/job.ts';
import { Cursor } from '../../core/observations/cursor.ts';
import { allRows, type Batch, BATCH_ROWS, readExact, type Table } from '../../core/table/table.ts';
import { ExactColumn, MISSING } from '../../core/values/exactColumn.ts';
import type { Dialect } from '../../formats/closed-loop/odf/dialects.ts';
import type { EsaBatch, EsaRow } from '../esa/batch.ts';
import type { Cells } from './rows.ts';

const ONE_WAY = 11;
const THREE_WAY = 13;
const DOPPLER_TYPES = [ONE_WAY, 12, THREE_WAY];
const RANGE_TYPES = [36, 37, 41];
const BANDS: Readonly<Partial<Record<number, string>>> = { 1: 'S', 2: 'X' };
/** Item 21 of a range record is the highest component times this, plus the downlink coder offset. */
const COMPONENT_STEP = 1e5;

/** The data type in the name of the record's table, or else what the record is, in words. */
function destinationOf(type: number, downlink: number, uplink: number, { types, bands, formatId }: Dialect): string {
  const what = types[type] ?? `data type ${type}`;
  const table = DOPPLER_TYPES.includes(type) ? 'DP' : RANGE_TYPES.includes(type) ? 'RG' : null;
  if (!table) return what;
  const band = BANDS[downlink];
  if (!band) return `${what} (downlink: ${String(bands[downlink])})`;
  // The tables would read this code as Ka band.
  if (formatId === 1 && uplink === 3) return `${what} (uplink: C band)`;
  return table + band;
}

/** Where a column of a level 1b table comes from: a column of the ODF, or a number made of some. */
type Source = string | { readonly of: readonly string[]; readonly make: (a: number, b: number, c: number) => number };

function linkOf(type: number, sender: number, receiver: number): number {
  if (DOPPLER_TYPES.includes(type)) return type === ONE_WAY ? 1 : type === THREE_WAY ? 3 : 2;
  return sender === 0 || sender === receiver ? 2 : 3;
}

const SOURCES: Readonly<Partial<Record<string, Source>>> = {
  time: 'time',
  spacecraft: 'spacecraft',
  station: 'receiving_station',
  link: { of: ['data_type', 'transmitting_station', 'receiving_station'], make: linkOf },
  uplink_band: 'uplink_band',
  downlink_band: 'downlink_band',
  valid: { of: ['invalid'], make: (invalid) => 1 - invalid },
  doppler: 'observable',
  data_type: 'data_type',
  range: 'observable',
  items_18_19: 'reference_frequency',
  item_20: 'uplink_coder_offset',
  item_21: {
    of: ['highest_component', 'downlink_coder_offset'],
    make: (high, offset) => high * COMPONENT_STEP + offset,
  },
  item_22: 'uplink_delay',
};

interface Sorted {
  readonly batch: Batch;
  readonly cursor: Cursor;
  /** By destination, its rows of the batch. */
  readonly rows: ReadonlyMap<string, readonly number[]>;
}

async function* sortedBatches(table: Table, dialect: Dialect, job: Job): AsyncGenerator<Sorted> {
  const known = new Set(table.columns.map(({ id }) => id));
  for await (const batch of table.batches(allRows(table), job)) {
    const cursor = new Cursor(batch, batch.first, known);
    const [type, down, up] = ['data_type', 'downlink_band', 'uplink_band'].map((id) => cursor.column(id));
    const rows = new Map<string, number[]>();
    let own: number[] = [];
    for (let i = 0; i < batch.length; i++) {
      if (i === 0 || type[i] !== type[i - 1] || down[i] !== down[i - 1] || up[i] !== up[i - 1]) {
        const destination = destinationOf(type[i], down[i], up[i], dialect);
        rows.set(destination, (own = rows.get(destination) ?? []));
      }
      own.push(i);
    }
    yield { batch, cursor, rows };
  }
}

/** How many records have each destination. */
export async function destinationsIn(table: Table, dialect: Dialect, job: Job): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for await (const { rows } of sortedBatches(table, dialect, job)) {
    for (const [destination, { length }] of rows) counts.set(destination, (counts.get(destination) ?? 0) + length);
  }
  return counts;
}

export async function* orbitRows(
  table: Table,
  dialect: Dialect,
  destination: string,
  job: Job,
): AsyncGenerator<EsaBatch> {
  const all = new ExactColumn(BATCH_ROWS);
  for await (const { batch, cursor, rows } of sortedBatches(table, dialect, job)) {
    const own = rows.get(destination);
    if (!own) continue;
    yield {
      length: own.length,
      read(id, out) {
        const source = SOURCES[id];
        if (!source) {
          out.kinds.fill(MISSING);
        } else if (typeof source !== 'string') {
          const [a, b, c] = [0, 1, 2].map((n) => cursor.column(source.of[n % source.of.length]));
          for (let i = 0; i < own.length; i++) out.set(i, source.make(a[own[i]], b[own[i]], c[own[i]]));
        } else if (own.length === batch.length) {
          readExact(batch, source, out);
        } else {
          readExact(batch, source, all);
          for (let i = 0; i < own.length; i++) out.copy(i, all, own[i]);
        }
      },
    };
  }
}

/** Null for a ramp without an end, which the table has no way to write. */
export function rampRow(cells: Cells): EsaRow | null {
  const [time, end] = [cells('time'), cells('end_time')];
  if (!time || !end) return null;
  return {
    time,
    end_time: end,
    station: cells('station'),
    rate: cells('rate'),
    start_frequency: cells('start_frequency'),
  };
}
