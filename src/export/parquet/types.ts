/** Chooses for a column the Parquet type that holds every one of its values exactly. */
import type { SchemaElement } from 'hyparquet-writer';
import { DAY_SECONDS } from '../../core/time/calendar.ts';
import { Instant } from '../../core/time/instant.ts';
import { dayOfStamp, stampOfDay, uniformOfStamp } from '../../core/time/stamp.ts';
import { Decimal, tenTo } from '../../core/values/decimal.ts';
import { type ExactColumn, FIXED, MISSING, NUMBER, TEN_TO, TIME } from '../../core/values/exactColumn.ts';
import { shortestFloat32, type Value, valueText, type ValueType } from '../../core/values/value.ts';

/** An integer is a `number` wherever that is exact, so that equal ones are `===`. */
export type Stored = number | bigint | string;

export interface Storage {
  readonly element: Omit<SchemaElement, 'name'>;
  /** Of a cell that is not missing. */
  store(cells: ExactColumn, i: number): Stored;
}

const INT64_DIGITS = 18;
/** The widest DECIMAL that common readers take. It fills 16 bytes. */
const MAX_DIGITS = 38;
/** How far from 1970 a count of nanoseconds reaches in 64 bits. */
const NANOSECOND_DAYS = 106_750;

const TEXT: Storage = {
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  store: (cells, i) => valueText(cells.value(i)),
};
const FLOAT: Storage = { element: { type: 'FLOAT' }, store: (cells, i) => Math.fround(cells.whole[i]) };
const DOUBLE: Storage = {
  element: { type: 'DOUBLE' },
  store: (cells, i) => (cells.kinds[i] === NUMBER ? cells.whole[i] : Number(valueText(cells.value(i)))),
};

const narrowed = (count: bigint): Stored => (Number.isSafeInteger(Number(count)) ? Number(count) : count);

function countOfDecimal({ digits, places }: Decimal, scale: number): bigint {
  return scale >= places ? digits * tenTo(scale - places) : digits / tenTo(places - scale);
}

/** Ticks beyond `scale` are zeros. */
function countOfParts(whole: number, ticks: number, places: number, scale: number): Stored {
  if (scale < TEN_TO.length && (Math.abs(whole) + 1) * TEN_TO[scale] <= Number.MAX_SAFE_INTEGER) {
    return whole * TEN_TO[scale] + (scale >= places ? ticks * TEN_TO[scale - places] : ticks / TEN_TO[places - scale]);
  }
  return narrowed(BigInt(whole) * tenTo(scale) + countOfDecimal(new Decimal(BigInt(ticks), places), scale));
}

/** The number that the value's text states. Null for NaN, an infinity or words. */
function decimalOf(value: Value): Decimal | null {
  if (value instanceof Decimal) return value;
  return typeof value === 'number' ? Decimal.parse(String(value)) : null;
}

function exactStorage(precision: number, scale: number): Storage {
  const physical: Storage['element'] =
    precision <= INT64_DIGITS
      ? { type: 'INT64', precision: INT64_DIGITS }
      : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, precision: MAX_DIGITS };
  const isInteger = scale === 0 && precision <= INT64_DIGITS;
  return {
    element: isInteger ? { type: 'INT64' } : { ...physical, converted_type: 'DECIMAL', scale },
    store(cells, i) {
      const [kind, whole] = [cells.kinds[i], cells.whole[i]];
      if (kind === FIXED) return countOfParts(whole, cells.ticks[i], cells.places[i], scale);
      if (kind === NUMBER && Number.isSafeInteger(whole)) return countOfParts(whole, 0, 0, scale);
      return narrowed(countOfDecimal(decimalOf(cells.value(i)) as Decimal, scale));
    },
  };
}

