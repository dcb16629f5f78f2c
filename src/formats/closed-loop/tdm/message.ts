/** A message, put together from what the reader of either form meets. */
import type { FindingLog } from '../../../core/findings.ts';
import { RowIndex } from '../../../core/table/rowIndex.ts';
import type { Line } from '../../../core/text/line.ts';
import { parseNumber } from '../../../core/text/numbers.ts';
import { type ParsedCell, ParsedTable } from '../../../core/text/parsedTable.ts';
import { checkHeader, checkSegment } from './checks.ts';
import { Faults, MAX_DIGITS } from './faults.ts';
import { KINDS } from './findingKinds.ts';
import { type DataKeyword, dataKeywordIn, HEADER, METADATA, OTHER, type Setting } from './keywords.ts';
import type { RangeSense } from './links.ts';
import type { Parts } from './record.ts';
import { Segment, type Strand } from './segment.ts';
import type { Shape } from './shapes.ts';
import { Clock, hasColonFraction, isStandardIn, parseTag, tagIn } from './times.ts';

const LIMIT = { entries: 300_000, bytes: 32e6 };
/** What a segment counts for, beside its lines. */
const SEGMENT_BYTES = 200;

export const METADATA_TABLE = {
  id: 'metadata',
  title: 'Header and metadata',
  rowTitle: 'Keyword',
  columns: [
    { id: 'segment', type: 'integer', meaning: 'The segment, counted from 1. The header is 0.' },
    { id: 'keyword', type: 'text', meaning: 'A keyword of the header or the metadata, or COMMENT.' },
    { id: 'value', type: 'text', meaning: 'What the keyword is set to.' },
  ],
} as const;

export type Marker = 'META_START' | 'META_STOP' | 'DATA_START' | 'DATA_STOP';
type Section = 'header' | 'metadata' | 'between' | 'data' | 'closed';

const NEXT: Record<Section, Marker> = {
  header: 'META_START',
  metadata: 'META_STOP',
  between: 'DATA_START',
  data: 'DATA_STOP',
  closed: 'META_START',
};
const OPENS: Record<Marker, Section> = {
  META_START: 'metadata',
  META_STOP: 'between',
  DATA_START: 'data',
  DATA_STOP: 'closed',
};

/** A keyword with its value, or a comment. */
export interface Entry {
  readonly name: string;
  readonly text: string;
  readonly offset: number;
  readonly bytes: number;
  readonly source: NonNullable<ParsedCell['source']>;
}

export class Message {
  readonly index = new RowIndex();
  readonly metadata = new ParsedTable(METADATA_TABLE);
  readonly header = new Segment(0, 0, 0);
  readonly segments: Segment[] = [];
  readonly findings: FindingLog;
  readonly faults: Faults;
  readonly sense: RangeSense;
  section: Section = 'header';
  /** Nothing more is read. */
  isFull = false;
  /** Of the last record, if that had no fault and would have none with other digits in its value. */
  plain: Strand | null = null;
  private segment = this.header;
  /** Of the open segment, by keyword code. */
  private strands: (Strand | undefined)[] = [];
  private readonly clock = new Clock();
  private rank = -1;
  private heldBytes = 0;

  constructor(findings: FindingLog, sense: RangeSense) {
    this.findings = findings;
    this.faults = new Faults(findings, this.header);
    this.sense = sense;
  }

  mark(marker: Marker, offset: number): void {
    const due = NEXT[this.section];
    if (marker !== due) this.faults.misplaced(marker, due, offset);
    // Data with no metadata of its own must not be read by that of the segment before.
    if (marker === 'META_START' || (marker === 'DATA_START' && due === 'META_START')) this.open(offset);
    this.section = OPENS[marker];
    this.rank = -1;
  }

  set(entry: Entry): void {
    const { name, text, offset, bytes, source } = entry;
    const known = METADATA.get(name) ?? HEADER.get(name);
    const isOutside = this.section === 'header' || this.section === 'closed' || this.section === 'data';
    if (METADATA.has(name) && isOutside) {
      this.faults.outsideMetadata(name, offset);
      this.open(offset);
      [this.section, this.rank] = ['metadata', -1];
    }
    const owner = HEADER.has(name) ? this.header : this.segment;
    if (!this.hold(offset, bytes)) return;
    if (name === 'COMMENT') {
      owner.comments.push(text);
      const isLate = this.section === 'data' ? owner.strands.length > 0 : this.rank > (owner === this.header ? 0 : -1);
      if (isLate || this.section === 'between' || this.section === 'closed')
        this.faults.bend(offset, 'A comment is not at the start of its section');
    } else if (known) this.take(known, entry, owner);
    else this.faults.unknownKeyword(name, offset);

    const rule = known?.rule;
    const isNumber = typeof rule === 'string' && rule !== 'time' && rule !== 'path';
    const exact =
      rule === 'time' ? parseTag(text)?.toString() : isNumber ? parseNumber(text)?.trimmed().toString() : null;
    const value = { value: exact ?? text, source, unit: known?.unit, meaning: known?.meaning };
    // A tag in another scale must not look like UTC.
    if (rule === 'time' && owner !== this.header && owner.timeSystem !== 'UTC') value.value = text;
    this.metadata.add({ offset, bytes, cells: { segment: { value: owner.number }, keyword: { value: name }, value } });
  }

