/** From indexed files to their passes. */
import { UserError } from '../core/job.ts';
import type { OpenFile } from '../formats/open.ts';
import { parseTurnarounds } from '../network/bands.ts';
import { withTrackedCarriers } from '../tracking/carrier/member.ts';
import { type WorkingSet, workingSetOf } from '../tracking/workingSet.ts';
import type { Watch } from './host.ts';

export interface TrackingChoice {
  /** Ratios other than the usual ones, such as "X/Ka=3344/749,Ka/Ka=14/15". */
  readonly turnaround?: string;
  /** Seconds to join counts to, and to track a recording's carrier in. */
  readonly countTime?: number;
}

export const TRACKING_DATA = {
  what: 'tracking data',
  suits: ({ reading }: OpenFile): boolean => !!(reading.observations ?? reading.streams),
};

export const MAX_COUNT_TIME = 86_400;

export function assertCountTime(
  { spell }: Watch,
  { countTime, kind }: TrackingChoice & { readonly kind?: string },
): void {
  if (countTime === undefined) return;
  if (!(typeof countTime === 'number' && countTime > 0 && countTime <= MAX_COUNT_TIME))
    throw new UserError(
      `${spell('countTime')} must be a number of seconds, more than 0 and at most ${MAX_COUNT_TIME}.`,
    );
  if (kind === 'range' || kind === 'uplink')
    throw new UserError(`${spell('countTime')} does not apply to ${spell('kind')} ${kind}.`);
}

/** The files, with the carriers of recordings tracked. */
export async function trackedFiles(watch: Watch, files: readonly OpenFile[], interval?: number): Promise<OpenFile[]> {
  const notes: string[] = [];
  const options = { interval, note: (sentence: string) => notes.push(sentence) };
  const tracked = await watch.run('Tracking', (job) => withTrackedCarriers(files, options, job));
  notes.forEach((note) => watch.note(note));
  return tracked;
}

/** Recordings give only frequency, so for another `kind` they are not tracked. */
export async function setOf(
  watch: Watch,
  files: readonly OpenFile[],
  options: TrackingChoice & { readonly kind?: string },
): Promise<WorkingSet> {
  const { turnaround = '', countTime, kind = 'frequency' } = options;
  const turnarounds = parseTurnarounds(turnaround);
  const members = kind === 'frequency' ? await trackedFiles(watch, files, countTime) : files;
  return watch.run('Finding passes', (job) => workingSetOf(members, { turnarounds }, job));
}
