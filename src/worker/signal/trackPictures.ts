import type { Job } from '../../core/job.ts';
import { type PicturedTrack, picturedTrack } from '../../pictures/signal/trackPictures.ts';
import { trackOf, type TrackView } from './tracks.ts';

export interface TrackPictures extends PicturedTrack {
  readonly request: TrackView;
  /** Tells one track from the next. */
  readonly turn: number;
}

/** Null where the stream has not been tracked. */
export function trackPictures(_job: Job, request: TrackView): TrackPictures | null {
  const tracked = trackOf(request);
  return tracked ? { ...picturedTrack(tracked, request), request, turn: tracked.turn } : null;
}
