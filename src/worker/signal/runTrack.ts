/** Tracks a recording's carrier, and lets the recording join the working set. */
import type { TrackRequest } from '../../analysis/signal/carrier/track.ts';
import { heldAt, type Job } from '../../core/job.ts';
import { skyOf } from '../../pictures/signal/sky.ts';
import { trackedMember } from '../../tracking/carrier/member.ts';
import { fileOf } from '../files.ts';
import { admitRecording } from '../tracking.ts';
import { chosenStream } from './streams.ts';
import { keepTracks, tracksOf } from './tracks.ts';

export type LinePlace = NonNullable<TrackRequest['near']>;

export interface TrackOrder extends TrackRequest {
  readonly file: number;
  /** Null: the main one. */
  readonly stream: string | null;
}

let lastTurn = 0;

/** A cancelled run leaves the track before it in place. */
export async function runTrack(job: Job, order: TrackOrder): Promise<void> {
  const file = fileOf(order.file);
  const stream = chosenStream(file.reading.streams?.(), order.stream);
  const { trackCarrier } = await import('../../analysis/signal/carrier/track.ts');
  const track = await trackCarrier(stream, order, job);
  const [atEnd, turn] = [heldAt(job, 1), ++lastTurn];
  const latest = { stream, track, turn, ...(await skyOf(file, { stream, track }, atEnd)) };
  const all = [...tracksOf(order.file).filter((own) => own.stream.id !== stream.id), latest];
  const tuned = all.filter(({ sky }) => sky);
  await admitRecording(atEnd, order.file, turn, tuned.length > 0 ? trackedMember(file, tuned) : undefined);
  keepTracks(order.file, all);
}
