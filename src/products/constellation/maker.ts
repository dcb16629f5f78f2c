import type { Maker } from '../product.ts';

export const CONSTELLATION: Maker = {
  id: 'constellation',
  title: 'Planetary constellation',
  description: 'Where the Earth and Mars or Venus stand each noon for 13 months, and their angles with the Sun.',
  settings: [
    {
      id: 'body',
      label: 'Planet',
      meaning: 'The planet that makes a triangle with the Earth and the Sun.',
      default: 'mars',
      choices: ['mars', 'venus'],
    },
    { id: 'year', label: 'Year', meaning: 'From 1972 to 2049. The table runs on to 31 January of the next year.' },
  ],
  takesFiles: false,
  roleOf: () => null,
  make: async (_inputs, settings, job) => (await import('./make.ts')).makeConstellation(settings, job),
};
