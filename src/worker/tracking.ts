/** The passes of the page's working set, their plots, and their values beside a record. */
import { type Job, unwatchedJob } from '../core/job.ts';
import type { PlotPreset } from '../core/plot/plot.ts';
import type { RecordDetail } from '../core/table/detail.ts';
import { observationDetail, observationsOf } from '../tracking/explain.ts';
import type { Member } from '../tracking/observations.ts';
import { passPlotsWithOrbit } from '../tracking/plots/orbitPlots.ts';
import type { PlotContext } from '../tracking/plots/traces.ts';
import { ofCarrier, overviewPlots } from '../tracking/plots/trackingPlots.ts';
import { listedPasses, type PassFigures, passFigures } from '../tracking/quality/figures.ts';
import { judgeFile } from '../tracking/quality/findings.ts';
import { residualDetail } from '../tracking/residuals/explain.ts';
import { leftOutNotes } from '../tracking/tables/leftOut.ts';
import { narrowedTo, type WorkingSet, workingSetOf } from '../tracking/workingSet.ts';
import { type PresetInfo, presetInfo } from './fileInfo.ts';
import { fileOf, filesBeside, markJudged, memberOf } from './files.ts';
import { fileResidualPlots, residualsAround } from './residuals.ts';
import { ofWorkingSet, passIn, setAround } from './workingSet.ts';

/** Which observations a plot is of: a pass of the file's working set, or else all of the file. */
export interface TrackingSource {
  readonly file: number;
  readonly pass?: string;
  /** There and back, in seconds, as the user gave it. */
  readonly lightTime?: number;
}

export interface PassList {
  readonly passes: readonly PassFigures[];
  /** The rows that give no observation, a sentence for each cause. */
  readonly leftOut: readonly string[];
}

export interface PassDetail {
  readonly plots: readonly PresetInfo[];
  /** The files that hold its ramps. */
  readonly rampFiles: readonly string[];
}

function contextOf({ file, lightTime }: TrackingSource): PlotContext {
  const numbers = new Map<object, number>(filesBeside(file).map((id) => [memberOf(id), id]));
  return { numberOf: (member) => numbers.get(member), lightTime };
}

export async function trackingPlots(job: Job, source: TrackingSource): Promise<PlotPreset[]> {
  const { file, pass } = source;
  const set = await setAround(job, file);
  const context = contextOf(source);
  if (pass !== undefined) {
    const all = await residualsAround(job, file);
    return passPlotsWithOrbit(all, passIn(all.set, pass), context, job);
  }
  const narrow = (): Promise<WorkingSet> =>
    Promise.resolve(set.members.length > 1 ? narrowedTo(set, memberOf(file)) : set);
  const plots = overviewPlots(await ofWorkingSet(file, `passes of ${file}`, narrow), context);
  const isRecording = memberOf(file) !== fileOf(file);
  return [...(await fileResidualPlots(job, file, context)), ...(isRecording ? plots.map(ofCarrier) : plots)];
}

/** The plots of a file that the kernels beside it make possible. */
export async function residualPlots(job: Job, file: number): Promise<PresetInfo[]> {
  return (await fileResidualPlots(job, file, contextOf({ file }))).map(presetInfo);
}

/** Adds the findings on a file's passes, and lets it join the working set. */
export async function judge(job: Job, id: number): Promise<void> {
  const file = fileOf(id);
  const passes = await judgeFile(file, job);
  const plots = overviewPlots(await workingSetOf([file], {}, job), contextOf({ file: id }));
  markJudged(id, { passes: passes.length, plots: plots.map(presetInfo) });
}

/** Lets a recording join the working set with the observations of its tracks, in place of any before. */
export async function admitRecording(job: Job, id: number, trackTurn: number, member?: Member): Promise<void> {
  const set = await workingSetOf(member ? [member] : [], {}, job);
  const plots = overviewPlots(set, contextOf({ file: id }))
    .map(ofCarrier)
    .map(presetInfo);
  markJudged(id, { passes: listedPasses(set).length, plots, member, trackTurn });
}

export function passList(job: Job, file: number): Promise<PassList> {
  return ofWorkingSet(file, 'passes', async () => {
    const set = await setAround(job, file);
    return { passes: await passFigures(set, job), leftOut: leftOutNotes(set, ['frequency', 'range', 'uplink']) };
  });
}

export async function passDetail(job: Job, file: number, id: string): Promise<PassDetail> {
  const set = await setAround(job, file);
  const { uplink, start, stop } = passIn(set, id);
  const owners = uplink?.within(start - 3600, stop).flatMap(({ source }) => set.owners.get(source)?.source.name ?? []);
  return { plots: (await trackingPlots(job, { file, pass: id })).map(presetInfo), rampFiles: [...new Set(owners)] };
}

/** A record with its observations after its own derived values. */
export async function withObservations(file: number, record: RecordDetail): Promise<RecordDetail> {
  if (!filesBeside(file).includes(file) || !memberOf(file).reading.observations) return record;
  const found = await observationsOf(await setAround(unwatchedJob, file), memberOf(file), record);
  const taken = new Set([...record.fields, ...record.derived].map(({ id }) => id));
  const residual =
    found.length > 0 ? await residualDetail(await residualsAround(unwatchedJob, file), found[0]) : undefined;
  const added = [...found.map(observationDetail), ...(residual ? [residual] : [])].filter(({ id }) => !taken.has(id));
  return { ...record, derived: [...record.derived, ...added] };
}
