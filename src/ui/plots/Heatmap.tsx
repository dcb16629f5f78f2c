import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { Box } from '../../core/plot/marks.ts';
import { shareOf } from '../../core/plot/plot.ts';
import type { Raster } from '../../core/plot/raster.ts';
import type { Scales } from '../../core/plot/ticks.ts';
import { useSize } from '../controls/useSize.ts';
import { useSettings } from '../state/settings.ts';
import { themeValue } from '../state/theme.ts';
import { Axes, innerSize } from './Axes.tsx';
import { coloured } from './coloured.ts';
import { besidePoint, textOn } from './Readout.tsx';
import { spanAfterKey } from './zoom.ts';

interface HeatmapProps {
  title: string;
  raster: Raster;
  /** What the raster covers, and what is shown. */
  extent: Pick<Scales, 'x' | 'y'>;
  scales: Scales;
  levels: Span;
  unit?: string;
  onZoom: (x: Span | null, y: Span | null) => void;
  onReset: () => void;
  /** Laid over the picture. */
  children?: ReactNode;
}

function hatch(context: CanvasRenderingContext2D, { left, top, width, height }: Box, scale: number): void {
  const lines = new Path2D();
  for (let x = left - height; x < left + width; x += 7 * scale) {
    lines.moveTo(x, top + height);
    lines.lineTo(x + height, top);
  }
  context.strokeStyle = themeValue('line');
  context.lineWidth = scale;
  context.stroke(lines);
}

const valueAt = (share: number, [least, greatest]: Span): number => least + share * (greatest - least);

/** Values on a grid as colours. Missing ones are hatched. */
export function Heatmap({
  title,
  raster,
  extent,
  scales,
  levels,
  unit = '',
  onZoom,
  onReset,
  children,
}: HeatmapProps): ReactNode {
  const [area, size] = useSize();
  const [pointer, setPointer] = useState<{ left: number; top: number }>();
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const image = useMemo(() => coloured(raster, levels), [raster, levels]);
  const inner = innerSize(size, scales.narrow);

  const paint = (context: CanvasRenderingContext2D, box: Box, scale: number): void => {
    const [left, right] = extent.x.map((x) => box.left + shareOf(x, scales.x) * box.width);
    const [bottom, top] = extent.y.map((y) => box.top + (1 - shareOf(y, scales.y)) * box.height);
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    hatch(context, box, scale);
    // Smoothing keeps a thin line when the picture shrinks, but would blur cells when it grows.
    context.imageSmoothingEnabled = image.width > right - left || image.height > bottom - top;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, left, top, right - left, bottom - top);
    context.restore();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const span = event.ctrlKey || event.metaKey ? undefined : spanAfterKey(event.key, scales.x);
    if (span) onZoom(span, null);
    else if (span === null) onReset();
  };
  const readout = ({ left, top }: { left: number; top: number }): ReactNode => {
    const [x, y] = [valueAt(left / inner.width, scales.x), valueAt(1 - top / inner.height, scales.y)];
    const [column, row] = [
      Math.floor(shareOf(x, extent.x) * raster.columns),
      Math.floor(shareOf(y, extent.y) * raster.rows),
    ];
    if (column < 0 || column >= raster.columns || row < 0 || row >= raster.rows) return null;
    const level = raster.levels[column * raster.rows + row];
    const [middleX, middleY] = [
      valueAt((column + 0.5) / raster.columns, extent.x),
      valueAt((row + 0.5) / raster.rows, extent.y),
    ];
    return (
      <div className="readout" role="tooltip" style={besidePoint(left, top, inner)}>
        <strong>{Number.isNaN(level) ? 'missing' : `${Number(level.toPrecision(4))} ${unit}`}</strong>
        <span>{textOn(scales.xAxis, middleX, 0, dateStyle, 7)}</span>
        <span>{textOn(scales.yAxis, middleY, 0, dateStyle, 7)}</span>
      </div>
    );
  };
  return (
    <div ref={area} className="fill">
      <Axes size={size} scales={scales} content={image} paint={paint} onZoom={onZoom}>
        <div
          className="plot-area"
          role="application"
          aria-label={title}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onDoubleClick={onReset}
          onMouseMove={({ currentTarget, clientX, clientY, buttons }) => {
            const { left, top } = currentTarget.getBoundingClientRect();
            setPointer(buttons ? undefined : { left: clientX - left, top: clientY - top });
          }}
          onMouseLeave={() => setPointer(undefined)}
        >
          {children}
          {pointer && readout(pointer)}
        </div>
      </Axes>
    </div>
  );
}
