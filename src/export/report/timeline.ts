/** Coverage by station and kind of data, with its gaps and overlaps. */
import type { DeliveryLane } from '../../archive/model.ts';
import { Instant } from '../../core/time/instant.ts';
import { duration, grouped } from '../../core/wording.ts';
import { type Markup, markup } from '../markup.ts';

type Span = readonly [start: number, stop: number];

/** Data further apart than this get a time axis each, or a pass would be too thin to see. */
const PAUSE_SECONDS = 30 * 86400;
const MAX_PERIODS = 24;
/** A lane with a longer span, such as a seasonal model's, would join all periods into one. It is shown apart. */
const LASTING_SECONDS = 180 * 86400;

function periodsOf(lanes: readonly DeliveryLane[]): Span[] {
  const spans = lanes.flatMap((lane) => lane.spans).sort((a, b) => a[0] - b[0]);
  for (let pause = PAUSE_SECONDS; ; pause *= 2) {
    const periods: [number, number][] = [];
    for (const [start, stop] of spans) {
      const last = periods.at(-1);
      if (last && start - last[1] <= pause) last[1] = Math.max(last[1], stop);
      else periods.push([start, stop]);
    }
    if (periods.length <= MAX_PERIODS) return periods;
  }
}

function timeText(stamp: number): string {
  const instant = Instant.ofStamp(stamp, 0);
  return `${instant.dateText('calendar')} ${instant.clockText()}`;
}

function total(spans: readonly Span[]): string {
  const seconds = spans.reduce((sum, [start, stop]) => sum + stop - start, 0);
  return spans.length > 0 ? `${grouped(spans.length)} (${duration(seconds)})` : '–';
}

function laneRow(lane: DeliveryLane, [from, to]: Span): Markup | false {
  const within = ([start, stop]: Span): boolean => stop >= from && start <= to;
  const [spans, overlaps] = [lane.spans.filter(within), lane.overlaps.filter(within)];
  const gaps = spans.slice(1).map(([start], n): Span => [spans[n][1], start]);
  const percent = (seconds: number): number => Number(((100 * seconds) / (to - from || 1)).toFixed(2));
  const bars = (kind: string, all: readonly Span[]): Markup[] =>
    all.map(
      ([start, stop]) =>
        markup`<i class="${kind}" style="left:${percent(start - from)}%;width:${percent(stop - start)}%" title="${kind}: ${timeText(start)} to ${timeText(stop)}"></i>`,
    );
  return (
    spans.length > 0 &&
    markup`<tr><td>${lane.station} <span class="muted">${lane.kind}</span></td>
      <td><div class="lane">${bars('gap', gaps)}${bars('data', spans)}${bars('overlap', overlaps)}</div></td>
      <td class="number">${total(gaps)}</td><td class="number">${total(overlaps)}</td></tr>`
  );
}

function periodTables(lanes: readonly DeliveryLane[]): Markup[] {
  return periodsOf(lanes).map(
    ([from, to]) => markup`<table class="timeline"><thead><tr><th>Station and data</th>
      <th><div class="axis"><span>${timeText(from)}</span><span class="muted">${duration(to - from)}</span>
      <span>${timeText(to)}</span></div></th><th class="number">Gaps</th><th class="number">Overlaps</th></tr></thead>
      ${lanes.map((lane) => laneRow(lane, [from, to]))}</table>`,
  );
}

export function timeline(lanes: readonly DeliveryLane[]): Markup {
  const lasts = ({ spans }: DeliveryLane): boolean => spans.some(([start, stop]) => stop - start > LASTING_SECONDS);
  const tables = [lanes.filter((lane) => !lasts(lane)), lanes.filter(lasts)].flatMap(periodTables);
  return markup`<p class="legend muted"><i class="data"></i>data<i class="gap"></i>gap<i class="overlap"></i>
    in two files at once. Times are UTC.${tables.length > 1 && ' Periods that lie far apart have an axis each.'}</p>
    ${tables}`;
}
