/** From a value as the user types it to the bits that store it. */
import { UserError } from '../../../core/job.ts';
import { writeField } from '../../../core/layout/encode.ts';
import type { FieldDetail } from '../../../core/table/detail.ts';
import { Decimal } from '../../../core/values/decimal.ts';
import { counted } from '../../../core/wording.ts';

export function isTypable({ storage, bitLength }: FieldDetail): boolean {
  return storage !== 'opaque' || bitLength <= 64;
}

function limitsOf({ storage, bitLength }: FieldDetail): [bigint, bigint] {
  const all = 1n << BigInt(bitLength);
  if (storage === 'signed') return [-all / 2n, all / 2n - 1n];
  return [0n, storage === 'bcd' ? BigInt((all - 1n).toString(16).replaceAll('f', '9')) : all - 1n];
}

function storedText({ bitLength, type }: FieldDetail, text: string): string {
  const room = bitLength / 8;
  const wide = Array.from(text).find((character) => character.charCodeAt(0) > 255);
  if (wide) throw new UserError(`"${wide}" does not fit in one byte.`);
  if (text.length > room)
    throw new UserError(`That is ${counted(text.length, 'character')}; there is room for ${room}.`);
  return type === 'text' ? text : text.padStart(room);
}

function numberIn(text: string): Decimal {
  const number = Decimal.parse(text.trim().replace('−', '-'));
  if (!number) throw new UserError(`"${text}" is not a number. Write it like 12, -0.5 or 1.5e3.`);
  return number;
}

function storedFloat({ bitLength }: FieldDetail, text: string, step: Decimal): number {
  if (/^(NaN|-?Infinity)$/.test(text.trim())) return Number(text);
  const raw = numberIn(text).toNumber() / step.toNumber();
  if (Number.isFinite(bitLength === 32 ? Math.fround(raw) : raw)) return raw;
  throw new UserError(
    `${text} does not fit: a float of ${bitLength} bits ends near ${bitLength === 32 ? '3.4e38' : '1.8e308'}.`,
  );
}

/** The record with the value written, and a remark where it had to be rounded. Throws where it does not fit. */
export function withTypedValue(
  record: Uint8Array,
  field: FieldDetail,
  text: string,
): { bytes: Uint8Array; remark?: string } {
  const written = (raw: string | number | bigint): Uint8Array => {
    const bytes = record.slice();
    writeField({ ...field, scale: undefined }, bytes, raw);
    return bytes;
  };
  const step = Decimal.of(field.scale ?? 1);
  if (field.storage === 'ascii') return { bytes: written(storedText(field, text)) };
  if (field.storage === 'float') return { bytes: written(storedFloat(field, text, step)) };
  const worth = (count: bigint): Decimal => new Decimal(count).times(step).trimmed();
  const wanted = numberIn(text);
  const count = wanted.dividedBy(step, 0).digits;
  const [least, greatest] = limitsOf(field);
  if (count < least || count > greatest) {
    const kind = field.storage === 'signed' ? 'with a sign' : field.storage === 'bcd' ? 'of BCD' : 'without a sign';
    const span = `${worth(least).toString()} to ${worth(greatest).toString()}`;
    throw new UserError(
      `${text} does not fit: in ${counted(field.bitLength, 'bit')} ${kind}, this field runs from ${span}.`,
    );
  }
  const rounding = `This field counts in steps of ${worth(1n).toString()}, so the nearest value is stored: ${worth(count).toString()}.`;
  return { bytes: written(count), remark: worth(count).compare(wanted) === 0 ? undefined : rounding };
}
