/** The plots that some passes have data for. */
import { MISSING } from '../../core/observations/source.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import { type FrequencyPass, isFrequency, lightTimeAt } from '../passes.ts';
import type { MeasuredPass } from '../passReader.ts';
import { rangesOf } from '../quality/figures.ts';
import { bandPairOf } from '../quality/plasma.ts';
import { overlap, sharePath } from '../quality/rangeCheck.ts';
import type { WorkingSet } from '../workingSet.ts';
import { bandDifferencePlot, noisePlot, rangeRatePlot, skyFrequencyPlot } from './frequencyPlots.ts';
import { rangeCheckPlot, rangePlot } from './rangePlots.ts';
import type { PlotContext } from './traces.ts';
import { uplinkPlot } from './uplinkPlot.ts';

/** Whether the uplink can be taken out of every coherent pass by a light time that the files give. */
function hasLightTime(set: WorkingSet, coherent: readonly FrequencyPass[]): boolean {
  return coherent.every(({ link, start }) => lightTimeAt(set.lightTimes, link.spacecraft, start) > 0);
}

/** For all of a file's passes at once, the main one first. */
export function overviewPlots(set: WorkingSet, context: PlotContext): PlotPreset[] {
  const counts = set.passes.filter(isFrequency);
  if (counts.length === 0) return [];
  const coherent = counts.filter(({ link }) => link.ways > 1 && link.turnaround);
  const missing = set.leftOut
    .filter(({ kind, reason }) => kind === 'frequency' && reason === MISSING)
    .reduce((sum, { rows }) => sum + rows, 0);
  const [sky, rate] = [skyFrequencyPlot(counts, context), rangeRatePlot(set, coherent, context)].map((plot) => ({
    ...plot,
    missing,
  }));
  if (coherent.length === 0) return [sky];
  const isUplinkKnown = coherent.every(({ uplink, link }) => uplink ?? link.ways === 2);
  return isUplinkKnown && hasLightTime(set, coherent) ? [rate, sky] : [sky, rate];
}

/** A recording's own plot of sky frequency is of its tuning, so that of its carrier takes another name. */
export function ofCarrier(plot: PlotPreset): PlotPreset {
  return plot.id === 'sky_frequency'
    ? { ...plot, id: 'carrier_sky_frequency', title: 'Carrier’s sky frequency' }
    : plot;
}

/** From top to bottom. */
export function passPlots(set: WorkingSet, pass: MeasuredPass, context: PlotContext): PlotPreset[] {
  const counts = isFrequency(pass) ? [pass] : [];
  const ranges = rangesOf(set, pass);
  const pairs = counts.flatMap((own) => bandPairOf(set, own) ?? []);
  const hasDoppler = set.passes.some(
    (other) => isFrequency(other) && overlap(other, pass) && sharePath(other.link, pass.link),
  );
  return [
    counts.length > 0 && skyFrequencyPlot(counts, context),
    counts.length > 0 && noisePlot(counts, context),
    ranges.length > 0 && hasDoppler && rangeCheckPlot(set, ranges, context),
    ranges.length > 0 && rangePlot(set, ranges, context),
    pass.link.ways > 1 && uplinkPlot(set, [pass], context),
    pairs.length > 0 && bandDifferencePlot(pairs, context),
  ].filter((plot) => plot !== false);
}
