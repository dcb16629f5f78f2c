/** The rows of tables 6-6 to 6-9 of the naming convention, for one span of a pass. */
import type { Span } from '../../analysis/seriesSet.ts';
import { groupedBy } from '../../core/grouping.ts';
import type { Job } from '../../core/job.ts';
import type { RangeLink } from '../../core/observations/link.ts';
import { LIGHT_SPEED } from '../../core/physics.ts';
import { readColumn } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { decimalOfParts } from '../../core/values/split.ts';
import { spansOf } from '../../tracking/blocks.ts';
import { IMPOSSIBLE, INVALID, type Observations } from '../../tracking/observations.ts';
import { isFrequency } from '../../tracking/passes.ts';
import type { MeasuredPass } from '../../tracking/passReader.ts';
import { bandDifference, bandPairOf } from '../../tracking/quality/plasma.ts';
import { cyclesPerUnit, overlap, sharePath, uplinkHertzAt } from '../../tracking/quality/rangeCheck.ts';
import type { Oscillator, PassResiduals, ResidualBlock } from '../../tracking/residuals/residuals.ts';
import { computedValue } from '../../tracking/residuals/table.ts';
import type { WorkingSet } from '../../tracking/workingSet.ts';
import type { EsaRow } from '../esa/batch.ts';

export interface PassContext {
  readonly set: WorkingSet;
  readonly residuals: PassResiduals;
  /** Of another pass, under its own model. */
  residualsOf(pass: MeasuredPass, job: Job): Promise<PassResiduals>;
  gain(stamp: number): number;
}

/** The columns in which a TNF and a tracked carrier have the received power. */
const LEVELS = ['rcv_sig_lvl', 'carr_pwr', 'power'];
const DECIBELS_PER_SHARE = 10 / Math.LN10;

const keyOf = (observations: Observations, i: number): number => Math.round(observations.time(i) * 1000);
const isValid = ({ flags }: Observations, i: number): boolean => !(flags[i] & (INVALID | IMPOSSIBLE));
const instantAt = (stamp: number): Instant | null => (Number.isNaN(stamp) ? null : Instant.ofStamp(stamp, 3));
const spansWithin = (pass: MeasuredPass, [from, to]: Span): Span[] =>
  spansOf(pass).filter(([start, end]) => end > from && start < to);

/** By observation, the first of these columns that its own record has. */
async function besideEach(
  { length, origins, row }: Observations,
  ids: readonly string[],
  job: Job,
): Promise<Float64Array> {
  const values = new Float64Array(length).fill(NaN);
  const indices = Array.from({ length }, (_, i) => i).sort((a, b) => row[a] - row[b]);
  for (const [table, own] of groupedBy(indices, (i) => origins[i].source.table)) {
    const column = ids.find((wanted) => table.columns.some(({ id }) => id === wanted));
    if (!column) continue;
    const read = await readColumn(
      table,
      column,
      Float64Array.from(own, (i) => row[i]),
      job,
    );
    own.forEach((i, n) => (values[i] = read[n]));
  }
  return values;
}

/** The passes that heard the same signal in the other of the bands S and X. */
export function partnersOf({ passes }: WorkingSet, pass: MeasuredPass): MeasuredPass[] {
  const { kind, downlinkBand } = pass.link;
  return passes.filter(
    (other): other is MeasuredPass =>
      other.link.kind === kind &&
      other.link.downlinkBand === (downlinkBand === 'S' ? 'X' : 'S') &&
      sharePath(other.link, pass.link) &&
      overlap(other, pass),
  );
}

async function differentialDoppler(
  set: WorkingSet,
  pass: MeasuredPass,
  span: Span,
  job: Job,
): Promise<Map<number, number>> {
  const byTime = new Map<number, number>();
  for (const partner of partnersOf(set, pass).reverse()) {
    const pair = isFrequency(pass) ? bandPairOf({ ...set, passes: [partner] }, pass) : undefined;
    if (!pair) continue;
    for (const own of spansWithin(pair.low, span)) {
      const differences = await bandDifference(pair, own, job);
      for (let i = 0; i < differences.length; i++) {
        if (isValid(differences, i)) byTime.set(keyOf(differences, i), differences.above(i, 0));
      }
    }
  }
  return byTime;
}

