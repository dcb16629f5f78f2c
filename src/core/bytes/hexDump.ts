/** Bytes from the text that `od`, `xxd` and `hexdump` print, or from bare hex. */
import { counted } from '../wording.ts';
import { decimalAsHex, mayBeDecimal } from './decimalDump.ts';

export type WordOrder = 'little' | 'big';

export interface HexDump {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** It prints words of several bytes and does not say in which order they were read: the user must. */
  readonly needsOrder: boolean;
  /** Where the bytes may not be those of the dumped file. Each names its line. */
  readonly problems: readonly string[];
}

interface Row {
  readonly line: number;
  readonly address?: string;
  readonly bytes: number[];
  /** A `*` follows: it repeats up to the next address. */
  repeats?: boolean;
}

const MAX_BYTES = 64 << 20;
const HEX = /^[\da-f]+$/i;
const HEX_BYTES = /^(?:[\da-f]{2})+$/i;
const OCTAL_WORD_BYTES: Readonly<Partial<Record<number, number>>> = { 3: 1, 6: 2, 11: 4 };
const RADIX_NAMES: Readonly<Record<number, string>> = { 8: 'octal', 10: 'decimal', 16: 'hexadecimal' };

function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).flatMap((word) => (word ? [word.replace(/^0x/i, '')] : []));
}

/** Most significant byte first. Null for what is no such word. */
function bytesOf(word: string, octalDigits?: number): number[] | null {
  let hex = word;
  if (octalDigits) {
    if (word.length !== octalDigits || !/^[0-7]+$/.test(word)) return null;
    const digits = 2 * (OCTAL_WORD_BYTES[octalDigits] ?? 0);
    hex = parseInt(word, 8).toString(16).padStart(digits, '0');
    if (hex.length > digits) return null;
  }
  return HEX_BYTES.test(hex) ? (hex.match(/../g) ?? []).map((pair) => parseInt(pair, 16)) : null;
}

/** The characters that end a line of `xxd` may look like hex. They show where its bytes end, and in which order. */
function xxdWords(text: string): { words: string[]; order?: WordOrder } {
  const all = text.trim().split(/\s+/);
  const printed = (bytes: number[]): string =>
    bytes.map((byte) => (byte === 32 ? '' : byte > 32 && byte < 127 ? String.fromCharCode(byte) : '.')).join('');
  let [big, little] = ['', ''];
  for (let count = 1; count <= Math.min(all.length, 256); count++) {
    const bytes = bytesOf(all[count - 1]);
    if (!bytes) break;
    big += printed(bytes);
    little += printed(bytes.reverse());
    const rest = all.slice(count).join('');
    if (rest === big || rest === little)
      return { words: all.slice(0, count), order: big === little ? undefined : rest === big ? 'big' : 'little' };
  }
  return { words: wordsOf(text.trim().split(/ {2}(?![\da-f]{2} )/i)[0]) };
}

function addressOf({ address = '' }: Row, radix: number): number {
  return Array.from(address).every((digit) => parseInt(digit, 16) < radix) ? parseInt(address, radix) : NaN;
}

/** The radixes in which the most addresses follow from the line before, the usual one for their width first. */
function likelyRadixes(rows: readonly Row[], wordBytes: number): number[] {
  const radixes = rows[0].address?.length === 7 ? [8, 16, 10] : [16, 8, 10];
  const scores = radixes.map(
    (radix) =>
      rows.slice(1).filter((row, n) => {
        const { bytes, repeats } = rows[n];
        const excess = addressOf(row, radix) - addressOf(rows[n], radix) - bytes.length;
        return repeats ? excess > 0 && excess % bytes.length === 0 : excess <= 0 && excess > -wordBytes;
      }).length - rows.filter((row) => Number.isNaN(addressOf(row, radix))).length,
  );
  return radixes.filter((_, n) => scores[n] === Math.max(...scores));
}

