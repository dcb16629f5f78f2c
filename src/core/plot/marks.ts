/** Where a curve's lines, dots and marks lie, in pixels. The page paints them, and an SVG file lists them. */
import { type SeriesStyle, type Span, WILD } from './plot.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

export type Place = readonly [x: number, y: number];

/** A point without flags is joined to the one before it. */
interface Points {
  readonly length: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly flags: Uint8Array;
}

interface View {
  readonly x: Span;
  /** Less `origin`. */
  readonly y: Span;
  readonly origin: number;
}

interface Curve {
  readonly style: SeriesStyle;
  readonly origin: number;
  readonly points: Points;
  readonly invalid: Points;
}

export interface Stroke {
  readonly from: Place;
  readonly to: Place;
  /** It starts where the one before it ends. */
  readonly goesOn: boolean;
}

export interface Marks {
  readonly line: readonly Stroke[];
  readonly dots: readonly Place[];
  readonly radius: number;
  /** Over the invalid points. */
  readonly crosses: readonly Stroke[];
  /** The corners of each wild point's shape. */
  readonly wild: readonly (readonly Place[])[];
}

export const LINE_WIDTH = 1.4;
const COLOURS = 8;
/** Once the colours are used up, they come again with dashes. */
const DASHES = [[], [6, 3], [2, 3]];
/** Points get dots of their own where they are this many pixels apart on average. */
const DOT_SPACING = 6;
/** How far inside the edge a wild point is drawn that lies beyond it. */
const EDGE_PIXELS = 5;

export function colourName(curve: number): string {
  return `series-${curve % COLOURS}`;
}

export function dashesOf(curve: number): number[] {
  return DASHES[Math.floor(curve / COLOURS) % DASHES.length];
}

export function placer(
  view: View,
  curve: Pick<Curve, 'origin'>,
  box: Box,
  scale = 1,
): (points: Points, i: number) => Place {
  const inset = EDGE_PIXELS * scale;
  const { x, y, origin } = view;
  const [perX, perY] = [box.width / (x[1] - x[0]), box.height / (y[1] - y[0])];
  const bottom = y[0] + (origin - curve.origin);
  return (points, i) => {
    const up = (points.y[i] - bottom) * perY;
    const isBeyond = points.flags[i] & WILD && (up < 0 || up > box.height);
    const shown = isBeyond ? (up < 0 ? inset : box.height - inset) : up;
    return [box.left + (points.x[i] - x[0]) * perX, box.top + box.height - shown];
  };
}

/** The part of a line that lies near the box, since a line whose end is very far outside is drawn in the wrong place. */
function partNear(from: Place, to: Place, { left, top, width, height }: Box): [Place, Place] | undefined {
  const ends: [Place, Place] = [from, to];
  const edges = [
    [0, left - width, -1],
    [0, left + 2 * width, 1],
    [1, top - height, -1],
    [1, top + 2 * height, 1],
  ];
  for (const [along, edge, side] of edges) {
    const [a, b] = ends;
    const [isFirstOut, isLastOut] = [(a[along] - edge) * side > 0, (b[along] - edge) * side > 0];
    if (isFirstOut && isLastOut) return undefined;
    if (!isFirstOut && !isLastOut) continue;
    const [inner, outer] = isFirstOut ? [b, a] : [a, b];
    const share = (edge - inner[along]) / (outer[along] - inner[along]);
    ends[isFirstOut ? 0 : 1] = [inner[0] + share * (outer[0] - inner[0]), inner[1] + share * (outer[1] - inner[1])];
  }
  return ends;
}

function lineThrough(places: readonly Place[], { flags }: Points, box: Box): Stroke[] {
  const line: Stroke[] = [];
  for (let i = 1; i < places.length; i++) {
    const part = flags[i] === 0 && partNear(places[i - 1], places[i], box);
    if (part) line.push({ from: part[0], to: part[1], goesOn: line.at(-1)?.to === part[0] });
  }
  return line;
}

function crossAt([x, y]: Place, size: number): Stroke[] {
  return [-size, size].map((rise) => ({ from: [x - size, y - rise], to: [x + size, y + rise], goesOn: false }));
}

/** A diamond, of which only the half that points away is left where the point lies beyond the edge. */
function wildShape([x, y]: Place, side: number, size: number): Place[] {
  const base = y - side * size;
  const half: Place[] = [
    [x - size, base],
    [x, y + (side || -1) * size],
    [x + size, base],
  ];
  return side === 0 ? [...half, [x, y + size]] : half;
}

/** `scale` of the box's pixels make one of the page's. */
export function marksOf(view: View, curve: Curve, box: Box, scale = 1): Marks {
  const { points, invalid, style } = curve;
  const { flags } = points;
  const place = placer(view, curve, box, scale);
  const [places, marked] = [points, invalid].map((own) => Array.from({ length: own.length }, (_, i) => place(own, i)));
  const steps = places.flatMap(([x], i) => (i > 0 && flags[i] === 0 ? [Math.abs(x - places[i - 1][0])] : []));
  const isSparse = steps.filter((step) => step > DOT_SPACING * scale).length > steps.length / 2;
  const isAlone = (i: number): boolean => flags[i] !== 0 && (i + 1 === points.length || flags[i + 1] !== 0);
  const sideOf = (i: number): number => {
    const value = invalid.y[i] + (curve.origin - view.origin);
    return value > view.y[1] ? -1 : value < view.y[0] ? 1 : 0;
  };
  return {
    line: lineThrough(places, points, box),
    dots: places.filter((own, i) => (isSparse || isAlone(i)) && partNear(own, own, box)),
    radius: (style === 'points' && points.length > 2000 ? 1.1 : 1.9) * scale,
    crosses: marked.flatMap((own, i) => (invalid.flags[i] & WILD ? [] : crossAt(own, 3 * scale))),
    wild: marked.flatMap((own, i) => (invalid.flags[i] & WILD ? [wildShape(own, sideOf(i), 4 * scale)] : [])),
  };
}