  /** `line` holds the bytes that `parts` points into. */
  record(line: Line, parts: Parts, offset: number, size: number): void {
    this.plain = null;
    const { bytes } = line;
    const { timeStart, timeEnd } = parts;
    const keyword = dataKeywordIn(line, parts.keyStart, parts.keyEnd);
    const isUsual = isStandardIn(bytes, timeStart, timeEnd) && !hasColonFraction(bytes, timeStart, timeEnd);
    const time = isUsual ? this.clock.stampIn(line, timeStart, timeEnd) : tagIn(bytes, timeStart, timeEnd, 0);
    const value = parts.roughValue(line);
    if (Number.isNaN(time) || !Number.isFinite(value))
      return this.faults.unreadable(line, parts, offset, Number.isNaN(time));
    if (this.section !== 'data') this.enterData(offset);
    if (this.isFull) return;
    const row = this.index.count;
    this.index.add(offset, size);
    const strand = this.strands[keyword.code] ?? this.begin(keyword, row, offset, value);
    const isBent =
      keyword === OTHER ||
      time <= strand.previous ||
      value < keyword.least ||
      value > keyword.most ||
      parts.digits > MAX_DIGITS ||
      bytes[parts.keyStart] > 0x60 ||
      !isUsual;
    if (isBent) this.faults.record(line, parts, offset, strand, time, value);
    else if (keyword.most === Infinity && keyword.least === -Infinity) this.plain = strand;
    this.tally(strand, row, time);
  }

  /** Takes a line that has the shape of a plain record. False where it needs a closer look. */
  repeat(line: Line, { strand, timeStart, timeEnd }: Shape): boolean {
    if (!strand || this.section !== 'data' || strand !== this.strands[strand.keyword.code]) return false;
    const time = this.clock.stampIn(line, line.start + timeStart, line.start + timeEnd);
    if (!(time > strand.previous)) return false;
    this.tally(strand, this.index.count, time);
    this.index.add(line.offset, (line.next - line.start) * line.encoding.unitBytes);
    return true;
  }

  private tally(strand: Strand, row: number, time: number): void {
    strand.count++;
    strand.lastRow = row;
    strand.previous = time;
    if (time < strand.earliest) strand.earliest = time;
    if (time > strand.latest) strand.latest = time;
  }

  /** `lacking`: what else should have closed the file. */
  finish(size: number, lacking?: string): void {
    if (this.isFull || size === 0) return;
    this.close();
    const due = this.section === 'closed' ? lacking : NEXT[this.section];
    if (due) this.faults.cutShort(due, size);
  }

  private take(setting: Setting, { name, text, offset }: Entry, owner: Segment): void {
    if (owner === this.segment && setting.rank < this.rank) this.faults.bend(offset, 'Keywords are out of their order');
    this.rank = setting.rank;
    if (text === '') {
      if (owner !== this.header || setting.isNew) this.faults.keyword(KINDS.value, name, offset, 'has no value');
    } else if (owner.settings.has(name)) {
      this.faults.keyword(KINDS.keyword, name, offset, 'is given twice. The first holds');
    } else {
      owner.settings.set(name, text);
      this.faults.value(setting, name, text, offset);
    }
  }

  private enterData(offset: number): void {
    const due = NEXT[this.section];
    this.faults.misplaced('A data record', due, offset);
    if (due === 'META_START') this.open(offset);
    this.section = 'data';
  }

  private begin(keyword: DataKeyword, row: number, offset: number, level: number): Strand {
    const strand = {
      keyword,
      firstRow: row,
      offset,
      lastRow: row,
      count: 0,
      earliest: Infinity,
      latest: -Infinity,
      previous: -Infinity,
      level,
    };
    this.faults.version(keyword, offset);
    this.segment.strands.push(strand);
    return (this.strands[keyword.code] = strand);
  }

  private open(offset: number): void {
    if (!this.hold(offset, SEGMENT_BYTES)) return;
    this.close();
    this.segment = new Segment(this.segments.length + 1, offset, this.index.count);
    this.segments.push(this.segment);
    this.strands = [];
  }

  private close(): void {
    if (this.segment === this.header) checkHeader(this.header, this.findings);
    else checkSegment(this.segment, this.sense, this.findings);
  }

  private hold(offset: number, bytes: number): boolean {
    this.heldBytes += bytes;
    if (this.metadata.rowCount + this.segments.length < LIMIT.entries && this.heldBytes < LIMIT.bytes) return true;
    this.faults.tooLarge(LIMIT, offset);
    this.isFull = true;
    return false;
  }
}
