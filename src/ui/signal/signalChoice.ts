import type { Span } from '../../analysis/seriesSet.ts';
import { USUAL_SPECTRA } from '../../core/plot/signalLook.ts';
import type { TimePlot } from '../../pictures/signal/signalPictures.ts';
import type { TrackPlot } from '../../pictures/signal/trackPictures.ts';
import type { SignalRequest } from '../../worker/signal/signal.ts';

/** How the user looks at a file's signal. */
export interface SignalChoice extends Omit<SignalRequest, 'file' | 'sketch' | 'withoutDrift'> {
  /** Of the colour scale. Null: automatic. */
  readonly levels: Span | null;
  /** The track's plots show the total power until there is a track. */
  readonly below: TimePlot | TrackPlot | 'table';
  /** In seconds, of the next track. Null: one that suits the recording's length. */
  readonly interval: number | null;
  /** What the spectrogram shows once there is a track. */
  readonly look: 'track' | 'plain' | 'withoutDrift';
  /** The span that the carrier's power is relative to. */
  readonly freeSpace: Span | null;
}

export type ChangeChoice = (change: Partial<SignalChoice>) => void;

/** What the next click or drag on a plot gives, in place of a zoom. */
export type Picking = 'line' | 'freeSpace' | null;

export const FIRST_LOOK: SignalChoice = {
  stream: null,
  span: null,
  band: null,
  ...USUAL_SPECTRA,
  levels: null,
  below: 'carrier_power',
  interval: null,
  look: 'track',
  freeSpace: null,
};

export function requestOf(
  file: number,
  { stream, span, band, fftLength, window, averaging }: SignalChoice,
  sketch: boolean,
): SignalRequest {
  return { file, sketch, stream, span, band, fftLength, window, averaging };
}
