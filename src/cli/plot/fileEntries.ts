/** The plots that files have of their own. */
import { groupedBy } from '../../core/grouping.ts';
import { UserError } from '../../core/job.ts';
import { SURVEY_TITLES, TRACK_TITLES } from '../../core/plot/signalLook.ts';
import { columnOf } from '../../core/table/table.ts';
import type { OpenFile } from '../../formats/open.ts';
import { ownPreset } from '../../pictures/ownPlot.ts';
import type { TrackPlot } from '../../pictures/signal/trackPictures.ts';
import type { SurveyPlot } from '../../pictures/svg/signalSvg.ts';
import { type Entry, plottedOf } from './entry.ts';
import type { PlotOptions } from './options.ts';

const OF_SAMPLES: Record<SurveyPlot, string> = {
  spectrogram: 'The power at each frequency and time.',
  spectrum: 'The power at each frequency, averaged over the time.',
  histogram: 'How often the samples take each value.',
  power: 'The mean square of the samples, against time.',
  waveform: 'The samples, or their least and greatest, against time.',
};

const OF_TRACK: Record<TrackPlot, string> = {
  carrier_power: 'The power of the tracked carrier.',
  carrier_frequency: 'Its frequency: in the sky where the tuning is known, else within the band.',
  phase: 'Its phase, in cycles.',
  cn0: 'Its power over that of the noise in one hertz.',
};

export const isRecording = ({ reading }: Pick<OpenFile, 'reading'>): boolean => !!reading.streams?.().length;

function signalEntries(files: readonly OpenFile[]): Entry[] {
  if (files.length === 0) return [];
  return [
    ...(Object.keys(OF_SAMPLES) as SurveyPlot[]).map((id): Entry => ({
      ...{ id, plot: id, files, title: SURVEY_TITLES[id], description: OF_SAMPLES[id] },
      kind: id === 'spectrogram' ? id : 'survey',
    })),
    ...(Object.keys(OF_TRACK) as TrackPlot[]).map((id): Entry => ({
      ...{ id, plot: id, files, title: TRACK_TITLES[id], description: OF_TRACK[id] },
      kind: 'track',
    })),
  ];
}

/** In the page's order. The same plot of several files of one format is one plot. */
export function fileEntries(files: readonly OpenFile[]): Entry[] {
  const rasters = files.flatMap((file) => (file.reading.rasters?.() ?? []).map((raster) => ({ file, raster })));
  const presets = files.flatMap((file) => file.reading.plots().map((preset) => ({ file, preset })));
  const alike = groupedBy(presets, ({ file, preset: { id, x, y } }) => JSON.stringify([file.format.id, id, x, y]));
  return [
    ...signalEntries(files.filter(isRecording)),
    ...[...groupedBy(rasters, ({ raster }) => raster.id).values()].map((own): Entry => {
      const [{ raster }] = own;
      return { ...raster, kind: 'raster', raster, files: own.map(({ file }) => file) };
    }),
    ...[...alike.values()].map((own): Entry => {
      const sources = own.map(({ file, preset }) => plottedOf(file.source.name, preset));
      return { ...own[0].preset, kind: 'series', sources, files: own.map(({ file }) => file) };
    }),
  ];
}

/** One column against another, in every file of the first one's format that has it. */
export function columnEntry(files: readonly OpenFile[], y: string, options: PlotOptions): Entry {
  const { against: x = 'time', splitBy = [], table: id } = options;
  const all = files.flatMap((file) =>
    file.reading.tables.filter(({ rowCount }) => rowCount > 0).map((table) => ({ file, table })),
  );
  const named = all.filter(({ table }) => table.id === (id ?? table.id));
  const first = named.find(({ table }) => table.columns.some((column) => column.id === y)) ?? named.at(0);
  if (!first) {
    const known = [...new Set(all.map(({ table }) => table.id))].join(', ');
    throw new UserError(
      known ? `There is no table "${id ?? ''}". These have rows: ${known}.` : 'The files have no table with rows.',
    );
  }
  const text = [y, x, ...splitBy].find((column) => columnOf(first.table, column).type === 'text');
  if (text) throw new UserError(`The column ${text} holds text, which cannot be plotted.`);
  const { unit } = columnOf(first.table, y);
  const found = named.filter(
    ({ file, table }) =>
      file.format === first.file.format &&
      table.id === first.table.id &&
      table.columns.some((column) => column.id === y && column.unit === unit),
  );
  const presets = found.map(({ file, table }) => ownPreset(file.reading, table, { table: table.id, x, y, splitBy }));
  const sources = found.map(({ file, table }, n) => plottedOf(file.source.name, presets[n], table));
  return { ...presets[0], kind: 'series', sources, files: found.map(({ file }) => file) };
}
