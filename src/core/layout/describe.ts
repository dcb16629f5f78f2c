import type { DerivedDetail, FieldDetail, RecordContents, ValueDetail } from '../table/detail.ts';
import { type Value, valueNumber, valueText } from '../values/value.ts';
import { type Raw, readEntry, readPattern, readRaw, valueOfRaw } from './decode.ts';
import { arithmeticOf, isDerived } from './derived.ts';
import { type Field, opaque } from './field.ts';
import { type Entry, entryKey, type Layout, partsOf } from './layout.ts';

function describeValue(layout: Layout, entry: Entry, value: Value): Omit<ValueDetail, 'arithmetic'> {
  return {
    id: entryKey(entry),
    column: entry.id,
    repeat: entry.repeat,
    type: entry.type,
    value: value === null ? null : valueText(value),
    unit: entry.unit,
    words: typeof value === 'number' ? entry.codes?.[value] : undefined,
    meaning: entry.meaning,
    reference: entry.reference ?? layout.reference,
  };
}

function fieldArithmetic(field: Field, record: Uint8Array, raw: Raw, value: Value): string[] {
  if (raw === null) return ['A group of four bits is above 9, so this is no decimal number.'];
  if (value === null) return [`${raw} is the fill value: there is no data.`];
  const steps: string[] = [];
  if (field.storage === 'signed' && Number(raw) < 0) {
    steps.push(`The top bit is set, so it is negative: ${readPattern(field, record)} − 2^${field.bitLength} = ${raw}`);
  }
  if (field.scale) steps.push(`${raw} × ${field.scale.text} = ${valueText(value)} ${field.unit ?? ''}`.trimEnd());
  return steps;
}

function describeField(layout: Layout, field: Field, record: Uint8Array): FieldDetail {
  const raw = readRaw(field, record);
  const value = valueOfRaw(field, raw);
  const number = valueNumber(value);
  const { bitOffset, bitLength, storage, littleEndian, range } = field;
  return {
    ...describeValue(layout, field, value),
    bitOffset,
    bitLength,
    storage,
    littleEndian,
    scale: field.scale?.factor.toString(),
    raw:
      raw === null
        ? `0x${readPattern(field, record).toString(16)}`
        : typeof raw === 'bigint'
          ? String(raw)
          : valueText(raw),
    range,
    outOfRange: !!range && (number < range[0] || number > range[1]),
    arithmetic: fieldArithmetic(field, record, raw, value),
  };
}

function storedParts(layout: Layout, entry: Entry, repeat: number): string[] {
  if (!isDerived(entry)) return [entryKey(entry)];
  return partsOf(layout, entry, repeat).flatMap((part) => storedParts(layout, part, entry.repeat ?? repeat));
}

/** The field, or what is left of it where the file ends after `bits`. */
function within(field: Field, bits: number): Field {
  const place = { bitOffset: field.bitOffset, bitLength: bits - field.bitOffset };
  if (field.bitLength <= place.bitLength) return field;
  if (field.storage === 'opaque') return { ...field, ...place };
  return opaque('cut_field', place, `The start of ${field.id}, which the file cuts short. It has no value.`);
}

/** Every field and derived value of a record. Of one that the file cuts short, those that are there. */
export function describeRecord(layout: Layout, record: Uint8Array, available: number, repeat: number): RecordContents {
  const bytes = Math.min(layout.bytes, available);
  const fields = layout.fields
    .filter((field) => field.bitOffset < bytes * 8)
    .map((field) => within(field, bytes * 8))
    .map((field) => describeField(layout, field, record));
  const present = new Set(fields.map((field) => field.id));
  const derived = layout.derived
    .filter((entry) => storedParts(layout, entry, entry.repeat ?? repeat).every((part) => present.has(part)))
    .map((entry): DerivedDetail => {
      const row = entry.repeat ?? repeat;
      const value = readEntry(layout, entry, record, row);
      const parts = partsOf(layout, entry, row).map((part) => readEntry(layout, part, record, row));
      return {
        ...describeValue(layout, entry, value),
        parts: [...new Set(storedParts(layout, entry, row))],
        arithmetic: [arithmeticOf(entry, parts, value)],
      };
    });
  return { title: layout.title, layout: layout.id, bytes, repeat, fields, derived };
}
