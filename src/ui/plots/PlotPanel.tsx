import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { legendText, missingText } from '../../core/plot/legend.ts';
import { ask } from '../../worker/client.ts';
import type { PlotRequest } from '../../worker/plots/plots.ts';
import { ActionMenu } from '../controls/Dropdown.tsx';
import { Notice } from '../controls/Notice.tsx';
import { saveFile } from '../controls/saveFile.ts';
import { useSize } from '../controls/useSize.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import type { Panel } from '../state/plotLayout.ts';
import { runTask } from '../state/tasks.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkingSet, useWorkspace } from '../state/workspace.ts';
import { innerSize } from './Axes.tsx';
import { Chart } from './Chart.tsx';
import { Legend } from './Legend.tsx';
import './plots.css';
import { fileNameOf, savePicture, saveSvg } from './savePicture.ts';
import { isDrawable } from './zoom.ts';

interface PlotPanelProps {
  panel: Panel;
  /** The span of the panel's x that the user has zoomed to. */
  span: Span | null;
  /** What to show without a zoom, where that is not the panel's own extent. */
  wholeSpan?: Span;
  onChange: (change: Partial<Panel>) => void;
  onSpan: (span: Span | null) => void;
  onClose?: () => void;
  /** Called once it has a picture, or says why not. */
  onSettled?: () => void;
  /** One of several that must fit: it has no legend where that would only name its one series. */
  compact?: boolean;
  /** Controls for the heading. */
  children?: ReactNode;
}

/** A zoom of the picture alone. It lapses when the picture becomes another. */
interface OwnZoom extends Pick<PlotRequest, 'x' | 'y'> {
  readonly of: string;
}

export function PlotPanel({
  panel,
  span,
  wholeSpan,
  onChange,
  onSpan,
  onClose,
  onSettled,
  compact,
  children,
}: PlotPanelProps): ReactNode {
  const { title, sources, hidden, hideInvalid, analysis } = panel;
  const section = useRef<HTMLElement>(null);
  const [area, size] = useSize();
  const [ownZoom, setOwnZoom] = useState<OwnZoom>();
  const name = useWorkspace(({ files }) => files.find(({ id }) => id === sources[0].file)?.file.name ?? '');
  const identity = (shown: Span | null): string => JSON.stringify([analysis, shown]);
  const zoom = ownZoom?.of === identity(span) ? ownZoom : undefined;
  const showsSpan = analysis.display === 'series';
  const curves = { sources, hidden, analysis, span };
  const view = {
    hideInvalid,
    x: (showsSpan ? (span ?? wholeSpan) : zoom?.x) ?? null,
    y: zoom?.y ?? null,
    ...innerSize(size),
  };
  const query = useAnswer(
    'picture',
    view.width > 0 && view.height > 0 ? [{ ...curves, ...view }] : null,
    useWorkingSet(),
  );
  const picture = query.value;
  const isSettled = !!picture || !!query.failure || !!query.cancelled;
  useEffect(() => {
    if (isSettled) onSettled?.();
  }, [isSettled, onSettled]);

  const zoomTo = (x: Span | null, y: Span | null): void => {
    if (!picture || [x, y].some((dragged) => dragged && !isDrawable(dragged))) return;
    // A new span gets a new fit, whose residuals the dragged box says nothing about.
    const keepsY = !showsSpan || !x || typeof analysis.treatment !== 'number';
    const of = identity(showsSpan ? (x ?? span) : span);
    setOwnZoom({ of, x: x ?? zoom?.x ?? null, y: y && keepsY ? { span: y, origin: picture.origin } : null });
    if (showsSpan && x) onSpan(x);
  };
  const reset = (): void => {
    setOwnZoom(undefined);
    if (showsSpan || !zoom) onSpan(null);
  };
  const savePng = (): void => {
    const canvas = section.current?.querySelector('canvas');
    const legend = picture?.curves.flatMap((curve, n) => (curve.inView ? [[n, legendText(curve)] as const] : []));
    if (canvas && legend)
      savePicture(canvas, [name, title, picture && missingText(picture)].filter(Boolean).join(' · '), legend);
  };
  const saveVector = (): void =>
    saveSvg(title, name, (sheet, watch) => ask('plotSvg', [sheet, { ...curves, ...view }], watch));
  const saveCsv = (): void =>
    runTask('Saving', async (watch) =>
      saveFile(fileNameOf(`${name} ${title}`, 'csv'), await ask('exportPlot', [curves], watch)),
    );

  return (
    <section ref={section} className={compact ? 'stack plot-panel compact' : 'stack plot-panel'} aria-label={title}>
      <div className="plot-heading">
        <h3 title={panel.description}>{title}</h3>
        {children}
        <span className="push" />
        {picture?.bulk && (
          <button className="button quiet link" onClick={() => zoomTo(null, picture.bulk)}>
            Zoom past outliers
          </button>
        )}
        {(span ?? zoom) && (
          <button className="button quiet" onClick={reset}>
            {showsSpan || zoom ? 'Reset zoom' : 'Use the whole span'}
          </button>
        )}
        <ActionMenu
          quiet
          label="Save"
          actions={[
            { label: 'Picture as PNG', run: savePng },
            { label: 'Picture as SVG', run: saveVector },
            { label: 'Series as CSV', run: saveCsv },
          ]}
        />
        {onClose && (
          <button className="button quiet" aria-label={`Remove the plot ${title}`} onClick={onClose}>
            ×
          </button>
        )}
      </div>
      <div ref={area} className="fill">
        {picture?.curves.length === 0 && (
          <Notice title="Nothing to plot">
            {sources[0].plot === 'range_rate'
              ? 'A ramped uplink is taken out once the round trip is given.'
              : 'No row has a value for this plot.'}
          </Notice>
        )}
        {!!picture?.curves.length && (
          <Chart title={title} picture={picture} size={size} onZoom={zoomTo} onReset={reset} />
        )}
        <QueryStatus label="Plotting" query={query} />
      </div>
      {picture &&
        (!compact ||
          !!picture.missing ||
          hidden.length > 0 ||
          picture.curves.length > 1 ||
          picture.curves.at(0)?.statistics) && (
          <Legend picture={picture} hidden={hidden} hideInvalid={hideInvalid} onChange={onChange} />
        )}
    </section>
  );
}
