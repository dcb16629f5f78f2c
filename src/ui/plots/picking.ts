/** Finding the drawn point that the user means. */
import { placer } from '../../core/plot/marks.ts';
import { WILD } from '../../core/plot/plot.ts';
import type { DrawnCurve, Picture } from '../../pictures/picture.ts';
import type { Size } from '../controls/useSize.ts';

export interface Spot {
  readonly curve: DrawnCurve;
  readonly x: number;
  /** Less the curve's origin. */
  readonly y: number;
  readonly row: number;
  readonly invalid: boolean;
  readonly wild: boolean;
  /** Pixels within the axes. */
  readonly left: number;
  readonly top: number;
}

const REACH_PIXELS = 40;

/** Every point in view, from left to right. */
export function spotsOf(picture: Picture, { width, height }: Size): Spot[] {
  const spots: Spot[] = [];
  for (const curve of picture.curves) {
    const place = placer(picture, curve, { left: 0, top: 0, width, height });
    for (const points of [curve.points, curve.invalid]) {
      for (let i = 0; i < points.length; i++) {
        const [left, top] = place(points, i);
        if (left < 0 || left > width || top < 0 || top > height) continue;
        spots.push({
          curve,
          x: points.x[i],
          y: points.y[i],
          row: points.row[i],
          invalid: points === curve.invalid,
          wild: !!(points.flags[i] & WILD),
          left,
          top,
        });
      }
    }
  }
  return spots.sort((a, b) => a.left - b.left);
}

export function nearestSpot(spots: readonly Spot[], left: number, top: number): Spot | undefined {
  let [nearest, least]: [Spot | undefined, number] = [undefined, REACH_PIXELS];
  for (const spot of spots) {
    const distance = Math.hypot(spot.left - left, spot.top - top);
    if (distance < least) [nearest, least] = [spot, distance];
  }
  return nearest;
}
