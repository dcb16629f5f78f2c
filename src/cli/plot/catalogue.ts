/** All plots of a working set. Each part is worked out only when it is reached, since tracking a carrier takes long. */
import { groupedBy } from '../../core/grouping.ts';
import { stepOf, UserError } from '../../core/job.ts';
import { byStation, type CoverageLane } from '../../core/plot/coverage.ts';
import type { PlotPreset } from '../../core/plot/plot.ts';
import { Instant } from '../../core/time/instant.ts';
import { counted, listed } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import { termsNamed } from '../../geometry/terms.ts';
import { spacecraftLabel } from '../../network/spacecraft.ts';
import type { Pass } from '../../tracking/passes.ts';
import type { MeasuredPass } from '../../tracking/passReader.ts';
import { overviewResidualPlots, passPlotsWithOrbit } from '../../tracking/plots/orbitPlots.ts';
import type { PlotContext } from '../../tracking/plots/traces.ts';
import { ofCarrier, overviewPlots } from '../../tracking/plots/trackingPlots.ts';
import { listedPasses } from '../../tracking/quality/figures.ts';
import { SetResiduals } from '../../tracking/residuals/setResiduals.ts';
import { pathLabel } from '../../tracking/wording.ts';
import { narrowedTo } from '../../tracking/workingSet.ts';
import { surroundingsIn } from '../kernelFiles.ts';
import { withProgress } from '../progress.ts';
import { setOf } from '../trackingOptions.ts';
import type { WorkingFiles } from '../workingFiles.ts';
import { type Entry, type NumberedPass, plottedOf } from './entry.ts';
import { fileEntries, isRecording } from './fileEntries.ts';
import type { PlotOptions } from './options.ts';

const isClosedLoop = ({ reading }: OpenFile): boolean => !!reading.observations;
/** Labels, kernels and calibrations come with the data, whose plots go first. */
const isAside = (file: OpenFile): boolean =>
  !isClosedLoop(file) && !isRecording(file) && !!(file.reading.outline ?? file.reading.ancillary);

function numbered({ link, start, stop }: Pass, index: number): NumberedPass {
  const label = `${spacecraftLabel(link.spacecraft, start)} · ${pathLabel(link)}`;
  const [from, to] = [start, stop].map((stamp) => Instant.ofStamp(Math.floor(stamp), 0).toString());
  return { number: index + 1, label, start: from, stop: to };
}

function trackingEntry(preset: PlotPreset, passes: readonly Pass[], pass?: NumberedPass): Entry {
  const files = [...new Set(passes.flatMap(({ pieces }) => pieces.map(({ member }) => member)))];
  return { ...preset, kind: 'series', sources: [plottedOf('', preset)], files, pass };
}

function chosenFiles({ files, named }: WorkingFiles, name?: string): OpenFile[] {
  // A data file that is read through its label has that label's plots.
  const all = files.filter(({ label }) => !files.some(({ source }) => source.name === label?.name));
  if (name === undefined) return [...all.filter((file) => !isAside(file)), ...all.filter(isAside)];
  const found = files.filter((file) => [file.source.name, named.get(file)].includes(name));
  if (found.length > 0) return found;
  throw new UserError(
    `None of the files is named ${name}. They are ${listed(files.map(({ source }) => source.name))}.`,
  );
}

export class Catalogue {
  /** Those whose plots are wanted. The others still lend their ramps and orbits. */
  readonly files: readonly OpenFile[];
  private readonly working: WorkingFiles;
  private readonly options: PlotOptions;
  private readonly context: PlotContext;
  /** By the number of members. */
  private readonly sets = new Map<number, SetResiduals>();
  private model?: SetResiduals['model'];

  constructor(working: WorkingFiles, options: PlotOptions) {
    this.files = chosenFiles(working, options.file);
    this.working = working;
    this.options = options;
    this.context = { numberOf: () => undefined, lightTime: options.lightTime };
  }

  /** The Overview's first. Of two with one id, the first holds. */
  async *entries(): AsyncGenerator<Entry> {
    const seen = new Set<string>();
    const { pass } = this.options;
    for await (const part of pass === undefined ? this.parts() : [this.passEntries(pass - 1)]) {
      for (const entry of part) {
        if (!seen.has(entry.id)) yield entry;
        seen.add(entry.id);
      }
    }
  }

  async passes(): Promise<NumberedPass[]> {
    return (await this.listedPasses()).map(numbered);
  }

