/** A stream as a table, one row a sample. Every cell is worked out when it is asked for. */
import { type Job, unwatchedJob } from '../../../core/job.ts';
import { firstWhere } from '../../../core/table/search.ts';
import {
  type Batch,
  BATCH_ROWS,
  type Column,
  countOf,
  OFFSET_COLUMN,
  rowAt,
  type RowRange,
  type Rows,
  type Table,
} from '../../../core/table/table.ts';
import { isCalendarSecond } from '../../../core/time/calendar.ts';
import { Instant } from '../../../core/time/instant.ts';
import { type Value, valueText } from '../../../core/values/value.ts';
import { extentOf } from './packing.ts';
import type { Packing } from './recording.ts';
import { describeSample } from './sampleDetail.ts';
import type { Stream } from './stream.ts';

/** Chosen rows that lie within this many samples are read together. */
const NEAR_SAMPLES = 1 << 15;

const TIME: Column = { id: 'time', type: 'time', meaning: 'When the sample was taken at the station, in UTC.' };
const OFFSET: Column = { ...OFFSET_COLUMN, meaning: 'The first byte of the file that holds bits of this sample.' };
const REAL: Column[] = [
  { id: 'value', type: 'integer', meaning: 'The receiver’s output voltage, in steps of the converter.' },
];
const COMPLEX: Column[] = [
  {
    id: 'i',
    type: 'integer',
    meaning: 'The part of the signal in phase with the receiver’s oscillator: the real part.',
  },
  { id: 'q', type: 'integer', meaning: 'The part a quarter of a cycle from the oscillator: the imaginary part.' },
];

export class SampleTable implements Table {
  readonly id: string;
  readonly title: string;
  readonly secondary = true;
  private readonly stream: Stream;
  private readonly components: readonly Column[];

  constructor(stream: Stream) {
    this.id = stream.id;
    this.title = stream.title;
    this.stream = stream;
    this.components = stream.complex ? COMPLEX : REAL;
  }

  get columns(): readonly Column[] {
    const { scale, label, yearless } = this.stream.timeAxis;
    const meaning = `${label}, since the date is not known.`;
    const time: Column = scale === 'time' ? TIME : { id: 'time', type: 'decimal', unit: 's', meaning, yearless };
    return [time, ...this.components, OFFSET];
  }

  get rowCount(): number {
    return this.stream.count;
  }

  get evenTimes(): Table['evenTimes'] {
    return this.stream;
  }

  rowsTouching(start: number, end: number): RowRange {
    const { stream } = this;
    const from = firstWhere(stream.count, (row) => {
      const { group, packing } = stream.placeOf(row);
      return group + packing.groupBytes > start;
    });
    return {
      from,
      to: Math.max(
        from,
        firstWhere(stream.count, (row) => stream.placeOf(row).group >= end),
      ),
    };
  }

  async *batches(rows: Rows, job: Job): AsyncGenerator<Batch> {
    const count = countOf(rows);
    if (count === 0) return;
    if (!(rowAt(rows, 0) >= 0 && rowAt(rows, count - 1) < this.rowCount)) {
      throw new RangeError(
        `Rows ${rowAt(rows, 0)} to ${rowAt(rows, count - 1)} are not all among ${this.rowCount} rows`,
      );
    }
    const width = this.components.length;
    if ('from' in rows) {
      for await (const { first, values } of this.stream.blocks(rows.from, rows.to, job)) {
        for (let at = 0; at < values.length; at += BATCH_ROWS * width) {
          yield this.batchOf(rows, first - rows.from + at / width, values.subarray(at, at + BATCH_ROWS * width));
        }
      }
      return;
    }
    for (let done = 0; done < count;) {
      const from = rows[done];
      const length = firstWhere(Math.min(BATCH_ROWS, count - done), (n) => rows[done + n] - from >= NEAR_SAMPLES);
      const chosen = new Float32Array(length * width);
      for await (const { values } of this.stream.blocks(from, rows[done + length - 1] + 1, unwatchedJob)) {
        for (let n = 0; n < chosen.length; n++)
          chosen[n] = values[(rows[done + Math.floor(n / width)] - from) * width + (n % width)];
      }
      yield this.batchOf(rows, done, chosen);
      done += length;
      await job.checkpoint(done / count);
    }
  }

  private timeOf(row: number): Value {
    const time = this.stream.exactTime(row);
    if (this.stream.timeAxis.scale !== 'time') return time;
    return isCalendarSecond(Number(time.floor())) ? Instant.ofExactStamp(time) : null;
  }

  private offsetOf(row: number): number {
    const { packing, group, within } = this.stream.placeOf(row);
    return group + firstBytesOf(packing)[within];
  }

  private batchOf(rows: Rows, first: number, values: Float32Array): Batch {
    const { stream, components, columns } = this;
    const width = components.length;
    const length = values.length / width;
    const rowOf = (i: number): number => rowAt(rows, first + i);
    const componentOf = (column: string): number => components.findIndex(({ id }) => id === column);
    return {
      first,
      length,
      numbers: (column, out, origin) => {
        const component = componentOf(column);
        if (component >= 0) {
          for (let i = 0; i < length; i++) out[i] = values[i * width + component] - origin;
        } else if (column === 'time') {
          let run = stream.runOf(rowOf(0));
          for (let i = 0; i < length; i++) {
            const row = rowOf(i);
            if (row >= run.first + run.count) run = stream.runOf(row);
            out[i] = run.second - origin + (run.fraction + (row - run.first) / stream.rate);
          }
        } else {
          for (let i = 0; i < length; i++) out[i] = column === 'offset' ? this.offsetOf(rowOf(i)) - origin : NaN;
        }
      },
      value: (column, i) => {
        if (column === 'time') return this.timeOf(rowOf(i));
        if (column === 'offset') return this.offsetOf(rowOf(i));
        const component = componentOf(column);
        return component < 0 ? undefined : values[i * width + component];
      },
      quantity: (column) => columns.find(({ id }) => id === column),
      detail: (i) =>
        describeSample(stream, rowOf(i), [...values.subarray(i * width, (i + 1) * width)], columns, (row) =>
          valueText(this.timeOf(row)),
        ),
    };
  }
}

const firstBytes = new WeakMap<Packing, number[]>();

function firstBytesOf(packing: Packing): number[] {
  let bytes = firstBytes.get(packing);
  if (!bytes) firstBytes.set(packing, (bytes = packing.samples.map((sample) => extentOf(sample)[0])));
  return bytes;
}
