import { Decimal } from '../values/decimal.ts';
import type { Quantity, ValueType } from '../values/value.ts';

/** Bits count from 0 at the most significant bit of the record's first byte. */
export interface Place {
  readonly bitOffset: number;
  readonly bitLength: number;
}

/** `opaque` bits are shown as they are and form no column: spares, undescribed bytes, blocks of samples. */
export type Storage = 'unsigned' | 'signed' | 'float' | 'bcd' | 'ascii' | 'opaque';

/** An exact factor. `multiplier / divisor` is the same factor in doubles that are exact wherever they can be. */
export interface Scale {
  readonly factor: Decimal;
  readonly text: string;
  readonly binary: boolean;
  readonly multiplier: number;
  readonly divisor: number;
}

export interface EntryOptions extends Pick<Quantity, 'unit' | 'codes'> {
  /** Where the specification gives it. The layout's own reference serves where this is absent. */
  readonly reference?: string;
  /** For records that hold several rows: which of them this belongs to, from 0. Absent: all of them. */
  readonly repeat?: number;
}

export interface FieldOptions extends EntryOptions {
  /** What one count of an integer is worth: "1e-9", "16777.216" or "2^-32". */
  readonly scale?: string;
  /** The least and greatest valid value, after scaling. */
  readonly range?: readonly [number, number];
  /** Stored values that mean "no data". */
  readonly fill?: readonly number[];
  /** For fields of whole bytes. */
  readonly littleEndian?: boolean;
}

export interface Field extends Quantity, Place, Omit<FieldOptions, 'scale'> {
  readonly storage: Storage;
  readonly type: ValueType;
  readonly scale?: Scale;
}

/** Bits as specifications number them: from 1, both ends included. */
export function bits(first: number, last = first): Place {
  return { bitOffset: first - 1, bitLength: last - first + 1 };
}

/** `length` bytes at an offset that counts from 0. */
export function bytes(offset: number, length: number): Place {
  return { bitOffset: offset * 8, bitLength: length * 8 };
}

function superscript(exponent: string): string {
  return exponent.replace('-', '⁻').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);
}

export function parseScale(text: string): Scale {
  if (text.startsWith('2^')) {
    const exponent = text.slice(2);
    const factor = Decimal.powerOfTwo(+exponent);
    return { factor, text: `2${superscript(exponent)}`, binary: true, multiplier: 2 ** +exponent, divisor: 1 };
  }
  const factor = Decimal.of(text);
  const shown = text.startsWith('1e') ? `10${superscript(text.slice(2))}` : text;
  return {
    factor,
    text: shown,
    binary: false,
    multiplier: Number(factor.digits),
    divisor: Number(`1e${factor.places}`),
  };
}

function typeOf(storage: Storage, bitLength: number, scaled: boolean): ValueType {
  if (storage === 'ascii' || storage === 'opaque') return 'text';
  if (storage === 'float') return bitLength === 32 ? 'float32' : 'float64';
  return scaled || bitLength > 53 ? 'decimal' : 'integer';
}

type FieldMaker = (id: string, place: Place, meaning: string, options?: FieldOptions) => Field;

function stored(storage: Storage): FieldMaker {
  return (id, place, meaning, options = {}) => {
    const scale = options.scale === undefined ? undefined : parseScale(options.scale);
    return { id, ...place, meaning, ...options, storage, scale, type: typeOf(storage, place.bitLength, !!scale) };
  };
}

export const unsigned = stored('unsigned');
/** Two's complement. */
export const signed = stored('signed');
/** IEEE 754, of 32 or 64 bits, on a byte boundary. */
export const float = stored('float');
/** Four bits a decimal digit. The leading digit may have fewer. */
export const bcd = stored('bcd');
/** On a byte boundary. The value drops trailing blanks and NULs. */
export const ascii = stored('ascii');
export const opaque = stored('opaque');

export function spare(id: string, place: Place, options?: FieldOptions): Field {
  return opaque(id, place, 'Set aside by the specification; it carries no data.', options);
}

/** The same fields, further into the record. */
export function shifted(fields: readonly Field[], byteCount: number): Field[] {
  return fields.map((field) => ({ ...field, bitOffset: field.bitOffset + byteCount * 8 }));
}
