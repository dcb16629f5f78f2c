/** A caller's signal and callbacks, as the `Watch` that the work reports to. */
import { Cancelled, type Job, UserError } from '../../core/job.ts';
import type { Host, Platform, Watch } from '../host.ts';

export interface Progress {
  /** Such as "Reading". A call may go through several. */
  readonly activity: string;
  /** Of this activity, from 0 to 1. */
  readonly fraction: number;
}

export interface CallOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface NotingOptions extends CallOptions {
  /** Takes each sentence that the command would write to standard error. */
  readonly onNote?: (sentence: string) => void;
}

/** The longest that work keeps timers and clicks waiting, where it has checkpoints. */
const TURN_MS = 50;

/** A message, since a hidden tab slows its timers. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(null);
  });
}

export function jobOf(activity: string, { signal, onProgress }: CallOptions): Job {
  let turnStart = performance.now();
  return {
    async checkpoint(fraction) {
      onProgress?.({ activity, fraction });
      if (performance.now() - turnStart > TURN_MS) {
        await nextTurn();
        turnStart = performance.now();
      }
      // Any other error would be taken for a fault of the file in hand.
      if (signal?.aborted) throw new Cancelled();
    },
  };
}

/** Runs one call. `notes` grows as the work goes on. */
export async function calling<T>(
  platform: Platform,
  options: NotingOptions,
  work: (host: Host, notes: readonly string[]) => Promise<T>,
): Promise<T> {
  const notes: string[] = [];
  const watch: Watch = {
    note(sentence) {
      notes.push(sentence);
      options.onNote?.(sentence);
    },
    run: (activity, step) => step(jobOf(activity, options)),
    spell: (option) => option,
  };
  return abortable(options, () => work({ ...platform, ...watch }, notes));
}

export async function abortable<T>({ signal }: CallOptions, work: () => Promise<T>): Promise<T> {
  signal?.throwIfAborted();
  try {
    return await work();
  } finally {
    signal?.throwIfAborted();
  }
}

export type OneOrMore<T> = T | Iterable<T>;

/** A text and bytes can be iterated too, but each is one thing. */
export function listOf<T>(given: OneOrMore<T>): T[] {
  const isList = typeof given === 'object' && given !== null && Symbol.iterator in given && !ArrayBuffer.isView(given);
  return isList ? [...given] : [given];
}

/** For callers without types. */
export function oneOf<T extends string>(option: string, choices: readonly T[], given: T = choices[0]): T {
  if (choices.includes(given)) return given;
  throw new UserError(`${option} is "${given}". It may be: ${choices.join(', ')}.`);
}
