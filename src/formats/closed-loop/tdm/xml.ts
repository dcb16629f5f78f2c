/** Reads the XML form. A general parser would make strings of every record, and lose their places in the bytes. */
import { scan } from '../../../core/bytes/scan.ts';
import type { ByteSource } from '../../../core/bytes/source.ts';
import type { Job } from '../../../core/job.ts';
import type { Encoding } from '../../../core/text/encoding.ts';
import { Line } from '../../../core/text/line.ts';
import { quoted, UNREADABLE_LINE } from '../../../core/text/lineFindings.ts';
import type { Marker, Message } from './message.ts';
import { afterComment, cutXml, isWord, Parts } from './record.ts';

const [SPACE, BANG, MINUS, COLON, LESS, GREATER] = [0x20, 0x21, 0x2d, 0x3a, 0x3c, 0x3e];
/** The longest that an element with a value, or a comment, may be. */
const REACH = 16_384;
const MARKERS = new Map<string, Marker>([
  ['METADATA', 'META_START'],
  ['/METADATA', 'META_STOP'],
  ['DATA', 'DATA_START'],
  ['/DATA', 'DATA_STOP'],
]);
const FRAMES = /^(NDM|TDM|HEADER|BODY|SEGMENT)$/;
const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/<!\[CDATA\[([^]*?)\]\]>|&(#?\w+);/g, (all, data?: string, name?: string) => {
    if (name === undefined) return data ?? '';
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
    return code <= 0x10ffff && Number.isInteger(code)
      ? String.fromCodePoint(code)
      : Object.hasOwn(ENTITIES, name)
        ? (ENTITIES[name] ?? all)
        : all;
  });
}

class XmlReader {
  isClosed = false;
  /** Within another kind of message, of those that an <ndm> may hold. */
  private foreign = '';
  private readonly parts = new Parts();
  private readonly line: Line;
  private readonly message: Message;

  constructor(line: Line, message: Message) {
    this.line = line;
    this.message = message;
  }

  /** Takes what starts at `start`, and says where the next thing does. */
  step(start: number, limit: number): number {
    const { line, parts } = this;
    const { bytes } = line;
    if (bytes[start] !== LESS) return this.leaveOut(start, this.find(LESS, start, limit), 'it stands in no element');
    if (bytes[start + 1] === BANG && bytes[start + 2] === MINUS) return afterComment(bytes, start, limit);
    let at = start + 1;
    let name = at;
    if (bytes[at] !== 0x2f)
      for (; at < limit && bytes[at] > SPACE && bytes[at] !== GREATER; at++) if (bytes[at] === COLON) name = at + 1;
    if (this.foreign || !isWord(bytes, name, at, 'observation')) return this.element(start, limit);
    const isWhole = cutXml(bytes, start, limit, parts);
    if (isWhole && parts.keyEnd > parts.keyStart) {
      this.message.record(line, parts, line.offsetOf(start), line.offsetOf(parts.end) - line.offsetOf(start));
      return parts.end;
    }
    return this.leaveOut(start, this.nextObservation(at, limit), 'an observation should hold an EPOCH and one value');
  }

  /** Where reading can go on after a broken observation. */
  private nextObservation(from: number, limit: number): number {
    const { bytes } = this.line;
    for (let at = this.find(LESS, from, limit); at < limit; at = this.find(LESS, at + 1, limit)) {
      const end = this.find(GREATER, at, limit);
      const match = /^<(\/?)(?:\w+:)?(observation|data)\b/i.exec(
        this.line.slice(at, Math.min(end, at + 64, bytes.length)),
      );
      if (match) return match[1] && match[2].length > 4 ? end + 1 : at;
    }
    return limit;
  }

  private find(byte: number, from: number, limit: number): number {
    let at = from;
    while (at < limit && this.line.bytes[at] !== byte) at++;
    return at;
  }

