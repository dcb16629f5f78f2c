/** TRK-2-25. The sign of the Doppler count is as the public decoder atdf2ascii takes it. */
import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import type { OpenFile } from '../../formats/open.ts';
import { bandOf, noRatio, ratioOf, scaled, type Turnarounds } from './bands.ts';
import { Counters, FIRST_COUNT } from './counters.ts';
import { type Link, ramp, range, receivedFrequency, secondsOf } from './measurements.ts';
import { type Converters, INVALID, MISSING, type Outcome, UNKNOWN_LINK } from './observation.ts';
import type { Row } from './row.ts';

const BANDS = [undefined, 'S', 'X', 'Ka'];
const UPLINK_OF_DENOMINATOR: Partial<Record<number, string>> = { 221: 'S', 749: 'X', 3599: 'Ka' };
const DOPPLER_WAYS: Partial<Record<number, number>> = { 1: 1, 2: 2, 3: 3, 4: 3 };
const RANGE_WAYS: Partial<Record<number, number>> = { 5: 1, 6: 2, 7: 3 };
/** Their older receivers reach X band by another multiplication than the other stations'. */
const HIGH_EFFICIENCY_STATIONS = [15, 45, 65];
const BLOCK_V_RECEIVER = 5;

function linkOf(row: Row, ways: number): Link {
  const downlink = BANDS[row.code('downlink_band')];
  return { ways, spacecraft: row.code('spacecraft'), receiver: row.code('station'), downlink };
}

/** An old file's oscillator frequency, where its way to X band is not the usual one. */
function isDoubtful(row: Row, ways: number): boolean {
  const isOther =
    HIGH_EFFICIENCY_STATIONS.includes(row.code('station')) && row.code('reference_receiver_type') !== BLOCK_V_RECEIVER;
  return bandOf(row.code('sky_reference_frequency')) === 'X' && (ways === 1 || isOther);
}

function doppler(row: Row, time: Instant, column: string, ratios: Turnarounds, counters: Counters): Outcome {
  const counter = ['spacecraft', 'station', 'downlink_band', 'channel'].map((id) => row.code(id)).join();
  const leaveOut = (reason: string): string => (counters.interrupt(counter), reason);
  if (['doppler_bad', 'receiver_lock', 'no_process'].some((flag) => row.code(flag) > 0)) return leaveOut(INVALID);
  const ways = DOPPLER_WAYS[row.code('ground_mode')];
  if (!ways) return leaveOut(UNKNOWN_LINK);
  const link = {
    ...linkOf(row, ways),
    transmitDelay: ways === 2 ? secondsOf(row.positive('exciter_delay')) : null,
    receiveDelay: secondsOf(row.positive('receiver_delay')),
    channel: row.code('channel'),
  };
  const level = isDoubtful(row, ways) ? undefined : bandOf(row.code(column));
  const ratio = ratios[`${level}/${link.downlink}`];
  if (!ratio) return leaveOut(noRatio(level, link.downlink));
  const [count, bias, reference] = [row.exact('doppler_count'), row.exact('doppler_bias'), row.exact(column)];
  if (!count || !bias || !reference) return leaveOut(MISSING);
  if (bias.digits === 0n) return leaveOut('a count without a bias, which does not show the sign of the shift');
  const rate = counters.rate(
    counter,
    { time, count, setup: [ways, bias, reference].join() },
    row.code('sample_interval'),
  );
  if (!rate) return FIRST_COUNT;
  // The counter sees the size of (reference + bias − received), which has the sign of the bias.
  const beat = bias.digits > 0n ? rate.hertz : rate.hertz.times(Decimal.of(-1));
  return receivedFrequency(rate.middle, link, scaled(reference, ratio).plus(bias).minus(beat), rate.interval);
}

function rawRange(row: Row, time: Instant, isOld: boolean): Outcome {
  if (row.code('range_bad') > 0 || row.code('no_process') > 0) return INVALID;
  if (row.code('range_type') === 1) return 'range in nanoseconds, whose modulus is not documented';
  const ways = RANGE_WAYS[row.code('ground_mode')];
  if (!ways) return UNKNOWN_LINK;
  const lowest = row.code('lowest_component');
  if (!(lowest >= 1 && lowest <= 24)) return MISSING;
  if (row.code('range') >= 2 ** (6 + lowest)) return 'a range beyond the modulus that its lowest component gives';
  // The ratio says which uplink was ranged: Cassini's record has 880/749, though its band code says Ka.
  const ratio = ratioOf(row.code('turnaround_numerator'), row.code('turnaround_denominator'));
  const band = UPLINK_OF_DENOMINATOR[ratio?.[1] ?? 0];
  const code = row.code('uplink_band');
  const uplink = band ?? (code === 7 || (isOld && code === 0) ? 'S' : BANDS[code]);
  const stored = (id: string): string => row.exact(id)?.toString() ?? 'unknown';
  const station = `${stored('equipment_delay')} ${isOld ? '(as stored)' : 'RU'}`;
  const calibration = `As measured. NOT applied: station delay ${station}, Z correction ${stored('z_correction')} ns, spacecraft delay ${stored('spacecraft_delay')} ns.`;
  const link = { ...linkOf(row, ways), uplink, ratio: band ? ratio : undefined };
  const modulus = Decimal.powerOfTwo(6 + lowest);
  return range(time, link, { value: row.exact('range'), units: 'RU', modulus, coherent: true, calibration });
}

export function atdfConverters({ reading }: OpenFile, ratios: Turnarounds): Converters {
  const isOld = reading.variant === '4';
  const sky = isOld ? 'sky_' : '';
  const counters = new Counters();
  return {
    ramps(row, time) {
      const [frequency, rate] = [row.exact(`${sky}start_frequency`), row.exact(`${sky}rate`)];
      return ramp(time, { station: row.code('station'), spacecraft: row.code('spacecraft'), frequency, rate });
    },
    doppler: (row, time) => doppler(row, time, `${sky}reference_frequency`, ratios, counters),
    range: (row, time) => rawRange(row, time, isOld),
    angles: () => 'the codes of the axes are not documented',
  };
}
