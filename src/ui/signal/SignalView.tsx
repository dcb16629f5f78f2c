import { type ReactNode, useState } from 'react';
import { DENSITY_AXIS, SURVEY_TITLES, TRACK_TITLES } from '../../core/plot/signalLook.ts';
import type { StreamInfo } from '../../core/samples.ts';
import { grouped } from '../../core/wording.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { TrackPlot } from '../../pictures/signal/trackPictures.ts';
import type { SurveyPlot } from '../../pictures/svg/signalSvg.ts';
import { ask } from '../../worker/client.ts';
import type { LinePlace } from '../../worker/signal/runTrack.ts';
import type { TrackView } from '../../worker/signal/tracks.ts';
import { type Action, ActionMenu } from '../controls/Dropdown.tsx';
import { saveFile, stemOf } from '../controls/saveFile.ts';
import { QueryStatus, Wait } from '../controls/Wait.tsx';
import { savePicture, saveSvg } from '../plots/savePicture.ts';
import { openProducts } from '../state/productChoice.ts';
import { runTask } from '../state/tasks.ts';
import { type KnownFile, updateFile } from '../state/workspace.ts';
import { lowerTab } from './LowerPlot.tsx';
import '../plots/plots.css';
import './signal.css';
import { FIRST_LOOK, type Picking, type SignalChoice } from './signalChoice.ts';
import { SignalPlots } from './SignalPlots.tsx';
import { SignalToolbar } from './SignalToolbar.tsx';
import { TrackBar } from './TrackBar.tsx';
import { useSignal } from './useSignal.ts';
import { useTracker } from './useTracker.ts';

function streamText({ complex, rate, bits, band, polarisation }: StreamInfo, { basis }: SignalPictures): string {
  return [
    `${Number.isInteger(rate) ? grouped(rate) : rate.toFixed(3)} ${complex ? 'complex' : 'real'} ${bits}-bit samples a second`,
    band && `${band} band`,
    polarisation,
    basis,
  ]
    .filter(Boolean)
    .join(' · ');
}

const isOfTrack = (plot: string): plot is TrackPlot => plot in TRACK_TITLES;

export default function SignalView({ file }: { file: KnownFile }): ReactNode {
  const choice = file.signal ?? FIRST_LOOK;
  const { streams = [], tables } = file.info;
  const { query, found, steadied, track } = useSignal(file, choice);
  const tracker = useTracker(file, choice, found?.seconds);
  const [picking, setPicking] = useState<Picking>(null);
  const carrier = track?.length ? track : undefined;
  const stream = streams.find(({ id }) => id === found?.stream);
  const change = (changed: Partial<SignalChoice>): void => updateFile(file.id, { signal: { ...choice, ...changed } });
  const stem = stemOf(file.file.name);

  const savePng = (pane: number, { usefulLevels }: SignalPictures): void => {
    const section = document.querySelectorAll('[data-picture]')[pane];
    const canvas = section.querySelector('canvas');
    const title = `${file.file.name} · ${section.ariaLabel ?? ''}`;
    if (canvas)
      savePicture(
        canvas,
        title,
        [],
        pane === 0 ? { levels: choice.levels ?? usefulLevels, unit: DENSITY_AXIS.unit } : undefined,
      );
  };
  const saveVector = (plot: TrackPlot | SurveyPlot, shown: SignalPictures): void => {
    const [title, subject] = [
      { ...SURVEY_TITLES, ...TRACK_TITLES }[plot],
      `${file.file.name} · ${stream?.title ?? ''}`,
    ];
    const look = { levels: choice.levels ?? undefined, track: choice.look === 'track' ? carrier?.line : undefined };
    if (!isOfTrack(plot))
      saveSvg(title, subject, (sheet, watch) => ask('signalSvg', [sheet, shown, plot, look], watch));
    else if (carrier) saveSvg(title, subject, (sheet, watch) => ask('pictureSvg', [sheet, carrier.plots[plot]], watch));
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
  const saveTrack = (view: TrackView) => (): void =>
    runTask('Saving the track', async (watch) =>
      saveFile(`${stem}_track.csv`, await ask('exportTrack', [view], watch)),
    );
  const offerSigmf = (id: string) => (): void =>
    runTask('Finding the span', async () => {
      const { from, to } = await ask('sampleRows', [file.id, id, choice.span]);
      openProducts('sigmf', { stream: id, from: String(from), to: String(to) });
    });
  const saves = (shown: SignalPictures): Action[] => [
    ...(
      [
        ['Spectrogram', 'spectrogram', steadied],
        ['Spectrum', 'spectrum', steadied],
        ['Lower plot', lowerTab(choice, !!carrier)[0], shown],
        ['Histogram', 'histogram', shown],
      ] as const
    ).flatMap(([name, plot, own = shown], pane) =>
      plot === 'table'
        ? []
        : [
            { label: `${name} as PNG`, run: () => savePng(pane, own) },
            { label: `${name} as SVG`, run: () => saveVector(plot, own) },
          ],
    ),
    ...(carrier ? [{ label: 'Carrier track of the span as CSV', run: saveTrack(carrier.request) }] : []),
    { label: 'Samples of the span as CSV', run: saveSamples(shown.stream) },
    { label: 'Span as SigMF…', run: offerSigmf(shown.stream) },
  ];

  const follow = (line: LinePlace): void => {
    setPicking(null);
    tracker.start(line);
  };
  const shared = { choice, picking, onChange: change, onPicking: setPicking };

  return (
    <div className="stack" onKeyDown={({ key }) => key === 'Escape' && setPicking(null)}>
      <SignalToolbar streams={streams} choice={choice} onChange={change}>
        {(choice.span ?? choice.band) && (
          <button className="button quiet" onClick={() => change({ span: null, band: null })}>
            Reset zoom
          </button>
        )}
        {found && <ActionMenu label="Save" actions={saves(found)} />}
      </SignalToolbar>
      <TrackBar {...shared} tracker={tracker} track={track} />
      {found ? (
        <SignalPlots {...shared} found={found} steadied={steadied} track={carrier} onLine={follow} />
      ) : (
        <div className="fill">
          <QueryStatus label="Reading samples" query={query} />
        </div>
      )}
      {found && (
        <div className="plot-note signal-note">
          <span className="muted">
            {stream && streamText(stream, steadied ?? found)}
            {!!carrier?.remarks.length && <span className="track-remarks">{carrier.remarks.join(' ')}</span>}
          </span>
          {query.pending && <Wait label="Refining" progress={query.progress} onCancel={query.cancel} />}
          {query.failure && <span className="warning">{query.failure}</span>}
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
