/** Numbers and times as ASCII, straight from their integers. Each `put` gives the place after what it wrote. */
import { dateOfDay } from '../time/calendar.ts';
import { dayOfStamp, stampOfDay } from '../time/stamp.ts';
import { TEN_TO } from './exactColumn.ts';

const [MINUS, POINT, ZERO, COLON, LETTER_T] = [0x2d, 0x2e, 0x30, 0x3a, 0x54];
const BILLION = 1e9;
export const WHOLE_TIME_CHARACTERS = 'YYYY-MM-DDThh:mm:ss'.length;
const DATE_CHARACTERS = 'YYYY-MM-DDT'.length;

function digitCount(size: number): number {
  let count = 1;
  while (count < TEN_TO.length && size >= TEN_TO[count]) count++;
  return count;
}

function putSmall(bytes: Uint8Array, at: number, size: number, count: number): void {
  for (let place = at + count - 1, rest = size | 0; place >= at; place--) {
    const next = (rest / 10) | 0;
    bytes[place] = ZERO + rest - 10 * next;
    rest = next;
  }
}

/** A safe integer that is not negative, with zeros before it up to `count` digits. */
function putDigits(bytes: Uint8Array, at: number, size: number, count: number): number {
  if (count <= 9) {
    putSmall(bytes, at, size, count);
  } else {
    const high = Math.floor(size / BILLION);
    putSmall(bytes, at, high, count - 9);
    putSmall(bytes, at + count - 9, size - high * BILLION, 9);
  }
  return at + count;
}

/** The characters before the point of `whole` and some `ticks` more, its sign included. */
export function wholeLength(whole: number, ticks: number): number {
  return whole < 0 ? 1 + digitCount(ticks > 0 ? -whole - 1 : -whole) : digitCount(whole);
}

export function putInteger(bytes: Uint8Array, at: number, integer: number): number {
  // Most are codes and flags.
  if (integer >= 0 && integer < 10) {
    bytes[at] = ZERO + integer;
    return at + 1;
  }
  if (integer >= 0) return putDigits(bytes, at, integer, digitCount(integer));
  bytes[at] = MINUS;
  return putDigits(bytes, at + 1, -integer, digitCount(-integer));
}

function putFraction(bytes: Uint8Array, at: number, ticks: number, places: number): number {
  if (places === 0) return at;
  bytes[at] = POINT;
  return putDigits(bytes, at + 1, ticks, places);
}

/** `whole + ticks / 10^places`, with all its places. `whole` is its floor. */
export function putFixed(bytes: Uint8Array, at: number, whole: number, ticks: number, places: number): number {
  if (whole >= 0 || ticks === 0) return putFraction(bytes, putInteger(bytes, at, whole), ticks, places);
  bytes[at] = MINUS;
  return putFraction(bytes, putInteger(bytes, at + 1, -whole - 1), TEN_TO[places] - ticks, places);
}

// Times come in order, so the last day nearly always holds.
const today = { from: 0, to: 0, date: new Uint8Array(DATE_CHARACTERS) };

function enterDay(day: number): void {
  const { year, month, dayOfMonth } = dateOfDay(day);
  const { date } = today;
  [today.from, today.to] = [stampOfDay(day), stampOfDay(day + 1)];
  date[putDigits(date, 0, year, 4)] = MINUS;
  date[putDigits(date, 5, month, 2)] = MINUS;
  date[putDigits(date, 8, dayOfMonth, 2)] = LETTER_T;
}

/** The whole `stamp` and some `ticks` more, in ISO 8601 without a zone letter. */
export function putTime(bytes: Uint8Array, at: number, stamp: number, ticks: number, places: number): number {
  if (stamp < today.from || stamp >= today.to) enterDay(dayOfStamp(stamp));
  const { date } = today;
  for (let i = 0; i < DATE_CHARACTERS; i++) bytes[at + i] = date[i];
  const seconds = (stamp - today.from) | 0;
  // The last minute of a day may have a leap second.
  const minutes = Math.min((seconds / 60) | 0, 1439);
  bytes[putDigits(bytes, at + DATE_CHARACTERS, (minutes / 60) | 0, 2)] = COLON;
  bytes[putDigits(bytes, at + DATE_CHARACTERS + 3, minutes % 60, 2)] = COLON;
  return putFraction(bytes, putDigits(bytes, at + DATE_CHARACTERS + 6, seconds - 60 * minutes, 2), ticks, places);
}
