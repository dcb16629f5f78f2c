import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { COLOUR_STOPS } from '../../core/plot/colourMap.ts';

interface ColourScaleProps {
  levels: Span;
  unit?: string;
  isAutomatic: boolean;
  /** Null: automatic again. */
  onChange: (levels: Span | null) => void;
}

export function ColourScale({ levels, unit, isAutomatic, onChange }: ColourScaleProps): ReactNode {
  const end = (side: number, label: string): ReactNode => {
    const take = ({ valueAsNumber: typed }: HTMLInputElement): void => {
      const chosen: Span = side === 0 ? [typed, levels[1]] : [levels[0], typed];
      if (chosen[0] < chosen[1] && typed !== levels[side]) onChange(chosen);
    };
    return (
      <input
        key={`${side} ${levels[side]}`}
        type="number"
        step="any"
        aria-label={label}
        defaultValue={levels[side]}
        onBlur={({ target }) => take(target)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && take(currentTarget)}
      />
    );
  };
  return (
    <span className="inline colour-scale">
      {end(0, 'Lowest level')}
      <span className="gradient" style={{ background: `linear-gradient(to right, ${COLOUR_STOPS.join()})` }} />
      {end(1, 'Highest level')}
      <span className="muted">{unit}</span>
      {!isAutomatic && (
        <button className="link" onClick={() => onChange(null)}>
          Auto
        </button>
      )}
    </span>
  );
}
