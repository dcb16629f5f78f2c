import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { viewOf } from '../../src/core/bytes/source.ts';
import { readValue } from '../../src/core/layout/decode.ts';
import { calendarTime, computed, type Derived, epochTime, sum } from '../../src/core/layout/derived.ts';
import { describeRecord } from '../../src/core/layout/describe.ts';
import { encodeRecord } from '../../src/core/layout/encode.ts';
import { ascii, bcd, bits, bytes, type Field, float, signed, unsigned } from '../../src/core/layout/field.ts';
import { kernelOf } from '../../src/core/layout/kernels.ts';
import { defineLayout, type Layout } from '../../src/core/layout/layout.ts';
import { valueNumber, valueText } from '../../src/core/values/value.ts';

const layoutOf = (length: number, fields: Field[], derived: Derived[] = []) =>
  defineLayout({ id: 'test', title: 'Test', reference: '', bytes: length, fields, derived });
const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));

function byKernel(layout: Layout, id: string, record: Uint8Array, origin = 0) {
  const out = new Float64Array(1);
  kernelOf(layout, layout.entry(id)!, 0)(
    { bytes: record, view: viewOf(record), positions: Int32Array.of(0), stride: 0 },
    0,
    1,
    out,
    origin,
  );
  return out[0];
}

describe('a record of every storage', () => {
  const layout = layoutOf(
    25,
    [
      unsigned('flag', bits(1, 4), '', { codes: { 10: 'ten' } }),
      signed('whole', bits(5, 16), ''),
      signed('part', bytes(2, 2), '', { scale: '1e-3' }),
      bcd('day', bytes(4, 2), ''),
      float('level', bytes(6, 4), '', { littleEndian: true }),
      ascii('name', bytes(10, 4), ''),
      unsigned('wide', bytes(14, 8), ''),
      unsigned('turn', bytes(22, 2), '', { scale: '2^-16', littleEndian: true }),
      unsigned('gap', bytes(24, 1), '', { fill: [255] }),
    ],
    [sum('total', ['whole', 'part'], '', { unit: 'Hz' })],
  );
  const record = hex('affe fe0c 0365 cdcccc3d 44532020 ffffffffffffffff 00c0 ff');

  it('decodes', () => {
    const values = [...layout.fields, ...layout.derived].map(({ id }) => valueText(readValue(layout, id, record)));
    expect(values).toEqual(['10', '-2', '-0.500', '365', '0.1', 'DS', '18446744073709551615', '0.75', '', '-2.500']);
  });

  it('encodes, and refuses what does not fit', () => {
    const raw = {
      flag: 10,
      whole: -2,
      part: -500,
      day: 365,
      level: 0.1,
      name: 'DS',
      wide: 2n ** 64n - 1n,
      turn: 49152,
      gap: 255,
    };
    expect(encodeRecord(layout, raw)).toEqual(record);
    expect(() => encodeRecord(layout, { whole: 2048 })).toThrow('2048 does not fit the 12 bits of whole');
    expect(() => encodeRecord(layout, { day: 10000 })).toThrow('does not fit');
    expect(() => encodeRecord(layout, { name: 'DSS63' })).toThrow('longer');
    expect(() => encodeRecord(layout, { total: 1 })).toThrow('stores no field total');
  });

  it('shows its arithmetic', () => {
    const { fields, derived } = describeRecord(layout, record, 25, 0);
    expect(fields[0].words).toBe('ten');
    expect(fields[2].arithmetic).toEqual([
      'The top bit is set, so it is negative: 65036 − 2^16 = -500',
      '-500 × 10⁻³ = -0.500',
    ]);
    expect(fields[8]).toMatchObject({ value: null, raw: '255' });
    expect(derived[0]).toMatchObject({ parts: ['whole', 'part'], arithmetic: ['-2 − 0.500 = -2.500 Hz'] });
  });

  it('describes what is there of a cut record', () => {
    const { fields, derived } = describeRecord(layout, record.subarray(0, 3), 3, 0);
    expect([fields.map(({ id }) => id), derived]).toEqual([['flag', 'whole', 'cut_field'], []]);
  });
});

