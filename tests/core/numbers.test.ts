// Expected values were computed with Python's integers and decimal module, and NumPy's shortest float printing.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { latin1, readBits, readSmallBits, swapBytes, writeBits } from '../../src/core/bytes/bits.ts';
import { Decimal } from '../../src/core/values/decimal.ts';
import { shortestFloat32, valueNumber, valueText } from '../../src/core/values/value.ts';
import { byteSize, counted, duration, listed } from '../../src/core/wording.ts';

const binary = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
const sixteenBytes = fc.uint8Array({ minLength: 16, maxLength: 16 });

describe('bits', () => {
  it.each([
    [0, 4, 1n],
    [4, 8, 35n],
    [3, 1, 1n],
    [7, 22, 428751n],
    [5, 32, 1183502099n],
    [11, 53, 5724575526346480n],
    [13, 64, 10002234564411269083n],
    [0, 96, 5634002667681019492877253272n],
  ])('reads from bit %i, %i long', (offset, length, expected) => {
    expect(readBits(Buffer.from('123456789abcdef0fedcba98', 'hex'), offset, length)).toBe(expected);
  });

  it('reads what a string of binary digits holds', () => {
    const check = fc.property(
      sixteenBytes,
      fc.nat(2),
      fc.nat(50),
      fc.integer({ min: 1, max: 53 }),
      (bytes, at, offset, length) => {
        expect(readSmallBits(bytes, at, offset, length)).toBe(
          parseInt(
            binary(bytes)
              .slice(at * 8 + offset)
              .slice(0, length),
            2,
          ),
        );
      },
    );
    fc.assert(check, { seed: 1, numRuns: 1000 });
  });

  it('writes a field and nothing beside it', () => {
    const check = fc.property(sixteenBytes, fc.nat(50), fc.bigInt(1n, 2n ** 70n), (bytes, offset, value) => {
      const [before, digits] = [binary(bytes), value.toString(2)];
      writeBits(bytes, offset, digits.length, value);
      expect(binary(bytes)).toBe(before.slice(0, offset) + digits + before.slice(offset + digits.length));
    });
    fc.assert(check, { seed: 2 });
  });

  it('swaps bytes, and keeps each byte a character', () => {
    expect(swapBytes(0x0102030405060700n, 8)).toBe(0x0007060504030201n);
    expect(latin1(Uint8Array.of(0x41, 0x80, 0xe9))).toBe('A\x80é');
  });
});

describe('Decimal', () => {
  const of = (text: string) => Decimal.of(text);

  it.each([
    ['-0.50', '-0.50'],
    ['1.', '1'],
    ['.5', '0.5'],
    ['+1.5e-3', '0.0015'],
    ['12E2', '1200'],
  ])('reads %s as %s', (text, expected) => expect(String(Decimal.parse(text))).toBe(expected));

  it.each(['', '.', '-', 'e5', '1e', '1,5', '0x10', 'NaN', '1e999999999'])('refuses "%s"', (text) => {
    expect(Decimal.parse(text)).toBeNull();
  });

  it('keeps every digit of a phase of 96 bits', () => {
    const phase = Decimal.of(0x123456789abcdef0n).plus(Decimal.of(0xfedcba98).times(Decimal.powerOfTwo(-32)));
    expect(String(phase.trimmed())).toBe('1311768467463790320.99555555544793605804443359375');
  });

  it.each([
    ['2', '3', '0.67'],
    ['-2', '3', '-0.67'],
    ['1', '-8', '-0.13'],
    ['-1', '-8', '0.13'],
    ['-0.001', '1', '0.00'],
  ])('divides %s by %s, halves away from zero', (a, b, expected) =>
    expect(String(of(a).dividedBy(of(b), 2))).toBe(expected),
  );

  it('floors and compares across signs and resolutions', () => {
    expect(['-0.1', '-2.00', '2.9'].map((text) => of(text).floor())).toEqual([-1n, -2n, 2n]);
    expect(['1.50', '1.4999999999999999999999', '2'].map((text) => of('1.5').compare(of(text)))).toEqual([0, 1, -1]);
  });

  it('subtracts an origin before it rounds to a double', () => {
    expect(valueNumber(of('7177717183.000000001'), 7177717183)).toBe(1e-9);
    expect([null, undefined, 'a'].map((value) => valueNumber(value))).toEqual([NaN, NaN, NaN]);
  });
});

describe('floats', () => {
  it.each([
    [0x3dcccccd, '0.1'],
    [0x7f7fffff, '3.4028235e+38'],
    [0x00000001, '1e-45'],
    [0x00800000, '1.1754944e-38'],
    [0x40490fdb, '3.1415927'],
    [0xc479f99a, '-999.9'],
    [0x447a0001, '1000.00006'],
    [0x80000000, '-0'],
  ])('prints the pattern %i as %s', (pattern, text) => {
    expect(valueText(shortestFloat32(new Float32Array(Uint32Array.of(pattern).buffer)[0]))).toBe(text);
  });

  it('finds the shortest form at powers of two, where it is not the nearest', () => {
    expect([2 ** -96, 2 ** 87, -(2 ** 90)].map(shortestFloat32)).toEqual([1.2621775e-29, 1.5474251e26, -1.2379401e27]);
  });

  it('reads back the same', () => {
    fc.assert(
      fc.property(fc.float(), (value) => Object.is(Math.fround(shortestFloat32(value)), value)),
      { seed: 3, numRuns: 3000 },
    );
  });
});

it('words sizes, counts and lengths of time', () => {
  expect([1, 999, 1000, 999_499, 999_500, 5e9].map(byteSize)).toEqual([
    '1 byte',
    '999 bytes',
    '1.00 kB',
    '999 kB',
    '1.00 MB',
    '5.00 GB',
  ]);
  expect([0.25, 59.96, 5820, 86_401].map(duration)).toEqual(['0.25 s', '1 min', '1 h 37 min', '1 d']);
  expect([counted(1234567, 'row'), listed(['a', 'b', 'c'])]).toEqual(['1,234,567 rows', 'a, b and c']);
});