/** Columns 6 to 8. A steady uplink has the time of sending and no rate, as in the archives. */
function transmission(pass: MeasuredPass, block: ResidualBlock, i: number, oscillator?: Oscillator): EsaRow {
  const { observations, lightTime } = block;
  const sentAt = observations.time(i) - lightTime[i];
  if (oscillator && !Number.isNaN(sentAt)) {
    const { nominal, offset, drift } = oscillator;
    const frequency = decimalOfParts(nominal, offset + drift * (observations.time(i) - pass.start), 6);
    return { ramp_reference_time: instantAt(sentAt), transmit_frequency: frequency, ramp_rate: drift };
  }
  if (pass.isUplinkUnknown) return {};
  if (!pass.uplink) return { ramp_reference_time: instantAt(sentAt), transmit_frequency: observations.sent[i] };
  const ramp = Number.isNaN(sentAt) ? undefined : pass.uplink.within(sentAt, sentAt).at(-1);
  if (!ramp) return {};
  return {
    ramp_reference_time: instantAt(ramp.second + ramp.subsecond),
    transmit_frequency: decimalOfParts(ramp.whole, ramp.fraction, 6),
    ramp_rate: ramp.rate,
  };
}

export async function dopplerRows(context: PassContext, block: ResidualBlock, span: Span, job: Job): Promise<EsaRow[]> {
  const { pass } = context.residuals.reader;
  const { observations } = block;
  const oscillator = await context.residuals.oscillator(job);
  const differential = await differentialDoppler(context.set, pass, span, job);
  const levels = await besideEach(observations, LEVELS, job);
  const frequencyErrors = await besideEach(observations, ['frequency_error'], job);
  const levelErrors = await besideEach(observations, ['power_error'], job);
  return Array.from({ length: observations.length }, (_, i) => {
    const valid = isValid(observations, i);
    return {
      time: instantAt(observations.time(i)),
      ...transmission(pass, block, i, oscillator),
      observed_frequency: valid ? decimalOfParts(observations.whole[i], observations.fraction[i], 6) : null,
      predicted_frequency: valid ? computedValue(block, i) : null,
      atmosphere_correction: valid ? block.air[i] : null,
      residual: valid ? block.residual[i] : null,
      signal_level: Number.isNaN(levels[i]) ? context.gain(observations.time(i)) : levels[i],
      differential_doppler: valid ? (differential.get(keyOf(observations, i)) ?? null) : null,
      frequency_deviation: frequencyErrors[i],
      signal_quality: 10 * Math.log10(DECIBELS_PER_SHARE / levelErrors[i]),
      signal_level_deviation: levelErrors[i],
    };
  });
}

/** In seconds. The orbit gives the whole lengths of the code, which the file lacks. */
function roundTrips({ observations, residual, lightTime, air }: ResidualBlock, i: number): Record<string, number> {
  const { transmitDelay = 0, receiveDelay = 0 } = observations.origins[i].link;
  const excess = isValid(observations, i) ? (2 * residual[i]) / LIGHT_SPEED : NaN;
  const equipment = transmitDelay + receiveDelay;
  return {
    observed_light_time: lightTime[i] + (excess + (air[i] || 0) + equipment),
    calibrated_light_time: lightTime[i] + excess,
    equipment_delay: equipment,
    predicted_light_time: lightTime[i],
    residual: excess,
  };
}

export async function rangeRows(context: PassContext, block: ResidualBlock, span: Span, job: Job): Promise<EsaRow[]> {
  const { pass } = context.residuals.reader;
  const { observations } = block;
  const others = new Map<number, number>();
  for (const partner of partnersOf(context.set, pass)) {
    for (const own of spansWithin(partner, span)) {
      const other = await (await context.residualsOf(partner, job)).read(own, job);
      other.residual.forEach((_, i) =>
        others.set(keyOf(other.observations, i), roundTrips(other, i).observed_light_time),
      );
    }
  }
  const levels = await besideEach(observations, LEVELS, job);
  const sign = pass.link.downlinkBand === 'S' ? 1 : -1;
  return Array.from({ length: observations.length }, (_, i) => {
    const [trips, hertz] = [roundTrips(block, i), uplinkHertzAt(pass, observations, i)];
    const link = observations.origins[i].link as RangeLink;
    const unitSeconds = link.unit === 's' ? 1 : cyclesPerUnit(link, hertz) / hertz;
    return {
      time: instantAt(observations.time(i)),
      ...trips,
      delay: isValid(observations, i) ? observations.above(i, 0) * unitSeconds : null,
      differential_light_time: sign * (trips.observed_light_time - (others.get(keyOf(observations, i)) ?? NaN)),
      signal_level: levels[i],
    };
  });
}
