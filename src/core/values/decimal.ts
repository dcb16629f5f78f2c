const MAX_EXPONENT = 400;
/** Arithmetic on longer numbers takes quadratic time. A line of text cannot hold one. */
const MAX_CHARACTERS = 5000;
const powers: bigint[] = [];

export function tenTo(exponent: number): bigint {
  return (powers[exponent] ??= 10n ** BigInt(exponent));
}

/** An exact number: `digits` × 10^−`places`. Trailing zeros are kept, as they state the resolution. */
export class Decimal {
  readonly digits: bigint;
  readonly places: number;

  constructor(digits: bigint, places = 0) {
    this.digits = places < 0 ? digits * tenTo(-places) : digits;
    this.places = Math.max(places, 0);
  }

  /** Reads "12", "-0.50", "1.", ".5" and "1.5e-3". Null for anything else. */
  static parse(text: string): Decimal | null {
    const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
    if (!match || text.length > MAX_CHARACTERS) return null;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    if (whole + fraction === '' || Math.abs(Number(exponent)) > MAX_EXPONENT) return null;
    const digits = BigInt(whole + fraction);
    return new Decimal(sign === '-' ? -digits : digits, fraction.length - Number(exponent));
  }

  /** From a constant in the source, or a finite number. A fraction is taken in its shortest form that reads back. */
  static of(value: string | number | bigint): Decimal {
    if (typeof value === 'bigint' || Number.isInteger(value)) return new Decimal(BigInt(value));
    const parsed = Decimal.parse(String(value));
    if (!parsed) throw new RangeError(`Not a number: ${value}`);
    return parsed;
  }

  static powerOfTwo(exponent: number): Decimal {
    return exponent >= 0 ? new Decimal(1n << BigInt(exponent)) : new Decimal(5n ** BigInt(-exponent), -exponent);
  }

  plus(other: Decimal): Decimal {
    const places = Math.max(this.places, other.places);
    return new Decimal(this.digitsAt(places) + other.digitsAt(places), places);
  }

  minus(other: Decimal): Decimal {
    return this.plus(new Decimal(-other.digits, other.places));
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.digits * other.digits, this.places + other.places);
  }

  /** Rounded to `places`, halves away from zero. */
  dividedBy(other: Decimal, places: number): Decimal {
    const numerator = this.digits * tenTo(other.places + places);
    const denominator = other.digits * tenTo(this.places);
    const half = numerator < 0n === denominator < 0n ? denominator : -denominator;
    return new Decimal((2n * numerator + half) / (2n * denominator), places);
  }

  rounded(places: number): Decimal {
    return this.dividedBy(new Decimal(1n), places);
  }

  floor(): bigint {
    const unit = tenTo(this.places);
    const quotient = this.digits / unit;
    return quotient * unit > this.digits ? quotient - 1n : quotient;
  }

  /** Without trailing zeros. */
  trimmed(): Decimal {
    let { digits, places } = this;
    for (; places > 0 && digits % 10n === 0n; places--) digits /= 10n;
    return new Decimal(digits, places);
  }

  compare(other: Decimal): number {
    const { digits } = this.minus(other);
    return digits === 0n ? 0 : digits < 0n ? -1 : 1;
  }

  toNumber(): number {
    return Number(this.toString());
  }

  toString(): string {
    if (this.places === 0) return this.digits.toString();
    const negative = this.digits < 0n;
    const text = (negative ? -this.digits : this.digits).toString().padStart(this.places + 1, '0');
    return `${negative ? '-' : ''}${text.slice(0, -this.places)}.${text.slice(-this.places)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  private digitsAt(places: number): bigint {
    return places === this.places ? this.digits : this.digits * tenTo(places - this.places);
  }
}
