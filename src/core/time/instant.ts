import { Decimal } from '../values/decimal.ts';
import { padded } from '../wording.ts';
import { DAY_SECONDS, dateOfDay, dayOfDate, dayOfOrdinal } from './calendar.ts';
import { dayOfStamp, isSecondOfDay, stampOfDay } from './stamp.ts';

/** 2007-06-04 or 2007-155. */
export type DateStyle = 'calendar' | 'ordinal';

const TIME_PATTERN =
  /^(\d{4})-(?:(\d{3})|(\d\d?)-(\d\d?))(?:[T ]+(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d{0,100})?))?)?)? ?(?:Z|UTC)?$/i;

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => padded(n, 2));
// Records come in time order, so the last date nearly always holds.
const lastDate = { day: NaN, calendar: '', ordinal: '' };

/** A UTC time, exact to the resolution of `seconds`. */
export class Instant {
  /** Days since 1970-01-01. */
  readonly day: number;
  /** Of the day: 86,400 and up within a leap second. */
  readonly seconds: Decimal;

  private constructor(day: number, seconds: Decimal) {
    this.day = day;
    this.seconds = seconds;
  }

  /** Null for a time that never was. */
  static of(day: number, seconds: Decimal): Instant | null {
    return isSecondOfDay(day, Number(seconds.floor())) ? new Instant(day, seconds) : null;
  }

  /** From seconds since the start of `epochDay`, every day counted as 86,400 s. */
  static ofUniform(epochDay: number, seconds: Decimal): Instant {
    const days = Math.floor(Number(seconds.floor()) / DAY_SECONDS);
    return new Instant(epochDay + days, seconds.minus(Decimal.of(days * DAY_SECONDS)));
  }

  static ofExactStamp(stamp: Decimal): Instant {
    const day = dayOfStamp(Number(stamp.floor()));
    return new Instant(day, stamp.minus(Decimal.of(stampOfDay(day))));
  }

  /** A stamp in a double holds about six decimal places. */
  static ofStamp(stamp: number, places: number): Instant {
    return Instant.ofExactStamp(Decimal.of(stamp).rounded(places));
  }

  /** ISO 8601 with a calendar date or a day of year. Later parts may be left out. Null for anything else. */
  static parse(text: string): Instant | null {
    const match = TIME_PATTERN.exec(text.trim());
    if (!match) return null;
    const [, year, ordinal, month, dayOfMonth, hour = '0', minute = '0', second = '0'] = match;
    const day = ordinal ? dayOfOrdinal(+year, +ordinal) : dayOfDate(+year, +month, +dayOfMonth);
    if (!isClockTime(+hour, +minute, +second)) return null;
    return Instant.of(day, Decimal.of(+hour * 3600 + +minute * 60).plus(Decimal.of(second)));
  }

  exactStamp(): Decimal {
    return this.seconds.plus(Decimal.of(stampOfDay(this.day)));
  }

  stamp(): number {
    return stampOfDay(this.day) + this.seconds.toNumber();
  }

  plus(seconds: Decimal): Instant {
    return Instant.ofExactStamp(this.exactStamp().plus(seconds));
  }

  dateText(style: DateStyle): string {
    if (this.day !== lastDate.day) {
      const { year, month, dayOfMonth, dayOfYear } = dateOfDay(this.day);
      lastDate.day = this.day;
      lastDate.calendar = `${padded(year, 4)}-${padded(month, 2)}-${padded(dayOfMonth, 2)}`;
      lastDate.ordinal = `${padded(year, 4)}-${padded(dayOfYear, 3)}`;
    }
    return lastDate[style];
  }

  clockText(): string {
    const { places } = this.seconds;
    const text = this.seconds.toString();
    const point = places === 0 ? text.length : text.length - places - 1;
    const whole = Number(text.slice(0, point));
    const minutes = Math.min(Math.floor(whole / 60), 1439);
    const clock = `${TWO_DIGITS[Math.floor(minutes / 60)]}:${TWO_DIGITS[minutes % 60]}:${TWO_DIGITS[whole - minutes * 60]}`;
    return clock + text.slice(point);
  }

  toString(): string {
    return `${this.dateText('calendar')}T${this.clockText()}Z`;
  }

  toJSON(): string {
    return this.toString();
  }
}

export function isClockTime(hour: number, minute: number, second: number): boolean {
  const lastMinute = hour === 23 && minute === 59;
  return hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < (lastMinute ? 61 : 60);
}
