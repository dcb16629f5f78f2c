/**
 * One line of a file, in any encoding, as one byte a character: `line.bytes[line.start..line.end)`. Nothing is
 * decoded until `text()`, `slice()` or `mapped()` asks for it. A pass moves one `Line` along, so keep none.
 */
import { viewOf } from '../bytes/source.ts';
import { decodeMapped, decodeText, type Encoding, type MappedText } from './encoding.ts';

/** A longer line comes in pieces, each but the last marked `cut`. */
export const MAX_LINE_BYTES = 4096;
const LF = 0x0a;
const CR = 0x0d;
const FORM_FEED = 0x0c;
const DOS_END_OF_FILE = 0x1a;
/** What stands in `bytes` for a UTF-16 unit beyond ASCII. */
const NOT_ASCII = 0xff;

export function isBlank(byte: number): boolean {
  return byte === 0x20 || byte === 0x09;
}

function narrowed(wide: Uint8Array, low: number, final: boolean): Uint8Array {
  const units = wide.length >> 1;
  const bytes = new Uint8Array(final ? wide.length - units : units).fill(NOT_ASCII);
  for (let i = 0; i < units; i++) {
    if (wide[2 * i + 1 - low] === 0 && wide[2 * i + low] < 0x80) bytes[i] = wide[2 * i + low];
  }
  return bytes;
}

function lineEndIn(bytes: Uint8Array, view: DataView, from: number, limit: number): number {
  for (let at = from | 0; at < limit; at++) {
    // Eight bytes at a time, while none is below 14.
    for (; at + 8 < limit; at += 8) {
      const a = view.getInt32(at, true);
      const b = view.getInt32(at + 4, true);
      if (((((a - 0x0e0e0e0e) | 0) & ~a) | (((b - 0x0e0e0e0e) | 0) & ~b)) & 0x80808080) break;
    }
    while (at < limit && bytes[at] > CR) at++;
    if (at < limit && (bytes[at] === LF || bytes[at] === CR)) return at;
  }
  return limit;
}

export class Line {
  readonly encoding: Encoding;
  /** Counted from 1, in a pass. */
  number = 0;
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = viewOf(this.bytes);
  start = 0;
  /** Before the line end. */
  end = 0;
  /** After the line end. */
  next = 0;
  /** The line is too long, and goes on in the next piece. */
  cut = false;
  /** This piece goes on from a cut one. */
  continued = false;
  private stored: Uint8Array = this.bytes;
  private base = 0;
  private final = false;
  private readonly maxUnits: number;

  constructor(encoding: Encoding, maxBytes = MAX_LINE_BYTES) {
    this.encoding = encoding;
    this.maxUnits = Math.floor(maxBytes / encoding.unitBytes);
  }

  /** Where the line starts in the file. */
  get offset(): number {
    return this.offsetOf(this.start);
  }

  /** Its bytes in the file, with the line end. */
  get size(): number {
    return this.offsetOf(this.next) - this.offset;
  }

  /** The file offset of `bytes[at]`. */
  offsetOf(at: number): number {
    return this.base + Math.min(at * this.encoding.unitBytes, this.stored.length);
  }

  /** The place of the first character that is no blank, or `end`. */
  firstMark(): number {
    let at = this.start;
    while (at < this.end && isBlank(this.bytes[at])) at++;
    return at;
  }

  isEmpty(): boolean {
    for (let at = this.start; at < this.end; at++) {
      const byte = this.bytes[at];
      if (!isBlank(byte) && byte !== FORM_FEED && byte !== DOS_END_OF_FILE) return false;
    }
    return true;
  }

  text(): string {
    return this.slice(this.start, this.end);
  }

  /** The characters of `bytes[from..to)`. */
  slice(from: number, to: number): string {
    return decodeText(this.storedBytes(from, to), this.encoding);
  }

  /** The text, with the file offset of each character. It may be kept. */
  mapped(): MappedText {
    return decodeMapped(this.storedBytes(this.start, this.end), this.encoding, this.offset);
  }

  /** Takes the bytes of the file from offset `base`. `final`: a line that reaches their end is whole. */
  over(stored: Uint8Array, base: number, final: boolean): void {
    const { name, unitBytes } = this.encoding;
    this.stored = stored;
    this.base = base;
    this.final = final;
    this.bytes = unitBytes === 1 ? stored : narrowed(stored, name === 'UTF-16LE' ? 0 : 1, final);
    this.view = viewOf(this.bytes);
  }

  /** Becomes the line that starts at `bytes[start]`. False, with nothing changed, where more bytes are needed. */
  moveTo(start: number): boolean {
    const { bytes } = this;
    const limit = Math.min(bytes.length, start + this.maxUnits + 1);
    const end = lineEndIn(bytes, this.view, start, limit);
    const cut = end - start > this.maxUnits;
    const mayGoOn = end === bytes.length || (end === bytes.length - 1 && bytes[end] === CR);
    if (start >= bytes.length || (mayGoOn && !cut && !this.final)) return false;
    this.start = start;
    this.cut = cut;
    this.end = cut ? this.characterStart(end - 1) : end;
    if (cut || end === bytes.length) this.next = this.end;
    else this.next = bytes[end] === CR && end + 1 < bytes.length && bytes[end + 1] === LF ? end + 2 : end + 1;
    return true;
  }

  private characterStart(at: number): number {
    const { name, unitBytes } = this.encoding;
    if (unitBytes === 2) return this.stored[2 * at + (name === 'UTF-16LE' ? 1 : 0)] >> 2 === 0x37 ? at - 1 : at;
    let start = at;
    while (start > at - 3 && (this.bytes[start] & 0xc0) === 0x80) start--;
    return start;
  }

  private storedBytes(from: number, to: number): Uint8Array {
    return this.stored.subarray(from * this.encoding.unitBytes, to * this.encoding.unitBytes);
  }
}
