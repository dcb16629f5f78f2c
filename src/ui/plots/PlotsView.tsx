import type { ReactNode } from 'react';
import { Notice } from '../controls/Notice.tsx';
import { type KnownFile, updateFile } from '../state/workspace.ts';
import { PlotPanel } from './PlotPanel.tsx';

export default function PlotsView({ file }: { file: KnownFile }): ReactNode {
  const { plots } = file.info;
  const preset = plots.find(({ id }) => id === file.plot) ?? plots.at(0);
  if (file.status === 'reading') return <Notice title="Still reading">Plots come once the whole file is read.</Notice>;
  if (!preset)
    return <Notice title="Nothing to plot">This file has no data for a plot. Its contents are under Records.</Notice>;
  return (
    <div className="stack">
      <div className="toolbar">
        {plots.map(({ id, title }) => (
          <button
            key={id}
            className="button quiet"
            aria-pressed={id === preset.id}
            onClick={() => updateFile(file.id, { plot: id })}
          >
            {title}
          </button>
        ))}
      </div>
      <div className="fill">
        <PlotPanel key={preset.id} title={preset.title} sources={[{ file: file.id, preset: preset.id }]} />
      </div>
      <p className="plot-note muted">
        {preset.description} Drag to zoom, double-click to reset, click a point to open its record.
      </p>
    </div>
  );
}
