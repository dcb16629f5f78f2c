import { dayOfOrdinal, DAY_SECONDS, isCalendarSecond } from '../time/calendar.ts';
import { Instant, isClockTime } from '../time/instant.ts';
import { isSecondOfDay, stampOfDay } from '../time/stamp.ts';
import { Decimal } from '../values/decimal.ts';
import { exactNumber, type Quantity, type Value, valueNumber, valueText, type ValueType } from '../values/value.ts';
import type { EntryOptions } from './field.ts';

/** Writes `value − origin` into `out[from..to)`, from the same rows of the parts' doubles. */
export type Combine = (parts: Float64Array[], out: Float64Array, from: number, to: number, origin: number) => void;

/** A value made of fields, or of derived values that stand before it in the layout. */
export interface Derived extends Quantity, EntryOptions {
  readonly type: ValueType;
  readonly parts: readonly string[];
  /** The parts are mere pieces of this value, so tables show it in their stead. */
  readonly replacesParts?: boolean;
  /** The parts that decide its place among a table's columns, where not all do. */
  readonly standsWith?: readonly string[];
  /** Called only when no part is missing. */
  readonly exact: (parts: Value[]) => Value;
  /** The left side of the arithmetic, from the parts as text. */
  readonly formula: (parts: string[]) => string;
  /** The quick way to a whole column. Without one, each row goes through `exact`. */
  readonly combine?: Combine | 'sum';
  /** Set for a time whose parts add up to seconds since the start of this day, in days of 86,400 s. */
  readonly epochDay?: number;
}

export function isDerived(entry: Quantity): entry is Derived {
  return 'parts' in entry;
}

function total(parts: Value[]): Decimal | null {
  let result: Decimal | null = null;
  for (const part of parts) {
    const exact = exactNumber(part);
    if (!exact) return null;
    result = result ? result.plus(exact) : exact;
  }
  return result;
}

function added(parts: string[]): string {
  return parts.join(' + ').replaceAll('+ -', '− ');
}

/** Parts that carry their own scales and add up. Name the largest first, so that plots lose no digit. */
export function sum(id: string, parts: readonly string[], meaning: string, options: EntryOptions = {}): Derived {
  return {
    id,
    meaning,
    ...options,
    type: 'decimal',
    parts,
    replacesParts: true,
    exact: total,
    formula: added,
    combine: 'sum',
  };
}

function stampsOfSeconds(
  seconds: Float64Array,
  epochDay: number,
  out: Float64Array,
  from: number,
  to: number,
  origin: number,
): void {
  for (let i = from; i < to;) {
    const days = Math.floor(seconds[i] / DAY_SECONDS);
    const dayStart = days * DAY_SECONDS;
    const dayEnd = dayStart + DAY_SECONDS;
    const shift = isCalendarSecond((epochDay + days) * DAY_SECONDS)
      ? stampOfDay(epochDay + days) - dayStart - origin
      : NaN;
    // The seconds are added last, so that a fraction in them is rounded only after the origin is gone.
    do out[i] = shift + seconds[i];
    while (++i < to && seconds[i] >= dayStart && seconds[i] < dayEnd);
  }
}

/** A time from parts that add up to seconds since the start of `epochDay`, every day counted as 86,400 s. */
export function epochTime(
  id: string,
  epochDay: number,
  parts: readonly string[],
  meaning: string,
  options: EntryOptions = {},
): Derived {
  const epoch = Instant.ofUniform(epochDay, new Decimal(0n)).dateText('calendar');
  return {
    ...sum(id, parts, meaning, options),
    type: 'time',
    epochDay,
    exact(values) {
      const seconds = total(values);
      const known = seconds && isCalendarSecond(epochDay * DAY_SECONDS + Number(seconds.floor()));
      return known ? Instant.ofUniform(epochDay, seconds) : null;
    },
    formula: (texts) => `${epoch} + (${added(texts)}) s, in days of 86,400 s`,
    combine([whole, ...rest], out, from, to, origin) {
      stampsOfSeconds(whole, epochDay, out, from, to, origin);
      for (const part of rest) for (let i = from; i < to; i++) out[i] += part[i];
    },
  };
}

export interface CalendarParts {
  readonly year: string;
  /** Added to the stored year. */
  readonly yearBase?: number;
  readonly dayOfYear: string;
  /** Seconds of the day, or hour, minute and second. */
  readonly clock: readonly [string] | readonly [string, string, string];
}

/** A time from a year, a day of year and a time of day. An impossible one is missing data. */
export function calendarTime(id: string, parts: CalendarParts, meaning: string, options: EntryOptions = {}): Derived {
  const base = parts.yearBase ?? 0;
  const secondsOfClock = (hour: number, minute: number, second: number): number =>
    isClockTime(hour, minute, second) ? hour * 3600 + minute * 60 : NaN;
  return {
    ...sum(id, [parts.year, parts.dayOfYear, ...parts.clock], meaning, options),
    type: 'time',
    exact(values) {
      const [year, dayOfYear, hour, minute, second] = values.map((value) => valueNumber(value));
      const seconds = total([parts.clock.length === 1 ? 0 : secondsOfClock(hour, minute, second), values.at(-1)]);
      return seconds && Instant.of(dayOfOrdinal(base + year, dayOfYear), seconds);
    },
    formula: ([year, dayOfYear, ...clock]) =>
      `year ${base ? `${base} + ` : ''}${year}, day ${dayOfYear}, ` +
      (clock.length === 1 ? `second ${clock[0]} of the day` : `${clock[0]} h ${clock[1]} min ${clock[2]} s`),
    combine([year, dayOfYear, ...clock], out, from, to, origin) {
      for (let i = from; i < to; i++) {
        const day = dayOfOrdinal(base + year[i], dayOfYear[i]);
        const seconds =
          clock.length === 1 ? clock[0][i] : secondsOfClock(clock[0][i], clock[1][i], clock[2][i]) + clock[2][i];
        out[i] = isSecondOfDay(day, seconds) ? stampOfDay(day) - origin + seconds : NaN;
      }
    },
  };
}

export interface Computation extends EntryOptions, Pick<Derived, 'replacesParts' | 'formula'> {
  /** Of the parts as doubles. It must be exact in doubles: unpacking decimal digits, say. */
  readonly compute: (...parts: number[]) => number;
}

/** A whole number computed from others. */
export function computed(id: string, parts: readonly string[], meaning: string, how: Computation): Derived {
  const { compute, ...options } = how;
  return {
    id,
    meaning,
    ...options,
    type: 'integer',
    parts,
    exact(values) {
      const result = compute(...values.map((value) => valueNumber(value)));
      return Number.isNaN(result) ? null : result;
    },
    combine(columns, out, from, to, origin) {
      const row = columns.map(() => NaN);
      for (let i = from; i < to; i++) {
        for (let part = 0; part < row.length; part++) row[part] = columns[part][i];
        // Bit operators would turn a missing part into 0.
        out[i] = row.includes(NaN) ? NaN : compute(...row) - origin;
      }
    },
  };
}

export function arithmeticOf(derived: Derived, parts: Value[], result: Value): string {
  const formula = derived.formula(parts.map((part) => (part === null ? 'missing' : valueText(part))));
  return result === null
    ? `${formula} gives no value`
    : `${formula} = ${valueText(result)} ${derived.unit ?? ''}`.trimEnd();
}
