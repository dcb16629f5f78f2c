/** Counts and checks orbit data records. Nearly all of a file passes through `run`. */
import { MAX_SOURCES } from '../../../core/damageLimits.ts';
import { OUT_OF_RANGE, TIME_ORDER, UNKNOWN_CODE } from '../../../core/findingKinds.ts';
import type { FindingLog } from '../../../core/findings.ts';
import { Lanes, SHORTEST_GAP, type SpanSet } from '../../../core/plot/coverage.ts';
import { codeLabel } from '../../../core/values/value.ts';
import { duration } from '../../../core/wording.ts';
import type { RampChecks } from '../rampChecks.ts';
import { QUASAR_TYPES, UPLINK_TYPES } from './dataTypes.ts';
import type { Dialect } from './dialects.ts';
import { ODF_FINDINGS } from './findingKinds.ts';
import { BILLION, instantOfSeconds, RECORD_BYTES, stampOfSeconds } from './records.ts';

/** The records that share a fifth word, and so their stations, data type and band. Times are seconds since 1950. */
export interface Link {
  readonly word: number;
  readonly offset: number;
  readonly receiver: number;
  readonly transmitter: number;
  readonly type: number;
  readonly band: number;
  /** NaN where the records name none. */
  readonly spacecraft: number;
  /** Whether nothing in the word calls for a finding. */
  readonly sound: boolean;
  readonly needsUplink: boolean;
  readonly spans: SpanSet;
  /** The time up to which the ramp checks know of these records. */
  noted: number;
  count: number;
  invalid: number;
  first: number;
  last: number;
}

/** The ramp checks hear of a link this often at most, which keeps them off the hot path. */
const NOTE_SECONDS = 300;
const SLOT_BITS = 10;
const slotOf = (word: number): number => Math.imul(word, 0x9e3779b1) >>> (32 - SLOT_BITS);

export class OrbitTally {
  readonly links = new Map<number, Link>();
  /** In seconds since 1950. Noting them here spares a large file a second pass. */
  readonly lanes = new Lanes();
  /** As the file label gives it. */
  spacecraft = NaN;
  lastTime = NaN;
  /** Sound links by a hash of their word: quicker than the map where stations take turns. */
  private readonly recent = new Array<Link | undefined>(1 << SLOT_BITS).fill(undefined);
  private readonly dialect: Dialect;
  private readonly findings: FindingLog;
  private readonly rampChecks: RampChecks;

  constructor(dialect: Dialect, findings: FindingLog, rampChecks: RampChecks) {
    this.rampChecks = rampChecks;
    this.dialect = dialect;
    this.findings = findings;
  }

  /** Takes faultless records of known links that start in `start..=limit`. Returns where it stopped. */
  run(view: DataView, start: number, limit: number, base: number): number {
    let at = start;
    while (at <= limit) {
      const word = view.getInt32(at + 16);
      const link = this.recent[slotOf(word)];
      const end = link?.word === word ? this.runOfLink(link, view, at, limit) : at;
      if (!link || end === at) break;
      if (link.needsUplink && this.lastTime - link.noted > NOTE_SECONDS) this.noteUplinks(link, view, at, end, base);
      at = end;
    }
    return at;
  }

  /** Of the records in `start..end`, which are in time order, the first and the last stand for all. */
  private noteUplinks(link: Link, view: DataView, start: number, end: number, base: number): void {
    for (const at of [start, end - RECORD_BYTES]) {
      link.noted = view.getUint32(at);
      this.rampChecks.addUplinkData(base + at, link.transmitter, stampOfSeconds(link.noted));
    }
  }

  /** The hot loop. It keeps to 32-bit locals and literal constants, and touches the link once. */
  private runOfLink(link: Link, view: DataView, start: number, limit: number): number {
    const { tickShift, ticks, validityByte } = this.dialect;
    const word = link.word | 0;
    let seconds = view.getInt32(start);
    let tick = view.getUint32(start + 4) >>> tickShift;
    const first = (seconds >>> 0) + tick / ticks;
    if (first < this.lastTime || tick >= ticks) return start;
    tick |= 0;
    const gap = SHORTEST_GAP | 0;
    let invalid = 0;
    let at = start | 0;
    for (; at <= limit && view.getInt32(at + 16) === word; at += 36) {
      const nextSeconds = view.getInt32(at);
      const nextTick = (view.getInt32(at + 4) >>> tickShift) | 0;
      const fraction = view.getInt32(at + 12);
      if (nextSeconds >>> 0 < seconds >>> 0 || (nextSeconds === seconds && nextTick < tick)) break;
      if ((nextSeconds - seconds) >>> 0 >= gap) break;
      if (nextTick < 0 || nextTick >= ticks || fraction >= 1e9 || fraction <= -1e9) break;
      seconds = nextSeconds;
      tick = nextTick;
      invalid += view.getUint8(at + validityByte) & 1;
    }
    if (at === start) return start;
    this.lastTime = (seconds >>> 0) + tick / ticks;
    link.count += (at - start) / RECORD_BYTES;
    link.spans.addRun(first, this.lastTime, (at - start) / RECORD_BYTES);
    link.invalid += invalid;
    link.first = Math.min(link.first, first);
    link.last = Math.max(link.last, this.lastTime);
    return at;
  }

