/** The ways in which an ESA table writes one moment. */
import { dateOfDay, DAY_SECONDS } from '../../core/time/calendar.ts';
import { Instant } from '../../core/time/instant.ts';
import { dayOfStamp, stampOfDay } from '../../core/time/stamp.ts';
import { tdbOfStamp } from '../../core/time/tdb.ts';
import { type ExactColumn, FIXED, TEN_TO } from '../../core/values/exactColumn.ts';
import { Split } from '../../core/values/split.ts';

/** Without a zone letter, as the archives have it. */
export function isoText(time: Instant, places = 3): string {
  const rounded = time.seconds.places === places ? time : Instant.ofExactStamp(time.exactStamp().rounded(places));
  return `${rounded.dateText('calendar')}T${rounded.clockText()}`;
}

/** Writes into `out` what the time of row `i` is in another form. */
type TimeForm = (times: ExactColumn, i: number, out: ExactColumn, places?: number) => void;

// Times come in order, so the last day nearly always holds.
let today = { day: NaN, ...dateOfDay(0) };

function dateOf(stamp: number): typeof today {
  const day = dayOfStamp(stamp);
  return day === today.day ? today : (today = { day, ...dateOfDay(day) });
}

/** A day has fewer of these than a double counts, and every halfway point of a day's tenth decimal is one of them. */
const CLOCK_PLACES = 10;

/** 1 January begins at 1. The fraction is of 86,400 s on every day, so a leap second takes it past 1. */
const dayOfYear: TimeForm = ({ whole, ticks, places: own }, i, out, places = CLOCK_PLACES) => {
  const date = dateOf(whole[i]);
  const part =
    own[i] > CLOCK_PLACES
      ? Math.floor(ticks[i] / TEN_TO[own[i] - CLOCK_PLACES])
      : ticks[i] * TEN_TO[CLOCK_PLACES - own[i]];
  const clock = (whole[i] - stampOfDay(date.day)) * TEN_TO[CLOCK_PLACES] + part;
  const step = DAY_SECONDS * TEN_TO[CLOCK_PLACES - places];
  out.setParts(i, FIXED, date.dayOfYear, Math.floor((clock + step / 2) / step), places);
};

const moment = new Split();

const ephemerisTime: TimeForm = ({ whole, ticks, places: own }, i, out, places = 6) => {
  tdbOfStamp(moment.set(whole[i], ticks[i] / TEN_TO[own[i]]));
  out.setParts(i, FIXED, moment.whole, Math.round(moment.fraction * TEN_TO[places]), places);
};

export const TIME_FORMS: Readonly<Partial<Record<string, TimeForm>>> = {
  year: ({ whole }, i, out) => out.set(i, dateOf(whole[i]).year),
  day_of_year: dayOfYear,
  ephemeris_time: ephemerisTime,
};
