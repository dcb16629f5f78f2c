import { type ReactNode, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { DeliveryLane } from '../../archive/model.ts';
import { Timeline } from '../plots/Timeline.tsx';

function within(spans: DeliveryLane['spans'], [from, to]: Span): DeliveryLane['spans'] {
  return spans
    .filter(([start, stop]) => stop >= from && start <= to)
    .map(([start, stop]) => [Math.max(start, from), Math.min(stop, to)]);
}

export function DeliveryTimeline({ lanes }: { lanes: readonly DeliveryLane[] }): ReactNode {
  const [span, setSpan] = useState<Span>();
  const shown = lanes
    .map((lane) => (span ? { ...lane, spans: within(lane.spans, span), overlaps: within(lane.overlaps, span) } : lane))
    .filter(({ spans }) => spans.length > 0);
  if (shown.length === 0) return <p>No file of this delivery says which station had data when.</p>;
  return (
    <>
      <p className="muted">
        Blanks are gaps; an outline marks where two files overlap. Click a bar to zoom.{' '}
        {span && (
          <button className="link" onClick={() => setSpan(undefined)}>
            Show all
          </button>
        )}
      </p>
      <Timeline lanes={shown} onChoose={setSpan} />
    </>
  );
}
