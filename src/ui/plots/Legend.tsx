import type { ReactNode } from 'react';
import { marksText, missingText, ownParts, sharedParts, statisticsText } from '../../core/plot/legend.ts';
import { colourName, dashesOf } from '../../core/plot/marks.ts';
import { counted } from '../../core/wording.ts';
import type { Picture } from '../../pictures/picture.ts';

interface Visibility {
  readonly hidden: readonly string[];
  readonly hideInvalid: boolean;
}

interface LegendProps extends Visibility {
  picture: Picture;
  onChange: (visibility: Visibility) => void;
}

export function Legend({ picture, hidden, hideInvalid, onChange }: LegendProps): ReactNode {
  const labels = picture.curves.map(({ label }) => label);
  const shared = sharedParts(labels);
  const toggle = (label: string, alone: boolean): void => {
    const toggled = hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label];
    onChange({ hideInvalid, hidden: alone ? labels.filter((other) => other !== label) : toggled });
  };
  return (
    <div className="legend scrolls" role="group" aria-label="Series">
      {picture.curves.map(
        ({ label, count, statistics, inView }, n) =>
          (inView || hidden.includes(label)) && (
            <button
              key={label}
              aria-pressed={!hidden.includes(label)}
              title={`${counted(count, 'point')}. Click to hide or show; Shift-click to show alone.`}
              onClick={(event) => toggle(label, event.shiftKey)}
            >
              <svg width="16" height="8" aria-hidden>
                <path
                  d="M0 4H16"
                  stroke={`var(--${colourName(n)})`}
                  strokeWidth="3"
                  strokeDasharray={dashesOf(n).join()}
                />
              </svg>
              {ownParts(label, shared)}
              {statistics && <strong>{statisticsText(picture.curves[n])}</strong>}
            </button>
          ),
      )}
      {shared.length > 0 && <span className="muted">all: {shared.join(' · ')}</span>}
      {(picture.hasInvalid || picture.hasWild) && (
        <button aria-pressed={!hideInvalid} onClick={() => onChange({ hidden, hideInvalid: !hideInvalid })}>
          {marksText(picture)}
        </button>
      )}
      {!!picture.missing && (
        <span className="muted" title="Counted over the whole plot, whatever the zoom">
          {missingText(picture)}
        </span>
      )}
      {hidden.length > 0 && (
        <button className="link" onClick={() => onChange({ hideInvalid, hidden: [] })}>
          Show all
        </button>
      )}
    </div>
  );
}
