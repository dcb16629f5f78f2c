/** The plots that kernels make possible. */
import { heldAt, type Job } from '../../core/job.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import { isFrequency, isRange, type Pass } from '../passes.ts';
import type { MeasuredPass } from '../passReader.ts';
import { rangesOf } from '../quality/figures.ts';
import type { SetResiduals } from '../residuals/setResiduals.ts';
import { countResidualPlot, GEOMETRY_PLOTS, rangeResidualPlot, termPlots } from './residualPlots.ts';
import type { PlotContext } from './traces.ts';
import { passPlots } from './trackingPlots.ts';

async function covered<P extends MeasuredPass>(all: SetResiduals, passes: readonly P[], job: Job): Promise<P[]> {
  const found: P[] = [];
  for (const pass of passes) if (await all.covers(pass, heldAt(job, 0))) found.push(pass);
  return found;
}

function residualPlots(
  all: SetResiduals,
  counts: readonly MeasuredPass[],
  ranges: readonly MeasuredPass[],
  context: PlotContext,
): PlotPreset[] {
  return [
    counts.length > 0 && countResidualPlot(all, counts, context),
    ranges.length > 0 && rangeResidualPlot(all, ranges, context),
  ].filter((plot) => plot !== false);
}

/** Of several passes at once. One-way counts are left out beside better ones. */
export async function overviewResidualPlots(
  all: SetResiduals,
  passes: readonly Pass[],
  context: PlotContext,
  job: Job,
): Promise<PlotPreset[]> {
  const counts = await covered(all, passes.filter(isFrequency), job);
  const ranges = await covered(all, passes.filter(isRange), job);
  const coherent = counts.filter(({ link }) => link.ways > 1);
  return residualPlots(all, coherent.length > 0 ? coherent : counts, ranges, context);
}

/** All of a pass's plots, from top to bottom. */
export async function passPlotsWithOrbit(
  all: SetResiduals,
  pass: MeasuredPass,
  context: PlotContext,
  job: Job,
): Promise<PlotPreset[]> {
  const counts = await covered(all, [pass].filter(isFrequency), job);
  const ranges = await covered(all, rangesOf(all.set, pass), job);
  const [main, own] = [counts.at(0) ?? ranges.at(0), passPlots(all.set, pass, context)];
  if (!main) return own;
  const [elevation, ...rest] = GEOMETRY_PLOTS.map((plot) => plot(all, [main], context));
  return [...termPlots(all, main, context), ...residualPlots(all, counts, ranges, context), elevation, ...own, ...rest];
}
