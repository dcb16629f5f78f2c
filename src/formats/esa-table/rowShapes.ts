/**
 * The quick way through a large table. A line that differs from a row already read only in which digits it has is a
 * row too, provided that its times exist. That can be told four bytes at a time, without splitting it.
 */
import type { Line } from '../../core/text/line.ts';
import { stampIn } from '../../core/text/numbers.ts';

const MAX_SHAPES = 8;
const [ZERO, NINE] = [0x30, 0x39];

interface Shape {
  readonly length: number;
  /** For each word of the line: the bits that must match, their value, and a 6 under each digit. */
  readonly words: Int32Array;
  /** Start and end of each time, within the line. */
  readonly times: readonly number[];
}

function matches({ length, words, times }: Shape, { bytes, view, start, end }: Line): boolean {
  if (end - start !== length) return false;
  const last = end - 4;
  for (let n = 0, at = start; n < words.length; n += 3, at += 4) {
    const word = view.getInt32(at < last ? at : last, true);
    // Digits are the characters that start with 0x3 both before and after 6 is added.
    if (((word ^ words[n + 1]) | ((word + words[n + 2]) ^ words[n + 1])) & words[n]) return false;
  }
  for (let n = 0; n < times.length; n += 2) {
    if (Number.isNaN(stampIn(bytes, start + times[n], start + times[n + 1], 0))) return false;
  }
  return true;
}

export class RowShapes {
  private readonly shapes: Shape[] = [];
  private readonly timeCells: readonly number[];
  private misses = 0;
  private hits = 0;

  constructor(timeCells: readonly number[]) {
    this.timeCells = timeCells;
  }

  has(line: Line): boolean {
    for (const shape of this.shapes) {
      if (!matches(shape, line)) continue;
      this.hits++;
      return true;
    }
    return false;
  }

  /** `bounds` are those of the cells of this line, which has been read in full. */
  learn({ bytes, start, end }: Line, bounds: Int32Array): void {
    // Where rows are seldom alike, learning costs more than it saves.
    if (++this.misses > this.hits / 4 + MAX_SHAPES * 8 && this.misses % 64 !== 0) return;
    const length = end - start;
    const words = new Int32Array(3 * Math.ceil(length / 4));
    for (let n = 0; n < words.length; n += 3) {
      const at = Math.min(start + (n / 3) * 4, end - 4);
      for (let shift = 0; shift < 32; shift += 8) {
        const byte = bytes[at + shift / 8];
        const isDigit = byte >= ZERO && byte <= NINE;
        words[n] |= (isDigit ? 0xf0 : 0xff) << shift;
        words[n + 1] |= byte << shift;
        words[n + 2] |= (isDigit ? 6 : 0) << shift;
      }
    }
    const times = this.timeCells.flatMap((cell) => [bounds[2 * cell] - start, bounds[2 * cell + 1] - start]);
    if (this.shapes.unshift({ length, words, times }) > MAX_SHAPES) this.shapes.pop();
  }
}
