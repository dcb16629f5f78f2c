/** One signal: where its samples lie in the file and when each was taken. Its size grows with faults, not records. */
import { type ByteWindow, windows } from '../../../core/bytes/scan.ts';
import { type ByteSource, fileChanged, viewOf } from '../../../core/bytes/source.ts';
import type { Job } from '../../../core/job.ts';
import { type Axis, TIME_AXIS } from '../../../core/plot/plot.ts';
import type { SampleBlock, SampleRun, SampleStream } from '../../../core/samples.ts';
import { firstWhere } from '../../../core/table/search.ts';
import { Decimal } from '../../../core/values/decimal.ts';
import type { Clock } from './clock.ts';
import { bitsOf, componentsOf, limitsOf, sampleInByte } from './packing.ts';
import type { Packing, Recording, StreamPlan } from './recording.ts';
import { BAD_TUNING, meanTuningOf, type TunedRecord } from './tuning.ts';
import type { Unpack } from './unpack.ts';

const BLOCK_SAMPLES = 1 << 16;
const MAX_READ_BYTES = 1 << 20;
const WORKING_PLACES = 15;
const DAY_AXIS: Axis = { label: 'Time from midnight', unit: 's' };
const YEAR_AXIS: Axis = { label: 'Time from the start of the year', unit: 's', yearless: true };
const UNTIMED_AXIS: Axis = { label: 'Time from the first record', unit: 's' };

/** A stream as one configuration packs it. */
export interface Carriage {
  readonly plan: StreamPlan;
  readonly unpack: Unpack;
}

/** Evenly spaced records that hold equally many samples. */
interface Segment {
  readonly first: number;
  readonly offset: number;
  readonly carriage: Carriage;
  readonly perRecord: number;
  stride: number;
  records: number;
}

/** `start` is `second + fraction`, which one double cannot hold exactly. */
export interface Run extends SampleRun {
  count: number;
  start: number;
  second: number;
  fraction: number;
}

export interface SamplePlace {
  readonly packing: Packing;
  /** The file offset of the sample's group, and its number within that. */
  readonly group: number;
  readonly within: number;
}

export class Stream implements SampleStream {
  readonly id: string;
  readonly title: string;
  readonly complex: boolean;
  readonly rate: number;
  readonly bits: number;
  readonly limits: readonly [number, number];
  readonly band?: string;
  readonly polarisation?: string;
  readonly runs: Run[] = [];
  readonly clock: Clock;
  readonly skyFrequency?: (sample: number) => Promise<number>;
  readonly meanTuning?: SampleStream['meanTuning'];
  count = 0;
  private readonly segments: Segment[] = [];
  private readonly source: ByteSource;
  private readonly recording: Recording;
  private readonly tolerance: number;
  private interrupted = true;

  constructor(id: string, plan: StreamPlan, clock: Clock, source: ByteSource, recording: Recording) {
    this.id = id;
    this.title = plan.title;
    this.complex = componentsOf(plan.packing) === 2;
    this.rate = plan.rate;
    this.bits = bitsOf(plan.packing);
    this.limits = limitsOf(plan.packing);
    this.band = plan.band;
    this.polarisation = plan.polarisation;
    this.clock = clock;
    this.source = source;
    this.recording = recording;
    this.tolerance = recording.timeTolerance ?? 0.5 / plan.rate;
    if (recording.skyFrequency) this.skyFrequency = (sample) => this.readSkyFrequency(sample);
    if (recording.tuning)
      this.meanTuning = (from, to) => meanTuningOf((at) => this.tunedRecord(at), this.rate, from, to);
  }

  get timeAxis(): Axis {
    if (!this.clock.timed && this.count > 0) return UNTIMED_AXIS;
    if (!this.recording.undated) return TIME_AXIS;
    return this.recording.dayless ? DAY_AXIS : YEAR_AXIS;
  }

  /** Adds the samples of the record at `offset`, whose time the clock shows. */
  append(carriage: Carriage, offset: number, samples: number): void {
    if (samples === 0) return;
    const { second, fraction } = this.clock;
    const run = this.interrupted ? null : this.runs[this.runs.length - 1];
    if (run && Math.abs(second - run.second + (fraction - run.fraction) - run.count / this.rate) <= this.tolerance) {
      run.count += samples;
    } else {
      this.runs.push({ first: this.count, count: samples, start: second + fraction, second, fraction });
    }
    const segment = this.interrupted ? null : this.segments[this.segments.length - 1];
    const alike = segment?.carriage === carriage && segment.perRecord === samples;
    if (alike && segment.records === 1) segment.stride = offset - segment.offset;
    if (alike && offset === segment.offset + segment.records * segment.stride) segment.records++;
    else this.segments.push({ first: this.count, offset, carriage, perRecord: samples, stride: 0, records: 1 });
    this.count += samples;
    this.interrupted = false;
  }

  /** The next record starts a run of its own. */
  interrupt(): void {
    this.interrupted = true;
  }

  shift(seconds: number, fraction: number): void {
    for (const run of this.runs) {
      run.second += seconds;
      run.fraction += fraction;
      run.start = run.second + run.fraction;
    }
  }