function joined(rows: readonly Row[], wordBytes: number, problems: string[]): Uint8Array<ArrayBuffer> {
  const [radix, ...others] = likelyRadixes(rows, wordBytes);
  const starts: number[] = [];
  let size = 0;
  rows.forEach((row, n) => {
    const before = rows[Math.max(n - 1, 0)];
    const expected = addressOf(before, radix) + before.bytes.length;
    const excess = n === 0 || row.address === undefined ? 0 : addressOf(row, radix) - expected;
    const place = `Line ${row.line}: the address is ${row.address} (${RADIX_NAMES[radix]})`;
    const mismatch = `${place} where ${expected.toString(radix).padStart(row.address?.length ?? 0, '0')} should follow`;
    if (size + excess > MAX_BYTES) {
      problems.push(`${mismatch}. That is too far to fill, so the lines are joined.`);
    } else if (excess > 0) {
      size += excess;
      if (!before.repeats) problems.push(`${mismatch}, a skip of ${counted(excess, 'byte')}. Zeros stand in the gap.`);
      else if (others.length > 0) problems.push(`${place}, by a guess: nothing shows its base.`);
    } else if (row.bytes.length === 0 && excess > -wordBytes) {
      // The last word was padded, and the closing address says by how much.
      size += excess;
    } else if (excess !== 0 && !Number.isNaN(expected)) {
      problems.push(`${mismatch}. Its bytes are put after those before it.`);
    }
    if (row.repeats && rows.at(n + 1)?.address === undefined)
      problems.push(`Line ${row.line} is repeated (*), but no address says how often. It is taken once.`);
    starts.push(size);
    size += row.bytes.length;
  });
  const bytes = new Uint8Array(size);
  rows.forEach((row, n) => {
    const length = (starts.at(n + 1) ?? size) - starts[n];
    const filled = row.repeats ? length : Math.min(length, row.bytes.length);
    for (let i = 0; i < filled; i++) bytes[starts[n] + i] = row.bytes[i % row.bytes.length];
  });
  return bytes;
}

export function parseHexDump(text: string, order: WordOrder = 'little'): HexDump {
  const printed = text.split(/\r\n?|\n/).map((line) => line.replace(/\s(?:\|.*\||>.*<)\s*$/, ''));
  const lines = decimalAsHex(printed) ?? printed;
  const first = lines.find((line) => /^\s*(?:0x)?[\da-f]{2,}(?:[:,\s]|$)/i.test(line)) ?? '';
  const isXxd = /^\s*[\da-f]+:/i.test(first);
  const [lead = '', second = ''] = wordsOf(first);
  const hasAddresses =
    isXxd ||
    (lead.length >= 4 &&
      second !== '' &&
      (lead.length > second.length || /^0{6,7}\s/.test(first) || lead.length === 7));
  const wordDigits = (hasAddresses ? second : lead).length;
  const octalDigits = !isXxd && second !== '' && wordDigits in OCTAL_WORD_BYTES ? wordDigits : undefined;
  const wordBytes = isXxd || second === '' ? 1 : (OCTAL_WORD_BYTES[wordDigits] ?? wordDigits / 2);
  const needsOrder = [2, 4, 8].includes(wordBytes);
  const xxdLines = isXxd ? lines.map((line) => xxdWords(line.slice(line.indexOf(':') + 1))) : [];
  const isReversed = needsOrder ? order === 'little' : xxdLines.some((line) => line.order === 'little');
  const rows: Row[] = [];
  const problems: string[] = [];
  lines.forEach((content, n) => {
    const last = rows.at(-1);
    const words = isXxd ? [content.split(':')[0].trim(), ...xxdLines[n].words] : wordsOf(content);
    if (content.trim() === '') return;
    if (content.trim() === '*' && last) return void (last.repeats = true);
    const isAddressed = hasAddresses && HEX.test(words[0] ?? '') && (isXxd || words[0].length >= lead.length);
    const data = words.slice(isAddressed ? 1 : 0);
    const groups = data.map((word) => bytesOf(word, octalDigits));
    if (groups.includes(null)) {
      const word = data[groups.indexOf(null)].slice(0, 20);
      const wanted = octalDigits ? `an octal word of ${octalDigits} digits` : 'pairs of hex digits';
      return void problems.push(`Line ${n + 1} is left out: "${word}" is not ${wanted}.`);
    }
    const bytes = groups.flatMap((group) => (isReversed ? group?.reverse() : group) ?? []);
    // A line without an address is the rest of one that was broken.
    if (hasAddresses && !isAddressed && last) for (const byte of bytes) last.bytes.push(byte);
    else rows.push({ line: n + 1, address: isAddressed ? words[0] : undefined, bytes });
  });
  if (rows.length === 0) return { bytes: new Uint8Array(), needsOrder: false, problems };
  if (/[^0]/.test(rows[0].address ?? ''))
    problems.push(`Line ${rows[0].line}: the dump starts at ${rows[0].address}, not at 0. That becomes byte 0.`);
  const bytes = joined(rows, needsOrder ? wordBytes : 1, problems);
  if (octalDigits === 3 && mayBeDecimal(bytes))
    problems.push(`Line ${rows[0].line}: the bytes are taken as octal, by a guess: they could all be decimal too.`);
  return { bytes, needsOrder, problems };
}
