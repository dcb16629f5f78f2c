import type { ReactNode } from 'react';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { LinePlace } from '../../worker/signal/runTrack.ts';
import { LinePointer } from './LinePointer.tsx';
import { LowerPlot, type LowerPlotProps } from './LowerPlot.tsx';
import { Key, Plot } from './Plot.tsx';
import { Spectrogram, zoomed } from './Spectrogram.tsx';
import { TrackOverlay } from './TrackOverlay.tsx';

interface SignalPlotsProps extends LowerPlotProps {
  /** The same span with the drift taken out, where that is wanted. */
  steadied?: SignalPictures;
  onLine: (line: LinePlace) => void;
}

/** Samples of one bit have no share that is clipped. */
const clippedText = (share: number): string =>
  Number.isNaN(share) ? '' : `, clipped ${Number((share * 100).toPrecision(2))} %`;

/** The spectrogram and the plots that share its zoom. */
export function SignalPlots(props: SignalPlotsProps): ReactNode {
  const { found, steadied, track, choice, picking, onChange, onLine } = props;
  const { plots, histograms } = found;
  const spectra = steadied ?? found;
  const onReset = (): void => onChange({ span: null, band: null });
  const short = (value: number): number => Number(value.toPrecision(4));
  return (
    <div className="signal-plots fill scrolls">
      <Spectrogram found={spectra} choice={choice} onChange={onChange}>
        {track && <TrackOverlay found={spectra} track={track} hasLine={choice.look === 'track'} />}
        {picking === 'line' && <LinePointer found={found} onPick={onLine} />}
      </Spectrogram>
      <section className="stack" aria-label="Spectrum" data-picture>
        <div className="plot-heading">
          <h3>Spectrum</h3>
          <span className="figures">{spectra.peakText}</span>
        </div>
        <Plot
          title="Spectrum"
          picture={spectra.plots.spectrum}
          onZoom={(band) => onChange(zoomed(choice, null, band))}
          onReset={onReset}
        />
      </section>
      <LowerPlot {...props} />
      <section className="stack" aria-label="Histogram" data-picture>
        <div className="plot-heading">
          <h3>Histogram</h3>
          <span className="figures">
            {histograms.map(({ mean, rms, clippedShare }, n) => (
              <span key={n}>
                <Key n={n} of={histograms.length} />
                {Number.isNaN(mean)
                  ? 'no samples'
                  : `mean ${short(mean)}, r.m.s. ${short(rms)}${clippedText(clippedShare)}`}
              </span>
            ))}
          </span>
        </div>
        <Plot title="Histogram" picture={plots.histogram} onZoom={() => undefined} onReset={onReset} />
      </section>
    </div>
  );
}
