/** In m/s, exact by the definition of the metre. */
export const LIGHT_SPEED = 299_792_458;
