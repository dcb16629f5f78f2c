/** The exact values of a run of rows, in typed arrays: what an export reads in place of an object a cell. */
import { Instant } from '../time/instant.ts';
import { Decimal, tenTo } from './decimal.ts';
import type { Value } from './value.ts';

export const MISSING = 0;
/** A `number`, held in `whole`. */
export const NUMBER = 1;
/** A `Decimal`: `whole + ticks / 10^places`, where `whole` is its floor and a safe integer. */
export const FIXED = 2;
/** An `Instant`, whose stamp is held likewise. */
export const TIME = 3;
/** Any value, held in `others`. */
export const OTHER = 4;

/** The most places whose ticks a double holds, with room to add a few. */
export const MAX_PLACES = 15;
export const TEN_TO = Array.from({ length: MAX_PLACES + 2 }, (_, n) => Number(`1e${n}`));

export class ExactColumn {
  readonly kinds: Uint8Array;
  readonly whole: Float64Array;
  readonly ticks: Float64Array;
  readonly places: Uint8Array;
  readonly others: Value[];

  constructor(capacity: number) {
    this.kinds = new Uint8Array(capacity);
    this.whole = new Float64Array(capacity);
    this.ticks = new Float64Array(capacity);
    this.places = new Uint8Array(capacity);
    this.others = new Array<Value>(capacity).fill(null);
  }

  set(i: number, value: Value): void {
    if (typeof value === 'number') {
      this.kinds[i] = NUMBER;
      this.whole[i] = value;
    } else {
      this.kinds[i] = value === null || value === undefined ? MISSING : OTHER;
      this.others[i] = value;
    }
  }

  /** `ticks` may be of any sign and size. */
  setParts(i: number, kind: typeof FIXED | typeof TIME, whole: number, ticks: number, places: number): void {
    const carry = Math.floor(ticks / TEN_TO[places]);
    this.kinds[i] = kind;
    this.whole[i] = whole + carry;
    this.ticks[i] = ticks - carry * TEN_TO[places];
    this.places[i] = places;
  }

  copy(i: number, from: ExactColumn, at: number): void {
    if ((this.kinds[i] = from.kinds[at]) === OTHER) this.others[i] = from.others[at];
    this.whole[i] = from.whole[at];
    this.ticks[i] = from.ticks[at];
    this.places[i] = from.places[at];
  }

  repeatFirst(length: number): void {
    const kind = this.kinds[0];
    this.kinds.fill(kind, 1, length);
    if (kind === OTHER) this.others.fill(this.others[0], 1, length);
    else if (kind !== MISSING) this.whole.fill(this.whole[0], 1, length);
    if (kind !== FIXED && kind !== TIME) return;
    this.ticks.fill(this.ticks[0], 1, length);
    this.places.fill(this.places[0], 1, length);
  }

  /** Of a decimal or a time: to `places`, halves away from zero. */
  round(i: number, places: number): void {
    const [own, whole, ticks] = [this.places[i], this.whole[i], this.ticks[i]];
    if (own === places) return;
    const step = TEN_TO[Math.abs(own - places)];
    const rounded = own < places ? ticks * step : Math.floor((ticks + step / 2 - Number(whole < 0)) / step);
    this.setParts(i, this.kinds[i] === TIME ? TIME : FIXED, whole, rounded, places);
  }

  /** A decimal or a time, less one of `other`, as a double. */
  less(i: number, other: ExactColumn, at: number): number {
    const parts = this.ticks[i] / TEN_TO[this.places[i]] - other.ticks[at] / TEN_TO[other.places[at]];
    return this.whole[i] - other.whole[at] + parts;
  }

  /** Missing data is null, whatever its cause. */
  value(i: number): Value {
    const kind = this.kinds[i];
    if (kind === MISSING) return null;
    if (kind === NUMBER) return this.whole[i];
    if (kind === OTHER) return this.others[i];
    const exact = new Decimal(BigInt(this.whole[i]) * tenTo(this.places[i]) + BigInt(this.ticks[i]), this.places[i]);
    return kind === TIME ? Instant.ofExactStamp(exact) : exact;
  }

  /** Puts the nearest double in the place of each exact number. */
  roundToDoubles(length: number): void {
    for (let i = 0; i < length; i++) {
      const other = this.kinds[i] === OTHER ? this.others[i] : null;
      if (this.kinds[i] === FIXED) this.set(i, this.nearestDouble(i));
      else if (other instanceof Decimal) this.set(i, other.toNumber());
    }
  }

  private nearestDouble(i: number): number {
    const [whole, ticks, unit] = [this.whole[i], this.ticks[i], TEN_TO[this.places[i]]];
    if ((Math.abs(whole) + 1) * unit <= Number.MAX_SAFE_INTEGER) return (whole * unit + ticks) / unit;
    const sum = whole + ticks / unit;
    const lost = 2 * (ticks / unit - (sum - whole));
    // Rounding twice errs only where the first rounding ends halfway between two doubles.
    return lost !== 0 && sum + lost - sum === lost ? (this.value(i) as Decimal).toNumber() : sum;
  }
}
