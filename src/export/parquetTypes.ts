/** Chooses for a column the Parquet type that holds every one of its values exactly. */
import type { SchemaElement } from 'hyparquet-writer';
import { DAY_SECONDS } from '../core/time/calendar.ts';
import { Instant } from '../core/time/instant.ts';
import { Decimal, tenTo } from '../core/values/decimal.ts';
import { shortestFloat32, type Value, valueText, type ValueType } from '../core/values/value.ts';

type Present = NonNullable<Value>;
export type Stored = number | bigint | string;

export interface Storage {
  readonly element: Omit<SchemaElement, 'name'>;
  store(value: Present): Stored;
}

const INT64_DIGITS = 18;
/** The widest DECIMAL that common readers take. It fills 16 bytes. */
const MAX_DIGITS = 38;
/** How far from 1970 a count of nanoseconds reaches in 64 bits. */
const NANOSECOND_DAYS = 106_750;

const TEXT: Storage = { element: { type: 'BYTE_ARRAY', converted_type: 'UTF8' }, store: valueText };

function digitsAt({ digits, places }: Decimal, scale: number): bigint {
  if (scale === places) return digits;
  return scale > places ? digits * tenTo(scale - places) : digits / tenTo(places - scale);
}

/** The number that the value's text states. Null for NaN, an infinity or words. */
function decimalOf(value: Present): Decimal | null {
  if (value instanceof Decimal) return value;
  return typeof value === 'number' ? Decimal.parse(String(value)) : null;
}

/** Codes repeat from row to row, and sharing their BigInt spares the collector. */
function integerStorage(): Storage {
  let [last, stored]: [Present, bigint] = [0, 0n];
  return {
    element: { type: 'INT64' },
    store(value) {
      if (value !== last) stored = value instanceof Decimal ? value.digits : BigInt(value as number);
      last = value;
      return stored;
    },
  };
}

function decimalStorage(precision: number, scale: number): Storage {
  const physical: Storage['element'] =
    precision <= INT64_DIGITS
      ? { type: 'INT64', precision: INT64_DIGITS }
      : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, precision: MAX_DIGITS };
  return {
    element: { ...physical, converted_type: 'DECIMAL', scale },
    store: (value) => digitsAt(decimalOf(value) as Decimal, scale),
  };
}

/** Not marked as adjusted to UTC, since readers then show it in their own zone, and DuckDB drops nanoseconds. */
function timestampStorage(unit: 'MICROS' | 'NANOS', places: number): Storage {
  const perDay = BigInt(DAY_SECONDS * 10 ** places);
  return {
    element: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit } },
    store: (value) => BigInt((value as Instant).day) * perDay + digitsAt((value as Instant).seconds, places),
  };
}

/** Is shown every value of a column, and then knows how to store them. */
export class ColumnSurvey {
  /** Once set, no further value changes anything. */
  needsText: boolean;
  private readonly type: ValueType;
  private places = 0;
  private wholeDigits = 1;
  private greatestInteger = 0;
  private farthestDay = 0;
  private onlyDoubles = true;
  private onlySingles = true;

  constructor(type: ValueType) {
    this.type = type;
    this.needsText = type === 'text';
  }

  add(value: Value): void {
    if (value === null || value === undefined || this.needsText) return;
    if (this.type === 'time') this.addTime(value);
    else if (typeof value === 'number' && this.isFloat()) this.addFloat(value);
    else this.addExact(value);
  }

  storage(): Storage {
    if (this.needsText) return TEXT;
    if (this.type === 'time') {
      if (this.places <= 6) return timestampStorage('MICROS', 6);
      return this.places <= 9 && this.farthestDay <= NANOSECOND_DAYS ? timestampStorage('NANOS', 9) : TEXT;
    }
    if (this.isFloat()) {
      if (!this.onlyDoubles) return TEXT;
      if (this.type === 'float32' && this.onlySingles) {
        return { element: { type: 'FLOAT' }, store: (value) => Math.fround(value as number) };
      }
      return { element: { type: 'DOUBLE' }, store: (value) => Number(valueText(value)) };
    }
    const precision = Math.max(this.wholeDigits, String(this.greatestInteger).length) + this.places;
    if (precision > MAX_DIGITS) return TEXT;
    if (this.places > 0 || precision > INT64_DIGITS) return decimalStorage(precision, this.places);
    return integerStorage();
  }

  private isFloat(): boolean {
    return this.type === 'float32' || this.type === 'float64';
  }

  private addTime(value: Present): void {
    // A Parquet timestamp has no 23:59:60.
    if (!(value instanceof Instant) || value.seconds.floor() >= DAY_SECONDS) {
      this.needsText = true;
      return;
    }
    if (value.seconds.places > Math.max(this.places, 6)) {
      this.places = Math.max(this.places, value.seconds.trimmed().places);
    }
    this.farthestDay = Math.max(this.farthestDay, Math.abs(value.day));
  }

  private addFloat(value: number): void {
    if (this.type === 'float32' && this.onlySingles) {
      this.onlySingles = Object.is(shortestFloat32(Math.fround(value)), value);
    }
  }

  private addExact(value: Present): void {
    if (typeof value === 'number' && Number.isSafeInteger(value)) {
      this.greatestInteger = Math.max(this.greatestInteger, Math.abs(value));
      return;
    }
    const exact = decimalOf(value);
    if (!exact) {
      this.needsText = true;
    } else if (this.isFloat()) {
      // Some kinds of record may hold an exact number where others hold a float.
      this.onlySingles = false;
      this.onlyDoubles &&= decimalOf(exact.toNumber())?.compare(exact) === 0;
    } else {
      const { digits, places } = exact;
      this.places = Math.max(this.places, places);
      const size = digits < 0n ? -digits : digits;
      if (size >= tenTo(this.wholeDigits + places)) this.wholeDigits = String(size).length - places;
    }
  }
}
