/** A plot of series as an SVG file. */
import { legendText, marksText, missingText, sharedParts } from '../../core/plot/legend.ts';
import {
  colourName,
  dashesOf,
  LINE_WIDTH,
  type Marks,
  marksOf,
  type Place,
  type Size,
  type Stroke,
} from '../../core/plot/marks.ts';
import { type Markup, markup } from '../../export/markup.ts';
import type { Picture } from '../picture.ts';
import { boxOf, withAxes } from './axes.ts';
import { COLOURS, footOf, LINE, MARGIN, px, type Sheet, shortened, svgOf, USUAL_SIZE, widthOf } from './sheet.ts';

const KEY = 22;
const GAP = 14;
/** Of the picture's height, the most that the legend takes. */
const LEGEND_SHARE = 0.3;

interface Entry {
  readonly text: string;
  readonly key?: (x: number, y: number) => Markup;
}

const at = ([x, y]: Place): string => `${px(x)} ${px(y)}`;

function pathOf(strokes: readonly Stroke[]): string {
  return strokes.map(({ from, to, goesOn }) => `${goesOn ? '' : `M${at(from)}`}L${at(to)}`).join('');
}

function dashes(curve: number): Markup | false {
  return dashesOf(curve).length > 0 && markup` stroke-dasharray="${dashesOf(curve).join(' ')}"`;
}

/** A dot is a line of no length with round ends. */
export function seriesOf({ line, dots, radius, crosses }: Marks, label: string, colour: string, curve = 0): Markup {
  return markup`<g class="series" fill="none" stroke="${colour}" stroke-width="${LINE_WIDTH}" stroke-linecap="round" stroke-linejoin="round">
    <title>${label}</title>
    ${line.length > 0 && markup`<path class="line"${dashes(curve)} d="${pathOf(line)}"/>`}
    ${dots.length > 0 && markup`<path class="dots" stroke-width="${2 * radius}" d="${dots.map((dot) => `M${at(dot)}h0`).join('')}"/>`}
    ${crosses.length > 0 && markup`<path class="invalid" d="${pathOf(crosses)}"/>`}
  </g>`;
}

function entriesOf({ curves }: Picture): Entry[] {
  const shared = sharedParts(curves.filter(({ inView }) => inView).map(({ label }) => label));
  const entries = curves.flatMap((curve, n): Entry[] => {
    const key = (x: number, y: number): Markup =>
      curve.style === 'points'
        ? markup`<circle cx="${x + 8}" cy="${y}" r="3" fill="${COLOURS[colourName(n)]}"/>`
        : markup`<path stroke="${COLOURS[colourName(n)]}" stroke-width="3"${dashes(n)} d="M${x} ${y}h16"/>`;
    return curve.inView ? [{ text: legendText(curve, shared), key }] : [];
  });
  return shared.length > 0 ? [{ text: `All: ${shared.join(' · ')}` }, ...entries] : entries;
}

/** Its entries flow from line to line. Where there is no room for all, it says how many more there are. */
function legendOf(picture: Picture, { width, height }: Size): { lines: number; draw: (top: number) => Markup } {
  const [entries, most] = [entriesOf(picture), Math.max(2, Math.floor((LEGEND_SHARE * height) / LINE))];
  let [x, line] = [MARGIN, 0];
  let placed = entries.map(({ text, key }) => {
    const shown = shortened(text, width - 2 * MARGIN - KEY);
    const length = Math.ceil((key ? KEY : 0) + widthOf(shown));
    if (x > MARGIN && x + length > width - MARGIN) [x, line] = [MARGIN, line + 1];
    x += length + GAP;
    return { text: shown, key, x: x - length - GAP, line };
  });
  if (line >= most) {
    placed = placed.filter((entry) => entry.line < most - 1);
    placed.push({
      text: `and ${entries.length - placed.length} more series`,
      key: undefined,
      x: MARGIN,
      line: most - 1,
    });
  }
  return {
    lines: (placed.at(-1)?.line ?? -1) + 1,
    draw: (top) =>
      markup`<g class="legend">${placed.map(({ text, key, x: left, line: n }) => {
        const y = top + n * LINE + 11;
        return markup`${key?.(left, y - 4)}<text x="${left + (key ? KEY : 0)}" y="${y}">${text}</text>`;
      })}</g>`,
  };
}

/** `pictureIn` gives the picture for an area of this size within the axes. */
export function curvesSvg(sheet: Sheet, pictureIn: (size: Size) => Picture, remarks: readonly string[] = []): string {
  const { size = USUAL_SIZE } = sheet;
  const rough = pictureIn(size);
  const isMarked = rough.curves.some(({ invalid }) => invalid.length > 0);
  const marked = [isMarked && marksText(rough), missingText(rough)].filter(Boolean).join(' · ');
  const notes = [...remarks, marked].filter(Boolean);
  const legend = legendOf(rough, size);
  const foot = footOf(sheet, notes) - legend.lines * LINE;
  const box = boxOf(sheet, rough, foot);
  const picture = pictureIn({ width: box.width, height: box.height });
  const marks = picture.curves.map((curve) => marksOf(picture, curve, box));
  const wild = marks.flatMap((own) => own.wild).map((corners) => `M${corners.map(at).join('L')}z`);
  const content = markup`${picture.curves.map(
    ({ label, points, invalid }, n) =>
      points.length + invalid.length > 0 && seriesOf(marks[n], label, COLOURS[colourName(n)], n),
  )}
    ${wild.length > 0 && markup`<path class="wild" fill="${COLOURS.error}" d="${wild.join('')}"/>`}
    ${picture.blank.y && wild.length === 0 && markup`<text x="${px(box.left + box.width / 2)}" y="${px(box.top + box.height / 2)}" text-anchor="middle">Nothing to plot</text>`}`;
  return svgOf(sheet, notes, markup`${withAxes(sheet, picture, box, content)}${legend.draw(foot)}`);
}