  private element(start: number, limit: number): number {
    const { line, message } = this;
    const after = Math.min(this.find(GREATER, start, limit) + 1, limit);
    const tag = line.slice(start, after);
    const match = /^<(\/?)(?:[\w.-]+:)?(\w+)/.exec(tag);
    if (!match) return /^<[?!]/.test(tag) ? after : this.leaveOut(start, after, 'it is no element');
    const [closes, name] = [match[1], match[2].toUpperCase()];
    if (this.foreign) {
      if (closes && name === this.foreign) this.foreign = '';
      return this.find(LESS, after, limit);
    }
    if (/^(O[PME]M|A[PE]M|CDM|RDM|[OA]CM)$/.test(name) && !closes) {
      this.foreign = name;
      message.faults.bend(
        line.offsetOf(start),
        'Another kind of message, which is passed over, stands beside the tracking data',
      );
      return after;
    }
    const marker = MARKERS.get(closes + name);
    if (marker) message.mark(marker, line.offsetOf(start));
    if (name === 'TDM') this.isClosed = closes !== '';
    const version = name === 'TDM' ? /\sversion\s*=\s*["']([^"']*)/i.exec(tag) : null;
    if (version) {
      const to = start + version.index + version[0].length;
      this.set('CCSDS_TDM_VERS', start, to - version[1].length, Math.min(to, after), after);
    }
    if (marker || FRAMES.test(name)) return after;
    if (closes) return this.leaveOut(start, after, 'it closes no element');
    if (tag.endsWith('/>')) return this.set(name, start, after, after, after);
    let to = this.find(LESS, after, limit);
    while (to < limit && line.bytes[to + 1] === BANG) {
      let end = this.find(GREATER, to, limit);
      while (end < limit && line.bytes[end - 1] !== 0x5d && line.bytes[end - 1] !== MINUS)
        end = this.find(GREATER, end + 1, limit);
      to = this.find(LESS, end, limit);
    }
    const end = Math.min(this.find(GREATER, to, limit) + 1, limit);
    const closing = /^<\/(?:[\w.-]+:)?(\w+)\s*>$/.exec(line.slice(to, end));
    return closing?.[1].toUpperCase() === name
      ? this.set(name, start, after, to, end)
      : this.leaveOut(start, to, 'it is not closed');
  }

  private set(name: string, start: number, from: number, to: number, end: number): number {
    const { line } = this;
    const raw = line.slice(from, to);
    const source = { offset: line.offsetOf(from), bytes: line.offsetOf(to) - line.offsetOf(from), raw };
    const offset = line.offsetOf(start);
    this.message.set({ name, text: unescaped(raw).trim(), offset, bytes: line.offsetOf(end) - offset, source });
    return end;
  }

  private leaveOut(start: number, end: number, reason: string): number {
    const { line } = this;
    const describe = (): string => `${quoted(line.slice(start, end))} is left out: ${reason}.`;
    if (this.message.metadata.rowCount > 0)
      this.message.findings.add(UNREADABLE_LINE, line.offsetOf(start), describe, reason);
    else this.message.faults.bend(line.offsetOf(start), 'Text stands above the XML');
    return Math.max(end, start + 1);
  }
}

export async function readXml(source: ByteSource, encoding: Encoding, message: Message, job: Job): Promise<void> {
  const line = new Line(encoding);
  const reader = new XmlReader(line, message);
  await scan(
    source,
    job,
    ({ bytes: stored, base, final }) => {
      line.over(stored, base, final);
      const { bytes } = line;
      const last = final ? bytes.length : bytes.length - REACH;
      let at = 0;
      while (at < last && !message.isFull)
        at = bytes[at] <= SPACE ? at + 1 : reader.step(at, Math.min(bytes.length, at + REACH));
      return message.isFull ? source.size : at * encoding.unitBytes;
    },
    encoding.bomBytes,
  );
  message.finish(source.size, reader.isClosed ? undefined : '</tdm>');
}
