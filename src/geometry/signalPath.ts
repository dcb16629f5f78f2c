/** Sets up all that a link's signals pass through during a span of time. */
import type { MediaUse } from '../core/ancillary.ts';
import type { Job } from '../core/job.ts';
import type { Party, Path } from '../core/observations/link.ts';
import { dayOfDate } from '../core/time/calendar.ts';
import { stampOfDay } from '../core/time/stamp.ts';
import { bodyCode, bodyName } from '../network/bodies.ts';
import { spacecraftLabel } from '../network/spacecraft.ts';
import { stationLabel } from '../network/stations.ts';
import { Air } from './air.ts';
import { Antenna, type Scene } from './antenna.ts';
import { loadEarth } from './earth.ts';
import { MASSES } from './gravity.ts';
import { Signal } from './lightTime.ts';
import { placeOf, type Position, stationCode } from './places.ts';
import { MOON, Sky, SUN } from './sky.ts';
import type { Account, Surroundings } from './surroundings.ts';
import type { Term } from './terms.ts';
import { extraLeaps, roughTdb } from './timeScales.ts';

/** Longer than the round trip to any spacecraft. */
export const LOOK_BACK = 2.5 * 86_400;

export interface Choices {
  readonly without?: readonly Term[];
  /** By a station's number or name. */
  readonly places?: Readonly<Partial<Record<string, Position>>>;
  /** The SPICE code of the spacecraft, where the files do not give it, or give another. */
  readonly body?: number;
}

export interface Model extends Choices {
  readonly around: Surroundings;
  /** Stands in for `loadPath` where the orbit is not that of the kernels. */
  readonly loadRoute?: (...request: Parameters<typeof loadPath>) => Promise<Route | string>;
}

/** As much of a path as a residual needs. */
export interface Route {
  readonly signal: Pick<Signal, 'follow' | 'fault'>;
  readonly downAir?: Air;
  readonly upAir?: Air;
}

export interface SignalPath {
  readonly signal: Signal;
  readonly downAir: Air;
  /** Absent for a one-way link. */
  readonly upAir?: Air;
}

export function targetOf({ around, body }: Model, spacecraft: Party, stamp: number): number | null {
  return body ?? around.bodyCodes.get(String(spacecraft).toUpperCase()) ?? bodyCode(spacecraft, stamp);
}

export const noPlace = (station: Party): string => `the place of ${stationLabel(station)} is not known`;

const LEAP_SECONDS_BEGIN = stampOfDay(dayOfDate(1972, 1, 1));

function accountFor({ around, sky }: Scene, stamp: number, account: Account): void {
  const { leapSeconds } = around;
  const extra = extraLeaps(leapSeconds?.item, stamp);
  if (leapSeconds) account.used.add(`${leapSeconds.file}: leap seconds`);
  if (leapSeconds && extra < 0)
    account.doubts.add(
      `${leapSeconds.file} lacks ${-extra} s of the leap seconds up to these data, and is followed. Close it, or open a newer one.`,
    );
  if (stamp < LEAP_SECONDS_BEGIN)
    account.doubts.add(
      'Before 1972, TDB is late by up to 9 s, which can be 100 km of range. Do not rely on these values.',
    );
  const isCovered = (body: number): boolean => sky.chainOf(body, roughTdb(stamp)).length > 1;
  const lost = [
    [SUN, 'its Shapiro delay, which is kilometres,'],
    [MOON, 'its tide'],
  ] as const;
  for (const [body, what] of lost) {
    if (isCovered(399) && !isCovered(body))
      account.doubts.add(`No kernel covers ${bodyName(body)}, so ${what} is left out.`);
  }
}

/** For signals received between two stamps. A text says why there is none, as a clause. */
export async function loadPath(
  model: Model,
  link: Path & Pick<MediaUse, 'kind'>,
  [from, to]: readonly [number, number],
  account: Account,
  job: Job,
): Promise<SignalPath | string> {
  const { around } = model;
  const { spacecraft, receiver, transmitter, ways, kind } = link;
  const body = targetOf(model, spacecraft, from);
  if (body === null) return `the SPICE code of ${spacecraftLabel(spacecraft, from)} is not known`;
  if (ways > 1 && transmitter === null) return 'no file tells which station sent';
  const stations = ways > 1 ? [receiver, transmitter] : [receiver];
  const codes = stations.map((station) => stationCode(around, station));
  const span = [from - LOOK_BACK, to + 60] as const;
  const bodies = [body, ...MASSES.keys(), ...codes.filter((code) => code !== null)];
  const sky = await Sky.load(around.arcs, bodies, [roughTdb(span[0]), roughTdb(span[1])], account, job);
  const without = new Set(model.without);
  const scene = { around, sky, without, earth: await loadEarth(around, span, without, account, job) };
  const ends: { antenna: Antenna; air: Air }[] = [];
  for (const [n, station] of stations.entries()) {
    const place = placeOf(station, codes[n], roughTdb(from), sky, model.places?.[String(station)], account);
    if (!place) return noPlace(station);
    const use = { station, spacecraft, ways, kind, band: link.downlinkBand };
    ends.push({ antenna: new Antenna(scene, place), air: new Air(scene, use, place, span, account) });
  }
  accountFor(scene, from, account);
  return {
    signal: new Signal(scene, body, ends[0].antenna, ends.at(1)?.antenna),
    downAir: ends[0].air,
    upAir: ends.at(1)?.air,
  };
}
