/** A span of an open-loop recording, surveyed. */
import { EVERYWHERE } from '../../analysis/decimate.ts';
import type { Span } from '../../analysis/seriesSet.ts';
import type { Job } from '../../core/job.ts';
import { rowsDuring } from '../../core/table/evenTimes.ts';
import type { RowRange } from '../../core/table/table.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import { type SignalLook, surveyedPictures } from '../../pictures/signal/surveyedPictures.ts';
import { fileOf } from '../files.ts';
import type { PageJob } from '../jobs.ts';
import { remembered } from '../recentResults.ts';
import { spectralPool } from '../spectral/pool.ts';
import { chosenStream } from './streams.ts';
import { trackOf } from './tracks.ts';

export interface SignalRequest extends SignalLook {
  readonly file: number;
  /** Null: the main one. */
  readonly stream: string | null;
  /** From a few pieces of a file that is still being read. */
  readonly sketch: boolean;
  /** With the tracked carrier moved to 0 Hz. */
  readonly withoutDrift?: boolean;
}

const SKETCH_PIECES = 128;
const RESULT_BYTES = 4e6;

export function signal(job: PageJob, request: SignalRequest): Promise<SignalPictures> {
  const { file, sketch } = request;
  const { reading } = fileOf(file);
  const tracked = request.withoutDrift
    ? trackOf({ file, stream: chosenStream(reading.streams?.(), request.stream).id })
    : undefined;
  const survey = async (): Promise<SignalPictures> => {
    const recorded = chosenStream(
      sketch ? await reading.sketch?.(SKETCH_PIECES, job) : reading.streams?.(),
      request.stream,
    );
    const subject = { file, stream: recorded, sketch: sketch ? SKETCH_PIECES : undefined, steadiedBy: tracked?.track };
    const options = {
      pool: sketch ? undefined : spectralPool(),
      offer: (soFar: () => SignalPictures) => job.offer(soFar),
    };
    return surveyedPictures(subject, request, options, job);
  };
  return remembered([file], ['signal', request, tracked?.turn], survey, () => RESULT_BYTES);
}

/** The rows of a stream's table from the span's first sample to its last. */
export function sampleRows(_job: Job, file: number, id: string, span: Span | null): RowRange {
  return rowsDuring(chosenStream(fileOf(file).reading.streams?.(), id), span ?? EVERYWHERE);
}