  /** Takes any one record, and reports what is wrong with it. */
  add(view: DataView, at: number, offset: number): void {
    const { findings, lastTime } = this;
    const { tickShift, ticks, validityByte } = this.dialect;
    const tick = view.getUint32(at + 4) >>> tickShift;
    const time = view.getUint32(at) + tick / ticks;
    const fraction = view.getInt32(at + 12);
    const link = this.links.get(view.getInt32(at + 16)) ?? this.open(view, at, offset, time);
    if (link.sound) this.recent[slotOf(link.word)] = link;
    else this.reportCodes(link, this.dialect.read.format(view, at), offset);
    if (link.needsUplink) this.noteUplinks(link, view, at, at + RECORD_BYTES, offset - at);
    link.count++;
    link.spans.add(time, time);
    link.invalid += view.getUint8(at + validityByte) & 1;
    link.first = Math.min(link.first, time);
    link.last = Math.max(link.last, time);
    if (tick >= ticks) {
      const message = (): string => `A time tag’s fraction should be below 1 s, but is ${tick / ticks} s.`;
      findings.add(OUT_OF_RANGE, offset, message, 'time_fraction');
    } else {
      this.lastTime = time;
    }
    if (Math.abs(fraction) >= BILLION) {
      const message = (): string =>
        `An observable’s fraction should lie between −1 and 1, but is ${fraction / BILLION}.`;
      findings.add(OUT_OF_RANGE, offset, message, 'observable_fraction');
    }
    if (time < lastTime) {
      findings.add(TIME_ORDER, offset, () => {
        const [when, step] = [instantOfSeconds(time).toString(), duration(lastTime - time)];
        return `Orbit data should be in time order, but the record of ${when} is ${step} earlier than the one before it.`;
      });
    }
  }

  private open(view: DataView, at: number, offset: number, time: number): Link {
    const { read, types, formatId } = this.dialect;
    const type = read.type(view, at);
    const link = {
      word: view.getInt32(at + 16),
      offset,
      receiver: read.receiver(view, at),
      transmitter: read.transmitter(view, at),
      type,
      band: read.band(view, at),
      spacecraft: type in types && !QUASAR_TYPES.includes(type) ? read.spacecraft(view, at) : NaN,
      sound: type in types && read.format(view, at) === formatId && read.receiver(view, at) > 0,
      needsUplink: UPLINK_TYPES.includes(type) && read.transmitter(view, at) > 0,
      spans: this.spansOf(read.receiver(view, at), type),
      noted: time,
      count: 0,
      invalid: 0,
      first: time,
      last: time,
    };
    if (this.links.size < MAX_SOURCES) this.links.set(link.word, link);
    if (Math.abs(link.spacecraft - this.spacecraft) > 0) {
      const message = `The label names spacecraft ${this.spacecraft}, but orbit data names ${link.spacecraft}.`;
      this.findings.add(ODF_FINDINGS.spacecraft, offset, () => message, link.spacecraft);
    }
    return link;
  }

  private spansOf(receiver: number, type: number): SpanSet {
    const wordsOf = (id: string, code: number): string => {
      const entry = this.dialect.orbitLayoutOf(type).entry(id);
      return entry ? codeLabel(entry, code) : 'unknown';
    };
    const names = (): { station: string; kind: string } => ({
      station: wordsOf('receiving_station', receiver),
      kind: wordsOf('data_type', type),
    });
    return this.lanes.setOf(receiver, type, names);
  }

  private reportCodes({ type, receiver }: Link, format: number, offset: number): void {
    const { types, formatId } = this.dialect;
    if (format !== formatId) {
      const message = (): string => `Records are read as format ${formatId}, but their format id says ${format}.`;
      this.findings.add(ODF_FINDINGS.formatId, offset, message);
    }
    if (!(type in types)) {
      const message = (): string =>
        `Format ${formatId} defines no data type ${type}. Only the common fields are decoded.`;
      this.findings.add(UNKNOWN_CODE, offset, message, type);
    }
    if (receiver === 0) {
      this.findings.add(UNKNOWN_CODE, offset, () => 'The receiving station should be 1 to 127, but is 0.', 'station');
    }
  }
}
