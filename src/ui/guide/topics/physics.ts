import { LIGHT_SPEED } from '../../../core/physics.ts';

export const LIGHT_KM_PER_S = LIGHT_SPEED / 1000;
/** The X-band uplink of the MAVEN sample, in Hz. */
export const UPLINK = 7_188_599_152;

/** Frequency received over frequency sent, for one leg, with the distance growing at `speed` km/s. */
export function dopplerFactor(speed: number): number {
  return Math.sqrt((LIGHT_KM_PER_S - speed) / (LIGHT_KM_PER_S + speed));
}
