import { counted } from '../core/wording.ts';
import { type PassFigures, passFigures } from '../tracking/quality/figures.ts';
import { leftOutNotes } from '../tracking/tables/leftOut.ts';
import type { Watch } from './host.ts';
import type { Question } from './question.ts';
import { assertCountTime, setOf, TRACKING_DATA, type TrackingChoice } from './trackingFiles.ts';

export function askPasses(watch: Watch, options: TrackingChoice): Question<PassFigures[]> {
  assertCountTime(watch, options);
  return {
    use: TRACKING_DATA,
    async answer({ files }) {
      const set = await setOf(watch, files, options);
      const all = await watch.run('Judging', (job) => passFigures(set, job));
      leftOutNotes(set, ['frequency', 'range']).forEach((note) => watch.note(note));
      const kinked = all.filter(({ isFullOfKinks }) => isFullOfKinks).length;
      if (kinked > 0)
        watch.note(
          `No noise is given for ${counted(kinked, 'pass', 'passes')} whose uplink changes its rate every few counts.`,
        );
      return all;
    },
  };
}
