import type { Maker } from '../product.ts';
import { roleOf } from './roles.ts';
import { RANGING_SETTINGS } from './settings.ts';

export const CALIBRATE_RANGE: Maker = {
  id: 'calibrate-range',
  title: 'Level 2 ranging',
  description:
    'Calibrated round-trip light times and their residuals, from a pass of IFMS ranging with its calibration pass, predict table, gain, meteo and Klobuchar files.',
  settings: RANGING_SETTINGS,
  takesFiles: true,
  roleOf,
  make: async (inputs, settings, job) => (await import('./make.ts')).makeRanging(inputs, settings, job),
};
