/** Splits coverage into periods that each suit one time axis. */
import { DAY_SECONDS } from '../time/calendar.ts';
import { type CoverageLane, extendSpans } from './coverage.ts';

type Span = readonly [start: number, stop: number];

/** Data further apart than this get a time axis each, or a pass would be too thin to see. */
const PAUSE_SECONDS = 30 * DAY_SECONDS;
const MAX_PERIODS = 24;
/** A lane with a longer span, such as a seasonal model's, would join all periods into one. It is shown apart. */
const LASTING_SECONDS = 180 * DAY_SECONDS;

export interface Period<Lane> {
  readonly span: Span;
  /** Those that have data in it. They may have more outside it. */
  readonly lanes: readonly Lane[];
}

function spansOf(lanes: readonly CoverageLane[]): Span[] {
  const spans = lanes.flatMap((lane) => lane.spans).sort((a, b) => a[0] - b[0]);
  for (let pause = PAUSE_SECONDS; ; pause *= 2) {
    const joined: [number, number][] = [];
    for (const span of spans) extendSpans(joined, span, pause);
    if (joined.length <= MAX_PERIODS) return joined;
  }
}

export function periodsOf<Lane extends CoverageLane>(all: readonly Lane[]): Period<Lane>[] {
  const lasts = ({ spans }: Lane): boolean => spans.some(([start, stop]) => stop - start > LASTING_SECONDS);
  return [all.filter((lane) => !lasts(lane)), all.filter(lasts)].flatMap((lanes) =>
    spansOf(lanes).map((span) => ({
      span,
      lanes: lanes.filter(({ spans }) => spans.some(([start, stop]) => stop >= span[0] && start <= span[1])),
    })),
  );
}
