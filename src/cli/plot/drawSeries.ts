import { extentOfX, NO_EXTENT, united } from '../../analysis/decimate.ts';
import { type Job, stepOf, UserError } from '../../core/job.ts';
import { missingText } from '../../core/plot/legend.ts';
import type { Axis, Span } from '../../core/plot/plot.ts';
import { type Analysis, curvesOf } from '../../pictures/curves.ts';
import { pictureOf } from '../../pictures/picture.ts';
import type { Plotted } from '../../pictures/plotted.ts';
import { curvesSvg } from '../../pictures/svg/curvesSvg.ts';
import type { Sheet } from '../../pictures/svg/sheet.ts';
import { chosenSpan } from './chosenSpan.ts';
import type { Drawn } from './draw.ts';
import type { PlotOptions } from './options.ts';

const AS_IT_IS: Analysis = { treatment: 'none', display: 'series' };

function hiddenLabels(labels: readonly string[], { hide = [] }: PlotOptions): string[] {
  const idle = hide.find((text) => !labels.some((label) => label.includes(text)));
  if (idle !== undefined) throw new UserError(`No series has "${idle}" in its label. They are: ${labels.join('; ')}.`);
  return labels.filter((label) => hide.some((text) => label.includes(text)));
}

/** A picture's spans on a log axis are logarithms. */
function asScaled(span: Span, { scale, label }: Axis): Span {
  if (scale !== 'log') return span;
  if (span[0] > 0) return [Math.log10(span[0]), Math.log10(span[1])];
  throw new UserError(`The axis “${label}” is logarithmic, so its ends must be above 0.`);
}

function analysisOf({ treatment = 'none', display = 'series', carrier }: PlotOptions, x: Axis, y: Axis): Analysis {
  if ((treatment !== 'none' || display !== 'series') && [x.scale, y.scale].includes('log'))
    throw new UserError('A plot with a logarithmic axis takes no --treatment or --display.');
  if (display === 'allan' && x.scale !== 'time') throw new UserError('The Allan deviation is of a plot against UTC.');
  return { treatment, display, carrier };
}

export async function drawSeries(
  sheet: Sheet,
  sources: readonly Plotted[],
  options: PlotOptions,
  job: Job,
): Promise<Drawn> {
  const plain = await curvesOf(stepOf(job, 0, 2), sources, { hidden: [], span: null, analysis: AS_IT_IS });
  const analysis = analysisOf(options, plain.xAxis, plain.yAxis);
  const span = chosenSpan(
    options,
    plain.xAxis,
    plain.curves.map(({ points }) => extentOfX(points)).reduce(united, NO_EXTENT),
  );
  const hidden = hiddenLabels(
    plain.curves.map(({ label }) => label),
    options,
  );
  const curves = await curvesOf(stepOf(job, 1, 2), sources, { hidden, span, analysis });
  const view = {
    hideInvalid: !!options.hideInvalid,
    x: span && analysis.display === 'series' ? asScaled(span, curves.xAxis) : null,
    y: options.yRange ? { span: asScaled(options.yRange, curves.yAxis), origin: 0 } : null,
  };
  let isEmpty = false;
  const svg = curvesSvg(sheet, (size) => {
    const picture = pictureOf(curves, { ...view, ...size });
    isEmpty = !picture.curves.some(({ inView, invalid }) => inView || invalid.length > 0);
    return picture;
  });
  return { svg, isEmpty, notes: curves.missing ? [`${missingText(curves)}.`] : [] };
}
