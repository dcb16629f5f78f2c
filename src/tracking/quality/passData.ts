import type { PassFigures } from './figures.ts';

type SameInJson =
  | 'spacecraft'
  | 'receiver'
  | 'transmitter'
  | 'ways'
  | 'start'
  | 'stop'
  | 'points'
  | 'invalid'
  | 'wild'
  | 'gaps'
  | 'noise'
  | 'channel'
  | 'ranges'
  | 'files';

/** A pass as programs get it in JSON. */
export interface PassData extends Pick<PassFigures, SameInJson> {
  readonly downlink_band: PassFigures['downlinkBand'];
  readonly count_time: number | null;
  readonly noise_mm_s: number | null;
  readonly allan_deviation: number | null;
  readonly spacecraft_name: string;
  readonly uplink_band: PassFigures['uplinkBand'];
  readonly range_jumps: number;
  readonly range_agreement: number | null;
  readonly band_difference: number | null;
  /** These two are set in the report on a delivery that holds kernels. */
  readonly residual_rms?: number | null;
  readonly range_residual_rms?: number | null;
}

export function passData(pass: PassFigures): PassData {
  const {
    spacecraft,
    receiver,
    transmitter,
    ways,
    start,
    stop,
    points,
    invalid,
    wild,
    gaps,
    noise,
    channel,
    ranges,
    files,
  } = pass;
  return {
    ...{ spacecraft, receiver, transmitter, ways, downlink_band: pass.downlinkBand, start, stop },
    ...{ count_time: pass.countTime, points, invalid, wild, gaps, noise },
    noise_mm_s: pass.speedNoise,
    allan_deviation: pass.allanDeviation,
    spacecraft_name: pass.spacecraftName,
    uplink_band: pass.uplinkBand,
    channel,
    ranges,
    range_jumps: pass.rangeJumps,
    range_agreement: pass.rangeAgreement,
    band_difference: pass.bandDifference,
    files,
    residual_rms: pass.residualRms,
    range_residual_rms: pass.rangeResidualRms,
  };
}
