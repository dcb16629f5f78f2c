import type { Span } from '../../analysis/seriesSet.ts';
import type { CarrierTrack } from '../../analysis/signal/carrier/track.ts';

/** In dB. */
export interface FreeSpaceLevel {
  readonly power: number;
  readonly error: number;
}

/** The carrier's mean power over the intervals whose middles lie in the span. The mean is of powers, not of decibels. */
export function freeSpaceLevel(
  { length, time, power, powerError }: Pick<CarrierTrack, 'length' | 'time' | 'power' | 'powerError'>,
  [start, stop]: Span,
): FreeSpaceLevel | undefined {
  let [count, sum, variance] = [0, 0, 0];
  for (let i = 0; i < length; i++) {
    if (time[i] < start || time[i] > stop) continue;
    const own = 10 ** (power[i] / 10);
    count++;
    sum += own;
    variance += (own * powerError[i]) ** 2;
  }
  return count > 0 ? { power: 10 * Math.log10(sum / count), error: Math.sqrt(variance) / sum } : undefined;
}
