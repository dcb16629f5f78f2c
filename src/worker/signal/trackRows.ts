/** A carrier's track as text, for its table and its CSV. */
import { EVERYWHERE } from '../../analysis/decimate.ts';
import { type Job, UserError } from '../../core/job.ts';
import type { RowRange } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { Split } from '../../core/values/split.ts';
import { freeSpaceLevel } from '../../pictures/signal/freeSpace.ts';
import { intervalsIn } from '../../pictures/signal/trackPictures.ts';
import { spool } from '../spool.ts';
import { type Tracked, trackOf, type TrackView } from './tracks.ts';

type Columns = readonly (readonly [id: string, text: (i: number) => string])[];

const ROWS_AT_ONCE = 2048;

const fixed = (value: number, places: number): string => (Number.isFinite(value) ? value.toFixed(places) : '');
const rough = (error: number): string => (Number.isFinite(error) ? String(Number(error.toPrecision(3))) : '');

function tracked(view: TrackView): Tracked {
  const found = trackOf(view);
  if (!found) throw new UserError('The carrier of this stream has not been tracked.');
  return found;
}

function columnsOf({ stream, track, sky }: Tracked, { freeSpace }: TrackView): Columns {
  const level = freeSpace ? freeSpaceLevel(track, freeSpace) : undefined;
  const isDated = stream.timeAxis.scale === 'time';
  const skyText = (i: number): string =>
    sky && Number.isFinite(sky.whole[i]) ? new Split().set(sky.whole[i]).add(sky.fraction[i]).text(6) : '';
  return [
    ['time', (i) => (isDated ? Instant.ofStamp(track.time[i], 6).toString() : fixed(track.time[i], 6))],
    ['first_sample', (i) => String(track.first[i])],
    ['samples', (i) => String(track.count[i])],
    ['sky_frequency_hz', skyText],
    ['frequency_hz', (i) => fixed(track.frequency[i], 6)],
    ['frequency_error_hz', (i) => rough(track.frequencyError[i])],
    ['rate_hz_s', (i) => fixed(track.rate[i], 6)],
    ['phase_cycles', (i) => fixed(track.phase[i], 6)],
    ['phase_error_cycles', (i) => rough(track.phaseError[i])],
    ['power_db', (i) => fixed(track.power[i], 3)],
    ['power_error_db', (i) => rough(track.powerError[i])],
    ['cn0_db_hz', (i) => fixed(track.cn0[i], 2)],
    ['relative_power_db', (i) => fixed(track.power[i] - (level?.power ?? NaN), 3)],
    ['relative_power_error_db', (i) => rough(Math.hypot(track.powerError[i], level?.error ?? NaN))],
  ];
}

/** By column id. The rows are counted from the span's first. */
export function trackRows(
  _job: Job,
  view: TrackView,
  { from, to }: RowRange,
): { from: number; rows: Partial<Record<string, string>>[] } {
  const found = tracked(view);
  const [columns, shown] = [columnsOf(found, view), intervalsIn(found.track, view.span ?? EVERYWHERE)];
  const rows = Array.from({ length: Math.min(to, shown.to - shown.from) - from }, (_, n) =>
    Object.fromEntries(columns.map(([id, text]) => [id, text(shown.from + from + n)])),
  );
  return { from, rows };
}

async function* linesOf(job: Job, view: TrackView): AsyncGenerator<string> {
  const found = tracked(view);
  const [columns, { from, to }] = [columnsOf(found, view), intervalsIn(found.track, view.span ?? EVERYWHERE)];
  yield `${columns.map(([id]) => id).join(',')}\n`;
  for (let start = from; start < to; start += ROWS_AT_ONCE) {
    const line = (_: unknown, n: number): string => `${columns.map(([, text]) => text(start + n)).join(',')}\n`;
    yield Array.from({ length: Math.min(ROWS_AT_ONCE, to - start) }, line).join('');
    await job.checkpoint((start - from) / (to - from));
  }
}

export function exportTrack(job: Job, view: TrackView): Promise<Blob> {
  return spool(linesOf(job, view));
}
