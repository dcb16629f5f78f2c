import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { type CoverageLane, extentOfLanes, kindsOf, mergedSpans } from '../../core/plot/coverage.ts';
import { colourName } from '../../core/plot/marks.ts';
import { TIME_AXIS } from '../../core/plot/plot.ts';
import { ticksOf } from '../../core/plot/ticks.ts';
import { Instant } from '../../core/time/instant.ts';
import { spanText } from '../controls/timeText.ts';
import { useSize } from '../controls/useSize.ts';
import { useSettings } from '../state/settings.ts';
import './timeline.css';

/** Which station had which data when. */
export function Timeline({
  lanes,
  kinds = kindsOf(lanes),
  onChoose,
}: {
  lanes: readonly (CoverageLane & { readonly overlaps?: CoverageLane['spans'] })[];
  /** In the order of their colours. */
  kinds?: readonly string[];
  onChoose: (span: Span) => void;
}): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const [axis, { width }] = useSize();
  const { whole, margin } = extentOfLanes(lanes);
  const length = whole[1] - whole[0];
  const percent = (seconds: number): string => `${(seconds / length) * 100}%`;
  const ticks = ticksOf(TIME_AXIS, whole, 0, width / 85, dateStyle);
  const iso = (stamp: number): string => Instant.ofStamp(stamp, 0).toString();
  return (
    <div className="timeline">
      {lanes.map(({ station, kind, spans, overlaps = [] }, n) => (
        <div key={n} className={lanes[n - 1]?.station === station ? undefined : 'first-lane'}>
          <span>{lanes[n - 1]?.station !== station && station}</span>
          <span className="muted">{kind}</span>
          <span className="lane" role="img" aria-label={`${station}, ${kind}: ${spans.length} spans`}>
            {ticks.at.map((stamp) => (
              <i key={stamp} style={{ left: percent(stamp - whole[0]) }} />
            ))}
            {mergedSpans(spans, length / Math.max(width, 100)).map(([start, stop]) => (
              <b
                key={start}
                title={spanText(iso(start), iso(stop), dateStyle)}
                style={{
                  left: percent(start - whole[0]),
                  width: percent(stop - start),
                  background: `var(--${colourName(kinds.indexOf(kind))})`,
                }}
                onClick={() => onChoose([start - margin, stop + margin])}
              />
            ))}
            {mergedSpans(overlaps, length / Math.max(width, 100)).map(([start, stop]) => (
              <b
                key={start}
                className="overlap"
                style={{ left: percent(start - whole[0]), width: percent(stop - start) }}
              />
            ))}
          </span>
        </div>
      ))}
      <div className="first-lane muted">
        <span />
        <span>UTC</span>
        <span ref={axis} className="times">
          {ticks.at.map((stamp, n) => (
            <span key={stamp} style={{ left: percent(stamp - whole[0]) }}>
              {ticks.labels[n]}
            </span>
          ))}
        </span>
      </div>
    </div>
  );
}
