/** What a legend says, on the page and in a saved picture. */
import { counted } from '../wording.ts';

interface Named {
  readonly label: string;
  readonly statistics?: { readonly mean: number; readonly rms: number; readonly unit?: string };
}

/** The parts that all of several labels have, which a legend need say only once. */
export function sharedParts(labels: readonly string[]): string[] {
  const [first = [], ...rest] = labels.map((label) => label.split(' · '));
  const shared = first.filter((part) => rest.every((parts) => parts.includes(part)));
  return [first, ...rest].some((parts) => parts.length === shared.length) ? [] : shared;
}

export function statisticsText({ statistics }: Named): string {
  if (!statistics) return '';
  const { mean, rms, unit = '' } = statistics;
  // The mean gets the digits that its scatter leaves meaningful.
  const digits = Math.min(16, Math.ceil(Math.log10(Math.abs(mean) / rms)) + 3);
  const meanText = digits >= 1 ? Number(mean.toPrecision(digits)) : 0;
  return `mean ${meanText}, r.m.s. ${Number(rms.toPrecision(3))} ${unit}`.trimEnd();
}

export function ownParts(label: string, shared: readonly string[]): string {
  return label
    .split(' · ')
    .filter((part) => !shared.includes(part))
    .join(' · ');
}

export function legendText(curve: Named, shared: readonly string[] = []): string {
  return [ownParts(curve.label, shared), statisticsText(curve)].filter(Boolean).join(': ');
}

export function marksText({ hasInvalid, hasWild }: { hasInvalid: boolean; hasWild: boolean }): string {
  return [hasInvalid && '✕ marked invalid', hasWild && '◆ wild, ▲▼ beyond the edge'].filter(Boolean).join(' · ');
}

/** Empty where none is missing. */
export function missingText({ missing = 0 }: { missing?: number }): string {
  return missing > 0 ? `${counted(missing, 'fill or missing value')} left out` : '';
}
