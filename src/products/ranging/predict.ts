/** A predict table at the times of the samples. */
import { type Job, UserError } from '../../core/job.ts';
import { counted, duration } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { Acquisition } from './acquisition.ts';
import { namesOf, seriesOf, sourcesOf } from './ancillary.ts';
import { spanOf, spanText, timeText } from './span.ts';

/** Rows further apart than this have a gap between them, and not a step. */
const LONGEST_STEP = 2 * 3600;
const RADIANS = Math.PI / 180;

export interface Predict {
  readonly lightTimes: readonly number[];
  /** Degrees. Null where the table has none. */
  readonly elevations: readonly number[] | null;
  readonly note: string;
}

/** Long steps need a high order to follow the Earth's turning. Over short ones it would only magnify rounding. */
const pointsFor = (step: number): number => (step > 900 ? 12 : 8);

export async function predictFor(files: readonly OpenFile[], pass: Acquisition, job: Job): Promise<Predict> {
  const names = namesOf(files);
  const sources = files.flatMap((file) => sourcesOf(file, null));
  const series = await seriesOf(sources, 'two_way_light_time', job);
  if (series.times.length < 4) {
    throw new UserError(`${names} has ${counted(series.times.length, 'light time')}: interpolation takes 4 or more.`);
  }
  const stamps = pass.samples.map(({ stamp }) => stamp);
  const uncovered = stamps.find((stamp) => series.stepAt(stamp) > LONGEST_STEP);
  if (uncovered !== undefined) {
    const step = series.stepAt(uncovered);
    const fault = Number.isFinite(step)
      ? `has a gap of ${duration(step)} at ${timeText(uncovered)}`
      : `covers ${spanText(spanOf(series.times))}`;
    throw new UserError(
      `The predict does not cover the data: ${names} ${fault}, and the ranging is of ${spanText(pass)}.`,
    );
  }
  const at = (stamp: number, fewer: number): number =>
    series.at(stamp, Math.min(series.times.length, pointsFor(series.stepAt(stamp))) - fewer);
  const lightTimes = stamps.map((stamp) => at(stamp, 0));
  const doubt = stamps.reduce((most, stamp, i) => Math.max(most, Math.abs(at(stamp, 1) - lightTimes[i])), 0);
  // The elevation has a corner at the zenith, and its sine has none.
  const sines = await seriesOf(sources, 'elevation', job, (degrees) => Math.sin(degrees * RADIANS));
  const elevationAt = (stamp: number): number => Math.asin(Math.max(-1, Math.min(1, sines.at(stamp, 6)))) / RADIANS;
  return {
    lightTimes,
    elevations: stamps.every((stamp) => sines.stepAt(stamp) <= LONGEST_STEP) ? stamps.map(elevationAt) : null,
    note: `The ambiguity is resolved against ${names}. Interpolating it one order lower changes it by at most ${(doubt * 1e9).toFixed(2)} ns.`,
  };
}
