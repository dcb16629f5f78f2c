import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberIn, parseNumber, stampIn } from '../../../src/core/text/numbers.ts';
import { Instant } from '../../../src/core/time/instant.ts';

const quickly = (reader: typeof numberIn, text: string, origin = 0) =>
  reader(Buffer.from(`7${text}7`), 1, text.length + 1, origin);

test.each([
  ['1.', '1'],
  ['-.9', '-0.9'],
  ['+0.50', '0.50'],
  ['.5D+001', '5'],
  ['1.234-3', '0.001234'],
  ['1.5d2', '150'],
  ['12345678901234567890.1', '12345678901234567890.1'],
])('%s is %s', (text, exact) => {
  expect([String(parseNumber(text)), quickly(numberIn, text)]).toEqual([exact, Number(exact)]);
});

test.each(['', '.', '-', '1,5', '1.2.3', '2013-12', '1e', '0x10', 'NaN', '****', '1e999'])(
  '"%s" is no number',
  (text) => {
    expect([parseNumber(text), quickly(numberIn, text)]).toEqual([null, NaN]);
  },
);

test('the origin is taken off before rounding', () => {
  expect(quickly(numberIn, '8421030977.412801', 8421030977)).toBe(0.412801);
});

test('times are read with a date or a day of year, in either case, and in a leap second', () => {
  const stamp = Date.UTC(2013, 11, 28, 18, 19, 42, 500) / 1000 + 25;
  expect(quickly(stampIn, '2013-12-28T18:19:42.500')).toBe(stamp);
  expect(quickly(stampIn, '2013-362t18:19:42.5z')).toBe(stamp);
  expect(quickly(stampIn, '2017-01-01T00:00:00') - quickly(stampIn, '2016-12-31T23:59:60')).toBe(1);
});

test('a time with any one character changed is read quickly as it is read exactly', () => {
  const times = fc.constantFrom('2013-02-28T18:19:42.500', '2012-366T23:59:59', '2013-10-01T00:00:00Z');
  const property = fc.property(times, fc.nat(22), fc.constantFrom(...'012369-:.Tx'), (time, at, character) => {
    const text = time.slice(0, at) + character + time.slice(at + 1);
    expect(quickly(stampIn, text)).toBe(Instant.parse(text)?.stamp() ?? NaN);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