it('reads any integer field into a column as it does into a cell', () => {
  const scale = fc.constantFrom(undefined, '1e-9', '2^-32', '16777.216');
  const field = fc.oneof(
    fc
      .tuple(fc.constantFrom(signed, unsigned, bcd), fc.integer({ min: 1, max: 96 }), fc.nat(63), scale)
      .map(([make, first, more, scale]) => make('a', bits(first, Math.min(96, first + more)), '', { scale })),
    fc
      .tuple(fc.constantFrom(signed, unsigned), fc.nat(11), fc.integer({ min: 1, max: 8 }), scale)
      .map(([make, at, length, scale]) =>
        make('a', bytes(at, Math.min(length, 12 - at)), '', { scale, littleEndian: true }),
      ),
  );
  const check = fc.property(field, field, fc.uint8Array({ minLength: 12, maxLength: 12 }), (a, b, record) => {
    const layout = layoutOf(12, [a, { ...b, id: 'b' }], [sum('both', ['a', 'b'], '')]);
    const exact = (id: string) => valueNumber(readValue(layout, id, record));
    for (const [id, size] of [
      ['a', Math.abs(exact('a'))],
      ['both', Math.abs(exact('a')) + Math.abs(exact('b'))],
    ] as const) {
      if (Number.isNaN(size)) expect(byKernel(layout, id, record)).toBeNaN();
      else expect(Math.abs(byKernel(layout, id, record) - exact(id))).toBeLessThanOrEqual(size * 1e-15);
    }
  });
  fc.assert(check, { seed: 5, numRuns: 3000 });
});

it.each([
  [signed, '1e-9', 'fffffffe e2329b00', -2.5],
  [unsigned, '2^-32', 'fffffffe c0000000', 4294967294.75],
])('adds a whole word and its fraction', (make, scale, record, expected) => {
  const parts = [make('a', bytes(0, 4), ''), make('b', bytes(4, 4), '', { scale })];
  expect(byKernel(layoutOf(8, parts, [sum('s', ['a', 'b'], '')]), 's', hex(record))).toBe(expected);
});

it('keeps the last digit of a column once its origin is subtracted', () => {
  const parts = [signed('a', bytes(0, 4), ''), signed('b', bytes(4, 4), '', { scale: '1e-9' })];
  expect(byKernel(layoutOf(8, parts, [sum('s', ['a', 'b'], '')]), 's', hex('7fffffff 00000001'), 2147483647)).toBe(
    1e-9,
  );
});

describe('missing data is missing in both cell and column', () => {
  const clock = [unsigned('y', bytes(0, 2), ''), unsigned('d', bytes(2, 2), ''), unsigned('s', bytes(4, 4), '')];
  const calendar = layoutOf(8, clock, [calendarTime('v', { year: 'y', dayOfYear: 'd', clock: ['s'] }, '')]);
  const low = computed('v', ['a'], '', { compute: (a) => a & 15, formula: ([a]) => a });

  it.each([
    ['a BCD digit above 9', layoutOf(1, [bcd('v', bytes(0, 1), '')]), '1a'],
    [
      'a float fill in all its digits',
      layoutOf(4, [float('v', bytes(0, 4), '', { fill: [3.4028234663852886e38] })]),
      '7f7fffff',
    ],
    ['a value computed from a fill', layoutOf(1, [unsigned('a', bytes(0, 1), '', { fill: [255] })], [low]), 'ff'],
    [
      'a time past the year 9999',
      layoutOf(8, [unsigned('a', bytes(0, 8), '')], [epochTime('v', 0, ['a'], '')]),
      'ffffffffffffffff',
    ],
    ['day 366 of 2015', calendar, '07df 016e 00000000'],
    ['a leap second that never was', calendar, '07df 016d 00015180'],
  ])('%s', (_, layout, record) => {
    expect([readValue(layout, 'v', hex(record)), byKernel(layout, 'v', hex(record))]).toEqual([null, NaN]);
  });

  it('but a real leap second is a time', () => {
    const record = hex('07e0 016e 00015180');
    expect([valueText(readValue(calendar, 'v', record)), byKernel(calendar, 'v', record)]).toEqual([
      '2016-12-31T23:59:60Z',
      1483228826,
    ]);
  });
});

it('counts seconds from an epoch in days of 86,400 s', () => {
  const layout = layoutOf(4, [unsigned('s', bytes(0, 4), '')], [epochTime('t', -7305, ['s'], '')]);
  const record = encodeRecord(layout, { s: (7305 + 13668) * 86400 + 36040 });
  expect(valueText(readValue(layout, 't', record))).toBe('2007-06-04T10:00:40Z');
  expect(byKernel(layout, 't', record)).toBe(Date.UTC(2007, 5, 4, 10, 0, 40) / 1000 + 23);
});

it('shows a scaled float that is no number', () => {
  expect(readValue(layoutOf(4, [float('v', bytes(0, 4), '', { scale: '1e3' })]), 'v', hex('7fc00000'))).toBeNaN();
});
