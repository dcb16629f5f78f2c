import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { TrackPictures } from '../../worker/signal/trackPictures.ts';
import { Key, Plot } from './Plot.tsx';
import type { ChangeChoice, Picking, SignalChoice } from './signalChoice.ts';
import { zoomed } from './Spectrogram.tsx';
import { TrackTable } from './TrackTable.tsx';

type Tabs = readonly (readonly [SignalChoice['below'], string])[];

const OF_TRACK: Tabs = [
  ['carrier_power', 'Power'],
  ['carrier_frequency', 'Frequency'],
  ['phase', 'Phase'],
  ['cn0', 'C/N0'],
  ['table', 'Table'],
];
const OF_SAMPLES: Tabs = [
  ['power', 'Total power'],
  ['waveform', 'Waveform'],
];

const tabsOf = (hasTrack: boolean): Tabs => (hasTrack ? [...OF_TRACK, ...OF_SAMPLES] : OF_SAMPLES);

/** The one that is shown. */
export function lowerTab({ below }: SignalChoice, hasTrack: boolean): Tabs[number] {
  return tabsOf(hasTrack).find(([id]) => id === below) ?? tabsOf(hasTrack)[0];
}

export interface LowerPlotProps {
  found: SignalPictures;
  /** One that found a carrier. */
  track?: TrackPictures;
  choice: SignalChoice;
  picking: Picking;
  onChange: ChangeChoice;
  onPicking: (picking: Picking) => void;
}

function FreeSpace({ track, choice, picking, onChange, onPicking }: LowerPlotProps): ReactNode {
  if (choice.freeSpace)
    return (
      <button className="button quiet link" onClick={() => onChange({ freeSpace: null })}>
        {track?.hasFreeSpace ? 'Clear free space' : 'No carrier there: clear'}
      </button>
    );
  const isOn = picking === 'freeSpace';
  return (
    <button className="button quiet link" aria-pressed={isOn} onClick={() => onPicking(isOn ? null : 'freeSpace')}>
      Mark free space
    </button>
  );
}

/** One quantity against time, under the spectrogram. */
export function LowerPlot(props: LowerPlotProps): ReactNode {
  const { found, track, choice, picking, onChange, onPicking } = props;
  const tabs = tabsOf(!!track);
  const [below, title] = lowerTab(choice, !!track);
  const picture = below === 'table' ? undefined : { ...found.plots, ...track?.plots }[below];
  const onDrag = (span: Span | null, isByKey: boolean): void => {
    if (picking !== 'freeSpace' || isByKey) return onChange(zoomed(choice, span, null));
    if (!span) return;
    onChange({ freeSpace: span });
    onPicking(null);
  };
  const show = (id: SignalChoice['below']): void => {
    onChange({ below: id });
    onPicking(null);
  };
  return (
    <section className="stack lower-plot" aria-label={title} data-picture>
      <div className="plot-heading">
        <div className="presets">
          {tabs.map(([id, name]) => (
            <button key={id} className="button quiet" aria-pressed={id === below} onClick={() => show(id)}>
              {name}
            </button>
          ))}
        </div>
        {below === 'waveform' && found.histograms.map((_, n) => <Key key={n} n={n} of={found.histograms.length} />)}
        {below === 'carrier_power' && <FreeSpace {...props} />}
      </div>
      {picture ? (
        <Plot title={title} picture={picture} onZoom={onDrag} onReset={() => onChange({ span: null, band: null })} />
      ) : (
        track && <TrackTable track={track} />
      )}
    </section>
  );
}
