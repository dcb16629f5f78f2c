import { Decimal } from '../values/decimal.ts';
import { Split } from '../values/split.ts';
import { DAY_SECONDS, dayOfDate } from './calendar.ts';
import type { Instant } from './instant.ts';

const J2000 = Decimal.of(dayOfDate(2000, 1, 1) * DAY_SECONDS + DAY_SECONDS / 2);
/** TT − UTC before the first leap second: 32.184 s, and the 10 s by which TAI led in 1972. */
const TT_LESS_STAMP = Decimal.of('42.184');

/** The one term that SPICE uses, which is good to about 30 µs. `tt` is in seconds since J2000. */
export function oneTermTdbLessTt(tt: number): number {
  const meanAnomaly = 6.239996 + 1.99096871e-7 * tt;
  return 1.657e-3 * Math.sin(meanAnomaly + 1.671e-2 * Math.sin(meanAnomaly));
}

const TT_AT_STAMP_ZERO = new Split().setExact(TT_LESS_STAMP.minus(J2000));

/** Turns a stamp into `tdbSeconds` in place, for loops over rows. */
export function tdbOfStamp(stamp: Split): Split {
  return stamp.plus(TT_AT_STAMP_ZERO).add(oneTermTdbLessTt(stamp.toNumber()));
}

/** TDB seconds since J2000 ("ephemeris time"). From 1972 on, it is as SPICE gives it. */
export function tdbSeconds(time: Instant, places = 6): Decimal {
  const terrestrial = time.exactStamp().plus(TT_LESS_STAMP).minus(J2000);
  const periodic = oneTermTdbLessTt(terrestrial.toNumber());
  return terrestrial.plus(Decimal.of(periodic)).rounded(places);
}
