import type { ReactNode } from 'react';
import type { PlotSource } from '../../worker/plots/plotSources.ts';
import { Dropdown } from '../controls/Dropdown.tsx';
import type { Panel } from '../state/plotLayout.ts';
import { isKnown, type KnownFile, useWorkspace } from '../state/workspace.ts';

interface Candidate {
  readonly source: PlotSource;
  readonly label: string;
}

/** The plots of another file that would fit the panel's axes. */
function candidatesIn({ id, file, info }: KnownFile, { sources: [{ plot }], x, y }: Panel): Candidate[] {
  const candidates: Candidate[] = info.plots
    .filter(
      (preset) => !preset.raster && preset.x.unit === x.unit && preset.y.unit === y.unit && preset.y.scale === y.scale,
    )
    .map((preset) => ({ source: { file: id, plot: preset.id }, label: `${file.name}: ${preset.title}` }));
  if (typeof plot === 'string') return candidates;
  const columns = info.tables.find((table) => table.id === plot.table)?.columns.map((column) => column.id) ?? [];
  const hasAll = [plot.x, plot.y, ...plot.splitBy].every((column) => columns.includes(column));
  return hasAll ? [{ source: { file: id, plot }, label: `${file.name}: ${plot.y}` }, ...candidates] : candidates;
}

export function OtherFiles({
  panel,
  onChange,
}: {
  panel: Panel;
  onChange: (sources: PlotSource[]) => void;
}): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const candidates = files
    .filter(isKnown)
    .filter(({ id, status }) => id !== panel.sources[0].file && status !== 'reading')
    .flatMap((file) => candidatesIn(file, panel));
  if (candidates.length === 0) return null;
  const without = ({ file, plot }: PlotSource): PlotSource[] =>
    panel.sources.filter((other) => other.file !== file || other.plot !== plot);
  return (
    <Dropdown quiet label="Other files">
      {() => (
        <div className="form choices">
          {candidates.map(({ source, label }, n) => (
            <label key={n}>
              <input
                type="checkbox"
                checked={without(source).length < panel.sources.length}
                onChange={({ target }) => onChange(target.checked ? [...panel.sources, source] : without(source))}
              />
              {label}
            </label>
          ))}
        </div>
      )}
    </Dropdown>
  );
}
