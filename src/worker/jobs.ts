import { Cancelled, type Job } from '../core/job.ts';

/** How long a job may keep short requests waiting. */
const SLICE_MS = 12;
const REPORT_MS = 100;
const OFFER_MS = 600;
/** After each slice of a job that has eased off. */
const REST_MS = 60;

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

function rest(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, REST_MS));
}

/** A job whose answer can be shown before it is whole. */
export interface PageJob extends Job {
  /** The function is called only when the page is due another answer. */
  offer(soFar: () => unknown): void;
}

export type Report = { readonly fraction: number } | { readonly soFar: unknown };

export class WorkerJob implements PageJob {
  cancelled = false;
  private readonly report: (report: Report) => void;
  private sliceStart = performance.now();
  private lastReport = this.sliceStart;
  private lastOffer = -Infinity;
  private easedUntil = -Infinity;

  constructor(report: (report: Report) => void) {
    this.report = report;
  }

  offer(soFar: () => unknown): void {
    if (performance.now() - this.lastOffer < OFFER_MS) return;
    this.report({ soFar: soFar() });
    this.lastOffer = performance.now();
  }

  /** For so long the job works only a small part of the time, and leaves the cores to the page. */
  easeOff(milliseconds: number): void {
    this.easedUntil = performance.now() + milliseconds;
  }

  async checkpoint(fraction: number): Promise<void> {
    const now = performance.now();
    if (now - this.lastReport > REPORT_MS) {
      this.lastReport = now;
      this.report({ fraction });
    }
    if (now - this.sliceStart > SLICE_MS) {
      await (now < this.easedUntil ? rest() : giveWay());
      this.sliceStart = performance.now();
    }
    if (this.cancelled) throw new Cancelled('Cancelled.');
  }
}
