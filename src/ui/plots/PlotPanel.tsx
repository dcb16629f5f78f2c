import { type ReactNode, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { PlotRequest } from '../../worker/plots.ts';
import type { PlotSource } from '../../worker/plotSources.ts';
import { Notice } from '../controls/Notice.tsx';
import { useSize } from '../controls/useSize.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkspace } from '../state/workspace.ts';
import { innerSize } from './Axes.tsx';
import { Chart } from './Chart.tsx';
import { Legend, type Visibility } from './Legend.tsx';
import './plots.css';
import { savePicture } from './savePicture.ts';
import { isDrawable } from './zoom.ts';

type Zoom = Pick<PlotRequest, 'x' | 'y'>;

const WHOLE: Zoom = { x: null, y: null };

export function PlotPanel({ title, sources }: { title: string; sources: readonly PlotSource[] }): ReactNode {
  const panel = useRef<HTMLElement>(null);
  const [area, size] = useSize();
  const [zoom, setZoom] = useState(WHOLE);
  const [visibility, setVisibility] = useState<Visibility>({ hidden: [], hideInvalid: false });
  const name = useWorkspace(({ files }) => files.find(({ id }) => id === sources[0].file)?.file.name ?? '');
  const inner = innerSize(size);
  const query = useAnswer(
    'picture',
    inner.width > 0 && inner.height > 0 ? [{ sources, ...visibility, ...zoom, ...inner }] : null,
  );
  const picture = query.value;

  const zoomTo = (x: Span | null, y: Span | null): void => {
    if (!picture || [x, y].some((span) => span && !isDrawable(span))) return;
    setZoom({ x: x ?? zoom.x, y: y && { span: y, origin: picture.origin } });
  };
  const save = (): void => {
    const canvas = panel.current?.querySelector('canvas');
    const legend = picture?.curves.map(({ label }, n): [number, string] => [n, label]) ?? [];
    if (canvas)
      savePicture(
        canvas,
        `${name} · ${title}`,
        legend.filter(([, label]) => !visibility.hidden.includes(label)),
      );
  };
  return (
    <section ref={panel} className="stack plot-panel" aria-label={title}>
      <div className="plot-heading">
        <h3>{title}</h3>
        <span className="push" />
        {zoom !== WHOLE && (
          <button className="button quiet" onClick={() => setZoom(WHOLE)}>
            Reset zoom
          </button>
        )}
        <button className="button quiet" disabled={!picture} onClick={save}>
          Save PNG
        </button>
      </div>
      <div ref={area} className="fill">
        {picture?.curves.length === 0 && <Notice title="Nothing to plot">No record has a value for this plot.</Notice>}
        {!!picture?.curves.length && (
          <Chart title={title} picture={picture} size={size} onZoom={zoomTo} onReset={() => setZoom(WHOLE)} />
        )}
        <QueryStatus label="Plotting" query={query} />
      </div>
      {picture && <Legend picture={picture} {...visibility} onChange={setVisibility} />}
    </section>
  );
}
