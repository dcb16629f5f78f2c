/** A survey as the plots of the Signal view. */
import { BREAK, emptyPoints, type Points, pushPoint } from '../../analysis/series.ts';
import type { Span } from '../../analysis/seriesSet.ts';
import type { Survey } from '../../analysis/signal/survey.ts';
import type { Axis } from '../../core/plot/plot.ts';
import { DENSITY_AXIS } from '../../core/plot/signalLook.ts';
import type { SampleStream } from '../../core/samples.ts';
import { duration, grouped } from '../../core/wording.ts';
import type { Curve } from '../curves.ts';
import { type Picture, pictureOf, type PictureView } from '../picture.ts';

export type SampleCurve = { x: number; y: number; row: number; joined: boolean }[];
export type TimePlot = 'power' | 'waveform';

export interface SignalPictures extends Omit<Survey, 'envelopes' | 'spectrum' | 'series'> {
  readonly stream: string;
  readonly timeAxis: Axis;
  readonly frequencyAxis: Axis;
  readonly sketch: boolean;
  /** The length of the whole stream, without its gaps. */
  readonly seconds: number;
  /** In words: the bins, the columns and what 0 Hz stands for. */
  readonly basis: string;
  /** Empty where all samples were used. */
  readonly subset: string;
  readonly peakText: string;
  /** The spectrogram's levels from just under the noise to the strongest. */
  readonly usefulLevels: Span;
  readonly plots: Readonly<Record<TimePlot | 'spectrum' | 'histogram', Picture>>;
}

export type StreamCurve = Pick<Curve, 'label' | 'points'> & Partial<Pick<Curve, 'origin' | 'column'>>;

export interface PicturedStream {
  readonly file: number;
  readonly stream: SampleStream;
  /** Of the area within the axes, where that is known. */
  readonly size?: Pick<PictureView, 'width' | 'height'>;
}

interface Surveyed extends PicturedStream {
  readonly sketch: boolean;
  /** Every sample of the span, where they are few. */
  readonly samples: SampleCurve[] | null;
  /** What 0 Hz stands for at the span's start, unless the carrier has been moved there. */
  readonly skyFrequency?: number;
  readonly isSteadied: boolean;
}

const FREQUENCY_AXIS: Axis = { label: 'Frequency', unit: 'Hz' };
/** More than any pane shows, so that a resize needs no new pass. */
const FRAME = { width: 1200, height: 400 };
const LEVELS_SAMPLED = 20_000;

function pointsOf(curve: SampleCurve): Points {
  const points = emptyPoints(curve.length);
  curve.forEach(({ x, y, row, joined }, i) => {
    if (Number.isFinite(x + y)) pushPoint(points, x, y, row, joined && Number.isFinite(curve[i - 1]?.y) ? 0 : BREAK);
  });
  return points;
}

function usefulLevels(levels: Float32Array): Span {
  const step = Math.ceil(levels.length / LEVELS_SAMPLED) | 1;
  const sample = levels.filter((level, i) => i % step === 0 && Number.isFinite(level)).sort();
  if (sample.length === 0) return [0, 1];
  const floor = Math.floor(sample[Math.floor(sample.length * 0.2)]);
  const top = levels.reduce((greatest, level) => (level > greatest ? level : greatest), floor + 6);
  return [floor, Math.ceil(top)];
}

function envelopeCurve(
  { least, greatest, leastAt, greatestAt }: Survey['envelopes'][number],
  [start, stop]: Span,
): SampleCurve {
  return Array.from(least).flatMap((_, i) => {
    const x = start + ((i + 0.5) * (stop - start)) / least.length;
    return [
      { x, y: least[i], row: leastAt[i], joined: true },
      { x, y: greatest[i], row: greatestAt[i], joined: true },
    ];
  });
}

function histogramCurve({ first, step, counts }: Survey['histograms'][number]): SampleCurve {
  const [from, to] = [counts.findIndex((count) => count > 0), counts.findLastIndex((count) => count > 0)];
  const total = counts.reduce((sum, count) => sum + count, 0);
  const corner = (bin: number, y: number): SampleCurve[number] => ({
    x: first + (bin - 0.5) * step,
    y,
    row: NaN,
    joined: true,
  });
  if (from < 0) return [];
  const tops = Array.from(counts.subarray(from, to + 1)).flatMap((count, n) =>
    [0, 1].map((side) => corner(from + n + side, (100 * count) / total)),
  );
  return [corner(from, 0), ...tops, corner(to + 1, 0)];
}

