import { writeColumnSeries } from '../../../core/plot/columnSeries.ts';
import { type PlotPreset, type SeriesStyle, TIME_AXIS } from '../../../core/plot/plot.ts';
import { uplinkPlots } from '../../uplinkViews.ts';
import type { Contents } from './contents.ts';
import { ANGLE_TYPES, DOPPLER_TYPES, DRVID_TYPES, PHASE_TYPES, RANGE_TYPES } from './dataTypes.ts';
import { rampSource } from './observations.ts';

interface ObservablePlot {
  readonly id: string;
  readonly title: string;
  readonly types: readonly number[];
  readonly description: string;
  readonly style?: SeriesStyle;
}

// prettier-ignore
const OBSERVABLE_PLOTS: readonly ObservablePlot[] = [
  { id: 'doppler', title: 'Doppler', types: DOPPLER_TYPES, description: 'The Doppler shift of the received carrier. It follows the spacecraft’s speed along the line of sight, and any ramps of the uplink.' },
  { id: 'range', title: 'Range', types: RANGE_TYPES, style: 'points', description: 'The round-trip delay of the ranging code. It wraps round at the length of the code, so it jumps.' },
  { id: 'tone_range', title: 'Tone range', types: [41], style: 'points', description: 'The round-trip delay of the ranging tones, without its whole seconds.' },
  { id: 'phase', title: 'Total count phase', types: PHASE_TYPES, description: 'The running count of the received carrier’s cycles.' },
  { id: 'angles', title: 'Antenna angles', types: ANGLE_TYPES, description: 'Where each antenna pointed, about each of its axes.' },
  { id: 'drvid', title: 'DRVID', types: DRVID_TYPES, description: 'Differenced range versus integrated Doppler, which follows the plasma along the path.' },
  { id: 'vlbi_delay', title: 'VLBI delay', types: [5, 6], style: 'points', description: 'How much later a signal reached the second station than the first.' },
  { id: 'vlbi_rate', title: 'VLBI phase rate', types: [1, 3], style: 'points', description: 'How fast the difference in phase between two stations changed.' },
  { id: 'vlbi_phase', title: 'VLBI phase', types: [2, 4], style: 'points', description: 'The difference in the phase of one signal at two stations.' },
  { id: 'vlbi_other', title: 'VLBI, types 7 and 8', types: [7, 8], style: 'points', description: 'The observable of these VLBI records, as it is stored.' },
];

export function plotsOf(contents: Contents): PlotPreset[] {
  const { orbit, orbitData, ramps, clockOffsets, dialect } = contents;
  const links = [...orbit.links.values()].filter(({ type }) => type in dialect.types);
  const plots = OBSERVABLE_PLOTS.flatMap(({ types, style, ...plot }): PlotPreset[] => {
    const present = types.filter((type) => links.some((link) => link.type === type));
    if (present.length === 0) return [];
    const series = {
      y: 'observable',
      splitBy: ['receiving_station', 'downlink_band', 'data_type'],
      where: [{ column: 'data_type', oneOf: present }],
      invalid: { column: 'invalid', oneOf: [1] },
      style,
    };
    const y = { label: plot.title, unit: dialect.orbitLayoutOf(present[0]).entry('observable')?.unit };
    return [
      {
        ...plot,
        x: TIME_AXIS,
        y,
        isByRow: true,
        write: (sink, job) => writeColumnSeries(orbitData, series, sink, job),
      },
    ];
  });
  if (ramps.rowCount > 0) plots.push(...uplinkPlots(rampSource(contents), 'rate'));
  if (clockOffsets.rowCount > 0) {
    const series = { y: 'clock_offset', splitBy: ['primary_station', 'secondary_station'], style: 'points' } as const;
    plots.push({
      id: 'clock_offset',
      title: 'Clock offset',
      description: 'The difference between the clocks at the two ends of each VLBI baseline.',
      x: TIME_AXIS,
      y: { label: 'Clock offset', unit: 's' },
      write: (sink, job) => writeColumnSeries(clockOffsets, series, sink, job),
    });
  }
  return plots;
}
