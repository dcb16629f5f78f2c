/** `readValue` for many records: what depends on the layout alone is worked out once. */
import { readSmallBits } from '../bytes/bits.ts';
import { Decimal } from '../values/decimal.ts';
import type { Value } from '../values/value.ts';
import { readRaw, valueOfRaw } from './decode.ts';
import { isDerived } from './derived.ts';
import type { Field } from './field.ts';
import { type Entry, type Layout, partsOf } from './layout.ts';

/** The exact value in the record that starts at byte `at`. */
type ValueReader = (bytes: Uint8Array, at: number) => Value;

function storedReader(field: Field): ValueReader {
  const { bitOffset, bitLength, storage, littleEndian, scale, fill } = field;
  if ((storage !== 'unsigned' && storage !== 'signed') || bitLength > 53 || littleEndian) {
    return (bytes, at) => valueOfRaw(field, readRaw(field, bytes.subarray(at)));
  }
  const span = 2 ** bitLength;
  const firstNegative = storage === 'signed' ? span / 2 : Infinity;
  const movesPoint = scale?.factor.digits === 1n && !scale.binary;
  return (bytes, at) => {
    const pattern = readSmallBits(bytes, at, bitOffset, bitLength);
    const raw = pattern >= firstNegative ? pattern - span : pattern;
    if (fill || Number.isNaN(raw)) return valueOfRaw(field, raw);
    if (!scale) return raw;
    return movesPoint ? new Decimal(BigInt(raw), scale.factor.places) : valueOfRaw(field, raw);
  };
}

function entryReader(layout: Layout, entry: Entry | undefined, repeat: number): ValueReader {
  if (!entry) return () => undefined;
  if (!isDerived(entry)) return storedReader(entry);
  const readers = partsOf(layout, entry, repeat).map((part) => entryReader(layout, part, entry.repeat ?? repeat));
  return (bytes, at) => {
    const parts = new Array<Value>(readers.length);
    for (let n = 0; n < readers.length; n++) if ((parts[n] = readers[n](bytes, at)) === null) return null;
    return entry.exact(parts);
  };
}

const made = new WeakMap<Layout, Map<string, ValueReader[]>>();

export function valueReader(layout: Layout, id: string, repeat: number): ValueReader {
  let byId = made.get(layout);
  if (!byId) made.set(layout, (byId = new Map<string, ValueReader[]>()));
  let byRepeat = byId.get(id);
  if (!byRepeat) byId.set(id, (byRepeat = []));
  return (byRepeat[repeat] ??= entryReader(layout, layout.entry(id, repeat), repeat));
}
