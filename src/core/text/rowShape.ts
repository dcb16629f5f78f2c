/**
 * The shape of a sound row whose cells are split by blanks: which characters are digits, and what the others are. A
 * line of the same shape has its cells in the same places and its plain numbers sound, which four bytes at a time tell.
 */
import type { Cells } from './cells.ts';
import type { CellColumn } from './columns.ts';
import type { Line } from './line.ts';

const [SPACE, MINUS, POINT] = [0x20, 0x2d, 0x2e];
const MAX_LENGTH = 1024;
const MAX_INTEGER_DIGITS = 15;
/** In a file of ragged rows, learning each shape would cost more than it saves. */
const PATIENCE = 8;

const isDigit = (byte: number): boolean => (byte - 0x30) >>> 0 <= 9;

/** Whether the readable cell `bytes[start..end)` would be so with any other digits. */
function isPlainNumber({ type, parse, quick }: CellColumn, bytes: Uint8Array, start: number, end: number): boolean {
  if (parse || quick || type === 'time' || type === 'text') return false;
  if (type === 'integer' && end - start > MAX_INTEGER_DIGITS) return false;
  for (let at = bytes[start] === MINUS ? start + 1 : start; at < end; at++) {
    if (!isDigit(bytes[at]) && (bytes[at] !== POINT || type === 'integer')) return false;
  }
  return true;
}

export class RowShape {
  /** The cells that a match says nothing of: times, exponents, a format's own spellings. */
  readonly unproven: number[] = [];
  private readonly columns: readonly CellColumn[];
  /** For each word of the line: the bits that count, what they are, and 6 in each digit's byte. */
  private readonly words = new Int32Array(3 * (MAX_LENGTH / 4));
  private readonly masks = new Uint8Array(MAX_LENGTH);
  private readonly bounds: Int32Array;
  /** 1 for a cell whose bounds start at a place that may hold a blank or a minus sign. */
  private readonly signed: Uint8Array;
  private length = -1;
  private count = 0;
  private misses = 0;

  constructor(columns: readonly CellColumn[]) {
    this.columns = columns;
    this.bounds = new Int32Array(2 * columns.length);
    this.signed = new Uint8Array(columns.length);
  }

  /** Where the line has this shape, fills `cells`. */
  matches({ bytes, view, start, end }: Line, cells: Cells): boolean {
    const { words, bounds, signed, count } = this;
    if (end - start !== this.length) return false;
    let wrong = 0;
    for (let at = start, n = 0, last = end - 4; at < end; at += 4, n += 3) {
      const word = view.getInt32(at < last ? at : last, true);
      const wanted = words[n + 1];
      // Only a digit has 3 in its high half both before and after 6 is added.
      wrong |= ((word ^ wanted) | ((word + words[n + 2]) ^ wanted)) & words[n];
    }
    if (wrong !== 0) return false;
    const found = cells.bounds;
    for (let n = 0; n < count; n++) {
      let first = start + bounds[2 * n];
      if (signed[n] === 1 && bytes[first] !== MINUS && bytes[first++] !== SPACE) return false;
      found[2 * n] = first;
      found[2 * n + 1] = start + bounds[2 * n + 1];
    }
    cells.count = count;
    this.misses = 0;
    return true;
  }

  /** From a line that did not match, and has been found sound. */
  learn({ bytes, start, end }: Line, cells: Cells): void {
    const { masks, bounds, words } = this;
    const length = end - start;
    if (length < 4 || length > MAX_LENGTH || (++this.misses > PATIENCE && this.misses % PATIENCE !== 0)) return;
    for (let at = 0; at < length; at++) masks[at] = isDigit(bytes[start + at]) ? 0xf0 : 0xff;
    this.length = length;
    this.count = cells.count;
    this.unproven.length = 0;
    for (let n = 0; n < cells.count; n++) {
      const first = cells.bounds[2 * n];
      const plain = isPlainNumber(this.columns[n], bytes, first, cells.bounds[2 * n + 1]);
      const sign = bytes[first] === MINUS ? first : first - 1;
      const signed = plain && sign > start && bytes[sign - 1] === SPACE;
      if (signed) masks[sign - start] = 0;
      if (!plain) this.unproven.push(n);
      this.signed[n] = +signed;
      bounds[2 * n] = (signed ? sign : first) - start;
      bounds[2 * n + 1] = cells.bounds[2 * n + 1] - start;
    }
    for (let at = 0, n = 0; at < length; at += 4, n += 3) {
      words[n] = words[n + 1] = words[n + 2] = 0;
      for (let byte = 0, from = Math.min(at, length - 4); byte < 4; byte++) {
        const mask = masks[from + byte];
        words[n] |= mask << (8 * byte);
        words[n + 1] |= bytes[start + from + byte] << (8 * byte);
        if (mask === 0xf0) words[n + 2] |= 6 << (8 * byte);
      }
    }
  }
}
