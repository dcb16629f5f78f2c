import { swapBytes, writeBits } from '../bytes/bits.ts';
import { viewOf } from '../bytes/source.ts';
import { UserError } from '../job.ts';
import type { Field } from './field.ts';
import { entryKey, type Layout } from './layout.ts';

/** Stored values, before any scale, by field id (`id[n]` where a field repeats). */
export type RawValues = Readonly<Record<string, number | bigint | string>>;

function patternOf(field: Field, raw: number | bigint | string): bigint {
  const whole = BigInt(raw);
  const value = field.storage === 'bcd' && whole >= 0n ? BigInt(`0x${whole}`) : whole;
  const kept =
    field.storage === 'signed' ? BigInt.asIntN(field.bitLength, value) : BigInt.asUintN(field.bitLength, value);
  if (kept !== value) throw new UserError(`${raw} does not fit the ${field.bitLength} bits of ${field.id}.`);
  return BigInt.asUintN(field.bitLength, value);
}

export function writeField(field: Field, record: Uint8Array, raw: number | bigint | string): void {
  const byte = field.bitOffset >> 3;
  const length = field.bitLength / 8;
  if (field.storage === 'ascii') {
    const text = String(raw);
    if (text.length > length) throw new UserError(`"${text}" is longer than the ${length} characters of ${field.id}.`);
    record.set(
      Array.from(text.padEnd(length), (character) => character.charCodeAt(0)),
      byte,
    );
  } else if (field.storage === 'float') {
    if (length === 4) viewOf(record).setFloat32(byte, Number(raw), field.littleEndian);
    else viewOf(record).setFloat64(byte, Number(raw), field.littleEndian);
  } else {
    const pattern = patternOf(field, raw);
    writeBits(record, field.bitOffset, field.bitLength, field.littleEndian ? swapBytes(pattern, length) : pattern);
  }
}

/** A record with these stored values, and zeros elsewhere. */
export function encodeRecord(layout: Layout, values: RawValues): Uint8Array {
  const record = new Uint8Array(layout.bytes);
  const unused = new Set(Object.keys(values));
  for (const field of layout.fields) {
    const key = entryKey(field);
    if (unused.delete(key)) writeField(field, record, values[key]);
  }
  if (unused.size > 0) throw new Error(`Layout ${layout.id} stores no field ${[...unused].join(', ')}`);
  return record;
}
