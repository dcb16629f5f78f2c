import { type Job, stepOf, UserError } from '../core/job.ts';
import type { Table } from '../core/table/table.ts';
import type { Decimal } from '../core/values/decimal.ts';
import { Split } from '../core/values/split.ts';
import { counted } from '../core/wording.ts';
import { stateFrom } from '../geometry/ephemeris.ts';
import { Account, type Surroundings } from '../geometry/surroundings.ts';
import { type BlockColumn, blockTable } from '../tracking/tables/blockTable.ts';
import type { Host, Watch } from './host.ts';
import { KERNELS, surroundingsIn } from './kernelFiles.ts';
import type { Question } from './question.ts';

export interface EphemerisChoice {
  readonly body: number;
  readonly centre: number;
  readonly tdb: readonly Decimal[];
}

/** A text says why there is no state. */
type States = readonly (number[] | string)[];

export function isTdb(time: Decimal | null): time is Decimal {
  return time !== null && Math.abs(time.toNumber()) < 1e15;
}

async function statesOf(watch: Watch, around: Surroundings, options: EphemerisChoice, job: Job): Promise<States> {
  const [states, account] = [[] as (number[] | string)[], new Account()];
  for (const [n, time] of options.tdb.entries()) {
    // As SPICE takes it, so that both give the same state for the same digits.
    const { whole, fraction } = new Split().set(time.toNumber());
    states.push(await stateFrom(around, options, [whole, fraction], stepOf(job, n, options.tdb.length), account));
  }
  account.doubts.forEach((doubt) => watch.note(doubt));
  return states;
}

function tableOf(times: readonly Decimal[], states: States): Table {
  const columns: BlockColumn<States>[] = [
    { id: 'tdb', type: 'decimal', unit: 's', meaning: 'TDB since J2000.', cell: (_, i) => times[i] },
    ...['x', 'y', 'z', 'vx', 'vy', 'vz'].map((id, k): BlockColumn<States> => ({
      ...{ id, type: 'float64', unit: k < 3 ? 'km' : 'km/s', meaning: 'Geometric, in J2000.' },
      cell: (all, i) => (typeof all[i] === 'string' ? null : all[i][k]),
    })),
  ];
  return blockTable('states', 'States', columns, [{ length: times.length, load: () => Promise.resolve(states) }]);
}

export function askEphemeris(host: Host, options: EphemerisChoice): Question<Table> {
  return {
    use: KERNELS,
    async answer(working) {
      const around = await surroundingsIn(host, working);
      const states = await host.run('Computing', (job) => statesOf(host, around, options, job));
      const faults = [...new Set(states.filter((state) => typeof state === 'string'))].map((fault) => {
        const others = states.filter((state) => state === fault).length - 1;
        return `No state at ${options.tdb[states.indexOf(fault)].toString()} s${others > 0 ? ` and ${counted(others, 'other time')}` : ''}: ${fault}.`;
      });
      if (around.arcs.length === 0) throw new UserError('None of the files is an SPK that holds a trajectory.');
      faults.forEach((fault) => host.note(fault));
      return tableOf(options.tdb, states);
    },
  };
}
