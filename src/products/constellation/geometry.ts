/** Where the Earth and a planet stand at one moment, and the triangle that they make with the Sun. */
import { AstroTime, BaryState, Body } from 'astronomy-engine';
import { DAY_SECONDS } from '../../core/time/calendar.ts';
import type { Instant } from '../../core/time/instant.ts';
import { tdbSeconds } from '../../core/time/tdb.ts';

/** With the specification's astronomical unit and solar radius, in km. */
const SOLAR_RADII_PER_AU = 149_597_870.691 / 696_000;
const DEGREE = Math.PI / 180;

interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

/** In degrees, between two sides of a triangle. */
function angle(side: number, other: number, opposite: number): number {
  const cosine = (side ** 2 + other ** 2 - opposite ** 2) / (2 * side * other);
  return Math.acos(Math.max(-1, Math.min(1, cosine))) / DEGREE;
}

/** By the ids of the table's columns, with the Earth–planet `distance` in AU beside them. */
export function geometryAt(body: 'Mars' | 'Venus', time: Instant): Readonly<Record<string, number>> {
  // Given UTC, the library would estimate the leap seconds, which we know.
  const moment = AstroTime.FromTerrestrialTime(tdbSeconds(time).toNumber() / DAY_SECONDS);
  const [sun, earth, planet] = [Body.Sun, Body.Earth, Body[body]].map((one) => BaryState(one, moment));
  const [sunEarth, sunPlanet, earthPlanet] = [distance(sun, earth), distance(sun, planet), distance(earth, planet)];
  const elongation = angle(sunEarth, earthPlanet, sunPlanet);
  return {
    earth_x: earth.x,
    earth_y: earth.y,
    earth_z: earth.z,
    planet_x: planet.x,
    planet_y: planet.y,
    planet_z: planet.z,
    planet_sun_earth_angle: angle(sunEarth, sunPlanet, earthPlanet),
    sun_earth_planet_angle: elongation,
    sun_planet_earth_angle: angle(sunPlanet, earthPlanet, sunEarth),
    solar_offset: sunEarth * Math.sin(elongation * DEGREE) * SOLAR_RADII_PER_AU,
    distance: earthPlanet,
  };
}
