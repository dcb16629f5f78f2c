/** The curves of a plot after the analysis that the user chose. */
import { EVERYWHERE, extentOfX, extentOfY, NO_EXTENT, united } from '../analysis/decimate.ts';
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
import { axesOf, enoughPoints, everyPoint, outlineOf, type PlotAxes, type Plotted } from './plotted.ts';

export interface Analysis {
  /** A number is the degree of a polynomial to remove; 0 removes the mean. */
  readonly treatment: 'none' | 'difference' | number;
  readonly display: 'series' | 'histogram' | 'allan';
  /** In the unit of y. With it, the Allan deviation is fractional. */
  readonly carrier?: number;
}

export interface CurveChoice {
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
  /** Of the hidden curves' x, to show where no other is left. */
  readonly hiddenSpan?: Span;
  /** How many values of the whole plot were fill or otherwise missing. */
  readonly missing?: number;
}

async function sourceCurves(
  job: Job,
  sources: readonly Plotted[],
  { span, hidden }: CurveChoice,
  whole: boolean,
): Promise<Curves> {
  const curves: Curve[] = [];
  const axes: PlotAxes[] = [];
  let [hiddenSpan, missing] = [NO_EXTENT, 0];
  for (const [n, source] of sources.entries()) {
    const step = stepOf(job, n, sources.length);
    const outline = await outlineOf(step, source);
    axes.push(await axesOf(step, source, outline));
    const read = await (whole ? everyPoint : enoughPoints)(step, source, axes[n].xAxis.scale === 'log' ? null : span);
    const prefix = sources.length > 1 ? `${source.name} · ` : '';
    missing += outline.missing;
    for (const { info, count, points } of outline.all) {
      const label = prefix + info.label;
      if (hidden.includes(label)) hiddenSpan = united(hiddenSpan, extentOfX(points));
      const series = hidden.includes(label) ? undefined : read.all.find((other) => other.info.label === info.label);
      curves.push({
        ...(series?.info ?? info),
        label,
        file: info.file ?? source.file,
        count,
        points: series?.points ?? emptyPoints(0),
      });
    }
  }
  const isOneQuantity = axes.every(({ yAxis }) => yAxis.label === axes[0].yAxis.label);
  return {
    ...axes[0],
    yAxis: { ...axes[0].yAxis, ...(!isOneQuantity && { label: 'Value' }) },
    xOrigin: 0,
    curves,
    hiddenSpan,
    missing,
  };
}

async function treatedPoints(job: Job, curve: Curve, { span, analysis: { treatment } }: CurveChoice): Promise<Points> {
  if (treatment === 'none') return validWithin(curve.points, span ?? EVERYWHERE, job);
  const valid = await validWithin(curve.points, span ?? EVERYWHERE, stepOf(job, 0, 2));
  const rest = stepOf(job, 1, 2);
  return treatment === 'difference'
    ? differences(valid, curve.style !== 'points', rest)
    : residuals(valid, treatment, rest);
}

async function treatedCurve(job: Job, curve: Curve, request: CurveChoice, unit?: string): Promise<Curve> {
  const points = await treatedPoints(job, curve, request);
  const origin = request.analysis.treatment === 'none' ? curve.origin : 0;
  const baseline = request.analysis.treatment === 'none' ? curve.baseline : undefined;
  const { count, mean, rms } = statisticsOf(points);
  const statistics = count > 0 ? { count, mean: mean + origin + (baseline ?? 0), rms, unit } : undefined;
  return { ...curve, points, origin, baseline, verbatim: false, statistics };
}

function treatedAxis(axis: Axis, treatment: Analysis['treatment']): Axis {
  if (treatment === 'none') return axis;
  const label =
    treatment === 'difference' ? `Step in ${axis.label}` : `${axis.label} less ${treatment === 0 ? 'mean' : 'fit'}`;
  return { label, unit: axis.scale === 'time' ? 's' : axis.unit };
}

function histograms({ yAxis, curves, missing }: Curves): Curves {
  const origin = curves.find(({ points }) => points.length > 0)?.origin ?? 0;
  const aligned = curves.map(({ points, origin: own }) =>
    own === origin ? points : { ...points, y: points.y.subarray(0, points.length).map((y) => y + (own - origin)) },
  );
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
    missing,
    curves: curves.map((curve, n) => ({
      ...curve,
      style: 'segments',
      origin: 0,
      baseline: undefined,
      points: histogramOutline(aligned[n], span, binCount),
    })),
  };
}

/** Each curve is a step of the job. */
async function mapCurves(
  job: Job,
  { curves }: Curves,
  change: (step: Job, curve: Curve) => Promise<Curve>,
): Promise<Curve[]> {
  const changed: Curve[] = [];
  for (const [n, curve] of curves.entries()) changed.push(await change(stepOf(job, n, curves.length), curve));
  return changed;
}

async function allanCurves(job: Job, treated: Curves, carrier?: number): Promise<Curves> {
  return {
    xAxis: { label: 'Averaging time', unit: 's', scale: 'log' },
    yAxis: { label: 'Allan deviation', unit: carrier ? undefined : treated.yAxis.unit, scale: 'log' },
    xOrigin: 0,
    missing: treated.missing,
    curves: await mapCurves(job, treated, async (step, curve) => ({
      ...curve,
      style: 'segments',
      origin: 0,
      baseline: undefined,
      points: await allanCurve(curve.points, carrier ?? 1, step),
    })),
  };
}

/** Without an analysis the points may be thinned, unless `whole` is set, and may reach past the span. */
export async function curvesOf(
  job: Job,
  sources: readonly Plotted[],
  request: CurveChoice,
  whole = false,
): Promise<Curves> {
  const { treatment, display, carrier } = request.analysis;
  if (treatment === 'none' && display === 'series') return sourceCurves(job, sources, request, whole);
  const step = (n: number): Job => stepOf(job, n, display === 'allan' ? 3 : 2);
  const read = await sourceCurves(step(0), sources, request, true);
  const yAxis = treatedAxis(read.yAxis, treatment);
  const curves = await mapCurves(step(1), read, (own, curve) => treatedCurve(own, curve, request, yAxis.unit));
  const treated = { ...read, yAxis, curves, equalScales: false };
  if (display === 'allan') return allanCurves(step(2), treated, carrier);
  return display === 'histogram' ? histograms(treated) : treated;
}
