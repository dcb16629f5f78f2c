/** Which station had which data when, as an SVG file. */
import { type CoverageLane, extentOfLanes, kindsOf, mergedSpans } from '../../core/plot/coverage.ts';
import { colourName } from '../../core/plot/marks.ts';
import { shareOf, type Span, TIME_AXIS } from '../../core/plot/plot.ts';
import { markup } from '../../export/markup.ts';
import { boxOf, rectOf, withAxes } from './axes.ts';
import { COLOURS, FONT, footOf, MARGIN, px, type Sheet, shortened, svgOf, USUAL_SIZE, widthOf } from './sheet.ts';

const LEAST_WIDTH = 2;

/** There must be a lane. */
export function coverageSvg(sheet: Sheet, lanes: readonly CoverageLane[], span?: Span): string {
  const x = span ?? extentOfLanes(lanes).whole;
  const blank = { x: false, y: true };
  const scales = { xAxis: TIME_AXIS, yAxis: { label: '' }, x, y: [0, 1], xOrigin: 0, origin: 0, blank } as const;
  const wide = boxOf(sheet, scales, footOf(sheet, []));
  const pitch = wide.height / lanes.length;
  const font = Math.min(FONT, px(pitch));
  const names = lanes.map(({ station, kind }) =>
    shortened(`${station} · ${kind}`, 0.4 * (sheet.size ?? USUAL_SIZE).width, font),
  );
  const left = Math.ceil(MARGIN + 7 + Math.max(...names.map((name) => widthOf(name, font))));
  const box = { ...wide, left, width: wide.left + wide.width - left };
  const [kinds, height] = [kindsOf(lanes), Math.min(18, 0.6 * pitch)];
  const middleOf = (lane: number): number => box.top + (lane + 0.5) * pitch;
  const bars = lanes.map(({ kind, spans }, n) => {
    const shown = mergedSpans(spans, (x[1] - x[0]) / box.width).filter(
      ([start, stop]) => stop >= x[0] && start <= x[1],
    );
    const rects = shown.map((own) => {
      const [from, to] = own.map((stamp) => left + Math.min(1, Math.max(0, shareOf(stamp, x))) * box.width);
      return markup`<rect ${rectOf({ left: from, top: middleOf(n) - height / 2, width: Math.max(LEAST_WIDTH, to - from), height })}/>`;
    });
    return markup`<g class="lane" fill="${COLOURS[colourName(kinds.indexOf(kind))]}">${rects}</g>`;
  });
  const labels = names.map((name, n) => markup`<text x="${left - 7}" y="${px(middleOf(n) + font / 3)}">${name}</text>`);
  return svgOf(
    sheet,
    [],
    markup`${withAxes(sheet, scales, box, markup`${bars}`)}<g text-anchor="end" font-size="${font}">${labels}</g>`,
  );
}
