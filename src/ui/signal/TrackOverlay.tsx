import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { TrackPictures } from '../../worker/signal/trackPictures.ts';

/** Of the picture's width, the least that has room for a word. */
const LABELLED_PERCENT = 7;

const percentOf = (value: number, [least, greatest]: Span): number => (100 * (value - least)) / (greatest - least);

interface TrackOverlayProps {
  found: SignalPictures;
  track: TrackPictures;
  hasLine: boolean;
}

/** The track over the spectrogram, and a bar along the top where it was lost. */
export function TrackOverlay({ found: { span, band }, track: { line, lost }, hasLine }: TrackOverlayProps): ReactNode {
  const steps = Array.from({ length: line.length }, (_, i) => {
    const place = `${percentOf(line.x[i], span).toFixed(2)} ${(100 - percentOf(line.y[i], band)).toFixed(2)}`;
    // A step of no length makes a dot of a point that stands alone.
    return i === 0 || line.flags[i] ? `M${place}h0` : `L${place}`;
  });
  return (
    <div className="track-overlay">
      {hasLine && (
        <svg role="img" aria-label="The carrier’s track" viewBox="0 0 100 100" preserveAspectRatio="none">
          <path d={steps.join('')} />
        </svg>
      )}
      {lost.map((own) => {
        const [left, right] = own.map((time) => Math.min(100, Math.max(0, percentOf(time, span))));
        return (
          right > left && (
            <span key={own[0]} style={{ left: `${left}%`, width: `${right - left}%` }}>
              {right - left > LABELLED_PERCENT && 'lost'}
            </span>
          )
        );
      })}
    </div>
  );
}
