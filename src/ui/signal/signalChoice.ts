import type { Span } from '../../analysis/seriesSet.ts';
import type { SignalRequest } from '../../worker/signal/signal.ts';
import type { TimePlot } from '../../worker/signal/signalPictures.ts';

/** How the user looks at a file's signal. */
export interface SignalChoice extends Omit<SignalRequest, 'file' | 'sketch'> {
  /** Of the colour scale. Null: automatic. */
  readonly levels: Span | null;
  readonly below: TimePlot | 'table';
}

export const FIRST_LOOK: SignalChoice = {
  stream: null,
  span: null,
  band: null,
  fftLength: 1024,
  window: 'hann',
  averaging: null,
  levels: null,
  below: 'carrier_power',
};

export function requestOf(
  file: number,
  { stream, span, band, fftLength, window, averaging }: SignalChoice,
  sketch: boolean,
): SignalRequest {
  return { file, sketch, stream, span, band, fftLength, window, averaging };
}
