/** TRK-2-18, appendix A. */
import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import type { OpenFile } from '../../formats/open.ts';
import { bandOf, noRatio, type Ratio, scaled, type Turnarounds } from './bands.ts';
import { angles, CALIBRATED, type Link, ramp, range, receivedFrequency, secondsOf } from './measurements.ts';
import { type Converters, INVALID, MISSING, type Outcome } from './observation.ts';
import type { Row } from './row.ts';

const MRO = 74;

/** From the nominal S-band frequency of the spacecraft to that of its downlink. */
function beaconRatio({ downlink, spacecraft }: Link): Ratio | undefined {
  if (downlink === 'Ka') return [spacecraft === MRO ? 3360 : 3344, 240];
  return downlink === 'X' ? [880, 240] : downlink === 'S' ? [1, 1] : undefined;
}

function sequentialRange(row: Row, time: Instant, link: Link): Outcome {
  const lowest = row.code('lowest_component');
  if (!(lowest >= 1 && lowest <= 24)) return MISSING;
  const [value, modulus] = [row.exact('observable'), Decimal.powerOfTwo(6 + lowest)];
  return range(time, link, { value, units: 'RU', modulus, coherent: true, calibration: CALIBRATED });
}

export function odfConverters({ reading }: OpenFile, ratios: Turnarounds): Converters {
  const isOld = reading.variant === '1';
  const [downlinks, uplinks] = (isOld ? ['L', 'C'] : ['Ka', 'Ka']).map((third) => [undefined, 'S', 'X', third]);
  const hasRamps = reading.tables.some(({ id, rowCount }) => id === 'ramps' && rowCount > 0);
  const spacecraft = reading.summary().spacecraft.at(0)?.id ?? 0;

  function linkOf(row: Row, ways: number): Link {
    const [uplink, downlink] = [uplinks[row.code('uplink_band')], downlinks[row.code('downlink_band')]];
    return {
      ways,
      spacecraft: row.code('spacecraft'),
      receiver: row.code('receiving_station'),
      transmitter: row.code('transmitting_station'),
      uplink,
      downlink,
      ratio: ratios[`${uplink}/${downlink}`],
      transmitDelay: secondsOf(row.positive('uplink_delay')),
      receiveDelay: secondsOf(row.positive('downlink_delay')),
      channel: row.code('channel'),
    };
  }

  function doppler(row: Row, time: Instant, link: Link): Outcome {
    if (link.ways > 1 && hasRamps && row.code('receiver_independent') === 0) {
      return 'Doppler counted against a ramped receiver, whose reference frequency the record does not hold';
    }
    // The reference may be at the level of another band than the uplink's, as in NEAR's files.
    const level = bandOf(row.code('reference_frequency'));
    if (link.ways === 1 && level !== 'S') return 'the spacecraft’s nominal frequency is not an S-band one';
    const ratio = link.ways === 1 ? beaconRatio(link) : ratios[`${level}/${link.downlink}`];
    if (!ratio) return noRatio(level, link.downlink);
    const [reference, shift] = [row.exact('reference_frequency'), row.exact('observable')];
    // The observable is positive when receding, though appendix A.2 prints a sum.
    const hertz = reference && shift && scaled(reference, ratio).minus(shift);
    return receivedFrequency(time, link, hertz, row.positive('compression_time'));
  }

  return {
    ramps(row, time) {
      const until = row.time('end_time') ?? undefined;
      if (until && until.exactStamp().compare(time.exactStamp()) <= 0) return 'a ramp that lasts no time';
      const [frequency, rate] = [row.exact('start_frequency'), row.exact('rate')];
      return ramp(time, { station: row.code('station'), spacecraft, frequency, rate, until });
    },
    orbit_data(row, time) {
      if (row.code('invalid') === 1) return INVALID;
      const type = row.code('data_type');
      if (type >= 11 && type <= 13) return doppler(row, time, linkOf(row, type - 10));
      if (type >= 51 && type <= 58) {
        const degrees = { [type % 2 === 1 ? 'ANGLE_1' : 'ANGLE_2']: row.exact('observable') };
        return angles(time, linkOf(row, 1), (type - 51) >> 1, degrees);
      }
      const transmitter = row.code('transmitting_station');
      const link = linkOf(row, transmitter === 0 ? 1 : transmitter === row.code('receiving_station') ? 2 : 3);
      if (type === 37 || (type === 36 && !isOld)) return sequentialRange(row, time, link);
      if (type === 41 && !isOld) {
        const value = secondsOf(row.exact('round_trip_delay'));
        return range(time, link, { value, units: 's', coherent: false, calibration: CALIBRATED });
      }
      return `${type >= 1 && type <= 8 ? 'VLBI' : `data type ${type}`}, which is not converted`;
    },
  };
}
