import type { ReactNode } from 'react';
import { counted } from '../../core/wording.ts';
import type { DrawnCurve, Picture } from '../../pictures/picture.ts';
import { colourName, dashesOf } from './paint.ts';

interface Visibility {
  readonly hidden: readonly string[];
  readonly hideInvalid: boolean;
}

interface LegendProps extends Visibility {
  picture: Picture;
  onChange: (visibility: Visibility) => void;
}

/** The parts that all of several labels have, which a legend need say only once. */
function sharedParts(labels: readonly string[]): string[] {
  const [first = [], ...rest] = labels.map((label) => label.split(' · '));
  const shared = first.filter((part) => rest.every((parts) => parts.includes(part)));
  return [first, ...rest].some((parts) => parts.length === shared.length) ? [] : shared;
}

function statisticsText({ statistics }: DrawnCurve): string {
  if (!statistics) return '';
  const { mean, rms, unit = '' } = statistics;
  // The mean gets the digits that its scatter leaves meaningful.
  const digits = Math.min(16, Math.ceil(Math.log10(Math.abs(mean) / rms)) + 3);
  const meanText = digits >= 1 ? Number(mean.toPrecision(digits)) : 0;
  return `mean ${meanText}, r.m.s. ${Number(rms.toPrecision(3))} ${unit}`.trimEnd();
}

export function legendText(curve: DrawnCurve): string {
  return [curve.label, statisticsText(curve)].filter(Boolean).join(': ');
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
              {label
                .split(' · ')
                .filter((part) => !shared.includes(part))
                .join(' · ')}
              {statistics && <strong>{statisticsText(picture.curves[n])}</strong>}
            </button>
          ),
      )}
      {shared.length > 0 && <span className="muted">all: {shared.join(' · ')}</span>}
      {(picture.hasInvalid || picture.hasWild) && (
        <button aria-pressed={!hideInvalid} onClick={() => onChange({ hidden, hideInvalid: !hideInvalid })}>
          {[picture.hasInvalid && '✕ marked invalid', picture.hasWild && '◆ wild, ▲▼ beyond the edge']
            .filter(Boolean)
            .join(' · ')}
        </button>
      )}
      {hidden.length > 0 && (
        <button className="link" onClick={() => onChange({ hideInvalid, hidden: [] })}>
          Show all
        </button>
      )}
    </div>
  );
}
