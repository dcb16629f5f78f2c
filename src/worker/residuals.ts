/** The residuals of the page's working set, under what the user has chosen. */
import { heldAt, type Job, stepOf } from '../core/job.ts';
import type { Party } from '../core/observations/link.ts';
import type { PlotPreset } from '../core/plot/plot.ts';
import { messageOf } from '../core/wording.ts';
import { parsePosition, type Position } from '../geometry/places.ts';
import { noPlace, targetOf } from '../geometry/signalPath.ts';
import {
  type AncillaryFile,
  ancillaryFiles,
  bareName,
  inKernelOrder,
  surroundingsOf,
} from '../geometry/surroundings.ts';
import { type Term, TERMS } from '../geometry/terms.ts';
import { spacecraftLabel } from '../network/spacecraft.ts';
import { isFrequency } from '../tracking/passes.ts';
import { overviewResidualPlots } from '../tracking/plots/orbitPlots.ts';
import type { PlotContext } from '../tracking/plots/traces.ts';
import { rangesOf } from '../tracking/quality/figures.ts';
import {
  joinedShortfalls,
  type ResidualFigures,
  residualFigures,
  shortfallText,
  termSizes,
} from '../tracking/residuals/figures.ts';
import { type PassResidual, passResiduals } from '../tracking/residuals/passResidual.ts';
import { SetResiduals } from '../tracking/residuals/setResiduals.ts';
import { ancillaryOfDelivery } from './delivery/deliveries.ts';
import { deliveryIdOf, fileOf, filesBeside, memberOf, trackTurnsBeside } from './files.ts';
import { choice } from './residualChoice.ts';
import { ofWorkingSet, passIn, setAround } from './workingSet.ts';

export interface TermRow {
  readonly id: Term;
  readonly title: string;
  readonly without: string;
  /** In hertz and metres. */
  readonly counts?: number;
  readonly ranges?: number;
}

export interface OrbitDetail {
  readonly counts?: ResidualFigures;
  readonly ranges?: ResidualFigures;
  readonly terms: readonly TermRow[];
  /** The names of the kernels and calibrations, the strongest last. */
  readonly order: readonly string[];
  /** What could not be computed, what is in doubt and what is missing, a sentence each. */
  readonly remarks: readonly string[];
  readonly target: { readonly name: string; readonly body: number | null };
  /** The stations whose place the user may type. */
  readonly unplaced: readonly string[];
}

/** Changes whenever residuals may. */
export function residualState(file: number): unknown {
  return [choice, filesBeside(file), trackTurnsBeside(file), ancillaryOfDelivery(deliveryIdOf(file)).length];
}

function ancillaryAround(file: number): AncillaryFile[] {
  const delivery = deliveryIdOf(file);
  const all =
    delivery === undefined
      ? inKernelOrder(ancillaryFiles(filesBeside(file).map(fileOf)))
      : ancillaryOfDelivery(delivery);
  const rank = ({ name }: AncillaryFile): number =>
    choice.order.includes(name) ? choice.order.indexOf(name) : choice.order.length;
  return all.toSorted((a, b) => rank(a) - rank(b));
}

function typedPlaces(): { places: Record<string, Position>; faults: string[] } {
  const [places, faults]: [Record<string, Position>, string[]] = [{}, []];
  for (const [station, text] of Object.entries(choice.places)) {
    try {
      if (text.trim()) places[station] = parsePosition(text);
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  return { places, faults };
}

export function residualsAround(job: Job, file: number): Promise<SetResiduals> {
  const { without, body, countTime } = choice;
  const model = (): SetResiduals['model'] => ({
    around: surroundingsOf(ancillaryAround(file)),
    without,
    body,
    places: typedPlaces().places,
  });
  return ofWorkingSet(
    file,
    ['residuals', residualState(file)],
    async () => new SetResiduals(await setAround(job, file), model(), countTime),
  );
}

/** Of the passes that a file has part in. */
export async function fileResidualPlots(job: Job, file: number, context: PlotContext): Promise<PlotPreset[]> {
  const all = await residualsAround(job, file);
  const own = all.set.passes.filter(({ pieces }) => pieces.some(({ member }) => member === memberOf(file)));
  return overviewResidualPlots(all, own, context, job);
}

export function residualList(job: Job, file: number): Promise<Record<string, PassResidual>> {
  return ofWorkingSet(file, ['residual list', residualState(file)], async () =>
    passResiduals(await residualsAround(job, file), job),
  );
}

function missingKernels(files: readonly AncillaryFile[]): string[] {
  const open = new Set(files.map(({ name }) => bareName(name)));
  return files.flatMap(({ name, ancillary: { kernelPaths = [] } }) => {
    const missing = kernelPaths.map(bareName).filter((path) => !open.has(path));
    return missing.length > 0
      ? [
          `${name} lists ${missing.length} that ${missing.length > 1 ? 'are' : 'is'} not open: ${missing.slice(0, 6).join(', ')}${missing.length > 6 ? '…' : '.'}`,
        ]
      : [];
  });
}

export async function orbitDetail(job: Job, file: number, id: string): Promise<OrbitDetail> {
  const all = await residualsAround(job, file);
  const pass = passIn(all.set, id);
  const parts = [isFrequency(pass) ? pass : undefined, rangesOf(all.set, pass).at(0)];
  const [figures, sizes]: [(ResidualFigures | undefined)[], Partial<Record<string, number>>[]] = [[], []];
  for (const [n, part] of parts.entries()) {
    const own = part && (await residualFigures(all.of(part), stepOf(job, n, parts.length)));
    figures.push(own);
    sizes.push(part && own?.count ? await termSizes(all.of(part), heldAt(job, (n + 1) / parts.length)) : {});
  }
  const known = figures.filter((own) => own !== undefined);
  const shortfalls = joinedShortfalls(known.flatMap((own) => own.shortfalls));
  const { spacecraft, receiver, transmitter } = pass.link;
  const isUnplaced = (station: Party): boolean =>
    String(station) in choice.places || shortfalls.some(({ cause }) => cause === noPlace(station));
  const files = ancillaryAround(file);
  return {
    counts: figures[0],
    ranges: figures[1],
    terms: TERMS.map((term) => ({ ...term, counts: sizes[0][term.id], ranges: sizes[1][term.id] })).filter(
      ({ counts, ranges }) => (counts ?? 0) + (ranges ?? 0) > 0,
    ),
    order: files.map(({ name }) => name),
    remarks: [
      ...(all.model.around.arcs.length > 0 ? shortfalls.map(shortfallText) : []),
      ...typedPlaces().faults,
      ...missingKernels(files),
      ...new Set(known.flatMap(({ count, doubts }) => (count > 0 ? doubts : []))),
    ],
    target: { name: spacecraftLabel(spacecraft, pass.start), body: targetOf(all.model, spacecraft, pass.start) },
    unplaced: [...new Set([receiver, transmitter])].filter(isUnplaced).map(String),
  };
}
