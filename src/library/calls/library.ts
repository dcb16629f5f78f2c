/** The calls that both entries offer. Each loads its code when it is first made. */
import type { ReportData } from '../../archive/report/json.ts';
import type { PassData } from '../../tracking/quality/passData.ts';
import type { Platform } from '../host.ts';
import type { Input } from '../inputs.ts';
import { calling, listOf, type OneOrMore } from './calling.ts';
import type { CheckOptions } from './checkDelivery.ts';
import type { FileOptions, RadioFile } from './open.ts';
import { type ComputedTable, computedTable } from './rows.ts';
import type * as workingSet from './workingSet.ts';

export interface PassList {
  /** As `radioscope passes --json` gives them. */
  readonly passes: readonly PassData[];
  /** What was lost, left out or is in doubt, in a sentence each. */
  readonly notes: readonly string[];
}

/** `Given` is what the platform takes for a file. */
export interface Library<Given> {
  readonly open: (file: Given, options?: FileOptions) => Promise<RadioFile>;
  readonly observations: (files: OneOrMore<Given>, options?: workingSet.ObservationOptions) => Promise<ComputedTable>;
  readonly passes: (files: OneOrMore<Given>, options?: workingSet.PassOptions) => Promise<PassList>;
  readonly residuals: (files: OneOrMore<Given>, options?: workingSet.ResidualOptions) => Promise<ComputedTable>;
  readonly ephemeris: (kernels: OneOrMore<Given>, options: workingSet.EphemerisOptions) => Promise<ComputedTable>;
  readonly checkDelivery: (files: OneOrMore<Given>, options?: CheckOptions<Given>) => Promise<ReportData>;
}

const loadWorkingSet = (): Promise<typeof workingSet> => import('./workingSet.ts');

export function libraryOn(platform: Platform): Library<Input> {
  return {
    open: (file, options = {}) =>
      calling(platform, options, async (host) => (await import('./open.ts')).openIndexed(host, file, options)),
    observations: (files, options = {}) =>
      calling(platform, options, async (host, notes) =>
        computedTable(await (await loadWorkingSet()).observations(host, listOf(files), options), notes),
      ),
    passes: (files, options = {}) =>
      calling(platform, options, async (host, notes) => ({
        passes: await (await loadWorkingSet()).passes(host, listOf(files), options),
        notes,
      })),
    residuals: (files, options = {}) =>
      calling(platform, options, async (host, notes) =>
        computedTable(await (await loadWorkingSet()).residuals(host, listOf(files), options), notes),
      ),
    ephemeris: (kernels, options) =>
      calling(platform, options, async (host, notes) =>
        computedTable(await (await loadWorkingSet()).ephemeris(host, listOf(kernels), options), notes),
      ),
    checkDelivery: (files, options = {}) =>
      calling(platform, options, async (host) =>
        (await import('./checkDelivery.ts')).checkDelivery(host, listOf(files), options),
      ),
  };
}
