export const DAY_SECONDS = 86400;
const DAY_MILLISECONDS = DAY_SECONDS * 1000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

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
  if (!(Number.isInteger(year + month + dayOfMonth) && month >= 1 && month <= 12 && dayOfMonth >= 1)) return NaN;
  const leapDay = leapYearsThrough(year) - leapYearsThrough(year - 1);
  const dayOfYear = DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leapDay : 0) + dayOfMonth;
  return dayOfYear <= DAYS_BEFORE_MONTH[month] + (month > 1 ? leapDay : 0) ? dayOfOrdinal(year, dayOfYear) : NaN;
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
