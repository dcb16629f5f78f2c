/** The data records of all segments, a row each. Only their offsets stay in memory. */
import type { ByteSource } from '../../../core/bytes/source.ts';
import type { Job } from '../../../core/job.ts';
import type { RecordDetail } from '../../../core/table/detail.ts';
import { type RecordChunk, recordChunks } from '../../../core/table/recordChunks.ts';
import { firstWhere } from '../../../core/table/search.ts';
import {
  type Batch,
  type Column,
  OFFSET_COLUMN,
  rowAt,
  type RowRange,
  type Rows,
  type Table,
} from '../../../core/table/table.ts';
import { cellDetail, valueDetail } from '../../../core/text/cellDetail.ts';
import type { Encoding } from '../../../core/text/encoding.ts';
import { Line } from '../../../core/text/line.ts';
import { numberIn, parseNumber } from '../../../core/text/numbers.ts';
import type { Split } from '../../../core/values/split.ts';
import { exactNumber, type Value, valueNumber, valueText } from '../../../core/values/value.ts';
import { type DataKeyword, dataKeywordIn, OTHER } from './keywords.ts';
import type { Message } from './message.ts';
import { type Cutter, Parts } from './record.ts';
import type { Segment } from './segment.ts';
import { inUtc, parseTag, tagIn } from './times.ts';

// prettier-ignore
export const DATA_COLUMNS: readonly Column[] = [
  { id: 'time', type: 'time', meaning: 'The time tag in UTC. Empty where its scale cannot be converted.' },
  { id: 'segment', type: 'integer', meaning: 'The segment whose metadata applies, counted from 1.' },
  { id: 'keyword', type: 'text', meaning: 'What was measured, and by which participant.' },
  { id: 'value', type: 'decimal', unitVaries: true, meaning: 'The value as it is written, with no offset or correction added.' },
  { id: 'unit', type: 'text', meaning: 'The unit that the standard, or RANGE_UNITS, gives the value.' },
  { id: 'received_frequency', type: 'decimal', unit: 'Hz', meaning: 'A RECEIVE_FREQ with the segment’s FREQ_OFFSET added.' },
  { id: 'epoch', type: 'text', minor: true, meaning: 'The time tag as it is written, in the segment’s TIME_SYSTEM.' },
  OFFSET_COLUMN,
];

const COLUMNS = new Map(DATA_COLUMNS.map((column) => [column.id, column]));

/** Also a cursor: `moveTo` a row, and the members after it describe that row. */
export class DataBatch implements Batch {
  readonly first: number;
  readonly length: number;
  row = -1;
  keyword: DataKeyword = OTHER;
  segment: Segment;
  private system = '';
  private readonly parts = new Parts();
  private readonly table: DataTable;
  private readonly line: Line;
  private readonly chunk: RecordChunk;
  private readonly rows: Rows;

  constructor(table: DataTable, line: Line, chunk: RecordChunk, rows: Rows) {
    this.first = chunk.first;
    this.length = chunk.length;
    this.table = table;
    this.line = line;
    this.chunk = chunk;
    this.rows = rows;
    this.segment = table.message.header;
  }

  moveTo(index: number): void {
    const row = rowAt(this.rows, this.first + index);
    if (row === this.row) return;
    const { line, parts } = this;
    const { segments } = this.table.message;
    this.row = row;
    this.table.cut(line.bytes, this.chunk.positions[index] >> (line.encoding.unitBytes - 1), line.bytes.length, parts);
    this.keyword = dataKeywordIn(line, parts.keyStart, parts.keyEnd);
    if (
      this.segment.number > 0 &&
      row >= this.segment.firstRow &&
      row < (segments.at(this.segment.number)?.firstRow ?? Infinity)
    )
      return;
    this.segment = segments[firstWhere(segments.length, (n) => segments[n].firstRow > row) - 1];
    this.system = this.segment.timeSystem;
  }

  /** In UTC. */
  stamp(origin: number): number {
    const { line, parts } = this;
    return this.system === 'UTC'
      ? tagIn(line.bytes, parts.timeStart, parts.timeEnd, origin)
      : valueNumber(this.cell('time'), origin);
  }

  number(origin: number): number {
    return numberIn(this.line.bytes, this.parts.valueStart, this.parts.valueEnd, origin);
  }

  splitTime(into: Split): Split {
    const whole = Math.floor(this.stamp(0));
    return into.set(whole, Number.isNaN(whole) ? 0 : this.stamp(whole));
  }

  splitValue(into: Split): Split {
    const whole = Math.floor(this.parts.roughValue(this.line));
    return Math.abs(whole) < 2 ** 50
      ? into.set(whole, this.number(whole))
      : into.setExact(exactNumber(this.cell('value')));
  }

  numbers(column: string, out: Float64Array, origin: number): void {
    for (let i = 0; i < this.length; i++) {
      this.moveTo(i);
      out[i] =
        column === 'time'
          ? this.stamp(origin)
          : column === 'value'
            ? this.number(origin)
            : valueNumber(this.value(column, i), origin);
    }
  }

