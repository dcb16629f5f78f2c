import { latin1 } from '../../../core/bytes/bits.ts';
import type { Format } from '../../../core/format.ts';
import { RECORD_START } from './labels.ts';

/** Other products of JPL share the label; only tracking data has these description ids. */
const TRACKING_LABEL = /NJPL2I..C12[3-7]\0/s;
const WRAPPER = /^CCSD3Z.{14}NJPL3KS0PDSX\$T-2-34\$/s;

export const tnf: Format = {
  id: 'tnf',
  title: 'TNF (TRK-2-34)',
  description:
    'The DSN’s Tracking and Navigation File: phases, Doppler, range, angles, VLBI and ramps, in 18 data types.',
  variants: [],
  names: /tnf|234/i,
  pieceBytes: 16_384,
  samples: [
    { file: 'tnf-synthetic-pass.dat', title: 'A Mars orbiter at two stations, with planted faults', synthetic: true },
    { file: 'tnf-maven-2019-205.dat', title: 'MAVEN, 24 July 2019: the first 3 records' },
  ],
  detect({ head }) {
    const text = latin1(head);
    const first = text.search(TRACKING_LABEL);
    if (first === 0 || WRAPPER.test(text)) return { confidence: 'certain' };
    const isCutLabel = text.length >= RECORD_START.length && 'NJPL2I00C12'.startsWith(text.slice(0, 11));
    if (first > 0 || (isCutLabel && text.length <= 12)) return { confidence: 'likely' };
    return { refusal: 'It has no tracking record’s label, NJPL2I00C123 to C127, and no CCSD wrapper of TRK-2-34.' };
  },
  load: async () => (await import('./decoder.ts')).decoder,
  guide: async () => (await import('./guide.ts')).guide,
};
