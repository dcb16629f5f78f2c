import type { ReactNode } from 'react';
import { yearlessText } from '../../core/plot/yearless.ts';
import type { TrackPictures } from '../../worker/signal/trackPictures.ts';
import { timeText } from '../controls/timeText.ts';
import { useVirtualRows } from '../controls/useVirtualRows.tsx';
import { useSettings } from '../state/settings.ts';
import { useAnswer } from '../state/useAnswer.ts';

/** One row for each interval of the span shown. */
export function TrackTable({ track }: { track: TrackPictures }): ReactNode {
  const { request, shown, turn, hasSky, hasFreeSpace } = track;
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const rows = useVirtualRows(shown, 20);
  const { value } = useAnswer('trackRows', [request, rows.range], turn);
  const shownTime = (text: string): string =>
    track.plots.cn0.xAxis.yearless ? yearlessText(Number(text)) : timeText(text, dateStyle);
  const columns = [
    ['time', 'Time'],
    hasSky ? ['sky_frequency_hz', 'Sky frequency (Hz)'] : ['frequency_hz', 'Frequency (Hz)'],
    ['frequency_error_hz', '± (Hz)'],
    hasFreeSpace ? ['relative_power_db', 'Relative (dB)'] : ['power_db', 'Power (dB)'],
    ['cn0_db_hz', 'C/N0'],
  ];
  return (
    <div role="table" className="track-table stack fill" aria-label="The carrier’s track" aria-rowcount={shown + 1}>
      <div role="row" className="muted">
        {columns.map(([id, heading]) => (
          <span key={id} role="columnheader">
            {heading}
          </span>
        ))}
      </div>
      {rows.render({ role: 'rowgroup' }, '100%', (row, style) => (
        <div role="row" style={style} aria-rowindex={row + 2}>
          {columns.map(([id]) => {
            const text = value?.rows[row - value.from]?.[id] ?? '';
            return (
              <span key={id} role="cell">
                {id === 'time' && text ? shownTime(text) : text}
              </span>
            );
          })}
        </div>
      ))}
    </div>
  );
}
