/** Decoding, sorting and filtering one column, on records in memory so that no disk hides the cost. */
import assert from 'node:assert/strict';
import { bufferSource } from '../../../src/core/bytes/source.ts';
import { unwatchedJob as job } from '../../../src/core/job.ts';
import { sum } from '../../../src/core/layout/derived.ts';
import { bits, bytes, signed, unsigned } from '../../../src/core/layout/field.ts';
import { defineLayout } from '../../../src/core/layout/layout.ts';
import { filterRows } from '../../../src/core/table/filter.ts';
import { LayoutTable } from '../../../src/core/table/layoutTable.ts';
import { sortRows } from '../../../src/core/table/sort.ts';
import { allRows } from '../../../src/core/table/table.ts';
import { race, reportTime, timed } from '../measure.ts';

const ROWS = 5_000_000;
const RECORD_BYTES = 36;
const DECODE_AIM = 1.5;
const AIM = 2;

/** Two columns of an ODF orbit data record. Here they hold noise, which is the hard case for a sort or a filter. */
function noiseTable() {
  const view = new DataView(new ArrayBuffer(ROWS * RECORD_BYTES));
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647);
  for (let at = 0; at < view.byteLength; at += RECORD_BYTES) {
    const sign = random() % 2 ? 1 : -1;
    view.setInt32(at + 8, sign * (random() % 2e6));
    view.setInt32(at + 12, sign * (random() % 1e9));
    view.setInt32(at + 16, random());
  }
  const named = { id: 'noise', title: 'Noise', reference: '' };
  const fields = [
    signed('whole', bytes(8, 4), ''),
    signed('fraction', bytes(12, 4), '', { scale: '1e-9' }),
    unsigned('data_type', bits(148, 153), ''),
  ];
  const layout = defineLayout({
    ...named,
    bytes: RECORD_BYTES,
    fields,
    derived: [sum('observable', ['whole', 'fraction'], '')],
  });
  const table = new LayoutTable(bufferSource('noise', new Uint8Array(view.buffer)), { ...named, layouts: [layout] });
  table.index.addRun(0, RECORD_BYTES, ROWS);
  return { table, view };
}

function observables(view: DataView, values: Float64Array) {
  for (let row = 0, at = 0; row < values.length; row++, at += 36)
    values[row] = view.getInt32(at + 8) + view.getInt32(at + 12) / 1e9;
  return values;
}

function dataTypes(view: DataView, values: Float64Array) {
  for (let row = 0, at = 0; row < values.length; row++, at += 36) values[row] = (view.getUint32(at + 16) >>> 7) & 63;
  return values;
}

function rowsWithin(values: Float64Array, least: number, greatest: number) {
  const rows = new Uint32Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++)
    if (values[row] >= least && values[row] <= greatest) rows[count++] = row;
  return rows.slice(0, count);
}

export async function run() {
  const { table, view } = noiseTable();
  const rows = allRows(table);
  // Reused, since the first touch of new memory can cost more than the decoding, and would flatter the ratio.
  const [decoded, values] = [new Float64Array(ROWS), new Float64Array(ROWS)];
  for (const [column, byHand] of [
    ['observable', observables],
    ['data_type', dataTypes],
  ] as const) {
    const decode = async () => {
      for await (const batch of table.batches(rows, job))
        batch.numbers(column, decoded.subarray(batch.first, batch.first + batch.length), 0);
      return decoded;
    };
    assert.deepEqual(await decode(), byHand(view, values));
    reportTime(
      `Decode ${column} of 5 million rows, against a hand-written DataView loop`,
      await race(
        timed(decode),
        timed(() => byHand(view, values)),
        21,
      ),
      DECODE_AIM,
    );
  }

  observables(view, values);
  const filter = () => filterRows(table, [{ column: 'observable', least: '-1e6', greatest: '1e6' }], rows, job);
  const filterBare = () => rowsWithin(values, -1e6, 1e6);
  assert.deepEqual(await filter(), filterBare());
  reportTime(
    'Decode and filter by a range, against filtering a bare Float64Array',
    await race(timed(filter), timed(filterBare), 11),
    AIM,
  );

  const sort = () => sortRows(table, { column: 'observable', descending: false }, rows, job);
  const sortBare = () => values.toSorted();
  assert.deepEqual(
    Float64Array.from(await sort(), (row) => values[row]),
    sortBare(),
  );
  reportTime('Decode and sort, against sorting a bare Float64Array', await race(timed(sort), timed(sortBare), 3), AIM);
}
