import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { levelsOf } from '../../core/plot/colourMap.ts';
import { placedMarkers } from '../../core/plot/raster.ts';
import { ask } from '../../worker/client.ts';
import type { RasterInfo } from '../../worker/fileInfo.ts';
import { ActionMenu } from '../controls/Dropdown.tsx';
import { QueryStatus } from '../controls/Wait.tsx';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkspace } from '../state/workspace.ts';
import { ColourScale } from './ColourScale.tsx';
import { Heatmap } from './Heatmap.tsx';
import './plots.css';
import { savePicture, saveSvg } from './savePicture.ts';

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
  const savePng = (): void => {
    const canvas = section.current?.querySelector('canvas');
    if (canvas && levels) savePicture(canvas, `${title} ${frames[frame] ?? ''}`.trim(), [], { levels, unit });
  };
  const name = useWorkspace(({ files }) => files.find(({ id }) => id === file)?.file.name ?? '');
  const saveVector = (): void =>
    saveSvg(title, name, (sheet, watch) =>
      ask('frameSvg', [sheet, file, raster.id, frame, { ...zoom, levels }], watch),
    );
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
        <ActionMenu
          quiet
          label="Save"
          actions={[
            { label: 'Picture as PNG', run: savePng },
            { label: 'Picture as SVG', run: saveVector },
          ]}
        />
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
            {placedMarkers(markers, scales).map(({ across, up, label }) => (
              <span
                key={label}
                className={placeOfLabel(100 * across)}
                style={{ left: `${100 * across}%`, bottom: `${100 * up}%` }}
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
