import type { Maker } from '../product.ts';

const ROLES: Readonly<Partial<Record<string, string>>> = {
  odf: 'orbit data',
  weather: 'weather',
  ifms: 'IFMS data set',
};

export const LEVEL_1B: Maker = {
  id: 'l1b',
  title: 'Level 1b tables',
  description:
    'The text tables of ESA’s radio science archives, from ODF, DSN weather or IFMS files, with their names and PDS3 labels.',
  settings: [
    {
      id: 'spacecraft-letter',
      label: 'Spacecraft letter',
      meaning:
        'The first letter of each name, for a spacecraft other than Mars Express (M), Rosetta (R) and Venus Express (V). Without it, they take X.',
    },
  ],
  takesFiles: true,
  roleOf: ({ format }) => ROLES[format.id] ?? null,
  make: async (inputs, settings, job) => (await import('./make.ts')).makeLevel1b(inputs, settings, job),
};
