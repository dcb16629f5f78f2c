import type { ReactNode } from 'react';
import { Instant } from '../../core/time/instant.ts';
import type { SignalPictures } from '../../worker/signal/signalPictures.ts';
import { timeText } from '../controls/timeText.ts';
import { useVirtualRows } from '../controls/useVirtualRows.tsx';
import { useSettings } from '../state/settings.ts';

const COLUMNS = [
  ['time', 'Time'],
  ['peak_frequency_hz', 'Peak (Hz)'],
  ['peak_power_db', 'Peak power (dB)'],
  ['cn0_db_hz', 'C/N0 (dB-Hz)'],
  ['total_power_db', 'Total power (dB)'],
];

function trackRow({ series, timeAxis }: SignalPictures, i: number): string[] {
  const fixed = (value: number, places: number): string => (Number.isFinite(value) ? value.toFixed(places) : '');
  const time = timeAxis.scale === 'time' ? Instant.ofStamp(series.time[i], 6).toString() : fixed(series.time[i], 6);
  return [
    time,
    fixed(series.peakFrequency[i], 3),
    ...[series.peakPower, series.peakCn0, series.power].map((values) => fixed(values[i], 2)),
  ];
}

export function trackCsv(found: SignalPictures): Blob {
  const rows = [COLUMNS.map(([id]) => id), ...Array.from(found.series.time, (_, i) => trackRow(found, i))];
  return new Blob(rows.map((cells) => `${cells.join(',')}\n`));
}

/** The carrier's track: one row for each column of the spectrogram. */
export function TrackTable({ found }: { found: SignalPictures }): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const rows = useVirtualRows(found.columns, 20);
  return (
    <div
      role="table"
      className="track-table stack fill"
      aria-label="The carrier’s track"
      aria-rowcount={found.columns + 1}
    >
      <div role="row" className="muted">
        {COLUMNS.map(([id, heading]) => (
          <span key={id} role="columnheader">
            {heading}
          </span>
        ))}
      </div>
      {rows.render({ role: 'rowgroup' }, '100%', (row, style) => (
        <div role="row" style={style} aria-rowindex={row + 2}>
          {trackRow(found, row).map((text, n) => (
            <span key={n} role="cell">
              {n === 0 ? timeText(text, dateStyle) : text}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
