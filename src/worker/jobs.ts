import { Cancelled, type Job } from '../core/job.ts';

/** How long a job may keep short requests waiting. */
const SLICE_MS = 12;
const REPORT_MS = 200;
const OFFER_MS = 600;
/** The most of a job's time that goes into answers which are not yet whole. */
const OFFER_SHARE = 0.05;
/** After each slice of a job that has eased off. */
const REST_MS = 60;
/** The same for one that yields to others. */
const YIELD_MS = 150;

const waiting: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = (): void => waiting.shift()?.();

/** Lets queued messages in. A timer would do the same, but costs 4 ms each time. */
function giveWay(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    channel.port2.postMessage(null);
  });
}

function rest(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A job whose answer can be shown before it is whole. */
export interface PageJob extends Job {
  /** The function is called only when the page is due another answer. */
  offer(soFar: () => unknown): void;
  /** Does nothing for so long, unless it is cancelled. */
  pause(milliseconds: number): Promise<void>;
}

export type Report = { readonly fraction: number } | { readonly soFar: unknown };

export class WorkerJob implements PageJob {
  cancelled = false;
  /** Whether something on screen waits for it. */
  readonly isAwaited: boolean;
  private readonly mustYield: () => boolean;
  private readonly report: (report: Report) => void;
  private sliceStart = performance.now();
  private lastReport = this.sliceStart;
  private nextOffer = -Infinity;
  private easedUntil = -Infinity;

  constructor(report: (report: Report) => void, mustYield = (): boolean => false, isAwaited = true) {
    this.mustYield = mustYield;
    this.isAwaited = isAwaited;
    this.report = report;
  }

  offer(soFar: () => unknown): void {
    const start = performance.now();
    if (start < this.nextOffer) return;
    this.report({ soFar: soFar() });
    this.nextOffer = start + Math.max(OFFER_MS, (performance.now() - start) / OFFER_SHARE);
  }

  /** For so long the job works only a small part of the time, and leaves the cores to the page. */
  easeOff(milliseconds: number): void {
    this.easedUntil = performance.now() + milliseconds;
  }

  async pause(milliseconds: number): Promise<void> {
    for (let left = milliseconds; left > 0 && !this.cancelled; left -= REST_MS) await rest(REST_MS);
    await this.checkpoint(0);
  }

  async checkpoint(fraction: number): Promise<void> {
    const now = performance.now();
    if (now - this.lastReport > REPORT_MS) {
      this.lastReport = now;
      this.report({ fraction });
    }
    if (now - this.sliceStart > SLICE_MS) {
      await (this.mustYield() ? rest(YIELD_MS) : now < this.easedUntil ? rest(REST_MS) : giveWay());
      this.sliceStart = performance.now();
    }
    if (this.cancelled) throw new Cancelled('Cancelled.');
  }
}
