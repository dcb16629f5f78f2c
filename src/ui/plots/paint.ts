/** Draws a picture's curves inside the axes. */
import type { Points } from '../../analysis/series.ts';
import type { DrawnCurve, Picture } from '../../worker/plots.ts';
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

export function colourName(curve: number): string {
  return `series-${curve % COLOURS}`;
}

export function dashesOf(curve: number): number[] {
  return DASHES[Math.floor(curve / COLOURS) % DASHES.length];
}

export function placer(picture: Picture, curve: DrawnCurve, box: Box): (points: Points, i: number) => [number, number] {
  const { x, y, origin } = picture;
  const [perX, perY] = [box.width / (x[1] - x[0]), box.height / (y[1] - y[0])];
  const bottom = y[0] + (origin - curve.origin);
  return (points, i) => [box.left + (points.x[i] - x[0]) * perX, box.top + box.height - (points.y[i] - bottom) * perY];
}

/** A canvas misplaces a line whose end is very far outside it, so such an end is drawn in along the line. */
function drawnIn([x, y]: number[], [towardsX, towardsY]: number[], box: Box): [number, number] {
  const edge = Math.min(Math.max(x, box.left - box.width), box.left + 2 * box.width);
  return edge === x || towardsX === x ? [x, y] : [edge, y + ((towardsY - y) * (edge - x)) / (towardsX - x)];
}

function paintCurve(
  context: CanvasRenderingContext2D,
  picture: Picture,
  curve: DrawnCurve,
  box: Box,
  scale: number,
): void {
  const { points, invalid, style } = curve;
  const place = placer(picture, curve, box);
  const [line, dots, crosses] = [new Path2D(), new Path2D(), new Path2D()];
  const spots = Array.from({ length: points.length }, (_, i) => place(points, i));
  const steps = spots.flatMap(([x], i) => (points.flags[i] === 0 ? [Math.abs(x - spots[i - 1][0])] : []));
  const isSparse = steps.filter((step) => step > DOT_SPACING * scale).length > steps.length / 2;
  const radius = (style === 'points' && points.length > 2000 ? 1.1 : 1.9) * scale;
  spots.forEach((spot, i) => {
    const isJoined = points.flags[i] === 0;
    if (isJoined && points.flags[i - 1] !== 0) line.moveTo(...drawnIn(spots[i - 1], spot, box));
    if (isJoined) line.lineTo(...drawnIn(spot, spots[i - 1], box));
    if (isSparse || (!isJoined && (i + 1 === points.length || points.flags[i + 1] !== 0))) {
      dots.moveTo(spot[0] + radius, spot[1]);
      dots.arc(spot[0], spot[1], radius, 0, 2 * Math.PI);
    }
  });
  for (let i = 0; i < invalid.length; i++) {
    const [x, y] = place(invalid, i);
    for (const slope of [-1, 1]) {
      crosses.moveTo(x - 3 * scale, y - 3 * scale * slope);
      crosses.lineTo(x + 3 * scale, y + 3 * scale * slope);
    }
  }
  context.stroke(line);
  context.fill(dots);
  context.setLineDash([]);
  context.stroke(crosses);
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
  context.restore();
}
