/** The words for what is wrong with the lines of a message. */
import { OUT_OF_RANGE, TIME_ORDER, TRUNCATED } from '../../../core/findingKinds.ts';
import type { FindingKind, FindingLog } from '../../../core/findings.ts';
import { TOO_LARGE } from '../../../core/text/heldLines.ts';
import type { Line } from '../../../core/text/line.ts';
import { quoted, UNREADABLE_LINE } from '../../../core/text/lineFindings.ts';
import { byteSize, grouped } from '../../../core/wording.ts';
import { expectedOf } from './checks.ts';
import { KINDS } from './findingKinds.ts';
import { type DataKeyword, OTHER, type Setting } from './keywords.ts';
import type { Parts } from './record.ts';
import type { Segment, Strand } from './segment.ts';
import { COLON_FRACTION, hasColonFraction, isStandardIn, STANDARD_TIME } from './times.ts';

export const MAX_DIGITS = 16;

export class Faults {
  private readonly findings: FindingLog;
  private readonly header: Segment;

  constructor(findings: FindingLog, header: Segment) {
    this.findings = findings;
    this.header = header;
  }

  /** Notes a harmless departure from the standard. */
  bend(offset: number, what: string): void {
    this.findings.add(KINDS.spelling, offset, () => `${what}, which the standard does not allow.`, what);
  }

  misplaced(what: string, due: string, offset: number): void {
    this.findings.add(KINDS.structure, offset, () => `${what} stands where ${due} is due.`, due);
  }

  outsideMetadata(name: string, offset: number): void {
    this.findings.add(
      KINDS.structure,
      offset,
      () => `${name} stands outside the metadata. A new segment is taken to start there.`,
      'metadata',
    );
  }

  unknownKeyword(name: string, offset: number): void {
    this.findings.add(
      KINDS.keyword,
      offset,
      () => `${quoted(name)} is no keyword of a header or of metadata. It is listed, and not used.`,
      name,
    );
  }

  cutShort(due: string, size: number): void {
    this.findings.add(
      TRUNCATED,
      size - 1,
      () => `The file ends where ${due} is due. Its last value may have lost digits.`,
    );
  }

  tooLarge(limit: { entries: number; bytes: number }, offset: number): void {
    const most = `${grouped(limit.entries)} segments, keywords and comments, or ${byteSize(limit.bytes)} of them`;
    this.findings.add(
      TOO_LARGE,
      offset,
      () => `A message is read up to ${most}. The rest is not read: split the file.`,
    );
  }

  keyword(kind: FindingKind, name: string, offset: number, words: string): void {
    this.findings.add(kind, offset, () => `${name} ${words}.`, name);
  }

  /** Reports what is wrong with the value of a setting, if anything. */
  value(setting: Setting, name: string, text: string, offset: number): void {
    this.version(setting, offset);
    const expected = expectedOf(setting, text);
    if (expected) this.keyword(KINDS.value, name, offset, `should be ${expected}, but is ${quoted(text)}`);
    else if (setting.rule === 'integer' && !/^\+?\d+$/.test(text))
      this.bend(offset, 'A whole number is written as a real one');
    else if (setting.rule === 'time' && COLON_FRACTION.test(text)) this.colon(offset, () => text);
    else if (setting.rule === 'time' && !STANDARD_TIME.test(text)) this.bend(offset, 'A time is spelled another way');
  }

  /** Reports a keyword that is newer than the message. */
  version({ name, isNew }: Setting | DataKeyword, offset: number): void {
    if (isNew && this.header.amount('CCSDS_TDM_VERS') === 1)
      this.findings.add(
        KINDS.keyword,
        offset,
        () => `${name} came with version 2, but the message says version 1.`,
        name,
      );
  }

  private colon(offset: number, text: () => string): void {
    this.findings.add(
      KINDS.colon,
      offset,
      () => `${quoted(text())} has a colon after its seconds. What follows is read as their decimals.`,
    );
  }

  record(line: Line, parts: Parts, offset: number, { keyword, previous }: Strand, time: number, value: number): void {
    const { findings } = this;
    const { keyStart, keyEnd, timeStart, timeEnd } = parts;
    const [key, tag] = [(): string => line.slice(keyStart, keyEnd), (): string => line.slice(timeStart, timeEnd)];
    if (keyword === OTHER)
      findings.add(
        KINDS.keyword,
        offset,
        () => `${quoted(key())} is no data keyword. Its records are rows without a unit.`,
        'data',
      );
    else if (time <= previous)
      findings.add(TIME_ORDER, offset, () => `${key()} at ${tag()} is no later than the one before it.`, keyword.code);
    if (value < keyword.least || value > keyword.most)
      findings.add(
        OUT_OF_RANGE,
        offset,
        () => `${key()} cannot be ${line.slice(parts.valueStart, parts.valueEnd)}.`,
        keyword.code,
      );
    if (parts.digits > MAX_DIGITS && keyword.unit !== 'cycle') this.bend(offset, 'A number has over 16 digits');
    if (line.bytes[keyStart] > 0x60) this.bend(offset, 'A keyword is in lower case');
    if (!isStandardIn(line.bytes, timeStart, timeEnd)) this.bend(offset, 'A time is spelled another way');
    else if (hasColonFraction(line.bytes, timeStart, timeEnd)) this.colon(offset, tag);
  }

  unreadable(line: Line, parts: Parts, offset: number, isTime: boolean): void {
    const describe = (): string => {
      const [time, value] = [line.slice(parts.timeStart, parts.timeEnd), line.slice(parts.valueStart, parts.valueEnd)];
      const fault = isTime
        ? 'a time such as 2005-159T17:41:00, and then one number'
        : 'a number with a decimal point after its time';
      const place = line.number > 0 ? `Line ${line.number}` : 'An observation';
      return `${place} is left out: ${quoted(line.slice(parts.keyStart, parts.keyEnd))} should have ${fault}, but has ${quoted(`${time} ${value}`)}.`;
    };
    this.findings.add(UNREADABLE_LINE, offset, describe, isTime ? 'time' : 'value');
  }
}
