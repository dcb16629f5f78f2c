/** A map, an image or a spectrogram as an SVG file, with its cells as a PNG inside. */
import { emptyPoints, type Points } from '../../analysis/series.ts';
import { COLOUR_STOPS, levelsOf, pixelsOf } from '../../core/plot/colourMap.ts';
import { type Box, marksOf } from '../../core/plot/marks.ts';
import { type Axis, shareOf, type Span } from '../../core/plot/plot.ts';
import { placedMarkers, type RasterFrame, type RasterPreset } from '../../core/plot/raster.ts';
import { ticksOf } from '../../core/plot/ticks.ts';
import { counted } from '../../core/wording.ts';
import { type Markup, markup } from '../../export/markup.ts';
import { visibleCells } from '../visibleCells.ts';
import { boxOf, rectOf, upright, withAxes } from './axes.ts';
import { seriesOf } from './curvesSvg.ts';
import { pngUrl } from './png.ts';
import { COLOURS, footOf, px, type Sheet, svgOf, widthOf } from './sheet.ts';

/** What the user chose. Without them, all is shown on the raster's own colour scale. */
export interface RasterView {
  readonly x?: Span;
  readonly y?: Span;
  readonly levels?: Span;
}

export interface RasterLook extends Pick<RasterPreset, 'x' | 'y' | 'unit' | 'levels' | 'markers'> {
  /** What the colours stand for. */
  readonly label?: string;
  /** Why a cell has no value, where cells are not the file's own. */
  readonly hatched?: string;
  /** Drawn over the cells. */
  readonly track?: Points;
  readonly remarks?: readonly string[];
}

const BAR = { gap: 14, width: 14 };
const TRACK_COLOUR = '#ff3b5c';

function colourBar(axis: Axis, levels: Span, height: number): { room: number; draw: (beside: Box) => Markup } {
  const span: Span = levels[1] > levels[0] ? levels : [levels[0], levels[0] + 1];
  const { at, labels, title } = ticksOf(axis, span, 0, height / 60, 'calendar');
  const room = Math.ceil(BAR.gap + BAR.width + 7 + Math.max(0, ...labels.map((text) => widthOf(text))) + 32);
  const draw = (beside: Box): Markup => {
    const bar = { ...beside, left: beside.left + beside.width + BAR.gap, width: BAR.width };
    const down = at.map((level) => px(bar.top + (1 - shareOf(level, span)) * bar.height));
    return markup`<linearGradient id="colour-scale" x1="0" y1="1" x2="0" y2="0">
        ${COLOUR_STOPS.map((colour, n) => markup`<stop offset="${n / (COLOUR_STOPS.length - 1)}" stop-color="${colour}"/>`)}
      </linearGradient>
      <rect ${rectOf(bar)} fill="url(#colour-scale)" stroke="${COLOURS.muted}"/>
      <path stroke="${COLOURS.muted}" d="${down.map((y) => `M${bar.left + BAR.width} ${y}h4`).join('')}"/>
      <g class="levels">${labels.map((text, n) => markup`<text x="${bar.left + BAR.width + 7}" y="${px(down[n] + 4)}">${text}</text>`)}</g>
      ${upright(title.trim().replace(/^\((.*)\)$/, '$1'), bar.left - BAR.gap + room - 15, bar)}`;
  };
  return { room, draw };
}

function imageOf(cells: RasterFrame, view: { x: Span; y: Span }, levels: Span, box: Box): Markup {
  const [left, right] = cells.x.map((x) => box.left + shareOf(x, view.x) * box.width);
  const [bottom, top] = cells.y.map((y) => box.top + (1 - shareOf(y, view.y)) * box.height);
  const place = { left, top, width: right - left, height: bottom - top };
  // Smoothing keeps a thin line when the picture shrinks, but would blur cells when it grows.
  const isSharp = cells.columns <= place.width && cells.rows <= place.height;
  const sharp = isSharp && markup` image-rendering="optimizeSpeed" style="image-rendering:pixelated"`;
  return markup`<image ${rectOf(place)} preserveAspectRatio="none"${sharp} xlink:href="${pngUrl(pixelsOf(cells, levels))}"/>`;
}

function hatchOf(box: Box): Markup {
  return markup`<pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path stroke="${COLOURS.muted}" stroke-opacity="0.5" d="M2 0v5"/>
    </pattern>
    <rect ${rectOf(box)} fill="url(#hatch)"/>`;
}

function markersOf({ markers = [] }: RasterLook, view: { x: Span; y: Span }, box: Box): Markup[] {
  return placedMarkers(markers, view).map(({ across, up, label }) => {
    const [x, y] = [px(box.left + across * box.width), px(box.top + (1 - up) * box.height)];
    const isBefore = x + 10 + widthOf(label) > box.left + box.width;
    const place = markup`x="${px(x + (isBefore ? -8 : 8))}" y="${px(y + 4)}" text-anchor="${isBefore ? 'end' : 'start'}"`;
    return markup`<circle cx="${x}" cy="${y}" r="3.5" fill="#fff" stroke="#000"/>
      <text ${place} fill="#fff" stroke="#000" stroke-opacity="0.6" stroke-width="2" stroke-linejoin="round" paint-order="stroke">${label}</text>`;
  });
}

export function rasterSvg(sheet: Sheet, look: RasterLook, frame: RasterFrame, chosen: RasterView = {}): string {
  const { x = frame.x, y = frame.y, levels = look.levels ?? levelsOf(frame) } = chosen;
  const scales = { xAxis: look.x, yAxis: look.y, x, y, xOrigin: 0, origin: 0 };
  const missing = frame.levels.reduce((count, level) => count + Number(Number.isNaN(level)), 0);
  const notes = [
    ...(look.remarks ?? []),
    missing > 0 ? `Hatched: ${look.hatched ?? counted(missing, 'fill or missing value')}` : '',
  ].filter(Boolean);
  const foot = footOf(sheet, notes);
  const bar = colourBar({ label: look.label ?? '', unit: look.unit }, levels, foot);
  const box = boxOf(sheet, scales, foot, bar.room);
  const cells = visibleCells(frame, scales, box);
  const track =
    look.track && marksOf(scales, { style: 'segments', origin: 0, points: look.track, invalid: emptyPoints(0) }, box);
  const content = markup`${hatchOf(box)}
    ${cells.levels.length > 0 && imageOf(cells, scales, levels, box)}
    ${track && seriesOf({ ...track, radius: 1 }, 'The carrier’s track', TRACK_COLOUR)}
    ${markersOf(look, scales, box)}`;
  return svgOf(sheet, notes, markup`${withAxes(sheet, scales, box, content, false)}${bar.draw(box)}`);
}

/** One frame of a file's raster, under the frame's name. */
export function rasterFrameSvg(
  sheet: Sheet,
  preset: RasterPreset,
  frame: number,
  cells: RasterFrame,
  view: RasterView,
): string {
  const subject = [sheet.subject, preset.frames.at(frame)].filter(Boolean).join(' · ');
  return rasterSvg({ ...sheet, subject }, preset, cells, view);
}
