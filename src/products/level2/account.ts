/** What went into one table, and what it lacks, for the log. */
import { exactNumber } from '../../core/values/value.ts';
import { counted, grouped } from '../../core/wording.ts';
import { ESA_COLUMNS } from '../../formats/esa/esa-table/columns/index.ts';
import { IMPOSSIBLE, INVALID, WILD } from '../../tracking/observations.ts';
import { joinedShortfalls, shortfallText } from '../../tracking/residuals/figures.ts';
import type { ResidualBlock, Shortfall } from '../../tracking/residuals/residuals.ts';
import type { EsaRow } from '../esa/batch.ts';

export type Kind = 'doppler_level_2' | 'range_level_2';

const OPEN_LOOP = 'only open-loop recordings give it';
const ONE_BAND = 'it takes valid S-band and X-band data of one instant';
const NO_ORBIT = 'it takes an orbit';
const WHY_FILL: Readonly<Partial<Record<string, string>>> = {
  distance: 'it takes kernels',
  ramp_reference_time: 'it takes an orbit and the uplink',
  transmit_frequency: 'it takes the uplink, and for ramps an orbit',
  ramp_rate: 'it takes a ramped uplink and an orbit',
  observed_frequency: 'the file marks them as bad, or no spacecraft could cause them',
  predicted_frequency: 'it takes a valid count, an orbit and the uplink',
  atmosphere_correction: 'it takes a valid count, and an orbit with elevations',
  residual: 'it takes a valid observation and its predict',
  signal_level: 'neither the records nor a gain file give it',
  differential_doppler: ONE_BAND,
  frequency_deviation: OPEN_LOOP,
  signal_quality: OPEN_LOOP,
  signal_level_deviation: OPEN_LOOP,
  observed_light_time: 'it takes a valid range, and an orbit to resolve its ambiguity',
  calibrated_light_time: 'it takes the observed light time',
  delay: 'it takes a valid range and the uplink',
  differential_light_time: ONE_BAND,
  predicted_light_time: NO_ORBIT,
};

export class TableAccount {
  readonly used = new Set<string>();
  readonly doubts = new Set<string>();
  computed = 0;
  private readonly kind: Kind;
  private readonly shortfalls: Shortfall[] = [];
  private readonly fills = new Map<string, number>();
  private readonly counts = { rows: 0, wild: 0, below: 0, good: 0, squares: 0 };

  constructor(kind: Kind) {
    this.kind = kind;
  }

  add({ observations, residual, elevation, shortfalls, account }: ResidualBlock, rows: readonly EsaRow[]): void {
    const { counts } = this;
    this.shortfalls.push(...shortfalls);
    for (const { id } of ESA_COLUMNS[this.kind].filter((column) => WHY_FILL[column.id])) {
      const isFill = ({ [id]: value = null }: EsaRow): boolean =>
        typeof value === 'number' ? !Number.isFinite(value) : exactNumber(value) === null;
      this.fills.set(id, (this.fills.get(id) ?? 0) + rows.filter(isFill).length);
    }
    counts.rows += rows.length;
    residual.forEach((value, i) => {
      const flags = observations.flags[i];
      if (flags & WILD && !(flags & (INVALID | IMPOSSIBLE))) counts.wild++;
      if (Number.isNaN(value)) return;
      this.computed++;
      if (flags) return;
      if (elevation[i] < 0) counts.below++;
      counts.good++;
      counts.squares += value ** 2;
    });
    if (residual.every((value) => Number.isNaN(value))) return;
    account.used.forEach((sentence) => this.used.add(sentence));
    account.doubts.forEach((sentence) => this.doubts.add(sentence));
  }

  /** What the user must hear of without opening the log. */
  get warnings(): string[] {
    const { below } = this.counts;
    const horizon = `The spacecraft is below the horizon in ${counted(below, 'row')}. The station or the orbit may be the wrong one.`;
    return [...joinedShortfalls(this.shortfalls).map(shortfallText), ...(below > 0 ? [horizon] : []), ...this.doubts];
  }

  get lines(): string[] {
    const { rows, wild, good, squares } = this.counts;
    const unit = this.kind === 'range_level_2' ? 'm one way' : 'Hz';
    const fills = [...this.fills].filter(([, count]) => count > 0);
    return [
      `${counted(rows, 'row')}. Wild points, which are kept: ${grouped(wild)}.`,
      ...(good > 0
        ? [`The r.m.s. residual of the others is ${Math.sqrt(squares / good).toPrecision(4)} ${unit}.`]
        : []),
      ...this.used,
      ...this.warnings,
      ...fills.map(([id, count]) => `${id.toUpperCase()} is fill in ${counted(count, 'row')}: ${WHY_FILL[id] ?? ''}.`),
    ];
  }
}
