/** The page's side of the worker. */
import { proxy, type Remote, wrap } from 'comlink';
import type { Door, Requests } from './worker.ts';

export type RequestName = keyof Requests;
export type Args<K extends RequestName> = Parameters<Requests[K]> extends [unknown, ...infer Rest] ? Rest : [];
export type Answer<K extends RequestName> = Awaited<ReturnType<Requests[K]>>;

export interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
  /** Gets answers that are not yet whole, from the requests that offer them. */
  readonly onPartial?: (soFar: unknown) => void;
  /** The job slows down when `easeOff` asks. */
  readonly inBackground?: boolean;
}

interface Pending extends Watch {
  readonly reject: (error: Error) => void;
}

const pending = new Map<number, Pending>();
const crashListeners = new Set<(cause: string) => void>();
let lastJobId = 0;
let door: Remote<Door> | undefined;

function start(): Remote<Door> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (event): void => {
    worker.terminate();
    door = undefined;
    const cause = event.message || 'it could not be started';
    for (const { reject } of pending.values()) reject(new Error(`The decoder stopped: ${cause}.`));
    for (const listener of crashListeners) listener(cause);
  };
  const remote = wrap<Door>(worker);
  void remote.listen(
    proxy((jobId, report) => {
      const watch = pending.get(jobId);
      if ('soFar' in report) watch?.onPartial?.(report.soFar);
      else watch?.onProgress?.(report.fraction);
    }),
  );
  return remote;
}

export async function ask<K extends RequestName>(name: K, args: Args<K>, watch: Watch = {}): Promise<Answer<K>> {
  const remote = (door ??= start());
  const jobId = ++lastJobId;
  const cancel = (): void => void remote.cancel(jobId);
  watch.signal?.addEventListener('abort', cancel);
  try {
    return (await new Promise<unknown>((resolve, reject) => {
      pending.set(jobId, { ...watch, reject });
      remote.run(jobId, name, args).then(resolve, reject);
      if (watch.signal?.aborted) cancel();
    })) as Answer<K>;
  } finally {
    pending.delete(jobId);
    watch.signal?.removeEventListener('abort', cancel);
  }
}

export function easeOff(milliseconds: number): void {
  for (const [jobId, { inBackground }] of pending) if (inBackground) void door?.easeOff(jobId, milliseconds);
}

/** The next request starts a new worker, in which no file is open. */
export function onWorkerCrash(listener: (cause: string) => void): void {
  crashListeners.add(listener);
}

/** Errors lose their class on the way from the worker, but keep their name. */
export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'Cancelled';
}
