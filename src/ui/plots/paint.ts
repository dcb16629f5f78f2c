/** Draws a picture's curves inside the axes. */
import type { Points } from '../../analysis/series.ts';
import { WILD } from '../../core/plot/plot.ts';
import type { DrawnCurve, Picture } from '../../pictures/picture.ts';
import { themeValue } from '../state/theme.ts';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const COLOURS = 8;
/** Once the colours are used up, they come again with dashes. */
const DASHES = [[], [6, 3], [2, 3]];
/** Points get dots of their own where they are this many pixels apart on average. */
const DOT_SPACING = 6;
const SHAPES_IN_PATH = 8;

/** How far inside the edge a wild point is drawn that lies beyond it. */
const EDGE_PIXELS = 5;

type Spot = [number, number];

export function colourName(curve: number): string {
  return `series-${curve % COLOURS}`;
}

export function dashesOf(curve: number): number[] {
  return DASHES[Math.floor(curve / COLOURS) % DASHES.length];
}

export function placer(picture: Picture, curve: DrawnCurve, box: Box, scale = 1): (points: Points, i: number) => Spot {
  const inset = EDGE_PIXELS * scale;
  const { x, y, origin } = picture;
  const [perX, perY] = [box.width / (x[1] - x[0]), box.height / (y[1] - y[0])];
  const bottom = y[0] + (origin - curve.origin);
  return (points, i) => {
    const up = (points.y[i] - bottom) * perY;
    const isBeyond = points.flags[i] & WILD && (up < 0 || up > box.height);
    const shown = isBeyond ? (up < 0 ? inset : box.height - inset) : up;
    return [box.left + (points.x[i] - x[0]) * perX, box.top + box.height - shown];
  };
}

/** A canvas misplaces a line whose end is very far outside it, so such an end is drawn in along the line. */
function drawnIn([x, y]: number[], [towardsX, towardsY]: number[], box: Box): [number, number] {
  const edge = Math.min(Math.max(x, box.left - box.width), box.left + 2 * box.width);
  return edge === x || towardsX === x ? [x, y] : [edge, y + ((towardsY - y) * (edge - x)) / (towardsX - x)];
}

/** Draws shapes a few at a time: a software canvas takes several times longer over one long path that crosses itself. */
function inShortPaths<T>(
  shapes: readonly T[],
  add: (path: Path2D, shape: T, isFirst: boolean) => void,
  draw: (path: Path2D) => void,
): void {
  for (let from = 0; from < shapes.length; from += SHAPES_IN_PATH) {
    const path = new Path2D();
    shapes.slice(from, from + SHAPES_IN_PATH).forEach((shape, n) => add(path, shape, n === 0));
    draw(path);
  }
}

function paintLine(context: CanvasRenderingContext2D, spots: readonly Spot[], { flags }: Points, box: Box): void {
  const ends = spots.flatMap((_, i) => (flags[i] === 0 ? [i] : []));
  let [length, lengthDrawn] = [0, 0];
  inShortPaths(
    ends,
    (path, i, isFirst) => {
      const [from, to] = [drawnIn(spots[i - 1], spots[i], box), drawnIn(spots[i], spots[i - 1], box)];
      if (isFirst || flags[i - 1] !== 0) path.moveTo(...from);
      path.lineTo(...to);
      length += Math.hypot(to[0] - from[0], to[1] - from[1]);
    },
    (path) => {
      // The dashes go on where the last path left them.
      context.lineDashOffset = lengthDrawn;
      context.stroke(path);
      lengthDrawn = length;
    },
  );
}

function paintCurve(
  context: CanvasRenderingContext2D,
  picture: Picture,
  curve: DrawnCurve,
  box: Box,
  scale: number,
): void {
  const { points, invalid, style } = curve;
  const { flags } = points;
  const place = placer(picture, curve, box, scale);
  const spotsOf = (own: Points): Spot[] => Array.from({ length: own.length }, (_, i) => place(own, i));
  const spots = spotsOf(points);
  paintLine(context, spots, points, box);

  const steps = spots.flatMap(([x], i) => (flags[i] === 0 ? [Math.abs(x - spots[i - 1][0])] : []));
  const isSparse = steps.filter((step) => step > DOT_SPACING * scale).length > steps.length / 2;
  const radius = (style === 'points' && points.length > 2000 ? 1.1 : 1.9) * scale;
  inShortPaths(
    spots.filter((_, i) => isSparse || (flags[i] !== 0 && (i + 1 === points.length || flags[i + 1] !== 0))),
    (path, [x, y]) => {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    },
    (path) => context.fill(path),
  );

  context.setLineDash([]);
  inShortPaths(
    spotsOf(invalid).filter((_, i) => !(invalid.flags[i] & WILD)),
    (path, [x, y]) => {
      for (const slope of [-1, 1]) {
        path.moveTo(x - 3 * scale, y - 3 * scale * slope);
        path.lineTo(x + 3 * scale, y + 3 * scale * slope);
      }
    },
    (path) => context.stroke(path),
  );
}

/** A diamond, of which only the half that points away is drawn where the point lies beyond the edge. */
function paintWild(
  context: CanvasRenderingContext2D,
  picture: Picture,
  curve: DrawnCurve,
  box: Box,
  scale: number,
): void {
  const { invalid } = curve;
  const place = placer(picture, curve, box, scale);
  const [size, path] = [4 * scale, new Path2D()];
  for (let i = 0; i < invalid.length; i++) {
    if (!(invalid.flags[i] & WILD)) continue;
    const [x, y] = place(invalid, i);
    const value = invalid.y[i] + (curve.origin - picture.origin);
    const side = value > picture.y[1] ? -1 : value < picture.y[0] ? 1 : 0;
    const base = y - side * size;
    path.moveTo(x - size, base);
    path.lineTo(x, side === 0 ? y - size : y + side * size);
    path.lineTo(x + size, base);
    if (side === 0) path.lineTo(x, y + size);
    path.closePath();
  }
  context.fillStyle = themeValue('error');
  context.fill(path);
}

/** `box` is in the canvas's pixels, of which `scale` make one of the page's. */
export function paintCurves(context: CanvasRenderingContext2D, picture: Picture, box: Box, scale: number): void {
  context.save();
  context.beginPath();
  context.rect(box.left, box.top, box.width, box.height);
  context.clip();
  context.lineWidth = 1.4 * scale;
  context.lineJoin = context.lineCap = 'round';
  picture.curves.forEach((curve, n) => {
    context.strokeStyle = context.fillStyle = themeValue(colourName(n));
    context.setLineDash(dashesOf(n).map((length) => length * scale));
    paintCurve(context, picture, curve, box, scale);
  });
  for (const curve of picture.curves) paintWild(context, picture, curve, box, scale);
  context.restore();
}
