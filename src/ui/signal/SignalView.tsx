import type { ReactNode } from 'react';
import type { StreamInfo } from '../../core/samples.ts';
import { duration, grouped } from '../../core/wording.ts';
import { ask } from '../../worker/client.ts';
import type { SignalPictures } from '../../worker/signal/signalPictures.ts';
import { type Action, ActionMenu } from '../controls/Dropdown.tsx';
import { saveFile, stemOf } from '../controls/saveFile.ts';
import { QueryStatus, Wait } from '../controls/Wait.tsx';
import { savePicture } from '../plots/savePicture.ts';
import { openProducts } from '../state/productChoice.ts';
import { runTask } from '../state/tasks.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { type KnownFile, updateFile } from '../state/workspace.ts';
import '../plots/plots.css';
import './signal.css';
import { FIRST_LOOK, requestOf, type SignalChoice } from './signalChoice.ts';
import { SignalPlots } from './SignalPlots.tsx';
import { SignalToolbar } from './SignalToolbar.tsx';
import { trackCsv } from './TrackTable.tsx';

function streamText({ complex, rate, bits, band, polarisation }: StreamInfo, found: SignalPictures): string {
  const { fftLength, span, columns, skyFrequency = NaN } = found;
  return [
    `${Number.isInteger(rate) ? grouped(rate) : rate.toFixed(3)} ${complex ? 'complex' : 'real'} ${bits}-bit samples a second`,
    band && `${band} band`,
    polarisation,
    `bins of ${Number((rate / fftLength).toPrecision(4))} Hz (FFT ${grouped(fftLength)})`,
    columns > 0 && `columns of ${duration((span[1] - span[0]) / columns)}`,
    Number.isFinite(skyFrequency) && `0 Hz is ${skyFrequency.toFixed(3)} Hz in the sky at the start`,
    'dB are of counts²',
  ]
    .filter(Boolean)
    .join(' · ');
}

export default function SignalView({ file }: { file: KnownFile }): ReactNode {
  const choice = file.signal ?? FIRST_LOOK;
  const { streams = [], tables } = file.info;
  const query = useAnswer('signal', [requestOf(file.id, choice, file.status === 'reading')]);
  const found = query.value;
  const stream = streams.find(({ id }) => id === found?.stream);
  const change = (changed: Partial<SignalChoice>): void => updateFile(file.id, { signal: { ...choice, ...changed } });
  const stem = stemOf(file.file.name);

  const savePng = (pane: number, { usefulLevels }: SignalPictures): void => {
    const section = document.querySelectorAll('[data-picture]')[pane];
    const canvas = section.querySelector('canvas');
    const title = `${file.file.name} · ${section.ariaLabel ?? ''}`;
    if (canvas)
      savePicture(canvas, title, [], pane === 0 ? { levels: choice.levels ?? usefulLevels, unit: 'dB/Hz' } : undefined);
  };
  const saveSamples = (table: string) => (): void =>
    runTask('Saving samples', async (watch) => {
      const positions = await ask('sampleRows', [file.id, table, choice.span]);
      const columns = tables.find(({ id }) => id === table)?.columns.map(({ id }) => id) ?? [];
      const rows = { file: file.id, table, conditions: [], sort: null };
      saveFile(
        `${stem}_${table}.csv`,
        await ask('exportRows', [rows, { columns, positions, format: 'csv', header: true }], watch),
      );
    });
  const offerSigmf = (id: string) => (): void =>
    runTask('Finding the span', async () => {
      const { from, to } = await ask('sampleRows', [file.id, id, choice.span]);
      openProducts('sigmf', { stream: id, from: String(from), to: String(to) });
    });
  const saves = (shown: SignalPictures): Action[] => [
    ...['Spectrogram', 'Spectrum', 'Lower plot', 'Histogram'].map((name, pane) => ({
      label: `${name} as PNG`,
      run: () => savePng(pane, shown),
    })),
    { label: 'Carrier track as CSV', run: () => saveFile(`${stem}_track.csv`, trackCsv(shown)) },
    { label: 'Samples of the span as CSV', run: saveSamples(shown.stream) },
    { label: 'Span as SigMF…', run: offerSigmf(shown.stream) },
  ];

  return (
    <div className="stack">
      <SignalToolbar streams={streams} choice={choice} onChange={change}>
        {(choice.span ?? choice.band) && (
          <button className="button quiet" onClick={() => change({ span: null, band: null })}>
            Reset zoom
          </button>
        )}
        {found && <ActionMenu label="Save" actions={saves(found)} />}
      </SignalToolbar>
      {found ? (
        <SignalPlots found={found} choice={choice} onChange={change} />
      ) : (
        <div className="fill">
          <QueryStatus label="Reading samples" query={query} />
        </div>
      )}
      {found && (
        <div className="plot-note signal-note">
          <span className="muted">{stream && streamText(stream, found)}</span>
          {query.pending && <Wait label="Refining" progress={query.progress} onCancel={query.cancel} />}
          {query.cancelled && (
            <button className="button" onClick={query.retry}>
              Cancelled. Start again
            </button>
          )}
        </div>
      )}
    </div>
  );
}
