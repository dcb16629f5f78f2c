/** Observations of one pass, in parallel arrays. */
import type { ByteSource } from '../core/bytes/source.ts';
import type { Reading } from '../core/format.ts';
import type { Link } from '../core/observations/link.ts';
import type { ObservationSource, Point } from '../core/observations/source.ts';
import { firstWhere } from '../core/table/search.ts';

/** Counts this far from abutting, in seconds, still follow each other. */
export const SEAM = 1e-4;

/** An indexed file of a working set. */
export interface Member {
  readonly source: Pick<ByteSource, 'name' | 'size'>;
  readonly reading: Reading;
}

/** Where an observation comes from, and all that it shares with its neighbours. */
export interface Origin {
  readonly member: Member;
  readonly source: ObservationSource;
  readonly link: Link;
}

/** The file marks it as bad. */
export const INVALID = 1;
/** It does not follow its neighbours. */
export const WILD = 2;
/** It is wild by more than any spacecraft could cause. */
export const IMPOSSIBLE = 4;

const NUMBERS = ['second', 'subsecond', 'whole', 'fraction', 'row', 'sent'] as const;

/** The first `length` entries count. A time is the stamp `second + subsecond`, and a value is `whole + fraction`. */
export class Observations {
  length = 0;
  second: Float64Array;
  subsecond: Float64Array;
  whole: Float64Array;
  fraction: Float64Array;
  row: Float64Array;
  sent: Float64Array;
  flags: Uint8Array;
  origins: Origin[] = [];

  constructor(capacity = 64) {
    [this.second, this.subsecond, this.whole, this.fraction, this.row, this.sent] = NUMBERS.map(
      () => new Float64Array(capacity),
    );
    this.flags = new Uint8Array(capacity);
  }

  time(i: number): number {
    return this.second[i] + this.subsecond[i];
  }

  /** The value less a whole number, with no digit lost. */
  above(i: number, origin: number): number {
    return this.whole[i] - origin + this.fraction[i];
  }

  secondsBetween(from: number, to: number): number {
    return this.second[to] - this.second[from] + (this.subsecond[to] - this.subsecond[from]);
  }

  /** The first that is not before this time. They must be in time order. */
  indexAt(stamp: number): number {
    return firstWhere(this.length, (i) => !(this.time(i) < stamp));
  }

  add(origin: Origin, { time, value, row, sent, valid }: Point): void {
    const at = this.next(origin);
    this.second[at] = time.whole;
    this.subsecond[at] = time.fraction;
    this.whole[at] = value.whole;
    this.fraction[at] = value.fraction;
    this.row[at] = row;
    this.sent[at] = sent;
    this.flags[at] = valid ? 0 : INVALID;
  }

  /** Returns the index of the copy. */
  copy(other: Observations, i: number): number {
    const at = this.next(other.origins[i]);
    this.second[at] = other.second[i];
    this.subsecond[at] = other.subsecond[i];
    this.whole[at] = other.whole[i];
    this.fraction[at] = other.fraction[i];
    this.row[at] = other.row[i];
    this.sent[at] = other.sent[i];
    this.flags[at] = other.flags[i];
    return at;
  }

  /** Copies `from..to` of another to the end. */
  append(other: Observations, from: number, to: number): this {
    this.reserve(this.length + to - from);
    for (const key of [...NUMBERS, 'flags'] as const) this[key].set(other[key].subarray(from, to), this.length);
    this.origins = this.origins.concat(other.origins.slice(from, to));
    this.length += to - from;
    return this;
  }

  /** Itself where time already rises. `tie` orders those of one instant. */
  inTimeOrder(tie: (a: number, b: number) => number = () => 0): Observations {
    let rising = 1;
    while (rising < this.length && this.secondsBetween(rising - 1, rising) > 0) rising++;
    if (rising >= this.length) return this;
    const order = Array.from({ length: this.length }, (_, i) => i);
    const sorted = new Observations(this.length);
    for (const i of order.sort((a, b) => Math.round(this.secondsBetween(b, a) * 1e6) || tie(a, b)))
      sorted.copy(this, i);
    return sorted;
  }

  private next(origin: Origin): number {
    if (this.length === this.flags.length) this.reserve(2 * this.length + 1);
    this.origins.push(origin);
    return this.length++;
  }

  private reserve(capacity: number): void {
    if (capacity <= this.flags.length) return;
    const larger = new Observations(capacity);
    for (const key of [...NUMBERS, 'flags'] as const) larger[key].set(this[key]);
    for (const key of NUMBERS) this[key] = larger[key];
    this.flags = larger.flags;
  }
}
