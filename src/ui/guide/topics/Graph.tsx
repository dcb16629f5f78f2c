import type { ReactNode } from 'react';
import { numberText } from './Figure.tsx';

/** The axes fill a picture of this height. */
export const GRAPH_HEIGHT = 210;
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 540, 28, 172];
const CURVE_POINTS = 480;

type Scale = (value: number) => number;

/** Each axis runs from its first tick to its last. */
interface Axis {
  readonly title: string;
  readonly ticks: readonly number[];
}

interface Graph {
  readonly x: Scale;
  readonly y: Scale;
  readonly axes: ReactNode;
  /** A path's data. It has a gap where the function is NaN. */
  readonly curve: (valueAt: Scale) => string;
}

function scaleOf({ ticks }: Axis, from: number, to: number): Scale {
  return (value) => from + ((to - from) * (value - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]);
}

export function graphOf(across: Axis, up: Axis): Graph {
  const [x, y] = [scaleOf(across, LEFT, RIGHT), scaleOf(up, BOTTOM, TOP)];
  const [first, last] = [across.ticks[0], across.ticks[across.ticks.length - 1]];
  const curve = (valueAt: Scale): string =>
    Array.from({ length: CURVE_POINTS + 1 }, (_, index) => first + ((last - first) * index) / CURVE_POINTS)
      .map((at) => [x(at), y(valueAt(at))])
      .map((point, index, points) => {
        if (Number.isNaN(point[1])) return '';
        return `${index === 0 || Number.isNaN(points[index - 1][1]) ? 'M' : 'L'}${point.join(' ')}`;
      })
      .join('');
  const axes = (
    <g className="axes">
      {up.ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${LEFT} ${y(tick)}H${RIGHT}`} />
          <text x={LEFT - 6} y={y(tick) + 4} textAnchor="end">
            {numberText(tick)}
          </text>
        </g>
      ))}
      {across.ticks.map((tick) => (
        <text key={tick} x={x(tick)} y={BOTTOM + 16} textAnchor="middle">
          {numberText(tick)}
        </text>
      ))}
      <text x={8} y={15}>
        {up.title}
      </text>
      <text x={(LEFT + RIGHT) / 2} y={BOTTOM + 33} textAnchor="middle">
        {across.title}
      </text>
    </g>
  );
  return { x, y, axes, curve };
}

/** Names a graph's first and second curves, in their colours. */
export function Key({ first, second }: { first: string; second: string }): ReactNode {
  return (
    <text x={RIGHT} y={15} textAnchor="end">
      <tspan className="first">━ </tspan>
      {first}
      <tspan className="second" dx={12}>
        ━{' '}
      </tspan>
      {second}
    </text>
  );
}
