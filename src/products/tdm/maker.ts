import type { Maker } from '../product.ts';

const FORMATS = ['odf', 'tnf', 'atdf'];

export const tdm: Maker = {
  id: 'tdm',
  title: 'Tracking Data Message',
  description: 'Ramps, received frequency, range and angles of an ODF, TNF or ATDF, in the CCSDS keyword = value form.',
  settings: [
    { id: 'originator', label: 'Originator', meaning: 'Who the message says made it.', default: 'RADIOSCOPE' },
    {
      id: 'turnaround',
      label: 'Turnaround ratios',
      meaning:
        'For an ODF or ATDF, ratios other than the standard ones of S and X band, such as X/Ka=3344/749,Ka/Ka=14/15.',
    },
  ],
  takesFiles: true,
  roleOf: (file) => (FORMATS.includes(file.format.id) ? 'tracking data' : null),
  make: async (inputs, settings, job) => (await import('./program.ts')).makeMessages(inputs, settings, job),
};
