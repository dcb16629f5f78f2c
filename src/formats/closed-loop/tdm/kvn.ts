/** Reads the keyword = value form. */
import type { ByteSource } from '../../../core/bytes/source.ts';
import type { Job } from '../../../core/job.ts';
import type { Encoding } from '../../../core/text/encoding.ts';
import type { Line } from '../../../core/text/line.ts';
import { reportLine, reportTitle } from '../../../core/text/lineFindings.ts';
import { scanLines } from '../../../core/text/lines.ts';
import { dataKeywordIn, HEADER, METADATA, OTHER } from './keywords.ts';
import type { Marker, Message } from './message.ts';
import { cutLine, Parts } from './record.ts';
import { Shapes } from './shapes.ts';

const MAX_LINE = 254;
const TAB = 0x09;
const MINUS = 0x2d;
const MARKER = /^(META|DATA)_(START|STOP)$/;
const ENTRY = /^\s*(?:(COMMENT)(?:\s+|$)|(\w+)\s*=\s*)/i;

function takeText(line: Line, parts: Parts, message: Message): void {
  const { offset } = line;
  const { text, byteOffsets } = line.mapped();
  const word = text.trim().toUpperCase();
  if (MARKER.test(word)) return message.mark(word as Marker, offset);
  const match = ENTRY.exec(text);
  if (!match) {
    if (message.section === 'header' && message.metadata.rowCount === 0) reportTitle(message.findings, line);
    else reportLine(message.findings, line, 'it is neither KEYWORD = value nor a comment');
    return;
  }
  const written = match[1] || match[2];
  const name = written.toUpperCase();
  const isSetting = name === 'COMMENT' || METADATA.has(name) || HEADER.has(name);
  if (!isSetting && (message.section === 'data' || dataKeywordIn(line, parts.keyStart, parts.keyEnd) !== OTHER))
    return message.record(line, parts, offset, line.size);
  if (name !== written) message.faults.bend(offset, 'A keyword is in lower case');
  if (/[^ -~]/.test(text)) message.faults.bend(offset, 'A line has a tab, or a character beyond ASCII');
  const raw = text.slice(match[0].length).trimEnd();
  const [from, to] = [byteOffsets[match[0].length], byteOffsets[match[0].length + raw.length]];
  message.set({ name, text: raw, offset, bytes: line.size, source: { offset: from, bytes: to - from, raw } });
}

export async function readKvn(source: ByteSource, encoding: Encoding, message: Message, job: Job): Promise<void> {
  const parts = new Parts();
  const shapes = new Shapes();
  await scanLines(source, encoding, job, (line) => {
    if (message.isFull || line.continued) return;
    const { bytes, start, end } = line;
    if (line.cut) return reportLine(message.findings, line, 'it is far longer than the 254 characters allowed');
    const shape = shapes.find(line);
    if (shape && message.repeat(line, shape)) return;
    if (end - start > MAX_LINE) message.faults.bend(line.offset, 'A line has over 254 characters');
    // What starts like a time, and has a value after it, is read without making a string.
    const isRecord =
      cutLine(bytes, start, end, parts) &&
      message.section === 'data' &&
      parts.timeEnd > parts.timeStart &&
      (bytes[parts.timeStart] - 0x30) >>> 0 <= 9 &&
      parts.timeEnd - parts.timeStart > 16;
    if (isRecord) {
      if (bytes[start] === TAB) message.faults.bend(line.offset, 'A line has a tab, or a character beyond ASCII');
      message.record(line, parts, line.offset, line.size);
      if (message.plain && bytes[start] !== TAB)
        (shape ?? shapes.of(line, bytes[parts.valueStart] === MINUS ? 1 : 0)).learn(line, parts, message.plain);
    } else if (!line.isEmpty()) takeText(line, parts, message);
  });
  message.finish(source.size);
}
