/** TRK-2-34 revision N, appendix A, notes 33 to 39. */
import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import type { OpenFile } from '../../formats/open.ts';
import { ratioOf, scaled } from './bands.ts';
import { Counters, FIRST_COUNT } from './counters.ts';
import {
  angles,
  CALIBRATED,
  type Link,
  ramp,
  range,
  receivedFrequency,
  receivedPhase,
  secondsOf,
} from './measurements.ts';
import { type Converters, INVALID, MISSING, type Outcome, UNKNOWN_LINK } from './observation.ts';
import type { Row } from './row.ts';

const BANDS = [undefined, 'S', 'X', 'Ka', 'Ku', 'L'];
const IN_LOCK = 4;
/** Unlike the other validity flags. */
const GOOD_COUNT = 0;
const NON_COHERENT = 2;
const TRANSPONDED = 3;
const ENDS_OF_RAMPS = [4, 5];
const INVALID_RAMP = 6;
const PREDICTED_ANGLES = 2;
const TONE_MODULUS = new Decimal(1n << 32n, 9);
const UNCALIBRATED = 'As measured: station calibration, Z-height and spacecraft delay are NOT applied.';

function linkOf(row: Row, ways: number): Link {
  const cable = row.positive('rcv_time_tag_delay');
  const array = row.code('array_flag') > 0 ? row.positive('array_delay') : null;
  const ratio = ratioOf(row.code('scft_transpd_turn_num'), row.code('scft_transpd_turn_den'));
  return {
    ways,
    spacecraft: row.code('scft_id'),
    receiver: row.code('dl_dss_id'),
    transmitter: row.code('vld_ul_stn'),
    uplink: BANDS[row.code('ul_band')] ?? BANDS[row.code('ul_band_dl')],
    downlink: BANDS[row.code('vld_dl_band')],
    ratio: row.code('vld_scft_coh') < NON_COHERENT ? ratio : undefined,
    transmitDelay: row.positive('transmit_time_tag_delay'),
    receiveDelay: cable && array ? cable.plus(array) : (cable ?? array),
    channel: row.code('dl_chan_num'),
  };
}

/** The link as validation found it, or why there is none. */
function validLink(row: Row, isValid: boolean, isCarrier: boolean): Link | string {
  if (!isValid) return INVALID;
  const ways = row.code('vld_dop_mode');
  if (!(ways >= 1 && ways <= 3)) return UNKNOWN_LINK;
  // A carrier that is neither coherent nor transponded starts at the spacecraft, whatever the uplink does.
  return linkOf(row, isCarrier && row.code('vld_scft_coh') === NON_COHERENT ? 1 : ways);
}

function uplink(row: Row, time: Instant): Outcome {
  const type = row.code('ramp_type');
  if (type === INVALID_RAMP) return INVALID;
  return ramp(time, {
    station: row.code('ul_dss_id'),
    spacecraft: row.code('scft_id'),
    frequency: row.exact('ramp_freq'),
    rate: row.exact('ramp_rate'),
    until: ENDS_OF_RAMPS.includes(type) ? time : undefined,
    delay: row.positive('transmit_time_tag_delay'),
  });
}

function codeRange(row: Row, time: Instant, column: string, calibration: string): Outcome {
  if (row.code('rng_type') === 1) return 'a calibration of the station, not a range to the spacecraft';
  const link = validLink(row, row.code('rng_vld_flag') === 1, false);
  if (typeof link === 'string') return link;
  const modulus = row.positive('rng_modulo');
  if (!modulus) return MISSING;
  return range(time, link, { value: row.exact(column), units: 'RU', modulus, coherent: true, calibration });
}

function dopplerCount(row: Row, time: Instant, counters: Counters): Outcome {
  const counter = ['scft_id', 'dl_dss_id', 'vld_dl_band', 'dl_chan_num'].map((id) => row.code(id)).join();
  const leaveOut = (reason: string): string => (counters.interrupt(counter), reason);
  const link = validLink(row, row.code('dop_vld_flag') === GOOD_COUNT, true);
  if (typeof link === 'string') return leaveOut(link);
  if (link.ways === 1 || row.code('vld_scft_coh') === TRANSPONDED) {
    return leaveOut('a count of a link that is not coherent, for which no reference is documented');
  }
  const [count, bias, reference] = [row.exact('dop_cnt'), row.exact('dop_cnt_bias_freq'), row.positive('ul_freq')];
  if (!count || !bias || !reference || !link.ratio) return leaveOut(MISSING);
  const setup = [link.ways, link.transmitter, link.ratio, bias, reference].join();
  const rate = counters.rate(counter, { time, count, setup }, row.code('sampl_interval'));
  if (!rate) return FIRST_COUNT;
  return receivedFrequency(
    rate.middle,
    link,
    scaled(reference, link.ratio).plus(rate.hertz).minus(bias),
    rate.interval,
  );
}

export function tnfConverters({ reading }: OpenFile): Converters {
  const hasRamps = reading.tables.some(({ id, rowCount }) => id === 'type_09' && rowCount > 0);
  const counters = new Counters();
  const carrierLink = (row: Row): Link | string => validLink(row, row.code('carr_lock_stat') === IN_LOCK, true);
  return {
    // Uplink phase records repeat the ramp in force, and stand in where the ramps themselves are absent.
    [hasRamps ? 'type_09' : 'type_00']: uplink,
    type_16(row, time) {
      const link = carrierLink(row);
      if (typeof link === 'string') return link;
      const hertz = row.exact('rcv_carr_obs')?.times(Decimal.of(-1)) ?? null;
      return receivedFrequency(time, link, hertz, row.positive('obs_cnt_time'));
    },
    type_17(row, time) {
      const link = carrierLink(row);
      if (typeof link === 'string') return link;
      return receivedPhase(time, link, row.exact('total_cnt_phs_obs'), row.time('total_cnt_phs_st_time'));
    },
    type_06: (row, time) => dopplerCount(row, time, counters),
    type_07: (row, time) => codeRange(row, time, 'rng_obs', CALIBRATED),
    type_14: (row, time) => codeRange(row, time, 'meas_rng', UNCALIBRATED),
    type_15(row, time) {
      const link = validLink(row, true, false);
      if (typeof link === 'string') return link;
      const value = secondsOf(row.exact('rng_obs'));
      return range(time, link, { value, units: 's', modulus: TONE_MODULUS, coherent: false, calibration: CALIBRATED });
    },
    type_08(row, time) {
      if (row.code('ang_vld_flag') !== 1) return INVALID;
      if (row.code('acq_aid_mode') === PREDICTED_ANGLES) return 'angles that follow the prediction and measure nothing';
      const degrees = { ANGLE_1: row.exact('ang1'), ANGLE_2: row.exact('ang2') };
      return angles(time, linkOf(row, 1), row.code('ang_type') - 1, degrees);
    },
  };
}
