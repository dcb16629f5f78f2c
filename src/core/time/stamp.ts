/**
 * A stamp is a time as one number: SI seconds since 1970-01-01 UTC, leap seconds counted. Stamps sort and subtract
 * correctly across a leap second. A uniform time counts every day as 86,400 s, as POSIX and the ODF do.
 */
import { DAY_SECONDS, dayOfDate } from './calendar.ts';

const LEAP_IN_JUNE = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
const LEAP_IN_DECEMBER = [
  1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016,
];

/** The days that follow a leap second. */
const DAYS_AFTER_LEAP = [
  ...LEAP_IN_JUNE.map((year) => dayOfDate(year, 7, 1)),
  ...LEAP_IN_DECEMBER.map((year) => dayOfDate(year + 1, 1, 1)),
].sort((a, b) => a - b);

// Records come in time order, so the last answer nearly always holds.
const era = { from: 0, to: 0, leaps: 0 };

export function leapSecondsBefore(day: number): number {
  if (day < era.from || day >= era.to) {
    era.leaps = DAYS_AFTER_LEAP.filter((after) => after <= day).length;
    era.from = DAYS_AFTER_LEAP[era.leaps - 1] ?? -Infinity;
    era.to = DAYS_AFTER_LEAP[era.leaps] ?? Infinity;
  }
  return era.leaps;
}

export function stampOfDay(day: number): number {
  return day * DAY_SECONDS + leapSecondsBefore(day);
}

export function dayOfStamp(stamp: number): number {
  const day = Math.floor(stamp / DAY_SECONDS);
  return stampOfDay(day) > stamp ? day - 1 : day;
}

/** Whether the day has such a second. 86,400 exists only on a day that ends in a leap second. */
export function isSecondOfDay(day: number, seconds: number): boolean {
  if (seconds < DAY_SECONDS) return seconds >= 0 && !Number.isNaN(day);
  return seconds < DAY_SECONDS + 1 && DAYS_AFTER_LEAP.includes(day + 1);
}

export function stampOfUniform(seconds: number): number {
  return seconds + leapSecondsBefore(Math.floor(seconds / DAY_SECONDS));
}

export function uniformOfStamp(stamp: number): number {
  return stamp - leapSecondsBefore(dayOfStamp(stamp));
}
