/**
 * Bytes to characters, and each character back to its bytes.
 *
 *     const encoding = sniffEncoding(head);
 *     const { text, byteOffsets } = decodeMapped(bytes, encoding, offsetOfBytes);
 */
export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
  /** The length of the byte-order mark, after which the text starts. */
  readonly bomBytes: number;
  /** The bytes of an ASCII character. */
  readonly unitBytes: 1 | 2;
}

export interface MappedText {
  readonly text: string;
  /** The file offset of each UTF-16 unit of `text`, and of its end. */
  readonly byteOffsets: Float64Array;
}

const SNIFFED_UNITS = 512;
/** Bytes 0x80 to 0x9f. Node 20's own decoder takes them for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

function isAsciiText(unit: number): boolean {
  return (unit >= 0x20 && unit < 0x7f) || unit === 0x09 || unit === 0x0a || unit === 0x0d;
}

/** Without a mark, UTF-16 shows as ASCII with a zero in every other byte. `low` is where the ASCII stands. */
function isUtf16(head: Uint8Array, low: 0 | 1): boolean {
  const units = Math.min(head.length >> 1, SNIFFED_UNITS);
  let ascii = 0;
  for (let unit = 0; unit < units; unit++) {
    if (head[2 * unit + 1 - low] === 0 && isAsciiText(head[2 * unit + low])) ascii++;
  }
  return units >= 2 && ascii >= 0.9 * units;
}

function isUtf8(bytes: Uint8Array, mayBeCut: boolean): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: mayBeCut });
    return true;
  } catch {
    return false;
  }
}

export function sniffEncoding(head: Uint8Array): Encoding {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { name: 'UTF-8', bomBytes: 3, unitBytes: 1 };
  if (head[0] === 0xff && head[1] === 0xfe) return { name: 'UTF-16LE', bomBytes: 2, unitBytes: 2 };
  if (head[0] === 0xfe && head[1] === 0xff) return { name: 'UTF-16BE', bomBytes: 2, unitBytes: 2 };
  if (isUtf16(head, 0)) return { name: 'UTF-16LE', bomBytes: 0, unitBytes: 2 };
  if (isUtf16(head, 1)) return { name: 'UTF-16BE', bomBytes: 0, unitBytes: 2 };
  return { name: isUtf8(head, true) ? 'UTF-8' : 'Windows-1252', bomBytes: 0, unitBytes: 1 };
}

/** Null where the bytes are not UTF-8: a file whose head is plain ASCII may turn out to be in a code page. */
function asUtf8(bytes: Uint8Array, { name }: Encoding): string | null {
  if (name !== 'UTF-8') return null;
  const text = utf8.decode(bytes);
  return !text.includes('\ufffd') || isUtf8(bytes, false) ? text : null;
}

function unitByUnit(bytes: Uint8Array, { name, unitBytes }: Encoding): string {
  let text = '';
  if (unitBytes === 1) {
    for (const byte of bytes) text += byte >> 5 === 4 ? WINDOWS_1252[byte - 0x80] : String.fromCharCode(byte);
    return text;
  }
  const low = name === 'UTF-16LE' ? 0 : 1;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    text += String.fromCharCode(bytes[at + low] | (bytes[at + 1 - low] << 8));
  }
  return bytes.length % 2 === 0 ? text : `${text}\ufffd`;
}

export function decodeText(bytes: Uint8Array, encoding: Encoding): string {
  return asUtf8(bytes, encoding) ?? unitByUnit(bytes, encoding);
}

/** `offset` is where `bytes` stand in the file. Both halves of a UTF-8 character beyond U+FFFF map to its start. */
export function decodeMapped(bytes: Uint8Array, encoding: Encoding, offset: number): MappedText {
  const variable = asUtf8(bytes, encoding);
  const text = variable ?? unitByUnit(bytes, encoding);
  const byteOffsets = new Float64Array(text.length + 1);
  for (let i = 0, at = offset; i < text.length; i++) {
    byteOffsets[i] = at;
    const unit = text.charCodeAt(i);
    if (variable === null) at += encoding.unitBytes;
    else if (unit < 0x800) at += unit < 0x80 ? 1 : 2;
    else if (unit >> 10 !== 0x36) at += unit >> 10 === 0x37 ? 4 : 3;
  }
  byteOffsets[text.length] = offset + bytes.length;
  return { text, byteOffsets };
}
