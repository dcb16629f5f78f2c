/** The plotted series as CSV: every point of the span, after the analysis. */
import { EVERYWHERE } from '../../analysis/decimate.ts';
import { INVALID } from '../../analysis/series.ts';
import type { Job } from '../../core/job.ts';
import type { Axis } from '../../core/plot/plot.ts';
import { BATCH_ROWS, mapRows } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import type { Value } from '../../core/values/value.ts';
import { csvLine } from '../../export/text.ts';
import { type Curve, curvesOf } from '../../pictures/curves.ts';
import { tableOf } from '../files.ts';
import { spool } from '../spool.ts';
import { type CurveRequest, plottedOf } from './plotSources.ts';

function valueOn({ scale }: Axis, value: number, origin: number): Value {
  if (scale === 'time') return Instant.ofStamp(value + origin, 6);
  return origin === 0 ? value : Decimal.of(value).plus(Decimal.of(origin));
}

function headingOf({ label, unit }: Axis): string {
  return unit ? `${label} (${unit})` : label;
}

/** Where y is a column's own value it is read again, for the digits that a double lacks. */
function valuesOf(curve: Curve, axis: Axis, indices: readonly number[]): Promise<Value[]> | Value[] {
  const { points, verbatim, origin, baseline = 0, column } = curve;
  if (!verbatim) return indices.map((i) => valueOn(axis, points.y[i], origin + baseline));
  return mapRows(
    tableOf(curve),
    indices.map((i) => points.row[i]),
    (batch, i) => batch.value(column, i),
  );
}

async function* linesOf(job: Job, request: CurveRequest): AsyncGenerator<string> {
  const { xAxis, yAxis, xOrigin, curves } = await curvesOf(job, request.sources.map(plottedOf), request, true);
  const isCut = request.analysis.display === 'series' && xAxis.scale !== 'log';
  const [left, right] = (isCut ? request.span : null) ?? EVERYWHERE;
  yield csvLine(['series', headingOf(xAxis), headingOf(yAxis), 'row', 'invalid']);
  for (const [n, curve] of curves.entries()) {
    const { x, row, flags, length } = curve.points;
    for (let from = 0; from < length; from += BATCH_ROWS) {
      const indices = Array.from({ length: Math.min(BATCH_ROWS, length - from) }, (_, i) => from + i).filter(
        (i) => x[i] >= left && x[i] <= right,
      );
      const values = await valuesOf(curve, yAxis, indices);
      const lines = indices.map((i, at) =>
        csvLine([
          curve.label,
          valueOn(xAxis, x[i], xOrigin),
          values[at],
          Number.isNaN(row[i]) ? null : row[i],
          flags[i] & INVALID ? 1 : 0,
        ]),
      );
      yield lines.join('');
      await job.checkpoint((n + from / length) / curves.length);
    }
  }
}

export function exportPlot(job: Job, request: CurveRequest): Promise<Blob> {
  return spool(linesOf(job, request));
}
