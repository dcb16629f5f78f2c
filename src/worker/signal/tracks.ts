/** The carrier tracks of the open recordings: the latest of each stream. */
import type { Points } from '../../analysis/series.ts';
import type { Span } from '../../analysis/seriesSet.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { DrawnCurve } from '../../pictures/picture.ts';
import type { Sky } from '../../pictures/signal/sky.ts';
import type { StreamTrack } from '../../tracking/carrier/rows.ts';
import { fileOf } from '../files.ts';

/** A span of a track. */
export interface TrackView {
  readonly file: number;
  readonly stream: string;
  readonly span: Span | null;
  readonly freeSpace: Span | null;
}

export interface Tracked extends StreamTrack, Sky {
  /** Tells one track from the next. */
  readonly turn: number;
}

/** They go when their file is closed. */
const tracks = new WeakMap<OpenFile, readonly Tracked[]>();

export function tracksOf(file: number): readonly Tracked[] {
  return tracks.get(fileOf(file)) ?? [];
}

export function keepTracks(file: number, all: readonly Tracked[]): void {
  tracks.set(fileOf(file), all);
}

export function trackOf({ file, stream }: Pick<TrackView, 'file' | 'stream'>): Tracked | undefined {
  return tracksOf(file).find((own) => own.stream.id === stream);
}

/** A point of a track's observations has no record of its own, and leads to the first sample of its interval. */
export function leadingToSamples(curve: DrawnCurve): DrawnCurve {
  const tracked = tracksOf(curve.file).find(({ stream }) => curve.table === `carrier_${stream.id}`);
  if (!tracked) return curve;
  const { stream, track } = tracked;
  const led = (points: Points): Points => ({ ...points, row: points.row.map((row) => track.first[row] ?? NaN) });
  const column = stream.complex ? 'i' : 'value';
  return { ...curve, table: stream.id, column, points: led(curve.points), invalid: led(curve.invalid) };
}
