import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { levelsOf } from '../../core/plot/colourMap.ts';
import type { RasterInfo } from '../../worker/fileInfo.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import { useAnswer } from '../state/useAnswer.ts';
import { ColourScale } from './ColourScale.tsx';
import { Heatmap } from './Heatmap.tsx';
import './plots.css';
import { savePicture } from './savePicture.ts';

const percentOf = (value: number, [least, greatest]: Span): number => (100 * (value - least)) / (greatest - least);

type Marker = NonNullable<RasterInfo['markers']>[number];

/** Markers that would hide one another share a label. */
function grouped(markers: readonly Marker[], { x, y }: { x: Span; y: Span }): Marker[] {
  const near = (a: Marker, b: Marker): boolean =>
    Math.hypot(percentOf(a.x, x) - percentOf(b.x, x), percentOf(a.y, y) - percentOf(b.y, y)) < 1;
  return markers
    .filter((marker) => markers.find((other) => near(marker, other)) === marker)
    .map((marker) => ({
      ...marker,
      label: markers.flatMap((other) => (near(marker, other) ? [other.label] : [])).join(', '),
    }));
}

/** Near the right edge there is no room beside a marker. */
function placeOfLabel(percent: number): string | undefined {
  return percent > 88 ? 'below' : percent > 75 ? 'before' : undefined;
}

/** A map or an image, with a slider where it has several frames. */
export function RasterPanel({ file, raster }: { file: number; raster: RasterInfo }): ReactNode {
  const { title, frames, unit, markers = [] } = raster;
  const section = useRef<HTMLElement>(null);
  const [frame, setFrame] = useState(0);
  const [zoom, setZoom] = useState<{ x?: Span; y?: Span }>({});
  const [chosenLevels, setLevels] = useState<Span | null>(null);
  const query = useAnswer('rasterFrame', [file, raster.id, frame]);
  const shown = query.value;
  const ownLevels = useMemo(() => raster.levels ?? (shown && levelsOf(shown)), [raster, shown]);
  const scales = useMemo(
    () =>
      shown && {
        xAxis: raster.x,
        yAxis: raster.y,
        x: zoom.x ?? shown.x,
        y: zoom.y ?? shown.y,
        origin: 0,
        xOrigin: 0,
        narrow: true,
      },
    [raster, shown, zoom],
  );
  const levels = chosenLevels ?? ownLevels;
  const save = (): void => {
    const canvas = section.current?.querySelector('canvas');
    if (canvas && levels) savePicture(canvas, `${title} ${frames[frame] ?? ''}`.trim(), [], { levels, unit });
  };
  return (
    <section ref={section} className="stack plot-panel" aria-label={title}>
      <div className="plot-heading">
        <h3>{title}</h3>
        {frames.length > 1 && (
          <label className="inline">
            <input
              type="range"
              aria-label="Frame"
              aria-valuetext={frames[frame]}
              max={frames.length - 1}
              value={frame}
              onChange={({ target }) => setFrame(target.valueAsNumber)}
            />
            {frames[frame]}
          </label>
        )}
        <span className="push" />
        {levels && <ColourScale levels={levels} unit={unit} isAutomatic={!chosenLevels} onChange={setLevels} />}
        <button className="button quiet" onClick={save}>
          Save PNG
        </button>
      </div>
      {shown && scales && levels ? (
        <Heatmap
          title={title}
          raster={shown}
          extent={shown}
          scales={scales}
          levels={levels}
          unit={unit}
          onZoom={(x, y) => setZoom({ x: x ?? zoom.x, y: y ?? zoom.y })}
          onReset={() => setZoom({})}
        >
          <div className="markers">
            {grouped(markers, scales).map(({ x, y, label }) => (
              <span
                key={label}
                className={placeOfLabel(percentOf(x, scales.x))}
                style={{ left: `${percentOf(x, scales.x)}%`, bottom: `${percentOf(y, scales.y)}%` }}
              >
                <span>{label}</span>
              </span>
            ))}
          </div>
        </Heatmap>
      ) : (
        <div className="fill">
          <QueryStatus label="Reading" query={query} />
        </div>
      )}
    </section>
  );
}
