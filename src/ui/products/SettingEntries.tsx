import type { ReactNode } from 'react';
import type { Setting, Settings } from '../../products/product.ts';

interface EntriesProps {
  settings: readonly Setting[];
  typed: Settings;
  onChange: (typed: Settings) => void;
}

export function SettingEntries({ settings, typed, onChange }: EntriesProps): ReactNode {
  const set = (id: string, text: string): void => {
    const value = text.trim() || undefined;
    if (value !== typed[id]) onChange({ ...typed, [id]: value });
  };
  return settings.map(({ id, label, meaning, unit, choices, default: usual }) => (
    <label key={id} className="setting">
      <span>
        {label} {unit && <span className="muted">({unit})</span>}
      </span>
      {choices ? (
        <select value={typed[id] ?? usual ?? ''} onChange={({ target }) => set(id, target.value)}>
          {usual === undefined && <option />}
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input
          type="text"
          placeholder={usual}
          defaultValue={typed[id]}
          onBlur={({ target }) => set(id, target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && set(id, currentTarget.value)}
        />
      )}
      <small className="muted">{meaning}</small>
    </label>
  ));
}
