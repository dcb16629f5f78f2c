import { hexOf, latin1, readBits, readSmallBits, swapBytes } from '../bytes/bits.ts';
import { viewOf } from '../bytes/source.ts';
import { Decimal } from '../values/decimal.ts';
import { shortestFloat32, type Value } from '../values/value.ts';
import { isDerived } from './derived.ts';
import type { Field } from './field.ts';
import { type Entry, type Layout, partsOf } from './layout.ts';

const MAX_OPAQUE_BYTES_SHOWN = 16;

/** What is stored, before scale and fill. Null for BCD with a digit above 9. */
export type Raw = number | bigint | string | null;

function fieldBytes(field: Field, record: Uint8Array): Uint8Array {
  return record.subarray(Math.floor(field.bitOffset / 8), Math.ceil((field.bitOffset + field.bitLength) / 8));
}

export function readPattern(field: Field, record: Uint8Array): bigint {
  const pattern = readBits(record, field.bitOffset, field.bitLength);
  return field.littleEndian ? swapBytes(pattern, field.bitLength / 8) : pattern;
}

function readInteger(field: Field, record: Uint8Array): number | bigint {
  const { bitOffset, bitLength, storage } = field;
  if (bitLength > 53 || field.littleEndian) {
    const pattern = readPattern(field, record);
    const value = storage === 'signed' ? BigInt.asIntN(bitLength, pattern) : pattern;
    return bitLength > 53 ? value : Number(value);
  }
  const value = readSmallBits(record, 0, bitOffset, bitLength);
  return storage === 'signed' && value >= 2 ** (bitLength - 1) ? value - 2 ** bitLength : value;
}

function readOpaque(field: Field, record: Uint8Array): string {
  if (field.bitLength <= 64) return readPattern(field, record).toString();
  const whole = fieldBytes(field, record);
  return hexOf(whole.subarray(0, MAX_OPAQUE_BYTES_SHOWN)) + (whole.length > MAX_OPAQUE_BYTES_SHOWN ? ' …' : '');
}

export function readRaw(field: Field, record: Uint8Array): Raw {
  switch (field.storage) {
    case 'unsigned':
    case 'signed':
      return readInteger(field, record);
    case 'float': {
      const view = viewOf(fieldBytes(field, record));
      return field.bitLength === 32
        ? shortestFloat32(view.getFloat32(0, field.littleEndian))
        : view.getFloat64(0, field.littleEndian);
    }
    case 'bcd': {
      const digits = readPattern(field, record).toString(16);
      if (!/^\d+$/.test(digits)) return null;
      return field.bitLength > 53 ? BigInt(digits) : Number(digits);
    }
    case 'ascii':
      return latin1(fieldBytes(field, record));
    case 'opaque':
      return readOpaque(field, record);
  }
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === ' ' || text[end - 1] === '\0')) end--;
  return text.slice(0, end);
}

function isFill({ fill, type }: Field, raw: number): boolean {
  if (!fill) return false;
  return type === 'float32' ? fill.map(Math.fround).includes(Math.fround(raw)) : fill.includes(raw);
}

export function valueOfRaw(field: Field, raw: Raw): Value {
  if (raw === null) return null;
  if (typeof raw === 'string') return withoutPadding(raw);
  if (isFill(field, Number(raw))) return null;
  if (typeof raw === 'number' && !Number.isFinite(raw)) return raw;
  if (!field.scale) return typeof raw === 'bigint' ? new Decimal(raw) : raw;
  const scaled = Decimal.of(raw).times(field.scale.factor);
  // A decimal scale states a resolution; the zeros that trail a binary fraction state nothing.
  return field.scale.binary ? scaled.trimmed() : scaled;
}

/** The exact value of an entry. `record` starts at the record's first byte. */
export function readEntry(layout: Layout, entry: Entry, record: Uint8Array, repeat = 0): Value {
  if (!isDerived(entry)) return valueOfRaw(entry, readRaw(entry, record));
  const parts = partsOf(layout, entry, repeat).map((part) => readEntry(layout, part, record, entry.repeat ?? repeat));
  return parts.includes(null) ? null : entry.exact(parts);
}

export function readValue(layout: Layout, id: string, record: Uint8Array, repeat = 0): Value {
  const entry = layout.entry(id, repeat);
  return entry && readEntry(layout, entry, record, repeat);
}
