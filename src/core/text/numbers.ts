/**
 * Numbers and times as text files spell them: exactly from a string, or quickly from bytes.
 *
 *     parseNumber('.5D+001')                     // the Decimal 5
 *     numberIn(line.bytes, start, end, origin)   // value − origin as a double, or NaN
 */
import { latin1 } from '../bytes/bits.ts';
import { dayOfDate, dayOfOrdinal } from '../time/calendar.ts';
import { Instant } from '../time/instant.ts';
import { stampOfDay } from '../time/stamp.ts';
import { Decimal } from '../values/decimal.ts';
import { valueNumber } from '../values/value.ts';

const [PLUS, MINUS, POINT, ZERO, COLON] = Array.from('+-.0:', (character) => character.charCodeAt(0));
const [LOWER_T, LOWER_Z, LOWER_CASE] = [0x74, 0x7a, 0x20];
/** A double holds any whole number of this many digits. */
const SAFE_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: SAFE_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Also Fortran's spellings: `1.`, `.5D+001`, and `1.234-3` for 1.234 × 10⁻³. Null for anything else. */
export function parseNumber(text: string): Decimal | null {
  return Decimal.parse(text) ?? Decimal.parse(text.replace(/d/i, 'e').replace(/(\.\d*)([+-]\d+)$/, '$1e$2'));
}

/** `value − origin` of `bytes[start..end)`, rounded only after the subtraction. NaN where it is no number. */
export function numberIn(bytes: Uint8Array, start: number, end: number, origin: number): number {
  const sign = bytes[start] === MINUS ? -1 : 1;
  const first = sign < 0 || bytes[start] === PLUS ? start + 1 : start;
  let at = first;
  let whole = 0;
  for (let digit; at < end && (digit = bytes[at] - ZERO) >>> 0 <= 9; at++) whole = whole * 10 + digit;
  const digits = at - first;
  let fraction = 0;
  let places = 0;
  if (at < end && bytes[at] === POINT) {
    const point = ++at;
    for (let digit; at < end && (digit = bytes[at] - ZERO) >>> 0 <= 9; at++) fraction = fraction * 10 + digit;
    places = at - point;
  }
  if (digits + places === 0) return NaN;
  if (at < end || digits > SAFE_DIGITS || places > SAFE_DIGITS) {
    return valueNumber(parseNumber(latin1(bytes.subarray(start, end))), origin);
  }
  const scale = POWERS_OF_TEN[places];
  const scaled = (sign * whole - origin) * scale;
  return Math.abs(scaled) < 8e15
    ? (scaled + sign * fraction) / scale + 0
    : sign * whole - origin + (sign * fraction) / scale;
}

/** The number that two digits spell; far below zero where either is none. */
function pairAt(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -100_000;
}

// Rows come in time order, so the last date nearly always holds.
const lastDate = { key: -1, stamp: NaN };

/** `month` is 0 where `day` is a day of the year. */
function stampOfDate(year: number, month: number, day: number): number {
  const key = (year * 100 + month) * 1000 + day;
  if (key !== lastDate.key) {
    lastDate.key = key;
    lastDate.stamp = stampOfDay(month === 0 ? dayOfOrdinal(year, day) : dayOfDate(year, month, day));
  }
  return lastDate.stamp;
}

/** For whole times outside a leap second. NaN for all else. */
function usualStampIn(bytes: Uint8Array, start: number, end: number, origin: number): number {
  if (end - start < 17) return NaN;
  const ordinal = bytes[start + 7] !== MINUS;
  const clock = start + (ordinal ? 9 : 11);
  const last = (bytes[end - 1] | LOWER_CASE) === LOWER_Z ? end - 1 : end;
  if (last < clock + 8 || (last > clock + 8 && bytes[clock + 8] !== POINT)) return NaN;
  if (bytes[start + 4] !== MINUS || (bytes[clock - 1] | LOWER_CASE) !== LOWER_T) return NaN;
  if (bytes[clock + 2] !== COLON || bytes[clock + 5] !== COLON || last - clock - 9 > SAFE_DIGITS) return NaN;
  const year = pairAt(bytes, start) * 100 + pairAt(bytes, start + 2);
  const middle = pairAt(bytes, start + 5);
  const day = ordinal ? (middle - (middle % 10)) * 10 + pairAt(bytes, start + 6) : pairAt(bytes, start + 8);
  const hour = pairAt(bytes, clock);
  const minute = pairAt(bytes, clock + 3);
  const second = pairAt(bytes, clock + 6);
  if ((year | middle | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) return NaN;
  if (!ordinal && middle === 0) return NaN;
  let fraction = 0;
  for (let at = clock + 9; at < last; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    fraction = fraction * 10 + digit;
  }
  const whole = stampOfDate(year, ordinal ? 0 : middle, day) - origin + hour * 3600 + minute * 60 + second;
  return fraction === 0 ? whole : whole + fraction / POWERS_OF_TEN[last - clock - 9];
}

/** `stamp − origin` of an ISO 8601 time with a date or a day of year, in either case. NaN where it is none. */
export function stampIn(bytes: Uint8Array, start: number, end: number, origin: number): number {
  const stamp = usualStampIn(bytes, start, end, origin);
  return Number.isNaN(stamp) ? valueNumber(Instant.parse(latin1(bytes.subarray(start, end))), origin) : stamp;
}