  value(column: string, index: number): Value {
    if (column === OFFSET_COLUMN.id) return this.chunk.base + this.chunk.positions[index];
    this.moveTo(index);
    return this.cell(column);
  }

  quantity(column: string, index: number): Column | undefined {
    this.moveTo(index);
    const own = COLUMNS.get(column);
    if (column === 'received_frequency' && this.keyword.family !== 'RECEIVE_FREQ') return undefined;
    return own && column === 'value'
      ? { ...own, unit: this.segment.unitOf(this.keyword), meaning: this.keyword.meaning }
      : own;
  }

  detail(index: number): RecordDetail {
    const offset = Number(this.value('offset', index));
    this.moveTo(index);
    const { line, parts, segment } = this;
    const field = (id: string, from: number, to: number): RecordDetail['fields'] => {
      const [column, place] = [
        this.quantity(id, index),
        { offset: line.offsetOf(from) - offset, bytes: line.offsetOf(to) - line.offsetOf(from) },
      ];
      return column ? [cellDetail(column, this.cell(id), line.slice(from, to), place)] : [];
    };
    const derived = (id: string, part: string, step: string): RecordDetail['derived'] => {
      const [column, value] = [this.quantity(id, index), this.cell(id)];
      const arithmetic = [`${step} ${value === null ? 'gives no value' : `= ${valueText(value)}`}`];
      return column ? [{ ...valueDetail(column, value), parts: [part], arithmetic }] : [];
    };
    return {
      table: this.table.id,
      row: this.row,
      offset,
      title: `Record of segment ${segment.number}`,
      bytes: line.offsetOf(parts.end) - offset,
      repeat: 0,
      fields: [
        ...field('keyword', parts.keyStart, parts.keyEnd),
        ...field('epoch', parts.timeStart, parts.timeEnd),
        ...field('value', parts.valueStart, parts.valueEnd),
      ].sort((a, b) => a.bitOffset - b.bitOffset),
      derived: [
        ...derived('time', 'epoch', `${valueText(this.cell('epoch'))} in ${this.system || 'no stated scale'}`),
        ...derived(
          'received_frequency',
          'value',
          `${valueText(this.cell('value'))} + FREQ_OFFSET ${segment.word('FREQ_OFFSET') || 0}`,
        ),
      ],
    };
  }

  cell(column: string): Value {
    const { line, parts, segment, keyword } = this;
    switch (column) {
      case 'time':
        return inUtc(parseTag(line.slice(parts.timeStart, parts.timeEnd)), this.system);
      case 'segment':
        return segment.number;
      case 'keyword':
        return keyword === OTHER ? line.slice(parts.keyStart, parts.keyEnd).toUpperCase() : keyword.name;
      case 'value':
        return parseNumber(line.slice(parts.valueStart, parts.valueEnd));
      case 'unit':
        return segment.unitOf(keyword) ?? '';
      case 'epoch':
        return line.slice(parts.timeStart, parts.timeEnd);
      case 'received_frequency': {
        if (keyword.family !== 'RECEIVE_FREQ') return undefined;
        const [value, offset] = [exactNumber(this.cell('value')), segment.exact('FREQ_OFFSET')];
        return offset === undefined ? value : offset && value && value.plus(offset.trimmed());
      }
      default:
        return undefined;
    }
  }
}

export class DataTable implements Table {
  readonly id = 'data';
  readonly title = 'Tracking data';
  readonly columns = DATA_COLUMNS;
  readonly message: Message;
  readonly cut: Cutter;
  private readonly source: ByteSource;
  private readonly encoding: Encoding;

  constructor(source: ByteSource, encoding: Encoding, message: Message, cut: Cutter) {
    this.source = source;
    this.encoding = encoding;
    this.message = message;
    this.cut = cut;
  }

  get rowCount(): number {
    return this.message.index.count;
  }

  rowsTouching(start: number, end: number): RowRange {
    return this.message.index.rowsTouching(start, end);
  }

  async *batches(rows: Rows, job: Job): AsyncGenerator<DataBatch> {
    const { source } = this;
    const { index } = this.message;
    const reach = index.maxBytes;
    for await (const chunk of recordChunks(source, index, rows, job, reach)) {
      const line = new Line(this.encoding);
      const held = Math.min(chunk.positions[chunk.length - 1] + reach, source.size - chunk.base);
      line.over(chunk.bytes.subarray(0, held), chunk.base, true);
      yield new DataBatch(this, line, chunk, rows);
    }
  }

  /** Calls `visit` with the cursor on each row in turn. */
  async each(rows: RowRange, job: Job, visit: (record: DataBatch) => void): Promise<void> {
    for await (const batch of this.batches(rows, job)) {
      for (let i = 0; i < batch.length; i++) {
        batch.moveTo(i);
        visit(batch);
      }
    }
  }
}
