import { Instant } from '../../core/time/instant.ts';

/** Stamps, both included. */
export interface Span {
  readonly start: number;
  readonly stop: number;
}

export const timeText = (stamp: number): string => Instant.ofStamp(stamp, 0).toString();

export const spanText = ({ start, stop }: Span): string => `${timeText(start)} to ${timeText(stop)}`;

/** Seconds between them, or 0 where they overlap. */
export const apart = (a: Span, b: Span): number => Math.max(0, a.start - b.stop, b.start - a.stop);

export function spanOf(stamps: Iterable<number>): Span {
  let [start, stop] = [Infinity, -Infinity];
  for (const stamp of stamps) {
    if (stamp < start) start = stamp;
    if (stamp > stop) stop = stamp;
  }
  return { start, stop };
}
