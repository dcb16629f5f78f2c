/** The ways in which an ESA table writes one moment. The third, ephemeris time, is `tdbSeconds`. */
import { DAY_SECONDS, dateOfDay } from '../../core/time/calendar.ts';
import { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';

const DAY = Decimal.of(DAY_SECONDS);

/** Without a zone letter, as the archives have it. */
export function isoText(time: Instant, places = 3): string {
  const rounded = time.seconds.places === places ? time : Instant.ofExactStamp(time.exactStamp().rounded(places));
  return `${rounded.dateText('calendar')}T${rounded.clockText()}`;
}

/** 1 January begins at 1. The fraction is of 86,400 s on every day, so a leap second takes it past 1. */
export function dayOfYear(time: Instant, places = 10): Decimal {
  return time.seconds.dividedBy(DAY, places).plus(Decimal.of(dateOfDay(time.day).dayOfYear));
}
