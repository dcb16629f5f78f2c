import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { readValue } from '../../src/core/layout/decode.ts';
import type { Layout } from '../../src/core/layout/layout.ts';
import { LayoutTable } from '../../src/core/table/layoutTable.ts';
import { allRows, readExact } from '../../src/core/table/table.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { putFixed, putTime } from '../../src/core/values/digits.ts';
import { ExactColumn, FIXED } from '../../src/core/values/exactColumn.ts';
import { valueText } from '../../src/core/values/value.ts';
import { FORMATS } from '../../src/formats/registry.ts';

const layouts = (await Promise.all(FORMATS.map((format) => format.load()))).flatMap((decoder) => decoder.layouts);
const ROWS = 40;

function textOf(put: (bytes: Uint8Array) => number) {
  const bytes = new Uint8Array(64);
  return new TextDecoder().decode(bytes.subarray(0, put(bytes)));
}

/** The digits of `whole + ticks / 10^places`, by BigInt and slicing. */
function spelt(whole: number, ticks: number, places: number) {
  const count = BigInt(whole) * 10n ** BigInt(places) + BigInt(ticks);
  const digits = (count < 0n ? -count : count).toString().padStart(places + 1, '0');
  return (count < 0n ? '-' : '') + (places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

const parts = fc
  .tuple(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer(), fc.maxSafeInteger()), fc.nat(15))
  .chain(([whole, places]) =>
    fc.tuple(fc.constant(whole), fc.integer({ min: 0, max: 10 ** places - 1 }), fc.constant(places)),
  );
const SEEDED = { seed: 19, numRuns: 3000 };

describe('digits from integers', () => {
  test('are those that BigInt gives', () => {
    const agrees = fc.property(parts, (own) => textOf((bytes) => putFixed(bytes, 0, ...own)) === spelt(...own));
    fc.assert(agrees, SEEDED);
  });

  test.each([
    '1969-12-31T23:59:59.999',
    '2016-12-31T23:59:60.250',
    '2017-01-01T00:00:00.000',
    '0001-01-01T00:00:00.001',
  ])('spell %s', (text) => {
    const stamp = Number(Instant.parse(text)!.exactStamp().floor());
    expect(textOf((bytes) => putTime(bytes, 0, stamp, Number(text.slice(-3)), 3))).toBe(text);
  });

  test('round to the double that parsing them gives', () => {
    const cell = new ExactColumn(1);
    const agrees = fc.property(parts, (own) => {
      cell.setParts(0, FIXED, ...own);
      cell.roundToDoubles(1);
      return cell.value(0) === Number(spelt(...own));
    });
    // The fraction alone rounds to 0.5 + 2⁻⁵⁰, which is halfway between two doubles near 9.
    fc.assert(agrees, { ...SEEDED, examples: [[[9, 500_000_000_000_001, 15]]] });
    for (let ticks = 500_000_000_000_000; ticks < 500_000_000_002_000; ticks++) {
      cell.setParts(0, FIXED, 9, ticks, 15);
      cell.roundToDoubles(1);
      expect(cell.value(0)).toBe(Number(`9.${ticks}`));
    }
  });

  test.each([
    [-1, 995, '-0.01'],
    [-1, 996, '0.00'],
    [0, 5, '0.01'],
    [9, 995, '10.00'],
  ])('%i and %i thousandths round away from zero to %s', (whole, ticks, expected) => {
    const cell = new ExactColumn(1);
    cell.setParts(0, FIXED, whole, ticks, 3);
    cell.round(0, 2);
    expect(valueText(cell.value(0))).toBe(expected);
  });
});

async function expectSameAsCells(layout: Layout, bytes: Uint8Array) {
  const table = new LayoutTable(bufferSource('file', bytes), { id: 'rows', title: 'Rows', layouts: [layout] });
  table.index.addRun(0, layout.bytes, ROWS);
  const cells = new ExactColumn(ROWS);
  for await (const batch of table.batches(allRows(table), unwatchedJob)) {
    for (const { id } of table.columns.filter((column) => column.id !== 'offset')) {
      readExact(batch, id, cells);
      const each = (of: (i: number) => string) => Array.from({ length: batch.length }, (_, i) => of(i)).join();
      const expected = each((i) => valueText(readValue(layout, id, bytes.subarray((batch.first + i) * layout.bytes))));
      expect(
        each((i) => valueText(cells.value(i))),
        id,
      ).toBe(expected);
    }
  }
}

test.each(layouts.filter(({ bytes }) => bytes < 2000))('$id gives by column what it gives by cell', async (layout) => {
  let state = layout.bytes;
  const random = () => (state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8;
  const noise = Uint8Array.from({ length: ROWS * layout.bytes }, () => [0, 0xff, random(), random()][random() % 4]);
  await expectSameAsCells(layout, noise);

  // Records that are alike but for a few bits, which lie where a first glance does not fall.
  const alike = noise.map((_, at) => noise[at % layout.bytes]);
  for (let n = 0; n < layout.bytes / 3; n++) alike[7 * layout.bytes + (random() % layout.bytes)] ^= 1 << (random() % 8);
  await expectSameAsCells(layout, alike);
});
