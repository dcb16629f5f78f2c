import { DAY_SECONDS } from '../time/calendar.ts';
import { Instant } from '../time/instant.ts';
import type { Decimal } from '../values/decimal.ts';

/** "day 318" and "23:59:58.50", from the seconds since the start of an unknown year. */
export function yearlessTime(seconds: number, places: number): [day: string, clock: string] {
  const rounded = Number(seconds.toFixed(places));
  const days = Math.floor(rounded / DAY_SECONDS);
  return [`day ${days + 1}`, Instant.ofStamp(rounded - days * DAY_SECONDS, places).clockText()];
}

/** To the microsecond, without zeros at the end. */
export function yearlessText(seconds: number): string {
  return yearlessTime(seconds, 6)
    .join(' ')
    .replace(/\.0*$|(?<=\.\d*[1-9])0+$/, '');
}

/** With every digit. */
export function exactYearlessText(seconds: Decimal): string {
  const moment = Instant.ofUniform(0, seconds);
  return `day ${moment.day + 1} ${moment.clockText()}`;
}
