import { groupedBy } from '../../core/grouping.ts';

/** Names such as "DSS-14, Goldstone", with each place said once: "DSS-14, 26 (Goldstone)". */
export function stationsText(names: readonly string[]): string {
  const parts = names.map((name) => name.split(', '));
  return [...groupedBy(parts, ([, ...place]) => place.join(', '))]
    .map(([place, stations]) => {
      const ids = stations
        .map(([id]) => id)
        .join(', ')
        .replaceAll(', DSS-', ', ');
      return place ? `${ids} (${place})` : ids;
    })
    .join('; ');
}
