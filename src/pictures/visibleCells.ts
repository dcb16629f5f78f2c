import type { Size } from '../core/plot/marks.ts';
import { shareOf, type Span } from '../core/plot/plot.ts';
import type { RasterFrame } from '../core/plot/raster.ts';

interface Run {
  readonly first: number;
  /** How many cells are joined into one, and how many such there are. */
  readonly step: number;
  readonly count: number;
  readonly extent: Span;
}

function runOf(cells: number, extent: Span, shown: Span, pixels: number): Run {
  const [from, to] = shown
    .map((edge) => Math.min(cells, Math.max(0, shareOf(edge, extent) * cells)))
    .sort((a, b) => a - b);
  const [first, length] = [Math.floor(from), Math.ceil(to) - Math.floor(from)];
  const step = Math.max(1, Math.floor(length / pixels));
  const count = Math.ceil(length / step);
  const edgeOf = (cell: number): number => extent[0] + (cell / cells) * (extent[1] - extent[0]);
  return { first, step, count, extent: [edgeOf(first), edgeOf(first + count * step)] };
}

/** The cells in view, fewer than two to a pixel. Joined cells have the mean of those that are not missing. */
export function visibleCells(frame: RasterFrame, view: { x: Span; y: Span }, { width, height }: Size): RasterFrame {
  const [x, y] = [runOf(frame.columns, frame.x, view.x, width), runOf(frame.rows, frame.y, view.y, height)];
  const levels = Float32Array.from({ length: x.count * y.count }, (_, cell) => {
    const [left, bottom] = [x.first + Math.floor(cell / y.count) * x.step, y.first + (cell % y.count) * y.step];
    let [sum, count] = [0, 0];
    for (let column = left; column < Math.min(left + x.step, frame.columns); column++) {
      for (let row = bottom; row < Math.min(bottom + y.step, frame.rows); row++) {
        const level = frame.levels[column * frame.rows + row];
        if (Number.isNaN(level)) continue;
        sum += level;
        count++;
      }
    }
    return sum / count;
  });
  return { columns: x.count, rows: y.count, levels, x: x.extent, y: y.extent };
}
