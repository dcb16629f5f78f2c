import { isDerived } from '../layout/derived.ts';
import type { Entry, Layout } from '../layout/layout.ts';
import { type Column, OFFSET_COLUMN } from './table.ts';

/** A derived value stands where its first part does. */
function inRecordOrder(layout: Layout): Entry[] {
  const placeOf = (entry: Entry | undefined): number => {
    if (!entry) return Infinity;
    if (!isDerived(entry)) return entry.bitOffset;
    return (
      Math.min(...(entry.standsWith ?? entry.parts).map((part) => placeOf(layout.entry(part, entry.repeat)))) - 0.01
    );
  };
  const stored = layout.fields.filter((field) => field.storage !== 'opaque');
  return [...layout.derived, ...stored].sort((a, b) => placeOf(a) - placeOf(b));
}

function merged(entries: Entry[], minor: boolean): Column {
  const [first] = entries;
  const agreed = <K extends 'unit' | 'codes' | 'type'>(key: K): Entry[K] | undefined =>
    entries.every((entry) => entry[key] === first[key]) ? first[key] : undefined;
  const type = agreed('type') ?? (entries.some((entry) => entry.type === 'text') ? 'text' : 'decimal');
  const column = { id: first.id, meaning: first.meaning, type, unit: agreed('unit'), codes: agreed('codes'), minor };
  return entries.some(({ unit }) => unit !== first.unit) ? { ...column, unitVaries: true } : column;
}

/** The columns of a table whose records have these layouts: `time`, `leading`, the rest in record order, `offset`, `trailing`. */
export function columnsOfLayouts(
  layouts: readonly Layout[],
  leading: readonly string[],
  minor: readonly string[],
  trailing: readonly string[] = [],
): Column[] {
  const byId = new Map<string, Entry[]>(['time', ...leading].map((id) => [id, []]));
  const major = new Set<string>();
  for (const layout of layouts) {
    const replaced = new Set(layout.derived.flatMap((derived) => (derived.replacesParts ? derived.parts : [])));
    for (const entry of inRecordOrder(layout)) {
      byId.set(entry.id, [...(byId.get(entry.id) ?? []), entry]);
      if (!replaced.has(entry.id) && !minor.includes(entry.id)) major.add(entry.id);
    }
  }
  const columns = [...byId]
    .filter(([, entries]) => entries.length > 0)
    .map(([id, entries]) => merged(entries, !major.has(id)));
  const isLast = ({ id }: Column): boolean => trailing.includes(id);
  return [...columns.filter((column) => !isLast(column)), OFFSET_COLUMN, ...columns.filter(isLast)];
}
