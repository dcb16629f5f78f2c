/** The calls on a working set. Each asks the question of the command of its name. */
import { UserError } from '../../core/job.ts';
import type { Table } from '../../core/table/table.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { parsePosition } from '../../geometry/places.ts';
import type { Term } from '../../geometry/terms.ts';
import { bodyCode } from '../../network/bodies.ts';
import { type PassData, passData } from '../../tracking/quality/passData.ts';
import { askEphemeris, isTdb } from '../ephemeris.ts';
import type { Host } from '../host.ts';
import type { Input } from '../inputs.ts';
import { askObservations, OBSERVATION_KINDS, type ObservationsChoice } from '../observations.ts';
import { askPasses } from '../passes.ts';
import type { Question } from '../question.ts';
import { askResiduals, RESIDUAL_KINDS, type ResidualsChoice } from '../residuals.ts';
import type { TrackingChoice } from '../trackingFiles.ts';
import { openWorkingFiles } from '../workingFiles.ts';
import { listOf, type NotingOptions, oneOf, type OneOrMore } from './calling.ts';
import { openOptionsOf, type ReadOptions } from './readOptions.ts';

/** A SPICE code, such as -82, or a name, such as "Mars". */
export type Body = number | string;

export interface PassOptions extends TrackingChoice, ReadOptions, NotingOptions {}

export interface ObservationOptions extends PassOptions {
  /** `frequency` by default. */
  readonly kind?: ObservationsChoice['kind'];
}

export interface ResidualOptions extends PassOptions {
  /** `frequency` by default. */
  readonly kind?: ResidualsChoice['kind'];
  /** Corrections to leave out. */
  readonly without?: readonly (Term | 'relativity' | 'media')[];
  /** The spacecraft, where the files do not give it. */
  readonly body?: Body;
  /** By station: x, y and z in metres, or latitude and longitude in degrees and the height in metres. */
  readonly places?: Readonly<Record<string, readonly [number, number, number]>>;
}

export interface EphemerisOptions extends NotingOptions {
  readonly body: Body;
  /** 0 is the solar system's barycentre. */
  readonly centre: Body;
  /** Seconds of TDB since J2000. */
  readonly tdb: OneOrMore<number | string | Decimal>;
}

function codeOf(option: string, body: Body): number {
  const code = bodyCode(String(body));
  if (code !== null) return code;
  throw new UserError(`${option} is "${body}". Give a SPICE code, such as -82, or a name, such as Mars.`);
}

function timeOf(given: number | string | Decimal): Decimal {
  const time = Decimal.parse(String(given));
  if (isTdb(time)) return time;
  throw new UserError(`tdb has "${String(given)}". Give seconds of TDB since J2000, such as 182217660.5.`);
}

/** The files stay open for the answer to read: the library's hold no handle. */
async function ask<T>(host: Host, inputs: Input[], options: ReadOptions, question: Question<T>): Promise<T> {
  return question.answer(await openWorkingFiles(host, inputs, openOptionsOf(options), question.use));
}

export function observations(host: Host, inputs: Input[], options: ObservationOptions): Promise<Table> {
  const kind = oneOf('kind', OBSERVATION_KINDS, options.kind);
  return ask(host, inputs, options, askObservations(host, { ...options, kind }));
}

export async function passes(host: Host, inputs: Input[], options: PassOptions): Promise<PassData[]> {
  const { countTime, turnaround } = options;
  return (await ask(host, inputs, options, askPasses(host, { countTime, turnaround }))).map(passData);
}

export function residuals(host: Host, inputs: Input[], options: ResidualOptions): Promise<Table> {
  const places = Object.entries(options.places ?? {}).map(([id, place]) => [id, parsePosition(String(place))] as const);
  const choice: ResidualsChoice = {
    ...options,
    kind: oneOf('kind', RESIDUAL_KINDS, options.kind),
    without: listOf(options.without ?? []),
    body: options.body === undefined ? undefined : codeOf('body', options.body),
    places: Object.fromEntries(places),
  };
  return ask(host, inputs, options, askResiduals(host, choice));
}

export function ephemeris(host: Host, inputs: Input[], { body, centre, tdb }: EphemerisOptions): Promise<Table> {
  const choice = { body: codeOf('body', body), centre: codeOf('centre', centre), tdb: listOf(tdb).map(timeOf) };
  return ask(host, inputs, {}, askEphemeris(host, choice));
}
