import type { Derived } from './derived.ts';
import type { Field } from './field.ts';

export type Entry = Field | Derived;

export interface LayoutDefinition {
  readonly id: string;
  readonly title: string;
  /** The table or section of the specification that gives the record. */
  readonly reference: string;
  readonly bytes: number;
  readonly fields: readonly Field[];
  readonly derived?: readonly Derived[];
}

export interface Layout extends Required<LayoutDefinition> {
  /** The entry of that id for one row of the record: its own if it repeats, else the one that all rows share. */
  entry(id: string, repeat?: number): Entry | undefined;
}

/** An entry's name within its record: the id, and `[n]` where it repeats. */
export function entryKey({ id, repeat }: Pick<Entry, 'id' | 'repeat'>): string {
  return repeat === undefined ? id : `${id}[${repeat}]`;
}

export function defineLayout(definition: LayoutDefinition): Layout {
  const derived = definition.derived ?? [];
  const byId = new Map<string, { shared?: Entry; repeats: Entry[] }>();
  const entry = (id: string, repeat = 0): Entry | undefined => {
    const found = byId.get(id);
    return found && (found.repeats[repeat] ?? found.shared);
  };
  const register = (added: Entry): void => {
    const slot = byId.get(added.id) ?? { repeats: [] };
    if (added.repeat === undefined ? slot.shared : slot.repeats[added.repeat]) {
      throw new Error(`Layout ${definition.id} has ${entryKey(added)} twice`);
    }
    if (added.repeat === undefined) slot.shared = added;
    else slot.repeats[added.repeat] = added;
    byId.set(added.id, slot);
  };
  definition.fields.forEach(register);
  for (const value of derived) {
    const unknown = value.parts.find((part) => !entry(part, value.repeat));
    if (unknown)
      throw new Error(`In layout ${definition.id}, ${value.id} is made of ${unknown}, which is not before it`);
    register(value);
  }
  const fields = [...definition.fields].sort((a, b) => a.bitOffset - b.bitOffset);
  return { ...definition, fields, derived, entry };
}

export function partsOf(layout: Layout, derived: Derived, repeat: number): Entry[] {
  return derived.parts.flatMap((id) => layout.entry(id, derived.repeat ?? repeat) ?? []);
}
