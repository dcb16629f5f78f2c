/** The axes of an SVG file, with the ticks that the page would choose. */
import type { Box } from '../../core/plot/marks.ts';
import { type Axis, isClock } from '../../core/plot/plot.ts';
import { axisTicks, type Scales, type Ticks } from '../../core/plot/ticks.ts';
import { type Markup, markup } from '../../export/markup.ts';
import { COLOURS, FONT, HEAD, MARGIN, px, type Sheet, USUAL_SIZE, widthOf } from './sheet.ts';

const TICK = 4;
const LABEL_LINE = 14;
const RIGHT = 38;

/** From the axis down to the end of its title. */
const depthOf = (axis: Axis): number => (isClock(axis) ? 56 : 42);

function titleOf(axis: Axis, { title }: Ticks): string {
  if (!isClock(axis)) return title;
  return axis.yearless ? 'Day of year and time (UTC, year unknown)' : `${axis.label} (UTC)`;
}

/** The area within the axes, which with their labels end at `foot`. `right` is kept free. */
export function boxOf({ size = USUAL_SIZE, dateStyle }: Sheet, scales: Scales, foot: number, right = RIGHT): Box {
  const height = foot - depthOf(scales.xAxis) - HEAD;
  const { labels } = axisTicks(scales, 'y', { ...size, height }, dateStyle);
  const widest = Math.max(20, ...labels.flatMap((label) => label.split('\n')).map((line) => widthOf(line)));
  const left = Math.ceil(MARGIN + 26 + widest);
  return { left, top: HEAD, width: size.width - left - right, height };
}

export function rectOf({ left, top, width, height }: Box): Markup {
  return markup`x="${px(left)}" y="${px(top)}" width="${px(width)}" height="${px(height)}"`;
}

function label(text: string, x: number, y: number): Markup[] {
  return text.split('\n').map((line, n) => markup`<text x="${px(x)}" y="${px(y + n * LABEL_LINE)}">${line}</text>`);
}

/** Reads upwards, in smaller letters where it is longer than its room. */
export function upright(text: string, x: number, { top, height }: Box): Markup {
  const font = Math.min(FONT, px((FONT * (height + 30)) / widthOf(text)));
  return markup`<text transform="translate(${px(x)} ${px(top + height / 2)}) rotate(-90)" text-anchor="middle" font-size="${font}">${text}</text>`;
}

/** The grid lies under the content, which is cut off at the box. */
export function withAxes({ dateStyle }: Sheet, scales: Scales, box: Box, content: Markup, hasGrid = true): Markup {
  const { left, top, width, height } = box;
  const bottom = top + height;
  const [x, y] = (['x', 'y'] as const).map((along) => axisTicks(scales, along, box, dateStyle));
  const across = x.at.map((share) => px(left + share * width));
  const down = y.at.map((share) => px(bottom - share * height));
  const lines = (rise: number, run: number): string =>
    [...across.map((at) => `M${at} ${bottom}v${rise}`), ...down.map((at) => `M${left} ${at}h${run}`)].join('');
  // Where several files are set into one page, their ids must not be mistaken for each other.
  const id = `area-${left}-${width}-${height}`;
  return markup`<clipPath id="${id}"><rect ${rectOf(box)}/></clipPath>
    ${hasGrid && markup`<path class="grid" stroke="${COLOURS['faint-line']}" d="${lines(-height, width)}"/>`}
    <g clip-path="url(#${id})">${content}</g>
    <rect class="frame" ${rectOf(box)} fill="none" stroke="${COLOURS.muted}"/>
    <path class="ticks" stroke="${COLOURS.muted}" d="${lines(TICK, -TICK)}"/>
    <g class="x-labels" text-anchor="middle">${x.labels.map((text, n) => label(text, across[n], bottom + 17))}</g>
    <g class="y-labels" text-anchor="end">${y.labels.map((text, n) => label(text, left - 7, down[n] + 4))}</g>
    <text x="${px(left + width / 2)}" y="${bottom + depthOf(scales.xAxis) - 7}" text-anchor="middle">${titleOf(scales.xAxis, x)}</text>
    ${upright(titleOf(scales.yAxis, y), MARGIN + 9, box)}`;
}
