/** Joins counts to a longer count time. The mean of abutting counts is exactly the count over their whole time. */
import type { Span } from '../analysis/seriesSet.ts';
import type { Job } from '../core/job.ts';
import { uniformOfStamp } from '../core/time/stamp.ts';
import { Split } from '../core/values/split.ts';
import { Observations, SEAM } from './observations.ts';
import type { FrequencyPass } from './passes.ts';
import { type Judged, judgedCounts, judgedWithin } from './quality/judged.ts';

const INCOMPLETE = 'they do not fill a whole interval of the longer count time';

/** How many counts make one of `seconds`. Null where no whole number does. */
export function countsToJoin({ link }: FrequencyPass, seconds: number): number | null {
  const count = Math.round(seconds / link.countTime);
  return count >= 1 && Math.abs(count * link.countTime - seconds) < 1e-6 ? count : null;
}

/**
 * Intervals keep to the clock, so that those of two bands or stations coincide. A joined count has the marks of all
 * its parts, and the record of the first.
 */
export async function joinedCounts(pass: FrequencyPass, count: number, span: Span, job: Job): Promise<Judged> {
  const step = pass.link.countTime;
  const seconds = count * step;
  const [from, to] = span;
  const counts = await judgedWithin(pass, [from - seconds, to + seconds], job);
  const leaps = pass.start - uniformOfStamp(pass.start);
  const intervalOf = (i: number): number => Math.floor((counts.time(i) - leaps + SEAM) / seconds);
  const isInSpan = (i: number): boolean => counts.time(i) >= from && counts.time(i) < to;
  const joined = new Observations();
  const split = new Split();
  let incomplete = 0;
  for (let first = 0, end = 1; first < counts.length; first = end++) {
    let [sum, flags] = [counts.fraction[first], counts.flags[first]];
    for (; end < counts.length && intervalOf(end) === intervalOf(first); end++) {
      if (Math.abs(counts.secondsBetween(end - 1, end) - step) > SEAM) break;
      sum += counts.above(end, counts.whole[first]);
      flags |= counts.flags[end];
    }
    if (end - first !== count) for (let i = first; i < end; i++) incomplete += Number(isInSpan(i));
    if (end - first !== count || !isInSpan(first)) continue;
    const at = joined.copy(counts, first);
    split.set(counts.second[first], counts.subsecond[first]).add((seconds - step) / 2);
    [joined.second[at], joined.subsecond[at]] = [split.whole, split.fraction];
    split.set(counts.whole[first], sum / count);
    [joined.whole[at], joined.fraction[at], joined.flags[at]] = [split.whole, split.fraction, flags];
  }
  const { dropped } = await judgedCounts(pass, span, job);
  return {
    observations: joined,
    dropped: { ...dropped, [INCOMPLETE]: incomplete },
    left: new Float64Array(joined.length).fill(NaN),
  };
}
