/** The models of what holds a signal up on its way. */
import { LIGHT_SPEED } from '../../core/physics.ts';

const ZERO_CELSIUS = 273.15;
const WET_LAYER_METRES = 11_000;

export interface Weather {
  /** hPa. */
  readonly pressure: number;
  /** °C. */
  readonly temperature: number;
  /** %. */
  readonly humidity: number;
}

/** In metres. */
export interface Triangle {
  readonly sunToEarth: number;
  readonly sunToTarget: number;
  readonly earthToTarget: number;
}

/** The partial pressure of the water vapour, in hPa. */
export function vapourPressure({ temperature, humidity }: Weather): number {
  return 6.108e-2 * humidity * Math.exp((17.393 * temperature) / (temperature + ZERO_CELSIUS - 33.95));
}

/** Hopfield's model: the extra path one way, in metres, at an elevation in degrees. */
export function troposphericPath(weather: Weather, elevation: number): { dry: number; wet: number } {
  const kelvin = weather.temperature + ZERO_CELSIUS;
  const slant = (bend: number): number => 1e-6 / 5 / Math.sin((Math.hypot(elevation, bend) * Math.PI) / 180);
  const dryRefractivity = (77.64 * weather.pressure) / kelvin;
  const wetRefractivity = ((-12.96 * kelvin + 3.718e5) * vapourPressure(weather)) / kelvin ** 2;
  return {
    dry: slant(2.5) * dryRefractivity * (40136 + 148.72 * (kelvin - 273.16)),
    wet: slant(1.5) * wetRefractivity * WET_LAYER_METRES,
  };
}

/** The Shapiro delay there and back, in seconds. `gm` is in m³/s². */
export function relativisticDelay(triangle: Triangle, gm: number, gamma: number): number {
  const around = triangle.sunToEarth + triangle.sunToTarget;
  const ratio = (around + triangle.earthToTarget) / (around - triangle.earthToTarget);
  return ((2 * gm * (1 + gamma)) / LIGHT_SPEED ** 3) * Math.log(ratio);
}
