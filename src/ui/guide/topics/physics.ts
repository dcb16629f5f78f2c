/** In km/s. */
export const LIGHT_SPEED = 299_792.458;
/** The X-band uplink of the MAVEN sample, in Hz. */
export const UPLINK = 7_188_599_152;

/** Frequency received over frequency sent, for one leg, with the distance growing at `speed` km/s. */
export function dopplerFactor(speed: number): number {
  return Math.sqrt((LIGHT_SPEED - speed) / (LIGHT_SPEED + speed));
}
