/** The cycles that came in between two times, from counts that need not start or end there. */
import { type Observations, SEAM } from '../observations.ts';

export interface Cycles {
  /** Beyond those of a steady origin. */
  readonly above: number;
  /** How many may be lost by cutting a count in which the frequency bends. */
  readonly doubt: number;
}

/** The times are seconds after the stamp `second`. Null where a count is missing, invalid or wild. */
export function receivedCycles(
  counts: Observations,
  countTime: number,
  origin: number,
  { second, from, to }: { second: number; from: number; to: number },
): Cycles | null {
  const middle = (i: number): number => counts.second[i] - second + counts.subsecond[i];
  const stepTo = (i: number, side: number): number => {
    const other = i + side;
    const abuts = other >= 0 && other < counts.length && Math.abs(middle(other) - middle(i) - side * countTime) < SEAM;
    return abuts && !counts.flags[other] ? side * (counts.above(other, origin) - counts.above(i, origin)) : NaN;
  };
  let [above, doubt, reached] = [0, 0, from];
  for (let i = counts.indexAt(second + from - countTime / 2 + SEAM); reached < to - SEAM; i++) {
    if (i >= counts.length || counts.flags[i] || middle(i) - countTime / 2 > reached + SEAM) return null;
    const end = Math.min(to, middle(i) + countTime / 2);
    above += counts.above(i, origin) * (end - reached);
    if (end - reached < countTime - SEAM) {
      const steps = [stepTo(i, -1), stepTo(i, 1)].filter((step) => !Number.isNaN(step));
      if (steps.length === 0) return null;
      const [first, last = 0] = steps;
      const slope = (steps.length === 2 ? (first + last) / 2 : first) / countTime;
      above += slope * ((reached + end) / 2 - middle(i)) * (end - reached);
      doubt += (Math.abs(last - first) * countTime) / 4;
    }
    reached = end;
  }
  return { above, doubt };
}
