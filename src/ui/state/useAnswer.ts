import { startTransition, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../core/wording.ts';
import { type Answer, type Args, ask, isCancellation, type RequestName } from '../../worker/client.ts';

export interface Query<T> {
  /** The last answer, which stays while a newer one is awaited. */
  readonly value?: T;
  readonly pending: boolean;
  readonly progress?: number;
  readonly failure?: string;
  readonly cancelled?: boolean;
  readonly cancel: () => void;
  readonly retry: () => void;
}

interface Outcome<T> {
  readonly key?: string;
  readonly value?: T;
  readonly failure?: string;
  readonly cancelled?: boolean;
}

/**
 * The worker's answer to a request, asked again when the arguments (plain data; null: none yet) or `revision` change.
 * One request is under way at a time, so fast scrolling builds no queue.
 */
export function useAnswer<K extends RequestName>(name: K, args: Args<K> | null, revision?: unknown): Query<Answer<K>> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<Answer<K>>>({});
  const [progress, setProgress] = useState<{ key: string; fraction: number }>();
  const underWay = useRef<{ controller?: AbortController; ended: Promise<void> }>({ ended: Promise.resolve() });
  const key = JSON.stringify([args, revision, attempt]);

  useEffect(() => {
    const [wanted] = JSON.parse(key) as [Args<K> | null];
    if (!wanted) return;
    const controller = new AbortController();
    let superseded = false;
    const run = async (): Promise<void> => {
      if (superseded) return;
      let soFar: Answer<K> | undefined;
      try {
        // Answers that come in parts are pictures, whose drawing is spread over several tasks.
        const onPartial = (partial: unknown): void =>
          startTransition(() => setOutcome({ value: (soFar = partial as Answer<K>) }));
        const onProgress = (fraction: number): void => setProgress({ key, fraction });
        const value = await ask(name, wanted, { signal: controller.signal, onProgress, onPartial });
        if (soFar === undefined) setOutcome({ key, value });
        else startTransition(() => setOutcome({ key, value }));
      } catch (error) {
        if (isCancellation(error) && superseded) return;
        setOutcome(isCancellation(error) ? { key, cancelled: true, value: soFar } : { key, failure: messageOf(error) });
      }
    };
    underWay.current = { controller, ended: underWay.current.ended.then(run) };
    return () => {
      superseded = true;
      controller.abort();
    };
  }, [name, key]);

  const settled = outcome.key === key;
  return {
    value: outcome.value,
    pending: args !== null && !settled,
    progress: progress?.key === key ? progress.fraction : undefined,
    failure: settled ? outcome.failure : undefined,
    cancelled: settled && outcome.cancelled,
    cancel: () => underWay.current.controller?.abort(),
    retry: () => setAttempt(attempt + 1),
  };
}
