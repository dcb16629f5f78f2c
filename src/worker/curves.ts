/** The curves of a plot after the analysis that the user chose. */
import { extentOfY, NO_EXTENT, united } from '../analysis/decimate.ts';
import { emptyPoints, type Points } from '../analysis/series.ts';
import type { Span } from '../analysis/seriesSet.ts';
import {
  allanCurve,
  differences,
  histogramOutline,
  residuals,
  type Statistics,
  statisticsOf,
  validWithin,
} from '../analysis/treatments.ts';
import { type Job, stepOf } from '../core/job.ts';
import type { Axis, SeriesInfo } from '../core/plot/plot.ts';
import { fileOf } from './files.ts';
import { axesOf, enoughPoints, everyPoint, outlineOf, type PlotAxes, type PlotSource } from './plotSources.ts';

export interface Analysis {
  /** A number is the degree of a polynomial to remove; 0 removes the mean. */
  readonly treatment: 'none' | 'difference' | number;
  readonly display: 'series' | 'histogram' | 'allan';
  /** In the unit of y. With it, the Allan deviation is fractional. */
  readonly carrier?: number;
}

export interface CurveRequest {
  readonly sources: readonly PlotSource[];
  /** The labels of series that are switched off. */
  readonly hidden: readonly string[];
  /** Of the sources' x. Null: all. */
  readonly span: Span | null;
  readonly analysis: Analysis;
}

/** Its y are less its own `origin`. A point that stands for no record has the row NaN. */
export interface Curve extends SeriesInfo {
  readonly file: number;
  readonly count: number;
  readonly points: Points;
  /** Of the treated values over the span, where there is an analysis. */
  readonly statistics?: Statistics & { readonly unit?: string };
}

export interface Curves extends PlotAxes {
  /** A whole number that has been subtracted from every x. */
  readonly xOrigin: number;
  /** Hidden ones too, without points, so that each keeps its place and colour. */
  readonly curves: readonly Curve[];
}

const EVERYWHERE: Span = [-Infinity, Infinity];

async function sourceCurves(job: Job, { sources, span, hidden }: CurveRequest, whole: boolean): Promise<Curves> {
  const curves: Curve[] = [];
  const axes: PlotAxes[] = [];
  for (const [n, source] of sources.entries()) {
    const step = stepOf(job, n, sources.length);
    const outline = await outlineOf(step, source);
    axes.push(await axesOf(source, outline));
    const read = await (whole ? everyPoint : enoughPoints)(step, source, axes[n].xAxis.scale === 'log' ? null : span);
    const prefix = sources.length > 1 ? `${fileOf(source.file).source.name} · ` : '';
    for (const { info, count } of outline.all) {
      const label = prefix + info.label;
      const series = hidden.includes(label) ? undefined : read.all.find((other) => other.info.label === info.label);
      curves.push({
        ...(series?.info ?? info),
        label,
        file: source.file,
        count,
        points: series?.points ?? emptyPoints(0),
      });
    }
  }
  const isOneQuantity = axes.every(({ yAxis }) => yAxis.label === axes[0].yAxis.label);
  return { ...axes[0], yAxis: { ...axes[0].yAxis, ...(!isOneQuantity && { label: 'Value' }) }, xOrigin: 0, curves };
}

function treatedCurve(curve: Curve, span: Span | null, treatment: Analysis['treatment'], unit?: string): Curve {
  const valid = validWithin(curve.points, span);
  const points =
    treatment === 'none'
      ? valid
      : treatment === 'difference'
        ? differences(valid, curve.style !== 'points')
        : residuals(valid, treatment);
  const origin = treatment === 'none' ? curve.origin : 0;
  const { count, mean, rms } = statisticsOf(points);
  const statistics = count > 0 ? { count, mean: mean + origin, rms, unit } : undefined;
  return { ...curve, points, origin, verbatim: false, statistics };
}

function treatedAxis(axis: Axis, treatment: Analysis['treatment']): Axis {
  if (treatment === 'none') return axis;
  const label =
    treatment === 'difference' ? `Step in ${axis.label}` : `${axis.label} less ${treatment === 0 ? 'mean' : 'fit'}`;
  return { label, unit: axis.scale === 'time' ? 's' : axis.unit };
}

function histograms({ yAxis, curves }: Curves): Curves {
  const origin = curves.find(({ points }) => points.length > 0)?.origin ?? 0;
  const aligned = curves.map(({ points, origin: own }) => ({ ...points, y: points.y.map((y) => y + (own - origin)) }));
  const [least, greatest] = aligned
    .map((points) => extentOfY(points, EVERYWHERE, false, true))
    .reduce(united, NO_EXTENT);
  const span: Span = greatest > least ? [least, greatest] : [least - 0.5, least + 0.5];
  const most = Math.max(1, ...curves.map(({ points }) => points.length));
  const binCount = Math.min(100, Math.max(11, Math.round(Math.sqrt(most))));
  return {
    xAxis: { label: yAxis.label, unit: yAxis.scale === 'time' ? 's' : yAxis.unit },
    yAxis: { label: 'Points' },
    xOrigin: origin,
    curves: curves.map((curve, n) => ({
      ...curve,
      style: 'segments',
      origin: 0,
      points: histogramOutline(aligned[n], span, binCount),
    })),
  };
}

function allanCurves({ yAxis, curves }: Curves, carrier?: number): Curves {
  return {
    xAxis: { label: 'Averaging time', unit: 's', scale: 'log' },
    yAxis: { label: 'Allan deviation', unit: carrier ? undefined : yAxis.unit, scale: 'log' },
    xOrigin: 0,
    curves: curves.map((curve) => ({
      ...curve,
      style: 'segments',
      origin: 0,
      points: allanCurve(curve.points, carrier ?? 1),
    })),
  };
}

/** Without an analysis the points may be thinned, unless `whole` is set, and may reach past the span. */
export async function curvesOf(job: Job, request: CurveRequest, whole = false): Promise<Curves> {
  const { treatment, display, carrier } = request.analysis;
  if (treatment === 'none' && display === 'series') return sourceCurves(job, request, whole);
  const read = await sourceCurves(job, request, true);
  const yAxis = treatedAxis(read.yAxis, treatment);
  const curves: Curve[] = [];
  for (const curve of read.curves) {
    curves.push(treatedCurve(curve, request.span, treatment, yAxis.unit));
    await job.checkpoint(curves.length / read.curves.length);
  }
  const treated = { ...read, yAxis, curves, equalScales: false };
  return display === 'series' ? treated : display === 'histogram' ? histograms(treated) : allanCurves(treated, carrier);
}
