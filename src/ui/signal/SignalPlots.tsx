import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { Picture } from '../../worker/plots/plots.ts';
import type { SignalPictures } from '../../worker/signal/signalPictures.ts';
import { useSize } from '../controls/useSize.ts';
import { Chart } from '../plots/Chart.tsx';
import { colourName } from '../plots/paint.ts';
import type { SignalChoice } from './signalChoice.ts';
import { Spectrogram, zoomed } from './Spectrogram.tsx';
import { TrackTable } from './TrackTable.tsx';

const BELOW: readonly (readonly [SignalChoice['below'], string])[] = [
  ['carrier_power', 'Carrier power'],
  ['carrier_frequency', 'Carrier frequency'],
  ['cn0', 'C/N0'],
  ['table', 'Track table'],
  ['power', 'Total power'],
  ['waveform', 'Waveform'],
];

interface SignalPlotsProps {
  found: SignalPictures;
  choice: SignalChoice;
  onChange: (change: Partial<SignalChoice>) => void;
}

function Plot(props: {
  title: string;
  picture: Picture;
  onZoom: (x: Span | null) => void;
  onReset: () => void;
}): ReactNode {
  const [area, size] = useSize();
  return (
    <div ref={area} className="fill">
      <Chart {...props} size={size} />
    </div>
  );
}

function Key({ n, of }: { n: number; of: number }): ReactNode {
  return (
    of > 1 && (
      <strong>
        <span style={{ color: `var(--${colourName(n)})` }}>▬</span> {'IQ'[n]}{' '}
      </strong>
    )
  );
}

function peakText({ peak, band, plots, rows }: SignalPictures): string {
  if (!peak) return plots.spectrum.curves[0].count > 0 ? 'No line stands out of the noise.' : 'Too few samples.';
  const places = Math.max(0, Math.min(6, Math.ceil(1 - Math.log10((band[1] - band[0]) / rows))));
  return `Peak ${peak.frequency.toFixed(places)} Hz, C/N0 ${peak.cn0.toFixed(1)} dB-Hz`;
}

/** The spectrogram and the plots that share its zoom. */
export function SignalPlots({ found, choice, onChange }: SignalPlotsProps): ReactNode {
  const { plots, histograms } = found;
  const { below } = choice;
  const onReset = (): void => onChange({ span: null, band: null });
  const title = BELOW.find(([id]) => id === below)?.[1] ?? '';
  const short = (value: number): number => Number(value.toPrecision(4));
  return (
    <div className="signal-plots fill scrolls">
      <Spectrogram found={found} choice={choice} onChange={onChange} />
      <section className="stack" aria-label="Spectrum" data-picture>
        <div className="plot-heading">
          <h3>Spectrum</h3>
          <span className="figures">{peakText(found)}</span>
        </div>
        <Plot
          title="Spectrum"
          picture={plots.spectrum}
          onZoom={(band) => onChange(zoomed(choice, null, band))}
          onReset={onReset}
        />
      </section>
      <section className="stack" aria-label={title} data-picture>
        <div className="plot-heading">
          <div className="presets">
            {BELOW.map(([id, name]) => (
              <button
                key={id}
                className="button quiet"
                aria-pressed={id === below}
                onClick={() => onChange({ below: id })}
              >
                {name}
              </button>
            ))}
          </div>
          {below === 'waveform' && histograms.map((_, n) => <Key key={n} n={n} of={histograms.length} />)}
        </div>
        {below === 'table' ? (
          <TrackTable found={found} />
        ) : (
          <Plot
            title={title}
            picture={plots[below]}
            onZoom={(span) => onChange(zoomed(choice, span, null))}
            onReset={onReset}
          />
        )}
      </section>
      <section className="stack" aria-label="Histogram" data-picture>
        <div className="plot-heading">
          <h3>Histogram</h3>
          <span className="figures">
            {histograms.map(({ mean, rms, clippedShare }, n) => (
              <span key={n}>
                <Key n={n} of={histograms.length} />
                {Number.isNaN(mean)
                  ? 'no samples'
                  : `mean ${short(mean)}, r.m.s. ${short(rms)}, clipped ${Number((clippedShare * 100).toPrecision(2))} %`}
              </span>
            ))}
          </span>
        </div>
        <Plot title="Histogram" picture={plots.histogram} onZoom={() => undefined} onReset={onReset} />
      </section>
    </div>
  );
}
