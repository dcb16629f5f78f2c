/** The plots of the Signal view as SVG files. */
import type { Points } from '../../analysis/series.ts';
import type { Span } from '../../core/plot/plot.ts';
import { DENSITY_AXIS } from '../../core/plot/signalLook.ts';
import type { SignalPictures } from '../signal/signalPictures.ts';
import { curvesSvg } from './curvesSvg.ts';
import { rasterSvg } from './rasterSvg.ts';
import type { Sheet } from './sheet.ts';

export type SurveyPlot = 'spectrogram' | keyof SignalPictures['plots'];

export interface SpectrogramChoice {
  readonly levels?: Span;
  /** The carrier's frequency, to draw over it. */
  readonly track?: Points;
}

export function surveySvg(
  sheet: Sheet,
  found: SignalPictures,
  plot: SurveyPlot,
  { levels, track }: SpectrogramChoice,
): string {
  const { timeAxis, frequencyAxis, usefulLevels, span, band, subset, basis, peakText } = found;
  const remarks = [basis.replace(/^./, (first) => first.toUpperCase()), subset && `From ${subset}`];
  if (plot !== 'spectrogram') {
    const own = {
      spectrum: [peakText, ...remarks],
      power: remarks,
      histogram: remarks.slice(1),
      waveform: remarks.slice(1),
    };
    return curvesSvg(sheet, () => found.plots[plot], own[plot]);
  }
  const look = {
    ...DENSITY_AXIS,
    x: timeAxis,
    y: frequencyAxis,
    levels: usefulLevels,
    track,
    remarks,
    hatched: 'no spectrum',
  };
  return rasterSvg(sheet, look, { ...found, x: span, y: band }, { levels });
}
