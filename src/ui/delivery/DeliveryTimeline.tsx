import { type ReactNode, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { DeliveryLane } from '../../archive/model.ts';
import { kindsOf } from '../../core/plot/coverage.ts';
import { periodsOf } from '../../core/plot/periods.ts';
import { Instant } from '../../core/time/instant.ts';
import { spanText } from '../controls/timeText.ts';
import { Timeline } from '../plots/Timeline.tsx';
import { useSettings } from '../state/settings.ts';

function within(spans: DeliveryLane['spans'], [from, to]: Span): DeliveryLane['spans'] {
  return spans
    .filter(([start, stop]) => stop >= from && start <= to)
    .map(([start, stop]) => [Math.max(start, from), Math.min(stop, to)]);
}

function Period({ lanes, whole, kinds }: { lanes: readonly DeliveryLane[]; whole: Span; kinds: string[] }): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const [zoom, setZoom] = useState<Span>();
  const span = zoom ?? whole;
  const shown = lanes
    .map((lane) => ({ ...lane, spans: within(lane.spans, span), overlaps: within(lane.overlaps, span) }))
    .filter(({ spans }) => spans.length > 0);
  const [start, stop] = whole.map((stamp) => Instant.ofStamp(stamp, 0).toString());
  return (
    <section className="period">
      <div className="inline">
        <h3>{spanText(start, stop, dateStyle)}</h3>
        {zoom && (
          <button className="link" onClick={() => setZoom(undefined)}>
            Show all
          </button>
        )}
      </div>
      <Timeline lanes={shown} kinds={kinds} onChoose={setZoom} />
    </section>
  );
}

export function DeliveryTimeline({ lanes }: { lanes: readonly DeliveryLane[] }): ReactNode {
  const periods = periodsOf(lanes);
  const kinds = kindsOf(lanes);
  if (periods.length === 0) return <p>No file of this delivery says which station had data when.</p>;
  return (
    <>
      <p className="muted">
        Blanks are gaps; an outline marks where two files overlap. Click a bar to zoom.
        {periods.length > 1 && ' Periods that lie far apart have an axis each.'}
      </p>
      {periods.map((period, n) => (
        <Period key={`${n} ${period.span.join()}`} lanes={period.lanes} whole={period.span} kinds={kinds} />
      ))}
    </>
  );
}
