import { type ReactNode, useMemo } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { DENSITY_AXIS } from '../../core/plot/signalLook.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import { ColourScale } from '../plots/ColourScale.tsx';
import { Heatmap } from '../plots/Heatmap.tsx';
import { isDrawable } from '../plots/zoom.ts';
import type { SignalChoice } from './signalChoice.ts';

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
        <span className="warning">{found.subset}</span>
        <span className="push" />
        <ColourScale
          levels={levels}
          unit={DENSITY_AXIS.unit}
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
        unit={DENSITY_AXIS.unit}
        onZoom={(time, frequency) => onChange(zoomed(choice, time, frequency))}
        onReset={() => onChange({ span: null, band: null })}
      >
        {children}
      </Heatmap>
    </section>
  );
}
