import type { Maker } from '../product.ts';
import { DEFAULT_ORIGINATOR, roleOf } from './inputs.ts';

export const TDM: Maker = {
  id: 'tdm',
  title: 'Tracking Data Message',
  description: 'Ramps, received frequency, range and angles of an ODF, TNF or ATDF, in the CCSDS keyword = value form.',
  settings: [
    { id: 'originator', label: 'Originator', meaning: 'Who the message says made it.', default: DEFAULT_ORIGINATOR },
    {
      id: 'turnaround',
      label: 'Turnaround ratios',
      meaning:
        'For an ODF or ATDF, ratios other than the standard ones of S and X band, such as X/Ka=3344/749,Ka/Ka=14/15.',
    },
  ],
  takesFiles: true,
  roleOf,
  make: async (inputs, settings, job) => (await import('./make.ts')).makeMessages(inputs, settings, job),
};