  private async *parts(): AsyncGenerator<Entry[]> {
    yield await this.overviewEntries(false);
    yield fileEntries(this.files.filter((file) => !isAside(file)));
    yield await this.overviewEntries(true);
    const passes = (await this.listedPasses()).map((pass, index) => ({ pass, index }));
    const own = passes.filter(({ pass }) => this.hasPart(pass, this.files));
    own.sort((a, b) => b.pass.stop - b.pass.start - (a.pass.stop - a.pass.start));
    for (const { index } of own) yield await this.passEntries(index);
    yield fileEntries(this.files.filter(isAside));
    yield await this.coverageEntries();
  }

  private hasPart({ pieces }: Pass, files: readonly OpenFile[]): boolean {
    return pieces.some(({ member }) => files.some(({ source }) => source === member.source));
  }

  private async residuals(withRecordings: boolean): Promise<SetResiduals> {
    const { working, options } = this;
    const { without = [], body, place: places, countTime } = options;
    const members = working.files.filter((file) => isClosedLoop(file) || (withRecordings && isRecording(file)));
    this.model ??= { around: await surroundingsIn(working), without: termsNamed(without), body, places };
    const all = this.sets.get(members.length) ?? new SetResiduals(await setOf(members, options), this.model, countTime);
    this.sets.set(members.length, all);
    return all;
  }

  private async listedPasses(): Promise<MeasuredPass[]> {
    return listedPasses((await this.residuals(true)).set);
  }

  /** Of all passes at once: those of the recordings, or those of the other files. */
  private async overviewEntries(ofRecordings: boolean): Promise<Entry[]> {
    const files = this.files.filter((file) =>
      ofRecordings ? isRecording(file) && !isClosedLoop(file) : isClosedLoop(file),
    );
    if (files.length === 0) return [];
    const all = await this.residuals(ofRecordings);
    const passes = all.set.passes.filter((pass) => this.hasPart(pass, files));
    const alone = files.length === 1 && all.set.members.find(({ source }) => source === files[0].source);
    const set = alone && all.set.members.length > 1 ? narrowedTo(all.set, alone) : { ...all.set, passes };
    const residuals = await withProgress('Computing', (job) => overviewResidualPlots(all, passes, this.context, job));
    const plots = overviewPlots(set, this.context).map((plot) => (ofRecordings ? ofCarrier(plot) : plot));
    // As on the page, a format's own plot keeps its id.
    const isTaken = (id: string): boolean => files.every(({ reading }) => reading.plots().some((own) => own.id === id));
    return [...residuals, ...plots]
      .filter(({ id }) => !isTaken(id))
      .map((plot) => trackingEntry(plot, residuals.includes(plot) ? passes : set.passes));
  }

  private async passEntries(index: number): Promise<Entry[]> {
    const passes = await this.listedPasses();
    const pass = passes.at(index);
    if (!pass)
      throw new UserError(`There is no pass ${index + 1}: the files hold ${counted(passes.length, 'pass', 'passes')}.`);
    const all = await this.residuals(true);
    const plots = await withProgress('Computing', (job) => passPlotsWithOrbit(all, pass, this.context, job));
    // The page shows a term's plot only when it is asked for.
    const isTerm = ({ id }: PlotPreset): number => Number(id.startsWith('term_'));
    return plots
      .sort((a, b) => isTerm(a) - isTerm(b))
      .map((plot) => trackingEntry(plot, [pass], numbered(pass, index)));
  }

  /** Of the data, or where there is none, of the kernels and calibrations. */
  private async coverageEntries(): Promise<Entry[]> {
    const covering = this.files.filter(({ reading }) => 'coverage' in reading);
    const files = covering.every(isAside) ? covering : covering.filter((file) => !isAside(file));
    const lanes: CoverageLane[] = [];
    await withProgress('Reading', async (job) => {
      for (const [n, { reading }] of files.entries())
        lanes.push(...((await reading.coverage?.(stepOf(job, n, files.length))) ?? []));
    });
    if (lanes.length === 0) return [];
    const about = { id: 'coverage', title: 'Coverage', description: 'Which station had which data when.' };
    return [{ ...about, kind: 'coverage', lanes: files.length > 1 ? joinedLanes(lanes) : lanes, files }];
  }
}

/** One lane for each station and kind. */
function joinedLanes(lanes: readonly CoverageLane[]): CoverageLane[] {
  return [...groupedBy(lanes, ({ station, kind }) => `${station}|${kind}`).values()]
    .map((own) => ({ ...own[0], spans: own.flatMap(({ spans }) => spans).sort((a, b) => a[0] - b[0]) }))
    .sort(byStation);
}
