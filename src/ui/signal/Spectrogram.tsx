import { type ReactNode, useMemo } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import { ColourScale } from '../plots/ColourScale.tsx';
import { Heatmap } from '../plots/Heatmap.tsx';
import { isDrawable } from '../plots/zoom.ts';
import type { SignalChoice } from './signalChoice.ts';

const UNIT = 'dB/Hz';

interface SpectrogramProps {
  found: SignalPictures;
  choice: SignalChoice;
  onChange: (change: Partial<SignalChoice>) => void;
  /** Laid over the picture. */
  children?: ReactNode;
}

export function zoomed({ span, band }: SignalChoice, time: Span | null, frequency: Span | null): Partial<SignalChoice> {
  return { span: time && isDrawable(time) ? time : span, band: frequency && isDrawable(frequency) ? frequency : band };
}

function subsetText({ sketch, share }: SignalPictures): string {
  if (sketch) return 'a first sketch, from pieces of the file';
  return share < 0.995 ? `a subset: ${Number((share * 100).toPrecision(2))} % of the samples` : '';
}

export function Spectrogram({ found, choice, onChange, children }: SpectrogramProps): ReactNode {
  const levels = choice.levels ?? found.usefulLevels;
  const scales = useMemo(
    () => ({
      xAxis: found.timeAxis,
      yAxis: found.frequencyAxis,
      x: found.span,
      y: found.band,
      origin: 0,
      xOrigin: 0,
      narrow: true,
    }),
    [found],
  );
  return (
    <section className="stack" aria-label="Spectrogram" data-picture>
      <div className="plot-heading">
        <h3>Spectrogram</h3>
        <span className="warning">{subsetText(found)}</span>
        <span className="push" />
        <ColourScale
          levels={levels}
          unit={UNIT}
          isAutomatic={!choice.levels}
          onChange={(chosen) => onChange({ levels: chosen })}
        />
      </div>
      <Heatmap
        title="Spectrogram"
        raster={found}
        extent={scales}
        scales={scales}
        levels={levels}
        unit={UNIT}
        onZoom={(time, frequency) => onChange(zoomed(choice, time, frequency))}
        onReset={() => onChange({ span: null, band: null })}
      >
        {children}
      </Heatmap>
    </section>
  );
}
