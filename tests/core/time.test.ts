import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dateOfDay, dayOfDate, dayOfOrdinal } from '../../src/core/time/calendar.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { stampOfUniform, uniformOfStamp } from '../../src/core/time/stamp.ts';
import { tdbSeconds } from '../../src/core/time/tdb.ts';
import { Decimal } from '../../src/core/values/decimal.ts';

/** From the IERS leap-seconds.list: the seconds since 1900 at which each leap second had ended. */
const LEAPS = [
  2287785600, 2303683200, 2335219200, 2366755200, 2398291200, 2429913600, 2461449600, 2492985600, 2524521600,
  2571782400, 2603318400, 2634854400, 2698012800, 2776982400, 2840140800, 2871676800, 2918937600, 2950473600,
  2982009600, 3029443200, 3076704000, 3124137600, 3345062400, 3439756800, 3550089600, 3644697600, 3692217600,
].map((seconds) => seconds - 2208988800);

// Days from Python's datetime.
it.each([
  [1, 1, 1, -719162, 1],
  [1950, 1, 1, -7305, 1],
  [1900, 3, 1, -25508, 60],
  [2000, 2, 29, 11016, 60],
  [2007, 6, 4, 13668, 155],
  [2016, 12, 31, 17166, 366],
  [9999, 12, 31, 2932896, 365],
])('counts the days to %i-%i-%i', (year, month, dayOfMonth, day, dayOfYear) => {
  expect([dayOfDate(year, month, dayOfMonth), dayOfOrdinal(year, dayOfYear)]).toEqual([day, day]);
  expect(dateOfDay(day)).toEqual({ year, month, dayOfMonth, dayOfYear });
});

it.each([
  ['2007-155T10:00:40.500', '2007-06-04T10:00:40.500Z'],
  ['2007-6-4 10:30 UTC', '2007-06-04T10:30:00Z'],
  ['1969-12-31T23:59:59.999999999999Z', '1969-12-31T23:59:59.999999999999Z'],
  ['2016-366 23:59:60.5', '2016-12-31T23:59:60.5Z'],
])('reads %s', (text, expected) => expect(String(Instant.parse(text))).toBe(expected));

it.each([
  '1900-02-29',
  '2007-366',
  '2007-000',
  '2007-13-01',
  '2007-155 24:00',
  '2015-12-31 23:59:60',
  '2016-12-31 23:58:60',
  'noon',
])('refuses %s', (text) => expect(Instant.parse(text)).toBeNull());

it('has each leap second, and no other', () => {
  LEAPS.forEach((midnight, before) => {
    const leap = midnight + before;
    expect([stampOfUniform(midnight - 1), stampOfUniform(midnight)]).toEqual([leap - 1, leap + 1]);
    const clocks = [-1, 0, 1].map((step) => Instant.ofStamp(leap + step, 0).clockText());
    expect(clocks).toEqual(['23:59:59', '23:59:60', '00:00:00']);
  });
  expect([stampOfUniform(-1e9), stampOfUniform(2e9)]).toEqual([-1e9, 2e9 + 27]);
});

it('prints uniform times as Date does, and keeps them through a stamp', () => {
  const check = fc.property(fc.integer({ min: -2e12, max: 4e12 }), (milliseconds) => {
    const time = Instant.ofUniform(0, new Decimal(BigInt(milliseconds), 3));
    expect(String(time)).toBe(new Date(milliseconds).toISOString());
    expect(String(Instant.ofStamp(time.stamp(), 3))).toBe(String(time));
    expect(uniformOfStamp(time.stamp())).toBeCloseTo(milliseconds / 1000, 5);
  });
  fc.assert(check, { seed: 4, numRuns: 500 });
});

// From ERFA's full series (dtdb, at the geocentre).
it.each([
  ['1979-03-05 12:05:26', -657244423.814556],
  ['2000-01-01 11:58:55.816', -0.000099],
  ['2007-04-04 10:00', 228952865.185666],
  ['2016-12-31 23:59:60.5', 536500868.683951],
  ['2020-10-01', 654782469.182316],
])('gives the TDB of %s within 40 µs', (text, expected) => {
  expect(Math.abs(tdbSeconds(Instant.parse(text)!).toNumber() - expected)).toBeLessThan(40e-6);
});
