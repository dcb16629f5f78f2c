/** Readers specialised for one field, for the loops of an indexing pass. */
import { readSmallBits } from '../bytes/bits.ts';
import { readRaw } from './decode.ts';
import { isDerived } from './derived.ts';
import type { Field } from './field.ts';
import type { Layout } from './layout.ts';

/** The stored number of the record at byte `at`, before scale and fill. */
export type RawReader = (view: DataView, at: number) => number;

/** An integer field as part of one 32-bit load: `(word << left) >> right`. */
export interface WordAccess {
  readonly byte: number;
  readonly left: number;
  readonly right: number;
  readonly signed: boolean;
  readonly littleEndian: boolean;
}

/** Null where no word within the record holds the field. */
export function wordAccess(field: Field, recordBytes: number): WordAccess | null {
  if (field.storage !== 'unsigned' && field.storage !== 'signed') return null;
  const byte = Math.min(field.bitOffset >> 3, recordBytes - 4);
  const before = field.bitOffset - byte * 8;
  if (byte < 0 || before + field.bitLength > 32) return null;
  const littleEndian = field.littleEndian ?? false;
  const left = littleEndian ? 32 - before - field.bitLength : before;
  return { byte, left, right: 32 - field.bitLength, signed: field.storage === 'signed', littleEndian };
}

export function fieldReader(field: Field, recordBytes: number): RawReader {
  const { bitOffset, bitLength, storage, littleEndian = false } = field;
  const word = wordAccess(field, recordBytes);
  if (word) {
    const { byte, left, right } = word;
    return word.signed
      ? (view, at) => (view.getInt32(at + byte, littleEndian) << left) >> right
      : (view, at) => (view.getInt32(at + byte, littleEndian) << left) >>> right;
  }
  const byte = bitOffset >> 3;
  if (storage === 'float') {
    return bitLength === 32
      ? (view, at) => view.getFloat32(at + byte, littleEndian)
      : (view, at) => view.getFloat64(at + byte, littleEndian);
  }
  let lastView: DataView | undefined;
  let lastBytes: Uint8Array = new Uint8Array(0);
  const bytesOf = (view: DataView): Uint8Array => {
    if (view !== lastView) lastBytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    lastView = view;
    return lastBytes;
  };
  if ((storage === 'unsigned' || storage === 'signed') && bitLength <= 53 && !littleEndian) {
    const span = 2 ** bitLength;
    const firstNegative = storage === 'signed' ? span / 2 : Infinity;
    return (view, at) => {
      const value = readSmallBits(bytesOf(view), at, bitOffset, bitLength);
      return value >= firstNegative ? value - span : value;
    };
  }
  return (view, at) => Number(readRaw(field, bytesOf(view).subarray(at)) ?? NaN);
}

export function rawReader(layout: Layout, id: string, repeat = 0): RawReader {
  const field = layout.entry(id, repeat);
  if (!field || isDerived(field)) throw new Error(`Layout ${layout.id} stores no field ${id}`);
  return fieldReader(field, layout.bytes);
}
