import type { ReactNode } from 'react';
import { numberText } from './Figure.tsx';

interface SliderProps {
  label: string;
  value: number;
  range: readonly [from: number, to: number];
  step?: number;
  unit?: string;
  /** In place of the value and its unit. */
  text?: string;
  onChange: (value: number) => void;
}

export function Slider({ label, value, range, step = 1, unit = '', text, onChange }: SliderProps): ReactNode {
  const shown = text ?? `${numberText(value, step < 1 ? 1 : 0)} ${unit}`;
  return (
    <label className="topic-slider">
      <span className="muted">{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={shown}
        min={range[0]}
        max={range[1]}
        step={step}
        value={value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <span>{shown}</span>
    </label>
  );
}
