/** Workers that transform samples, so that a survey uses every core. */
import { buffersOf, type SpectralPool, type SpectralResult } from '../../analysis/signal/spectralTask.ts';

/** One thread reads and decodes for all of them, and cannot feed more. */
const MOST_WORKERS = 6;
const IDLE_MS = 10_000;

interface Member {
  readonly worker: Worker;
  /** In the order in which the worker answers. */
  readonly waiting: { resolve: (result: SpectralResult) => void; reject: (error: Error) => void }[];
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** Starts no worker until there is a task for it, and ends each one that has been idle for a while. */
function createPool(): SpectralPool {
  const size = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);
  const members = new Set<Member>();

  function end(member: Member): void {
    member.worker.terminate();
    members.delete(member);
  }

  function start(): Member {
    const worker = new Worker(new URL('./spectralWorker.ts', import.meta.url), { type: 'module' });
    const member: Member = { worker, waiting: [] };
    worker.onmessage = ({ data }: MessageEvent<SpectralResult>): void => {
      member.waiting.shift()?.resolve(data);
      if (member.waiting.length === 0) member.idleTimer = setTimeout(() => end(member), IDLE_MS);
    };
    worker.onerror = (event): void => {
      // Left alone, the error would pass for one of the worker that owns the pool.
      event.preventDefault();
      end(member);
      const error = new Error(`A worker that computes spectra failed: ${event.message || 'it could not be started'}.`);
      for (const { reject } of member.waiting.splice(0)) reject(error);
    };
    members.add(member);
    return member;
  }

  function leastBusy(): Member {
    const best = [...members].sort((a, b) => a.waiting.length - b.waiting.length).at(0);
    return best && (best.waiting.length === 0 || members.size === size) ? best : start();
  }

  return {
    size,
    run: (task) =>
      new Promise((resolve, reject) => {
        const member = leastBusy();
        member.worker.postMessage(task, buffersOf(task.arrays));
        clearTimeout(member.idleTimer);
        member.waiting.push({ resolve, reject });
      }),
  };
}

let shared: SpectralPool | undefined;

/** The one pool of this thread. */
export function spectralPool(): SpectralPool {
  return (shared ??= createPool());
}
