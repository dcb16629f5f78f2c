import type { ReactNode } from 'react';

interface ChoiceProps<T> {
  label: string;
  /** Where the options speak for themselves, the label is for screen readers alone. */
  labelHidden?: boolean;
  value: T;
  options: readonly (readonly [T, string])[];
  onChange: (value: T) => void;
}

export function Choice<T extends string | number>(props: ChoiceProps<T>): ReactNode {
  const { label, labelHidden, value, options, onChange } = props;
  const select = (
    <select aria-label={label} value={value} onChange={(event) => onChange(options[event.target.selectedIndex][0])}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
  if (labelHidden) return select;
  return (
    <label>
      <span className="muted">{label}</span>
      {select}
    </label>
  );
}
