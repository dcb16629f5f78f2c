/** The flags that the commands on observations share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OpenFile } from '../formats/open.ts';
import * as tracking from '../library/trackingFiles.ts';
import type { WorkingSet } from '../tracking/workingSet.ts';
import { terminalHost } from './host.ts';
import { addInputOptions, type InputOptions } from './inputOptions.ts';

export { TRACKING_DATA } from '../library/trackingFiles.ts';

export interface TrackingOptions extends InputOptions, tracking.TrackingChoice {}

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= tracking.MAX_COUNT_TIME) return Number(text);
  throw new InvalidArgumentError(`Give seconds, more than 0 and at most ${tracking.MAX_COUNT_TIME}.`);
}

export const TRACKING_INTERVAL = 'track the carrier of a recording in intervals this long (default: 1)';

export function countTimeOption(help = `join counts to this count time, and ${TRACKING_INTERVAL}`): Option {
  return new Option('--count-time <seconds>', help).argParser(parseSeconds);
}

export function addTrackingOptions(command: Command): Command {
  command
    .argument('<file...>', 'files, folders and archives, in any order')
    .option('--turnaround <ratios>', 'ratios other than the usual ones, such as X/Ka=3344/749,Ka/Ka=14/15');
  return addInputOptions(command);
}

export function trackedFiles(files: readonly OpenFile[], interval?: number): Promise<OpenFile[]> {
  return tracking.trackedFiles(terminalHost, files, interval);
}

export function setOf(
  files: readonly OpenFile[],
  options: TrackingOptions & { readonly kind?: string },
): Promise<WorkingSet> {
  return tracking.setOf(terminalHost, files, options);
}
