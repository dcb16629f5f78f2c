export const DAY_SECONDS = 86400;
const DAY_MILLISECONDS = DAY_SECONDS * 1000;

function leapYearsThrough(year: number): number {
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** Days from 1970-01-01 to 1 January of the year. */
function yearStart(year: number): number {
  return 365 * (year - 1970) + leapYearsThrough(year - 1) - leapYearsThrough(1969);
}

const FIRST_SECOND = yearStart(1) * DAY_SECONDS;
const END_SECOND = yearStart(10000) * DAY_SECONDS;

/** Whether seconds since 1970-01-01 fall in the years 1 to 9999. */
export function isCalendarSecond(seconds: number): boolean {
  return seconds >= FIRST_SECOND && seconds < END_SECOND;
}

/** Days since 1970-01-01, or NaN for a day that the year does not have. */
export function dayOfOrdinal(year: number, dayOfYear: number): number {
  if (!(year >= 1 && year <= 9999 && dayOfYear >= 1)) return NaN;
  const day = yearStart(year) + dayOfYear - 1;
  return dayOfYear <= 365 || day < yearStart(year + 1) ? day : NaN;
}

/** Days since 1970-01-01, or NaN for a date that does not exist. */
export function dayOfDate(year: number, month: number, dayOfMonth: number): number {
  const date = new Date(0);
  const day = date.setUTCFullYear(year, month - 1, dayOfMonth) / DAY_MILLISECONDS;
  return year >= 1 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth ? day : NaN;
}

export interface CalendarDate {
  year: number;
  month: number;
  dayOfMonth: number;
  dayOfYear: number;
}

export function dateOfDay(day: number): CalendarDate {
  const date = new Date(day * DAY_MILLISECONDS);
  const year = date.getUTCFullYear();
  return { year, month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate(), dayOfYear: day - yearStart(year) + 1 };
}
