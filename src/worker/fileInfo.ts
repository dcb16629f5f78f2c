/** What the page is told of formats and open files, as plain data. */
import type { Finding } from '../core/findings.ts';
import type { Format, Summary } from '../core/format.ts';
import type { PlotPreset } from '../core/plot/plot.ts';
import type { RasterPreset } from '../core/plot/raster.ts';
import type { StreamInfo } from '../core/samples.ts';
import type { Column, Table } from '../core/table/table.ts';
import type { OpenFile, Refusal } from '../formats/open.ts';
import { FORMATS } from '../formats/registry.ts';
import type { Member } from '../tracking/observations.ts';

export type FormatInfo = Pick<
  Format,
  'id' | 'title' | 'description' | 'variants' | 'samples' | 'parameters' | 'isText'
> & { readonly hasGuide: boolean };
export type RasterInfo = Omit<RasterPreset, 'read'>;
/** With `raster`, it is a picture and not a plot of series. */
export type PresetInfo = Omit<PlotPreset, 'write'> & { readonly raster?: RasterInfo };

export interface TableInfo {
  readonly id: string;
  readonly title: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** The file that its rows lie in, where that is another. */
  readonly foreign?: { readonly name: string; readonly size: number; readonly isText: boolean };
}

/** What is known of a tracking file once its passes have been judged. */
export interface Judgement {
  readonly passes: number;
  readonly plots: readonly PresetInfo[];
  /** Of a recording: the observations of its tracked carriers, where it has any. */
  readonly member?: Member;
  readonly trackTurn?: number;
}

export interface FileInfo {
  readonly format: FormatInfo;
  readonly variant?: string;
  readonly name?: OpenFile['name'];
  readonly size: number;
  readonly isLabel: boolean;
  readonly summary: Omit<Summary, 'start' | 'stop'> & { readonly start?: string; readonly stop?: string };
  /** Those that have rows. */
  readonly tables: readonly TableInfo[];
  readonly plots: readonly PresetInfo[];
  /** It is large, and its plot can be sketched before it has been read. */
  readonly hasSketch: boolean;
  /** Set where it has so many rows that plots do not wait for its passes: the first plot of its stored values. */
  readonly quickPlot?: PresetInfo;
  /** Set for an open-loop recording, even before any has been found. */
  readonly streams?: readonly StreamInfo[];
  readonly isTracking: boolean;
  /** It tells of orbits, the Earth or the air. */
  readonly isAncillary: boolean;
  /** How many it has, once they have been judged. */
  readonly passes?: number;
  /** Set once a carrier of it has been tracked, and another number after each time. */
  readonly trackTurn?: number;
  /** Its reading looked at the files beside it, and so may change when more are opened. */
  readonly usesFolder: boolean;
  readonly findings: readonly Finding[];
  readonly refusals: readonly Refusal[];
}

/** Smaller files are read and judged in about the time that a sketch would stand. */
const SKETCHED_BYTES = 8e6;
/** Judging more rows than this takes seconds. */
const MANY_ROWS = 1e6;

function formatInfo(format: Format): FormatInfo {
  const { id, title, description, variants, samples, parameters, isText } = format;
  return { id, title, description, variants, samples, parameters, isText, hasGuide: 'guide' in format };
}

function tableInfo(table: Table): TableInfo {
  const absent = new Set(table.absentColumns?.());
  const columns = table.columns
    .filter(({ id }) => !absent.has(id))
    .map(({ id, meaning, unit, codes, type, minor }) => ({ id, meaning, unit, codes, type, minor }));
  const foreign = table.foreign && {
    name: table.foreign.source.name,
    size: table.foreign.source.size,
    isText: table.foreign.isText,
  };
  return { id: table.id, title: table.title, rowCount: table.rowCount, columns, foreign };
}

function streamInfo({ id, title, complex, rate, bits, limits, band, polarisation, timeAxis }: StreamInfo): StreamInfo {
  return { id, title, complex, rate, bits, limits, band, polarisation, timeAxis };
}

function rasterInfo({ id, title, description, x, y, unit, frames, levels, markers }: RasterPreset): PresetInfo {
  const preset = { id, title, description, x, y };
  return { ...preset, raster: { ...preset, unit, frames, levels, markers } };
}

export function presetInfo({ id, title, description, x, y }: PlotPreset): PresetInfo {
  return { id, title, description, x, y };
}

export function formats(): FormatInfo[] {
  return FORMATS.map(formatInfo);
}

export function fileInfo(file: OpenFile, usesFolder: boolean, judgement?: Judgement): FileInfo {
  const { format, reading, source, findings, refusals, name } = file;
  const [summary, own] = [reading.summary(), reading.plots()];
  const judgesLong = !!reading.observations && reading.tables.some(({ rowCount }) => rowCount > MANY_ROWS);
  return {
    format: formatInfo(format),
    variant: reading.variant,
    size: source.size,
    isLabel: !!reading.outline,
    summary: { ...summary, start: summary.start?.toString(), stop: summary.stop?.toString() },
    tables: reading.tables.filter((table) => table.rowCount > 0).map(tableInfo),
    plots: [
      ...(reading.rasters?.() ?? []).map(rasterInfo),
      ...(judgement?.plots ?? []).filter(({ id }) => !own.some((plot) => plot.id === id)),
      ...own.map(presetInfo),
    ],
    hasSketch: !!format.pieceBytes && source.size > SKETCHED_BYTES,
    quickPlot: judgesLong ? own.map(presetInfo).at(0) : undefined,
    name,
    streams: reading.streams?.().map(streamInfo),
    isAncillary: !!reading.ancillary,
    isTracking: !!(judgement?.member ?? file).reading.observations,
    passes: judgement?.passes,
    trackTurn: judgement?.trackTurn,
    usesFolder,
    findings: findings.list(),
    refusals,
  };
}
