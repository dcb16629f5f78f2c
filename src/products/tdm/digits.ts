/** Numbers and times as the standard writes them. */
import { Decimal } from '../../core/values/decimal.ts';
import { putFixed, putTime } from '../../core/values/digits.ts';
import { MAX_PLACES, TEN_TO } from '../../core/values/exactColumn.ts';
import { TextBuffer } from '../../export/textBuffer.ts';

const MAX_DIGITS = 16;
const TIME_PLACES = 9;
/** More than any number or time takes. */
const MOST_BYTES = 40;
const [ZERO, POINT] = [0x30, 0x2e];

const digitsOf = (text: string): number => text.length - Number(text.startsWith('-')) - Number(text.includes('.'));

function fixedText(value: Decimal): string {
  const text = value.toString();
  return value.places === 0 ? `${text}.0` : text.replace(/(?<=\.\d+?)0+$/, '');
}

/** At most 16 digits: in fixed point, unless an exponent keeps more of them. */
export function numberText(value: Decimal): string {
  const fixed = fixedText(value);
  const excess = digitsOf(fixed) - MAX_DIGITS;
  if (excess <= 0) return fixed;
  const exponent = digitsOf(value.digits.toString()) - 1 - value.places;
  if (exponent >= 0 && exponent < MAX_DIGITS - 1) return numberText(value.rounded(MAX_DIGITS - 1 - exponent));
  const mantissa = new Decimal(value.digits, value.places + exponent).rounded(MAX_DIGITS - 1);
  const carries = digitsOf(mantissa.toString()) > MAX_DIGITS;
  const power = exponent + Number(carries);
  return `${fixedText(carries ? mantissa.dividedBy(Decimal.of(10), 1) : mantissa)}E${power < 0 ? '' : '+'}${power}`;
}

/** Ends the text at `end`, less the zeros before that. */
function trim(text: TextBuffer, bytes: Uint8Array, end: number): void {
  text.length = end;
  while (bytes[text.length - 1] === ZERO) text.length--;
}

/** `whole + fraction` to `places`, however many digits that takes: no trailing zeros, but one decimal at least. */
export function addFull(text: TextBuffer, whole: number, fraction: number, places: number): void {
  const kept = Math.min(places, MAX_PLACES);
  const ticks = Math.round(fraction * TEN_TO[kept]);
  const bytes = text.room(MOST_BYTES);
  if (ticks > 0 && ticks < TEN_TO[kept]) trim(text, bytes, putFixed(bytes, text.length, whole, ticks, kept));
  else text.length = putFixed(bytes, text.length, whole + ticks / TEN_TO[kept], 0, 1);
}

const scratch = new TextBuffer();

function fullText(whole: number, fraction: number, places: number): string {
  addFull(scratch, whole, fraction, places);
  return scratch.take();
}

/** The same in at most 16 digits. */
export function valueText(whole: number, fraction: number, places: number): string {
  const text = fullText(whole, fraction, places);
  return digitsOf(text) <= MAX_DIGITS ? text : numberText(Decimal.of(text));
}

const surelyFits = (whole: number, places: number): boolean =>
  Math.abs(whole) + 1 < TEN_TO[MAX_DIGITS - Math.max(1, Math.min(places, MAX_PLACES))];

export function addValue(text: TextBuffer, whole: number, fraction: number, places: number): void {
  if (surelyFits(whole, places)) addFull(text, whole, fraction, places);
  else text.add(valueText(whole, fraction, places));
}

/** Whether `valueText` loses a digit. */
export function isRounded(whole: number, fraction: number, places: number): boolean {
  if (surelyFits(whole, places)) return false;
  const [full, short] = [fullText(whole, fraction, places), valueText(whole, fraction, places)];
  return full !== short && Decimal.of(full).compare(Decimal.of(short)) !== 0;
}

/** The stamp `second + subsecond` in UTC, to the nanosecond. `second` is whole. */
export function addTime(text: TextBuffer, second: number, subsecond: number): void {
  const ticks = Math.round(subsecond * TEN_TO[TIME_PLACES]);
  const more = Math.floor(ticks / TEN_TO[TIME_PLACES]);
  const bytes = text.room(MOST_BYTES);
  trim(text, bytes, putTime(bytes, text.length, second + more, ticks - more * TEN_TO[TIME_PLACES], TIME_PLACES));
  if (bytes[text.length - 1] === POINT) text.length--;
}

export function timeText(second: number, subsecond: number): string {
  addTime(scratch, second, subsecond);
  return scratch.take();
}
