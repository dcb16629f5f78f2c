import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Span } from '../../analysis/seriesSet.ts';
import { isClock } from '../../core/plot/plot.ts';
import type { Size } from '../controls/useSize.ts';
import { useSettings } from '../state/settings.ts';
import { themeValue, useTheme } from '../state/theme.ts';
import type { Box } from '../../core/plot/marks.ts';
import { axisTicks, type Scales, type Ticks } from '../../core/plot/ticks.ts';

interface AxesProps {
  size: Size;
  scales: Scales;
  content?: object;
  /** Draws within the axes, whenever `scales` or `content` is another object. */
  paint: (context: CanvasRenderingContext2D, box: Box, scale: number) => void;
  /** A dragged span; null for an axis that the drag did not run along. */
  onZoom: (x: Span | null, y: Span | null) => void;
  /** Laid over the area within the axes. */
  children?: ReactNode;
}

/** Fixed, so that stacked plots line up. */
const MARGINS = { left: 100, right: 38, top: 16, bottom: 42 };
const TITLE_INSET = 12;
/** A shorter move is a click. */
export const DRAG_PIXELS = 6;

function marginsOf(narrow = false): typeof MARGINS {
  return narrow ? { ...MARGINS, left: 80, right: 30 } : MARGINS;
}

export function innerSize({ width, height }: Size, narrow?: boolean): Size {
  const { left, right, top, bottom } = marginsOf(narrow);
  return { width: width - left - right, height: height - top - bottom };
}

function axisOptions(ticks: () => Ticks, size: number): UPlot.Axis {
  return {
    size,
    gap: 3,
    lineGap: 1.25,
    font: `11px ${themeValue('sans')}`,
    stroke: () => themeValue('muted'),
    grid: { width: 1, stroke: () => themeValue('faint-line') },
    ticks: { width: 1, size: 4, stroke: () => themeValue('line') },
    // The ticks are chosen here, so no spacing may make the library drop an axis.
    space: 1,
    incrs: (_plot, _axis, least, greatest) => [greatest - least],
    splits: () => ticks().at,
    values: () => ticks().labels,
  };
}

function paintTitles({ ctx: context, bbox, height }: UPlot, x: Ticks, y: Ticks, { xAxis, yAxis }: Scales): void {
  const [scale, isTime] = [devicePixelRatio, isClock(xAxis)];
  context.save();
  context.font = `${11.5 * scale}px ${themeValue('sans')}`;
  context.fillStyle = themeValue('ink');
  context.textBaseline = 'middle';
  context.textAlign = 'center';
  context.fillText(x.title, isTime ? 22 * scale : bbox.left + bbox.width / 2, (height - (isTime ? 26 : 11)) * scale);
  // A title longer than its axis is written above it, and only the unit stays beside it.
  const fits = context.measureText(y.title).width <= bbox.height + bbox.top;
  context.textAlign = 'left';
  if (!fits) context.fillText(y.title, bbox.left, bbox.top / 2, bbox.width);
  context.textAlign = 'center';
  context.rotate(-Math.PI / 2);
  context.fillText(
    fits ? y.title : (yAxis.unit ?? ''),
    -bbox.top - bbox.height / 2,
    TITLE_INSET * scale,
    bbox.height + bbox.top,
  );
  context.restore();
}

/** Axes, a grid and drag-to-zoom around whatever is painted. The library sees both axes as 0 to 1. */
export function Axes({ size, scales, content, paint, onZoom, children }: AxesProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [plot, setPlot] = useState<UPlot>();
  const { narrow } = scales;
  const theme = useTheme();
  const dateStyle = useSettings((settings) => settings.dateStyle);

  const ticksAlong = useEffectEvent((along: 'x' | 'y') => axisTicks(scales, along, innerSize(size, narrow), dateStyle));
  const onDraw = useEffectEvent((drawn: UPlot) => {
    paint(drawn.ctx, drawn.bbox, devicePixelRatio);
    paintTitles(drawn, ticksAlong('x'), ticksAlong('y'), scales);
  });
  const onSelect = useEffectEvent((dragged: UPlot) => {
    const { left, top, width, height } = dragged.select;
    const inner = innerSize(size, narrow);
    const part = ([least, greatest]: Span, from: number, share: number): Span | null =>
      share > 0.995 ? null : [least + from * (greatest - least), least + (from + share) * (greatest - least)];
    if (width > 0 && height > 0) {
      const x = part(scales.x, left / inner.width, width / inner.width);
      onZoom(x, part(scales.y, 1 - (top + height) / inner.height, height / inner.height));
    }
    dragged.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  });

  useEffect(() => {
    const margins = marginsOf(narrow);
    const unit = { time: false, range: (): [number, number] => [0, 1] };
    const made = new UPlot(
      {
        width: 200,
        height: 200,
        padding: [margins.top, margins.right, 0, 0],
        legend: { show: false },
        scales: { x: unit, y: unit },
        series: [{}, { paths: () => null, points: { show: false } }],
        axes: [axisOptions(() => ticksAlong('x'), margins.bottom), axisOptions(() => ticksAlong('y'), margins.left)],
        cursor: {
          x: false,
          y: false,
          points: { show: false },
          // By default a drag counts only on the library's own layer, which the children cover.
          bind: {
            mousedown: (_plot, _target, start) => (event) => (event.button === 0 ? start(event) : null),
            mousemove: (_plot, _target, move) => move,
          },
          drag: { x: true, y: true, uni: 24, dist: DRAG_PIXELS, setScale: false },
        },
        hooks: {
          drawClear: [
            ({ ctx: context }) => {
              context.save();
              context.fillStyle = themeValue('ground');
              context.fillRect(0, 0, context.canvas.width, context.canvas.height);
              context.restore();
            },
          ],
          draw: [(drawn) => onDraw(drawn)],
          setSelect: [(dragged) => onSelect(dragged)],
        },
      },
      [
        [0, 1],
        [0, 1],
      ],
      host.current ?? undefined,
    );
    setPlot(made);
    return () => made.destroy();
  }, [narrow]);

  useEffect(() => {
    if (size.width > 0) plot?.setSize(size);
  }, [plot, size, scales, content, theme, dateStyle]);

  return (
    <div ref={host} className="axes">
      {plot && createPortal(children, plot.over)}
    </div>
  );
}
