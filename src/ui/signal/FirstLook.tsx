import { type ReactNode, useState } from 'react';
import { QueryStatus } from '../controls/Wait.tsx';
import { useAnswer } from '../state/useAnswer.ts';
import type { KnownFile } from '../state/workspace.ts';
import { FIRST_LOOK, requestOf, type SignalChoice } from './signalChoice.ts';
import { Spectrogram } from './Spectrogram.tsx';

/** Enough to see a carrier, and quick on a file of any size. */
const QUICK: SignalChoice = { ...FIRST_LOOK, averaging: 16 };

/** The Overview's spectrogram. */
export function FirstLook({ file }: { file: KnownFile }): ReactNode {
  const [choice, setChoice] = useState(QUICK);
  const query = useAnswer('signal', [requestOf(file.id, choice, file.status === 'reading')]);
  return (
    <div className="main-plot fill">
      {query.value ? (
        <Spectrogram found={query.value} choice={choice} onChange={(change) => setChoice({ ...choice, ...change })} />
      ) : (
        <QueryStatus label="Reading samples" query={query} />
      )}
    </div>
  );
}
