import { useState } from 'react';
import { create } from 'zustand';
import { trackIntervals } from '../../core/plot/signalLook.ts';
import { messageOf } from '../../core/wording.ts';
import { ask, isCancellation } from '../../worker/client.ts';
import type { LinePlace, TrackOrder } from '../../worker/signal/runTrack.ts';
import { announceFailure } from '../state/tasks.ts';
import { type KnownFile, updateFile, useWorkspace } from '../state/workspace.ts';
import type { SignalChoice } from './signalChoice.ts';

interface Run {
  readonly progress: number;
  readonly cancel: () => void;
}

export interface Tracker {
  readonly intervals: readonly number[];
  readonly interval: number;
  readonly isReady: boolean;
  readonly isSpanOnly: boolean;
  readonly run?: Run;
  readonly setSpanOnly: (isSpanOnly: boolean) => void;
  readonly start: (near?: LinePlace) => void;
}

/** By file id. A run goes on while another view is shown. */
const useRuns = create<Readonly<Partial<Record<number, Run>>>>(() => ({}));

async function track(request: TrackOrder): Promise<void> {
  const { file } = request;
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const onProgress = (progress: number): void => {
    if (useRuns.getState()[file]) useRuns.setState({ [file]: { progress, cancel } });
  };
  const unsubscribe = useWorkspace.subscribe(({ files }) => files.some(({ id }) => id === file) || cancel());
  useRuns.setState({ [file]: { progress: 0, cancel } });
  try {
    await ask('runTrack', [request], { signal: controller.signal, onProgress });
    updateFile(file, { info: await ask('info', [file]) });
  } catch (error) {
    if (!isCancellation(error)) announceFailure(`The carrier could not be tracked. ${messageOf(error)}`);
  }
  unsubscribe();
  useRuns.setState({ [file]: undefined });
}

/** `seconds` is the length of the whole stream. */
export function useTracker({ id, status, info }: KnownFile, choice: SignalChoice, seconds = Infinity): Tracker {
  const run = useRuns((runs) => runs[id]);
  const [isSpanOnly, setSpanOnly] = useState(false);
  const stream = info.streams?.find((candidate) => candidate.id === choice.stream) ?? info.streams?.at(0);
  const { intervals, usual } = trackIntervals(stream?.rate ?? Infinity, seconds);
  const interval = intervals.find((own) => own === choice.interval) ?? usual;
  const span = isSpanOnly ? choice.span : null;
  return {
    intervals,
    interval,
    isReady: !!stream && status !== 'reading' && !run,
    isSpanOnly,
    run,
    setSpanOnly,
    start: (near) => void track({ file: id, stream: choice.stream, span, interval, near }),
  };
}
