import type { Maker } from '../product.ts';

export const SIGMF: Maker = {
  id: 'sigmf',
  title: 'SigMF recording',
  description: 'The samples of an open-loop recording with their rate, time and frequency, for software-radio tools.',
  settings: [
    {
      id: 'stream',
      label: 'Stream',
      meaning: 'The id of one sample stream, which is that of its table.',
      default: 'all',
    },
    { id: 'from', label: 'First sample', meaning: 'The first sample to write, counted from 0.', default: '0' },
    {
      id: 'to',
      label: 'End sample',
      meaning: 'The first sample to leave out. Without it, all are written to the end.',
    },
  ],
  takesFiles: true,
  roleOf: ({ reading }) => (reading.streams?.().some(({ runs }) => runs.length > 0) ? 'samples' : null),
  make: async (inputs, settings) => (await import('./make.ts')).makeSigmf(inputs, settings),
};
