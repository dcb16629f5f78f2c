import { Instant } from '../time/instant.ts';
import { Decimal } from './decimal.ts';

/**
 * What a cell holds. A `number` is a safe integer or a stored float. `null` is missing data (a fill value, or bits
 * that make no value); `undefined` says that this kind of record has no such field.
 */
export type Value = number | Decimal | Instant | string | null | undefined;

export type ValueType = 'integer' | 'decimal' | 'float32' | 'float64' | 'time' | 'text';

export type Codes = Readonly<Partial<Record<number, string>>>;

/** What a field, a derived value and a column have in common. */
export interface Quantity {
  readonly id: string;
  /** A sentence that says more than the id does. */
  readonly meaning: string;
  readonly unit?: string;
  readonly codes?: Codes;
}

/** Every digit, as exports give it. Missing data is empty. */
export function valueText(value: Value): string {
  if (value === null || value === undefined) return '';
  return Object.is(value, -0) ? '-0' : value.toString();
}

/** `value − origin` as a double, rounded only after the subtraction. A time gives its stamp. NaN where there is none. */
export function valueNumber(value: Value, origin = 0): number {
  if (typeof value === 'number') return value - origin;
  const exact = exactNumber(value);
  return exact ? (origin === 0 ? exact : exact.minus(Decimal.of(origin))).toNumber() : NaN;
}

export function exactNumber(value: Value): Decimal | null {
  if (value instanceof Decimal) return value;
  if (value instanceof Instant) return value.exactStamp();
  return typeof value === 'number' && Number.isFinite(value) ? Decimal.of(value) : null;
}

/** The double with the fewest digits that reads back as this single-precision number. */
export function shortestFloat32(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
    // Above a power of two floats lie twice as far apart, so the second nearest decimal may still read back.
    if (digits === 8 && Math.abs(short) < Math.abs(value)) {
      const [mantissa, exponent] = short.toExponential(7).replace('.', '').split('e');
      const next = Number(`${+mantissa + Math.sign(value)}e${+exponent - 7}`);
      if (Math.fround(next) === value) return next;
    }
  }
  return Number(value.toPrecision(9));
}

/** A code in words, or its column and number where it has none. */
export function codeLabel(quantity: Quantity, code: number): string {
  return quantity.codes?.[code] ?? `${quantity.id.replaceAll('_', ' ')} ${code}`;
}
