import type { Table } from '../core/table/table.ts';
import type { OpenFile } from '../formats/open.ts';
import { trackedCarrierTable } from '../tracking/carrier/member.ts';
import type { NotedTable } from '../tracking/tables/leftOut.ts';
import { observedTable } from '../tracking/tables/observed.ts';
import { uplinkTable } from '../tracking/tables/uplink.ts';
import type { Watch } from './host.ts';
import { type Question, toldOf } from './question.ts';
import { assertCountTime, setOf, TRACKING_DATA, type TrackingChoice } from './trackingFiles.ts';

export const OBSERVATION_KINDS = ['frequency', 'range', 'uplink', 'carrier'] as const;

export interface ObservationsChoice extends TrackingChoice {
  readonly kind: (typeof OBSERVATION_KINDS)[number];
}

const RECORDINGS = { what: 'open-loop samples', suits: ({ reading }: OpenFile): boolean => !!reading.streams };

async function tableOf(watch: Watch, files: readonly OpenFile[], options: ObservationsChoice): Promise<NotedTable> {
  const { kind, countTime } = options;
  if (kind === 'carrier') {
    return watch.run('Tracking', (job) => trackedCarrierTable(files, { interval: countTime }, job));
  }
  const set = await setOf(watch, files, options);
  return watch.run('Judging', (job) =>
    kind === 'uplink' ? uplinkTable(set, job) : observedTable(set, { kind, countTime }, job),
  );
}

export function askObservations(watch: Watch, options: ObservationsChoice): Question<Table> {
  assertCountTime(watch, options);
  return {
    use: options.kind === 'carrier' ? RECORDINGS : TRACKING_DATA,
    answer: async ({ files }) => toldOf(watch, await tableOf(watch, files, options), options.kind),
  };
}
