import { Cancelled, type Job } from '../core/job.ts';

/** How long a job may keep short requests waiting. */
const SLICE_MS = 12;
const REPORT_MS = 100;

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

export class WorkerJob implements Job {
  cancelled = false;
  private readonly report: (fraction: number) => void;
  private sliceStart = performance.now();
  private lastReport = this.sliceStart;

  constructor(report: (fraction: number) => void) {
    this.report = report;
  }

  async checkpoint(fraction: number): Promise<void> {
    const now = performance.now();
    if (now - this.lastReport > REPORT_MS) {
      this.lastReport = now;
      this.report(fraction);
    }
    if (now - this.sliceStart > SLICE_MS) {
      await giveWay();
      this.sliceStart = performance.now();
    }
    if (this.cancelled) throw new Cancelled('Cancelled.');
  }
}
