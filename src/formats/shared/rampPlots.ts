import { type PlotPreset, TIME_AXIS } from '../../core/plot/plot.ts';
import { allRows, type Table } from '../../core/table/table.ts';
import { type Ramp, type RampColumns, readRampTracks } from './ramps.ts';

/** Uplink frequency and ramp rate. An open ramp is drawn up to the stamp `until`: the end of the file's data. */
export function rampPlots(table: Table, columns: RampColumns, until: number): PlotPreset[] {
  const writer =
    (quantity: 'frequency' | 'rate', valueAfter: (ramp: Ramp, seconds: number) => number): PlotPreset['write'] =>
    async (sink, job) => {
      // All rows, whatever the zoom: a ramp outside the span may end one inside it.
      for (const { label, origin, ramps } of await readRampTracks(table, columns, allRows(table), job)) {
        const series = sink.series({
          label,
          style: 'segments',
          table: table.id,
          column: columns[quantity],
          origin: quantity === 'frequency' ? origin : 0,
        });
        for (const ramp of ramps) {
          const end = ramp.end === Infinity ? Math.max(ramp.start, until) : ramp.end;
          series.add(ramp.start, valueAfter(ramp, 0), ramp.row);
          if (end > ramp.start) series.add(end, valueAfter(ramp, end - ramp.start), ramp.row);
          series.lift();
        }
      }
    };
  return [
    {
      id: 'uplink_frequency',
      title: 'Uplink frequency',
      description: 'The frequency that each station sent. Each ramp is a straight line from its start to its end.',
      x: TIME_AXIS,
      y: { label: 'Uplink frequency', unit: 'Hz' },
      write: writer('frequency', ({ frequency, rate }, seconds) => frequency + rate * seconds),
    },
    {
      id: 'ramp_rate',
      title: 'Ramp rate',
      description:
        'How fast each station changed its frequency. Steep ramps are sweeps to find the spacecraft’s receiver.',
      x: TIME_AXIS,
      y: { label: 'Ramp rate', unit: 'Hz/s' },
      write: writer('rate', ({ rate }) => rate),
    },
  ];
}