/** Not marked as adjusted to UTC, since readers then show it in their own zone, and DuckDB drops nanoseconds. */
function timestampStorage(unit: 'MICROS' | 'NANOS', scale: number): Storage {
  return {
    element: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit } },
    store(cells, i) {
      if (cells.kinds[i] === TIME) {
        return countOfParts(uniformOfStamp(cells.whole[i]), cells.ticks[i], cells.places[i], scale);
      }
      const { day, seconds } = cells.value(i) as Instant;
      return narrowed(BigInt(day * DAY_SECONDS) * tenTo(scale) + countOfDecimal(seconds, scale));
    },
  };
}

/** Is shown every value of a column, and then knows how to store them. */
export class ColumnSurvey {
  /** Once set, no further value changes anything. */
  needsText: boolean;
  private readonly type: ValueType;
  private readonly isFloat: boolean;
  private places = 0;
  private wholeDigits = 1;
  private greatestWhole = 0;
  private farthestDay = 0;
  private onlyDoubles = true;
  private onlySingles = true;

  constructor(type: ValueType) {
    this.type = type;
    this.isFloat = type === 'float32' || type === 'float64';
    this.needsText = type === 'text';
  }

  add(cells: ExactColumn, length: number): void {
    const { kinds, whole, ticks, places } = cells;
    const isExact = !this.isFloat && this.type !== 'time';
    for (let i = 0; i < length && !this.needsText; i++) {
      const kind = kinds[i];
      if (kind === MISSING) continue;
      if (isExact && kind === NUMBER && Number.isSafeInteger(whole[i])) {
        this.greatestWhole = Math.max(this.greatestWhole, Math.abs(whole[i]));
      } else if (isExact && kind === FIXED) {
        this.greatestWhole = Math.max(this.greatestWhole, whole[i] < 0 ? -whole[i] - Math.sign(ticks[i]) : whole[i]);
        this.places = Math.max(this.places, places[i]);
      } else if (this.type === 'time') {
        if (kind === TIME) this.addStamp(whole[i], ticks[i], places[i]);
        else this.addTime(cells.value(i));
      } else if (kind === NUMBER && this.isFloat) {
        this.addFloat(whole[i]);
      } else {
        this.addExact(cells.value(i));
      }
    }
  }

  storage(): Storage {
    if (this.needsText) return TEXT;
    if (this.type === 'time') {
      if (this.places <= 6) return timestampStorage('MICROS', 6);
      return this.places <= 9 && this.farthestDay <= NANOSECOND_DAYS ? timestampStorage('NANOS', 9) : TEXT;
    }
    if (this.isFloat) return !this.onlyDoubles ? TEXT : this.type === 'float32' && this.onlySingles ? FLOAT : DOUBLE;
    const precision = Math.max(this.wholeDigits, String(this.greatestWhole).length) + this.places;
    return precision > MAX_DIGITS ? TEXT : exactStorage(precision, this.places);
  }

  private addStamp(stamp: number, ticks: number, places: number): void {
    const day = dayOfStamp(stamp);
    this.addDay(day, stamp - stampOfDay(day));
    while (this.places < places && ticks % TEN_TO[places - this.places] !== 0) this.places++;
  }

  private addTime(value: Value): void {
    if (!(value instanceof Instant)) {
      this.needsText = true;
      return;
    }
    this.addDay(value.day, Number(value.seconds.floor()));
    if (value.seconds.places > Math.max(this.places, 6)) {
      this.places = Math.max(this.places, value.seconds.trimmed().places);
    }
  }

  private addDay(day: number, second: number): void {
    // A Parquet timestamp has no 23:59:60.
    this.needsText ||= second >= DAY_SECONDS;
    this.farthestDay = Math.max(this.farthestDay, Math.abs(day));
  }

  private addFloat(value: number): void {
    if (this.type === 'float32' && this.onlySingles) {
      this.onlySingles = Object.is(shortestFloat32(Math.fround(value)), value);
    }
  }

  private addExact(value: Value): void {
    const exact = decimalOf(value);
    if (!exact) {
      this.needsText = true;
    } else if (this.isFloat) {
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
