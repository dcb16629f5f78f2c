/** Asks of a file what the page does, within bounds that no file of a few kilobytes has reason to pass. */
import { folderOf } from '../../src/core/bytes/folder.ts';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { type Job, unwatchedJob, UserError } from '../../src/core/job.ts';
import { recordsIn } from '../../src/core/locate.ts';
import { allRows, mapRows, type Table } from '../../src/core/table/table.ts';
import { valueNumber, valueText } from '../../src/core/values/value.ts';
import { openFile } from '../../src/formats/open.ts';
import type { Seed } from './seeds/seed.ts';

const MAX_STEPS = 2_000_000;
const MAX_ARRAY_BYTES = 65 << 20;
const ARRAYS = [Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array];

/** Fails work that makes a huge typed array or takes too many steps. A refusal is no failure. */
export async function bounded(work: (job: Job, step: () => void) => unknown) {
  let steps = 0;
  const step = () => {
    if (++steps > MAX_STEPS) throw new Error('The work does not end');
  };
  for (const type of ARRAYS) {
    const construct = (_: unknown, given: unknown[]) => {
      if (typeof given[0] === 'number' && given[0] * type.BYTES_PER_ELEMENT > MAX_ARRAY_BYTES)
        throw new Error(`A ${type.name} of ${given[0]} elements is asked for`);
      return Reflect.construct(type, given) as object;
    };
    Reflect.set(globalThis, type.name, new Proxy(type, { construct }));
  }
  try {
    await work({ checkpoint: () => Promise.resolve(step()) }, step);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  } finally {
    for (const type of ARRAYS) Reflect.set(globalThis, type.name, type);
  }
}

type Files = Omit<Seed, 'format'>;

function open({ name, bytes, beside }: Files, job: Job, as?: string, chunkBytes?: number) {
  const folder = folderOf(beside.map((file) => bufferSource(file.name, file.bytes, chunkBytes)));
  return openFile(bufferSource(name, bytes, chunkBytes), { as }, folder, job);
}

export async function readSeed(files: Files, as?: string, chunkBytes?: number) {
  const file = await open(files, unwatchedJob, as, chunkBytes);
  await file.reading.index(unwatchedJob);
  return file;
}

/** An RSR's exact time is its double's shortest decimal, picoseconds away. An absurd tuning rate magnifies that. */
const LOOSE_COLUMNS = ['records.nco_frequency', 'records.sky_frequency'];

/** Sorts, filters and plots go by the double, and cells and exports by the exact value. */
function checkAgreement(column: string, double: number, exact: number) {
  const isClose = Math.abs(double - exact) <= 1e-6 * Math.abs(exact) + 1e-9;
  const isLoose = LOOSE_COLUMNS.includes(column) && Number.isFinite(double + exact);
  if (double === exact || isClose || isLoose || !(Number.isFinite(double) || Number.isFinite(exact))) return;
  throw new Error(`Column ${column} is ${double} as a double, and ${exact} exactly`);
}

async function readRows(table: Table, job: Job) {
  if (table.rowCount === 0) return;
  const rows = [...new Set([0, Math.floor(table.rowCount / 2), table.rowCount - 1])];
  await mapRows(
    table,
    rows,
    (batch, index) => {
      batch.detail(index);
      const doubles = new Float64Array(batch.length);
      for (const { id, type } of table.columns) {
        const value = batch.value(id, index);
        valueText(value);
        if (type === 'text') continue;
        batch.numbers(id, doubles, 0);
        checkAgreement(`${table.id}.${id}`, doubles[index], valueNumber(value));
      }
    },
    job,
  );
}

export const exercise = (files: Files, as?: string) =>
  bounded(async (job, step) => {
    const { reading } = await open(files, job, as);
    reading.summary();
    await reading.sketch?.(4, job);
    await reading.index(job);
    const { start, stop } = reading.summary();
    for (const time of [start, stop]) time?.toString();
    reading.outline?.();
    await reading.coverage?.(job);
    for (const table of reading.tables) await readRows(table, job);
    const middle = files.bytes.length >> 1;
    await recordsIn(reading, middle, middle + 1);
    await reading.sampleAt?.(middle);
    const sink = { rowsOf: allRows, series: () => ({ add: step, lift: step }) };
    for (const plot of reading.plots()) await plot.write(sink, job);
    for (const raster of reading.rasters?.() ?? []) if (raster.frames.length > 0) await raster.read(0, job);
    for (const stream of reading.streams?.() ?? []) {
      const last = stream.runs.at(-1);
      if (!last?.count) continue;
      stream.exactTime(last.first);
      await stream.skyFrequency?.(last.first);
      for await (const block of stream.blocks(last.first, last.first + last.count, job)) if (block) step();
    }
  });
