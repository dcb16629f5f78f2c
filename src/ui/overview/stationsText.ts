/** Names such as "DSS-14, Goldstone", with each place said once: "DSS-14, 26 (Goldstone)". */
export function stationsText(names: readonly string[]): string {
  const byPlace = new Map<string, string[]>();
  for (const name of names) {
    const [station, ...rest] = name.split(', ');
    const place = rest.join(', ');
    byPlace.set(place, [...(byPlace.get(place) ?? []), station]);
  }
  return [...byPlace]
    .map(([place, stations]) => stations.join(', ').replaceAll(', DSS-', ', ') + (place && ` (${place})`))
    .join('; ');
}
