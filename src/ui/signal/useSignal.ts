import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { TrackPictures } from '../../worker/signal/trackPictures.ts';
import { type Query, useAnswer } from '../state/useAnswer.ts';
import type { KnownFile } from '../state/workspace.ts';
import { requestOf, type SignalChoice } from './signalChoice.ts';

interface Signal {
  /** The one that is being waited for. */
  readonly query: Query<SignalPictures>;
  /** Of the samples as recorded. */
  readonly found?: SignalPictures;
  /** With the drift taken out, where that is wanted and can be done. */
  readonly steadied?: SignalPictures;
  readonly track?: TrackPictures;
}

/** All that the Signal view shows. */
export function useSignal({ id, status, info }: KnownFile, choice: SignalChoice): Signal {
  const { trackTurn } = info;
  const request = requestOf(id, choice, status === 'reading');
  const isDriftOut = choice.look === 'withoutDrift';
  const plain = useAnswer('signal', [isDriftOut ? { ...request, band: null } : request]);
  const found = plain.value;
  const view = found && { file: id, stream: found.stream, span: found.span, freeSpace: choice.freeSpace };
  const answer = useAnswer('trackPictures', view && trackTurn ? [view] : null, trackTurn).value;
  const track = answer?.request.file === id && answer.request.stream === found?.stream ? answer : undefined;
  const isWanted = isDriftOut && !!track?.length;
  const steady = useAnswer('signal', isWanted ? [{ ...request, withoutDrift: true }] : null, trackTurn);
  const steadied = isWanted && steady.value?.stream === found?.stream ? steady.value : undefined;
  return { query: isWanted && !plain.pending && !plain.cancelled ? steady : plain, found, steadied, track };
}
