import { UserError } from '../core/job.ts';
import type { Table } from '../core/table/table.ts';
import type { Position } from '../geometry/places.ts';
import { termsNamed } from '../geometry/terms.ts';
import { residualTable } from '../tracking/residuals/table.ts';
import type { Host } from './host.ts';
import { KERNELS, surroundingsIn } from './kernelFiles.ts';
import { type Question, toldOf } from './question.ts';
import { assertCountTime, setOf, TRACKING_DATA, type TrackingChoice } from './trackingFiles.ts';
import type { FileUse } from './workingFiles.ts';

export const RESIDUAL_KINDS = ['frequency', 'range'] as const;

export interface ResidualsChoice extends TrackingChoice {
  readonly kind: (typeof RESIDUAL_KINDS)[number];
  readonly without?: readonly string[];
  readonly body?: number;
  readonly places?: Record<string, Position>;
}

const TRACKING_AND_KERNELS: FileUse = {
  what: 'tracking data, kernel or calibration',
  suits: (file) => TRACKING_DATA.suits(file) || KERNELS.suits(file),
};

export function askResiduals(host: Host, options: ResidualsChoice): Question<Table> {
  const { kind, countTime, body, places } = options;
  assertCountTime(host, options);
  const without = termsNamed(options.without ?? []);
  return {
    use: TRACKING_AND_KERNELS,
    async answer(working) {
      if (!working.files.some(TRACKING_DATA.suits))
        throw new UserError(`None of the files holds ${TRACKING_DATA.what}.`);
      const model = { around: await surroundingsIn(host, working), without, body, places };
      const set = await setOf(host, working.files, options);
      return toldOf(
        host,
        await host.run('Computing', (job) => residualTable(set, model, { kind, countTime }, job)),
        kind,
      );
    },
  };
}
