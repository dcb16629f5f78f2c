import { type ReactNode, useState } from 'react';
import type { PlotSource } from '../../worker/plots/plotSources.ts';
import { type Action, ActionMenu, Dropdown } from '../controls/Dropdown.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Explained } from '../guide/glossary/Explained.tsx';
import { Judging } from '../passes/Judging.tsx';
import { conditionText } from '../records/FilterForm.tsx';
import { firstPanels, type Panel, type PlotLayout, presetPanel } from '../state/plotLayout.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { type KnownFile, type OpenedFile, updateFile, useWorkspace } from '../state/workspace.ts';
import { AnalysisControls } from './AnalysisControls.tsx';
import { LightTime } from './LightTime.tsx';
import { OtherFiles } from './OtherFiles.tsx';
import { OwnPlotForm } from './OwnPlotForm.tsx';
import { PlotPanel } from './PlotPanel.tsx';
import { RasterPanel } from './RasterPanel.tsx';
import { useFilePlots } from './useFilePlots.ts';

const PRESETS_AS_BUTTONS = 5;

function filtersOf({ arrangements }: OpenedFile): NonNullable<PlotSource['filters']> {
  return Object.fromEntries(
    Object.entries(arrangements).flatMap(([table, chosen]) =>
      chosen?.conditions.length ? [[table, chosen.conditions]] : [],
    ),
  );
}

/** Without the files that have been closed, and with the filters of the others' tables. */
function upToDate(panel: Panel, files: readonly OpenedFile[]): Panel {
  const sources = panel.sources.flatMap(({ file, plot }) =>
    files
      .filter(({ id }) => id === file)
      .map((open) => {
        const filters = filtersOf(open);
        return { file, plot, lightTime: open.lightTime, ...(Object.keys(filters).length > 0 && { filters }) };
      }),
  );
  return { ...panel, sources };
}

function Plots({ file }: { file: KnownFile }): ReactNode {
  const plots = useFilePlots(file);
  const files = useWorkspace((workspace) => workspace.files);
  const [first] = useState<PlotLayout>(() => ({ panels: firstPanels(file.id, file.info, plots), time: null }));
  const layout = file.plots ?? first;
  const panels = layout.panels.map((panel) => upToDate(panel, files));
  const change = (changed: Partial<PlotLayout>): void => updateFile(file.id, { plots: { ...layout, ...changed } });
  const show = (panel: Panel, stacked: boolean): void => change({ panels: stacked ? [...panels, panel] : [panel] });
  const presetActions = (stacked: boolean): Action[] =>
    plots.map((preset) => ({ label: preset.title, run: () => show(presetPanel(file.id, preset), stacked) }));
  const timed = panels.filter(({ x, raster }) => x.scale === 'time' && !raster);
  const common = useAnswer('commonSpan', timed.length > 1 ? [timed.flatMap(({ sources }) => sources)] : null);
  const conditions = Object.values(filtersOf(file)).flat();

  const renderPanel = (panel: Panel): ReactNode => {
    if (panel.raster) return <RasterPanel key={panel.key} file={file.id} raster={panel.raster} />;
    const isTimed = panel.x.scale === 'time';
    const update = (changed: Partial<Panel>): void =>
      change({ panels: panels.map((other) => (other === panel ? { ...panel, ...changed } : other)) });
    return (
      <PlotPanel
        key={panel.key}
        panel={panel}
        span={isTimed ? layout.time : panel.span}
        wholeSpan={isTimed && timed.length > 1 ? common.value : undefined}
        onChange={update}
        onSpan={(span) => (isTimed ? change({ time: span }) : update({ span }))}
        onClose={panels.length > 1 ? () => change({ panels: panels.filter((other) => other !== panel) }) : undefined}
      >
        <AnalysisControls panel={panel} onChange={(analysis) => update({ analysis })} />
        {panel.sources[0].plot === 'range_rate' && <LightTime file={file} />}
        <OtherFiles panel={panel} onChange={(sources) => update({ sources })} />
      </PlotPanel>
    );
  };
  return (
    <div className="stack">
      <div className="toolbar plot-toolbar">
        <div className="presets">
          {plots.slice(0, PRESETS_AS_BUTTONS).map((preset) => (
            <button
              key={preset.id}
              className="button quiet"
              title={preset.description}
              aria-pressed={panels.some(({ sources }) => sources[0].plot === preset.id)}
              onClick={(event) => show(presetPanel(file.id, preset), event.shiftKey)}
            >
              {preset.title}
            </button>
          ))}
          {plots.length > PRESETS_AS_BUTTONS && (
            <ActionMenu quiet label="More" actions={presetActions(false).slice(PRESETS_AS_BUTTONS)} />
          )}
        </div>
        {plots.length > 0 && <ActionMenu label="Stack" actions={presetActions(true)} />}
        {file.info.tables.length > 0 && (
          <Dropdown label="Any column">
            {(close) => (
              <OwnPlotForm
                file={file}
                onPlot={(panel, stacked) => {
                  show(panel, stacked);
                  close();
                }}
              />
            )}
          </Dropdown>
        )}
      </div>
      <div className="fill scrolls panels">
        {panels.length === 0 && (
          <Notice title="No ready-made plot">Choose “Any column” to plot this file’s numbers.</Notice>
        )}
        {panels.map(renderPanel)}
      </div>
      <p className="plot-note muted">
        {conditions.length > 0 && (
          <span className="chip">Filtered in Records: {conditions.map(conditionText).join('; ')}</span>
        )}{' '}
        {panels.length === 1 && <Explained>{panels[0].description}</Explained>} Drag to zoom, double-click to reset
        {panels.some(({ raster }) => !raster) && ', click a point to open its record'}.
      </p>
    </div>
  );
}

export default function PlotsView({ file }: { file: KnownFile }): ReactNode {
  if (file.status === 'reading') return <Notice title="Still reading">Plots come once the whole file is read.</Notice>;
  if (file.isJudging && !file.plots && !file.info.quickPlot) return <Judging file={file} />;
  if (file.info.tables.length + file.info.plots.length === 0)
    return <Notice title="Nothing to plot">This file has no records. Its bytes are under Records.</Notice>;
  return <Plots file={file} />;
}