  runOf(sample: number): Run {
    return this.runs[firstWhere(this.runs.length, (n) => this.runs[n].first > sample) - 1];
  }

  /** On the stream's time axis. */
  exactTime(sample: number): Decimal {
    const { first, second, fraction } = this.runOf(sample);
    const elapsed = Decimal.of(sample - first).dividedBy(Decimal.of(this.rate), WORKING_PLACES);
    return Decimal.of(second)
      .plus(Decimal.of(fraction))
      .plus(elapsed)
      .rounded(this.recording.timePlaces ?? 9);
  }

  placeOf(sample: number): SamplePlace {
    const segment = this.segmentOf(sample);
    const { packing } = segment.carriage.plan;
    const within = ((sample - segment.first) % segment.perRecord) % packing.samples.length;
    return { packing, group: groupOffset(segment, sample), within };
  }

  /** The first sample with bits in this byte of the file, or −1. */
  sampleAt(offset: number): number {
    const index = firstWhere(this.segments.length, (n) => this.segments[n].offset > offset) - 1;
    if (index < 0) return -1;
    const { first, offset: start, stride, records, perRecord, carriage } = this.segments[index];
    const record = records > 1 ? Math.min(records - 1, Math.floor((offset - start) / stride)) : 0;
    const within = sampleInByte(carriage.plan.packing, offset - start - record * stride);
    return within >= 0 && within < perRecord ? first + record * perRecord + within : -1;
  }

  async *blocks(from: number, to: number, job: Job): AsyncGenerator<SampleBlock> {
    const start = Math.max(0, from);
    const end = Math.min(to, this.count);
    if (!(start < end)) return;
    const components = this.complex ? 2 : 1;
    const capacity = Math.min(end - start, BLOCK_SAMPLES);
    const values = new Float32Array(capacity * components);
    let first = start;
    let next = start;
    const progress: Job = { checkpoint: () => job.checkpoint((next - start) / (end - start)) };
    while (next < end) {
      const segment = this.segmentOf(next);
      const { plan, unpack } = segment.carriage;
      const { groupBytes, samples } = plan.packing;
      const stop = Math.min(end, segment.first + segment.records * segment.perRecord);
      const last = Math.min(this.source.size, groupOffset(segment, stop - 1) + groupBytes);
      for await (const window of spanOf(this.source, groupOffset(segment, next), last, progress)) {
        while (next < stop) {
          window.consumed = groupOffset(segment, next) - window.base;
          const inRecord = (next - segment.first) % segment.perRecord;
          const skip = inRecord % samples.length;
          const groups = window.final ? Infinity : Math.floor((window.bytes.length - window.consumed) / groupBytes);
          if (groups <= 0) break;
          const wanted = Math.min(stop - next, first + capacity - next, segment.perRecord - inRecord);
          const count = Math.min(wanted, groups * samples.length - skip);
          unpack(window.bytes, window.consumed, skip, count, values, (next - first) * components);
          next += count;
          if (next === end || next - first === capacity) {
            yield { first, values: values.subarray(0, (next - first) * components) };
            first = next;
          }
        }
      }
      if (next < stop) throw fileChanged();
    }
  }

  private segmentOf(sample: number): Segment {
    return this.segments[firstWhere(this.segments.length, (n) => this.segments[n].first > sample) - 1];
  }

  private async recordOf(sample: number): Promise<{ first: number; count: number; header: DataView }> {
    const { first, offset, stride, perRecord } = this.segmentOf(sample);
    const record = Math.floor((sample - first) / perRecord);
    const header = await this.source.read(offset + record * stride, this.recording.headerBytes);
    if (header.length < this.recording.headerBytes) throw fileChanged();
    return { first: first + record * perRecord, count: perRecord, header: viewOf(header) };
  }

  private async tunedRecord(sample: number): Promise<TunedRecord> {
    if (!(sample >= 0 && sample < this.count)) throw new RangeError(`There is no sample ${sample}`);
    const { first, count, header } = await this.recordOf(sample);
    return { first, count, tuning: (await this.recording.tuning?.(header)) ?? BAD_TUNING };
  }

  private async readSkyFrequency(sample: number): Promise<number> {
    if (!(sample >= 0 && sample < this.count)) return NaN;
    const { first, header } = await this.recordOf(sample);
    const { plan } = this.segmentOf(sample).carriage;
    return this.recording.skyFrequency?.(header, (sample - first) / this.rate, plan) ?? NaN;
  }
}

function groupOffset({ first, offset, stride, perRecord, carriage }: Segment, sample: number): number {
  const { start, groupBytes, samples } = carriage.plan.packing;
  const record = Math.floor((sample - first) / perRecord);
  const group = Math.floor((sample - first - record * perRecord) / samples.length);
  return offset + record * stride + start + group * groupBytes;
}

async function* spanOf(source: ByteSource, start: number, end: number, job: Job): AsyncGenerator<ByteWindow> {
  if (end - start > MAX_READ_BYTES) {
    yield* windows(source, job, start, end);
    return;
  }
  const bytes = await source.read(start, end - start);
  if (bytes.length < end - start) throw fileChanged();
  yield { bytes, view: viewOf(bytes), base: start, final: true, consumed: 0 };
  await job.checkpoint(1);
}
