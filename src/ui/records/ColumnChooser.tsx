import { type ReactNode, useState } from 'react';
import type { Column } from '../../core/table/table.ts';
import { useSettings } from '../state/settings.ts';

type Switches = Readonly<Partial<Record<string, boolean>>>;

export function shownColumns(columns: readonly Column[], switches: Switches = {}): Column[] {
  const shown = columns.filter(({ id, minor }) => switches[id] ?? !minor);
  return shown.length > 0 ? shown : columns.slice(0, 1);
}

export function ColumnChooser({
  settingsKey,
  columns,
}: {
  settingsKey: string;
  columns: readonly Column[];
}): ReactNode {
  const switches = useSettings((settings) => settings.columns[settingsKey]);
  const [search, setSearch] = useState('');
  const shown = shownColumns(columns, switches);
  const found = columns.filter(({ id, meaning }) => `${id} ${meaning}`.toLowerCase().includes(search.toLowerCase()));
  const store = (chosen: Switches): void =>
    useSettings.setState((settings) => ({ columns: { ...settings.columns, [settingsKey]: chosen } }));
  const set = (some: readonly Column[], on: boolean): void =>
    store({ ...switches, ...Object.fromEntries(some.map(({ id }) => [id, on])) });
  return (
    <div className="form">
      <input
        type="search"
        aria-label="Find a column"
        placeholder="Find a column"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <div className="choices">
        {found.map((column) => (
          <label key={column.id} title={column.meaning}>
            <input
              type="checkbox"
              checked={shown.includes(column)}
              onChange={(event) => set([column], event.target.checked)}
            />
            {column.id} <span className="muted">{column.unit}</span>
          </label>
        ))}
      </div>
      <div className="inline">
        <button className="button" onClick={() => set(found, true)}>
          All
        </button>
        <button className="button" onClick={() => set(found, false)}>
          None
        </button>
        <button className="button" onClick={() => store({})}>
          The usual ones
        </button>
      </div>
    </div>
  );
}
