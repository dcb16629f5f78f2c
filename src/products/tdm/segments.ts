/** Sorts interleaved observations into segments, holding only a bounded number of them at a time. */
import type { Instant } from '../../core/time/instant.ts';
import type { Metadata, Observation } from './observation.ts';

const MAX_HELD = 20_000;

type Entry = Pick<Observation, 'time' | 'values' | 'until'>;

export interface Segment {
  readonly kind: string;
  readonly comments: readonly string[];
  readonly metadata: Metadata;
  readonly entries: Entry[];
  readonly start: Instant;
  stop: Instant;
}

const compare = (a: Instant, b: Instant): number => a.day - b.day || a.seconds.compare(b.seconds);

/** Whether it can follow: in time order, with no keyword twice at one time, and no gap between ramps. */
function continues({ entries }: Segment, { time, values }: Observation): boolean {
  const { until } = entries[entries.length - 1];
  if (until && compare(time, until) > 0) return false;
  for (let i = entries.length - 1; i >= 0; i--) {
    const order = compare(time, entries[i].time);
    if (order > 0) break;
    if (order < 0 || Object.keys(values).some((keyword) => keyword in entries[i].values)) return false;
  }
  return true;
}

export class Segments {
  /** Ramps that gave way to another of the same start. */
  superseded = 0;
  private readonly open = new Map<string, Segment>();
  private all: Segment[] = [];
  private held = 0;

  get isFull(): boolean {
    return this.held >= MAX_HELD;
  }

  add(observation: Observation): void {
    const { kind, comments, metadata, time, values, until } = observation;
    const key = `${kind}|${comments.join()}|${Object.values(metadata).join('|')}`;
    let segment = this.open.get(key);
    const last = segment?.entries.at(-1);
    if (kind === 'ramp' && last && compare(time, last.time) === 0) {
      segment?.entries.pop();
      this.superseded++;
    } else if (segment && !continues(segment, observation)) {
      segment = undefined;
    }
    if (!segment) {
      segment = { kind, comments, metadata, entries: [], start: time, stop: time };
      this.open.set(key, segment);
      this.all.push(segment);
    }
    segment.entries.push({ time, values, until });
    segment.stop = until ?? time;
    this.held++;
  }

  /** Closes them all, and gives them in the order in which they began. */
  take(): Segment[] {
    const segments = this.all;
    this.all = [];
    this.open.clear();
    this.held = 0;
    return segments;
  }
}
