import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { epochTime, sum } from '../../src/core/layout/derived.ts';
import { encodeRecord, type RawValues } from '../../src/core/layout/encode.ts';
import { ascii, bytes, type Field, signed, unsigned } from '../../src/core/layout/field.ts';
import { defineLayout } from '../../src/core/layout/layout.ts';
import { writeColumnSeries } from '../../src/core/plot/columnSeries.ts';
import { TIME_AXIS } from '../../src/core/plot/plot.ts';
import { type Condition, filterRows } from '../../src/core/table/filter.ts';
import { LayoutTable } from '../../src/core/table/layoutTable.ts';
import { sortedOrder, sortRows } from '../../src/core/table/sort.ts';
import { allRows, readColumn, readDetail } from '../../src/core/table/table.ts';
import { pointsOf, rowsOf } from '../fixtures/reading.ts';

const named = { id: 'test', title: 'Test', reference: '' };
const layout = defineLayout({
  ...named,
  bytes: 16,
  fields: [
    unsigned('seconds', bytes(0, 4), ''),
    signed('whole', bytes(4, 4), ''),
    signed('nano', bytes(8, 4), '', { scale: '1e-9' }),
    unsigned('band', bytes(12, 1), '', { codes: { 1: 'S', 2: 'X' }, fill: [255] }),
    ascii('name', bytes(13, 3), ''),
  ],
  derived: [epochTime('time', 0, ['seconds'], ''), sum('value', ['whole', 'nano'], '')],
});

function tableOf(records: RawValues[]) {
  const file = Buffer.concat(records.map((record) => encodeRecord(layout, record)));
  const table = new LayoutTable(bufferSource('', file), { ...named, layouts: [layout] });
  table.index.addRun(0, layout.bytes, records.length);
  return table;
}

const table = tableOf([
  { seconds: 0, whole: 2e9, nano: 2, band: 2, name: 'b' },
  { seconds: 60, whole: 2e9, nano: 1, band: 255, name: '' },
  { seconds: 120, whole: 2e9, nano: 1, band: 1, name: 'Ab' },
  { seconds: 180, whole: -1, nano: -5, band: 2, name: 'a' },
]);

/** Values in nanos, most of which no double tells from a neighbour. */
const closeValues = fc.array(
  fc.tuple(fc.constantFrom(2n * 10n ** 18n, -(2n * 10n ** 18n), 0n), fc.bigInt(-300n, 300n)).map(([a, b]) => a + b),
  { minLength: 1, maxLength: 60, size: 'max' },
);
const tableOfNanos = (values: bigint[]) =>
  tableOf(values.map((value) => ({ whole: value / 10n ** 9n, nano: value % 10n ** 9n })));

describe('a table of layouts', () => {
  it('leads with time, and shows sums in place of their parts', () => {
    expect(table.columns.filter(({ minor }) => !minor).map(({ id }) => id)).toEqual([
      'time',
      'value',
      'band',
      'name',
      'offset',
    ]);
  });

  it('gives a row for each repeat', async () => {
    const fields = [
      unsigned('id', bytes(0, 1), ''),
      ...[0, 1].map((repeat) => unsigned('v', bytes(1 + repeat, 1), '', { repeat })),
    ];
    const pairs = new LayoutTable(bufferSource('', Uint8Array.of(1, 10, 11, 2, 20, 21)), {
      ...named,
      layouts: [defineLayout({ ...named, bytes: 3, fields })],
    });
    for (const offset of [0, 3]) pairs.index.addRepeated(offset, 3, 2);
    expect([...(await readColumn(pairs, 'v', allRows(pairs), job))]).toEqual([10, 11, 20, 21]);
    expect((await rowsOf(pairs))[3]).toEqual({ id: '2', v: '21', offset: '3' });
    expect(await readDetail(pairs, 3)).toMatchObject({ offset: 3, repeat: 1 });
  });

  it('reads a shared field at the end of the shorter kind of record', async () => {
    const kind = (length: number, ...own: Field[]) =>
      defineLayout({ ...named, bytes: length, fields: [unsigned('v', bytes(3, 1), ''), ...own] });
    const [long, short] = [kind(8, unsigned('extra', bytes(4, 4), '')), kind(4)];
    const mixed = new LayoutTable(bufferSource('', Uint8Array.of(0, 0, 0, 7, 0, 0)), {
      ...named,
      layouts: [long, short],
      layoutAt: () => short,
    });
    mixed.index.add(0, 4);
    const first = async (column: string) => (await readColumn(mixed, column, allRows(mixed), job))[0];
    expect([await first('v'), await first('extra')]).toEqual([7, NaN]);
  });
});

