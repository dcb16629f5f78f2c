/** Radio bands, and the ratios by which a transponder turns one into another. */
import { UserError } from '../../core/job.ts';
import { Decimal } from '../../core/values/decimal.ts';

export type Band = string | undefined;
export type Ratio = readonly [numerator: number, denominator: number];
/** By "uplink/downlink". */
export type Turnarounds = Readonly<Partial<Record<string, Ratio>>>;

/** Ka band has several ratios in use, so none is assumed. */
const STANDARD: Turnarounds = { 'S/S': [240, 221], 'S/X': [880, 221], 'X/S': [240, 749], 'X/X': [880, 749] };
const SKY_BANDS = [
  { name: 'S', from: 2e9, to: 2.4e9 },
  { name: 'X', from: 7e9, to: 8.6e9 },
  { name: 'Ka', from: 31e9, to: 35e9 },
];
/** The finest that any of the formats stores. */
export const FREQUENCY_PLACES = 9;

/** None for a frequency that is not at sky level. */
export function bandOf(hertz: number): Band {
  return SKY_BANDS.find(({ from, to }) => hertz >= from && hertz < to)?.name;
}

export function scaled(frequency: Decimal, [numerator, denominator]: Ratio): Decimal {
  return frequency.times(Decimal.of(numerator)).dividedBy(Decimal.of(denominator), FREQUENCY_PLACES);
}

export function ratioOf(numerator: number, denominator: number): Ratio | undefined {
  return [numerator, denominator].every((n) => n > 0 && n < 2 ** 31) ? [numerator, denominator] : undefined;
}

export function noRatio(uplink: Band, downlink: Band): string {
  if (!uplink) return 'the reference frequency is not at sky level';
  if (!downlink) return 'the downlink band is not known';
  return `the ${uplink}/${downlink} turnaround ratio is not known; give it in the setting "turnaround"`;
}

export function parseTurnarounds(text: string): Turnarounds {
  const ratios = { ...STANDARD };
  for (const item of text.split(',').filter((part) => part.trim())) {
    const match = /^((?:S|X|Ka)\/(?:S|X|Ka))=(\d+)\/(\d+)$/.exec(item.replaceAll(' ', ''));
    const ratio = match && ratioOf(+match[2], +match[3]);
    if (!ratio) {
      throw new UserError(
        `The setting "turnaround" has "${item.trim()}", where it expects two bands (S, X or Ka) and a ratio, such as X/Ka=3344/749.`,
      );
    }
    ratios[match[1]] = ratio;
  }
  return ratios;
}