function subsetText({ share }: Survey, sketch: boolean): string {
  if (sketch) return 'a first sketch, from pieces of the file';
  return share < 0.995 ? `a subset: ${Number((share * 100).toPrecision(2))} % of the samples` : '';
}

function peakText({ peak, band, rows }: Survey, hasSpectrum: boolean): string {
  if (!peak) return hasSpectrum ? 'No line stands out of the noise.' : 'Too few samples.';
  const places = Math.max(0, Math.min(6, Math.ceil(1 - Math.log10((band[1] - band[0]) / rows))));
  return `Peak ${Number(peak.frequency.toFixed(places)).toFixed(places)} Hz, C/N0 ${peak.cn0.toFixed(1)} dB-Hz`;
}

function basisText(
  { stream: { rate }, skyFrequency = NaN, isSteadied }: Surveyed,
  { fftLength, span, columns }: Survey,
): string {
  return [
    `bins of ${Number((rate / fftLength).toPrecision(4))} Hz (FFT ${grouped(fftLength)})`,
    columns > 0 && `columns of ${duration((span[1] - span[0]) / columns)}`,
    isSteadied
      ? '0 Hz is the carrier'
      : Number.isFinite(skyFrequency) && `0 Hz is ${skyFrequency.toFixed(3)} Hz in the sky at the start`,
    'dB are of counts²',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Its points lead to the stream's samples. */
export function streamPicture(
  { file, stream, size = FRAME }: PicturedStream,
  xAxis: Axis,
  yAxis: Axis,
  x: Span | null,
  lines: readonly StreamCurve[],
): Picture {
  const common = {
    style: 'segments',
    table: stream.id,
    column: stream.complex ? 'i' : 'value',
    origin: 0,
    file,
  } as const;
  const curves = lines.map((line) => ({ ...common, count: line.points.length, ...line }));
  return {
    ...pictureOf({ xAxis, yAxis, xOrigin: 0, curves }, { x, y: null, hideInvalid: true, ...size }),
    narrow: true,
  };
}

export function signalPictures(surveyed: Surveyed, survey: Survey): SignalPictures {
  const { file, stream, size, sketch, samples } = surveyed;
  const { envelopes, spectrum, series, ...rest } = survey;
  const { span, band, histograms } = survey;
  const columns = stream.complex ? ['i', 'q'] : ['value'];
  const plot = (xAxis: Axis, yAxis: Axis, x: Span | null, lines: SampleCurve[]): Picture => {
    const curves = lines.map((line, n) => ({
      label: lines.length > 1 ? columns[n].toUpperCase() : stream.title,
      column: columns[n],
      // A sketch numbers its samples apart from the table.
      points: pointsOf(sketch ? line.map((point) => ({ ...point, row: NaN })) : line),
    }));
    return streamPicture({ file, stream, size }, xAxis, yAxis, x, curves);
  };
  const power = Array.from(series.power, (y, i) => ({ x: series.time[i], y, row: series.sample[i], joined: true }));
  const density = Array.from(spectrum.density, (value, i) => ({
    x: spectrum.firstFrequency + i * spectrum.step,
    y: 10 * Math.log10(value),
    row: NaN,
    joined: true,
  }));
  const valueAxis = { label: 'Sample', unit: 'counts' };
  return {
    ...rest,
    stream: stream.id,
    timeAxis: stream.timeAxis,
    frequencyAxis: FREQUENCY_AXIS,
    sketch,
    seconds: stream.runs.reduce((sum, { count }) => sum + count, 0) / stream.rate,
    basis: basisText(surveyed, survey),
    subset: subsetText(survey, sketch),
    peakText: peakText(
      survey,
      density.some(({ y }) => Number.isFinite(y)),
    ),
    usefulLevels: usefulLevels(survey.levels),
    plots: {
      power: plot(stream.timeAxis, { label: 'Total power', unit: 'dB' }, span, [power]),
      waveform: plot(
        stream.timeAxis,
        valueAxis,
        span,
        samples ?? envelopes.map((envelope) => envelopeCurve(envelope, span)),
      ),
      spectrum: plot(FREQUENCY_AXIS, DENSITY_AXIS, band, [density]),
      histogram: plot(valueAxis, { label: 'Share', unit: '%' }, null, histograms.map(histogramCurve)),
    },
  };
}
