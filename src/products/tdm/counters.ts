import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { FREQUENCY_PLACES } from './bands.ts';

export interface CounterReading {
  readonly time: Instant;
  readonly count: Decimal;
  /** Whatever must stay the same from one reading to the next. */
  readonly setup: string;
}

export interface CountRate {
  readonly middle: Instant;
  readonly interval: Decimal;
  readonly hertz: Decimal;
}

export const FIRST_COUNT = 'the first count of a run, which only opens the first interval';
const HALF = Decimal.of('0.5');

/** The last reading of each Doppler counter. */
export class Counters {
  private readonly last = new Map<string, CounterReading>();

  interrupt(counter: string): void {
    this.last.delete(counter);
  }

  /** Null at the start, and after a reset, a change of set-up or a gap of over `step` seconds. */
  rate(counter: string, reading: CounterReading, step: number): CountRate | null {
    const before = this.last.get(counter);
    this.last.set(counter, reading);
    if (before?.setup !== reading.setup) return null;
    const interval = reading.time.exactStamp().minus(before.time.exactStamp());
    const cycles = reading.count.minus(before.count);
    // The margin allows for a step that is stored in single precision.
    if (interval.digits <= 0n || cycles.digits <= 0n || !(interval.toNumber() <= step * 1.001)) return null;
    const middle = before.time.plus(interval.times(HALF).trimmed());
    return { middle, interval, hertz: cycles.dividedBy(interval, FREQUENCY_PLACES) };
  }
}
