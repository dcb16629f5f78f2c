/** The sky frequency of each interval of a track. */
import { type Job, stepOf } from '../../core/job.ts';
import { blocksOf, skyFrequencyOf, type StreamTrack } from '../../tracking/carrier/rows.ts';
import type { Member } from '../../tracking/observations.ts';

/** In hertz, `whole + fraction`. NaN where the tuning is not known. */
export interface SkyFrequencies {
  readonly whole: Float64Array;
  readonly fraction: Float64Array;
}

export interface Sky {
  /** Where the tuning of any interval is known. */
  readonly sky?: SkyFrequencies;
  /** What is missing or assumed, a sentence each. */
  readonly remarks: readonly string[];
}

const MODE_UNKNOWN = 'The recording does not give the link’s mode: its pass is taken for three-way.';

export async function skyOf(file: Member, tracked: StreamTrack, job: Job): Promise<Sky> {
  const [whole, fraction] = [0, 1].map(() => new Float64Array(tracked.track.length));
  const remarks = new Set<string>();
  const blocks = blocksOf(file, tracked);
  for (const [n, rows] of blocks.entries()) {
    const block = await rows.load(stepOf(job, n, blocks.length));
    block.tunings.forEach((tuning, i) => {
      const sky = skyFrequencyOf(block, i);
      [whole[block.first + i], fraction[block.first + i]] = sky.isKnown ? [sky.whole, sky.fraction] : [NaN, NaN];
      if ('reason' in tuning) remarks.add(`Sky frequency is left out: ${tuning.reason}.`);
      else if (tuning.link.ways === undefined) remarks.add(MODE_UNKNOWN);
    });
  }
  return { sky: whole.some(Number.isFinite) ? { whole, fraction } : undefined, remarks: [...remarks] };
}
