/** The handle through which long work reports progress, gives way to other work and is cancelled. */
export interface Job {
  /** Await this between chunks of work. Throws `Cancelled` once the job is cancelled. */
  checkpoint(fractionDone: number): Promise<void>;
  /** A pass over a file calls this with each stretch of bytes once it has indexed them. They last for the call. */
  indexed?(stretch: Stretch): Promise<void>;
  /** Bytes of the file that are in memory, from which its tables take the records that they can. */
  readonly lent?: Stretch;
}

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** A fault in what the user asked for or supplied. Its message is fit to show as it is. */
export class UserError extends Error {
  override name = 'UserError';
}

export const unwatchedJob: Job = { checkpoint: () => Promise.resolve() };

/** One of `count` equal steps of a job. */
export function stepOf(job: Job, step: number, count: number): Job {
  return { checkpoint: (fraction) => job.checkpoint((step + fraction) / count) };
}

/** For work that can be cancelled, but whose own progress is not worth showing. */
export function heldAt(job: Job, fraction: number): Job {
  return { checkpoint: () => job.checkpoint(fraction) };
}

export interface Stretch {
  readonly bytes: Uint8Array;
  /** The file offset of `bytes[0]`. */
  readonly base: number;
}