describe('filter', () => {
  it.each<[Condition, number[]]>([
    [{ column: 'band', oneOf: [2] }, [0, 3]],
    [{ column: 'band', missing: true }, [1]],
    [{ column: 'band', least: '0' }, [0, 2, 3]],
    [{ column: 'name', contains: 'A' }, [2, 3]],
    [{ column: 'name', missing: false }, [0, 2, 3]],
    [{ column: 'time', least: '1970-001 00:01', greatest: '1970-01-01T00:02:00' }, [1, 2]],
    [{ column: 'value', greatest: '−1.000000005' }, [3]],
    [{ column: 'value', least: '1e400' }, []],
  ])('%j', async (condition, expected) => {
    expect([...(await filterRows(table, [condition], allRows(table), job))]).toEqual(expected);
  });

  it('keeps to the rows given', async () => {
    for (const rows of [{ from: 2, to: 4 }, Uint32Array.of(1, 3)]) {
      expect([...(await filterRows(table, [{ column: 'band', oneOf: [2] }], rows, job))]).toEqual([3]);
    }
  });

  it('names a bad bound or column', async () => {
    await expect(filterRows(table, [{ column: 'time', least: '5' }], allRows(table), job)).rejects.toThrow(
      '"5" is not a time',
    );
    await expect(filterRows(table, [{ column: 'no', least: '5' }], allRows(table), job)).rejects.toThrow(
      'no column "no"',
    );
  });

  it('compares to the last digit', async () => {
    const check = fc.asyncProperty(closeValues, fc.boolean(), async (values, least) => {
      const condition = { column: 'value', [least ? 'least' : 'greatest']: `${values[0]}e-9` };
      const kept = await filterRows(tableOfNanos(values), [condition], { from: 0, to: values.length }, job);
      expect([...kept]).toEqual(
        [...values.keys()].filter((row) => (least ? values[row] >= values[0] : values[row] <= values[0])),
      );
    });
    await fc.assert(check, { seed: 10 });
  });
});

describe('sort', () => {
  const plainOrder = (keys: (number | bigint)[], descending: boolean) =>
    [...keys.keys()].sort(
      (a, b) =>
        +Number.isNaN(keys[a]) - +Number.isNaN(keys[b]) ||
        (+(keys[a] > keys[b]) - +(keys[a] < keys[b])) * (descending ? -1 : 1),
    );

  it('orders doubles stably, with NaN last', async () => {
    const keys = fc.array(fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, NaN, -Infinity)), {
      maxLength: 200,
      size: 'max',
    });
    const check = fc.asyncProperty(keys, fc.boolean(), async (list, descending) => {
      expect([...(await sortedOrder(Float64Array.from(list), descending, job))]).toEqual(plainOrder(list, descending));
    });
    await fc.assert(check, { seed: 11 });
  });

  it('orders values that no double tells apart', async () => {
    const check = fc.asyncProperty(closeValues, fc.boolean(), async (values, descending) => {
      const order = await sortRows(
        tableOfNanos(values),
        { column: 'value', descending },
        { from: 0, to: values.length },
        job,
      );
      expect([...order]).toEqual(plainOrder(values, descending));
    });
    await fc.assert(check, { seed: 12 });
  });

  it('orders text and chosen rows, with missing data last', async () => {
    expect([...(await sortRows(table, { column: 'name', descending: true }, allRows(table), job))]).toEqual([
      0, 3, 2, 1,
    ]);
    expect([...(await sortRows(table, { column: 'band', descending: false }, Uint32Array.of(1, 2, 3), job))]).toEqual([
      2, 3, 1,
    ]);
  });
});

it('plots a series for each code, and marks invalid points', async () => {
  const plot = {
    y: 'whole',
    splitBy: ['band'],
    where: [{ column: 'band', missing: false }],
    invalid: { column: 'whole', greatest: '0' },
  };
  const points = await pointsOf({
    ...named,
    description: '',
    x: TIME_AXIS,
    y: { label: '' },
    write: (sink) => writeColumnSeries(table, plot, sink, job),
  });
  expect(points).toEqual({
    X: [
      { x: 0, y: 2e9, row: 0, invalid: false },
      { x: 180, y: -1, row: 3, invalid: true },
    ],
    S: [{ x: 120, y: 2e9, row: 2, invalid: false }],
  });
});
