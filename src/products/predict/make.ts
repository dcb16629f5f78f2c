/** Predicted and reconstructed orbit tables (MEX-MRS-IGM-DS-3039, 2.2 and 3.1; MEX-MRS-IGM-IS-3016, 8). */
import { heldAt, type Job, stepOf, UserError } from '../../core/job.ts';
import { BATCH_ROWS } from '../../core/table/table.ts';
import { stampOfUniform } from '../../core/time/stamp.ts';
import { counted, listed } from '../../core/wording.ts';
import { esaNumberOf } from '../../formats/esa/stations.ts';
import type { OpenFile } from '../../formats/open.ts';
import { Forecaster } from '../../geometry/forecast.ts';
import { Account, ancillaryFiles, inKernelOrder, surroundingsOf } from '../../geometry/surroundings.ts';
import { bodyName } from '../../network/bodies.ts';
import { stationLabel } from '../../network/stations.ts';
import type { EsaRow } from '../esa/batch.ts';
import { chosenLetter, spacecraftLetterOf } from '../esa/letter.ts';
import { tableProduct } from '../esa/table.ts';
import type { ProductFile, Products, Settings } from '../product.ts';
import type { Layout } from './layouts.ts';
import { type Request, requestOf } from './request.ts';
import { inFiles, instantOf, type Sample, samplesOf } from './schedule.ts';

function* rowsOf(samples: readonly Sample[], layout: Layout): Iterable<EsaRow[]> {
  for (let from = 0; from < samples.length; from += BATCH_ROWS) {
    const batch = samples.slice(from, from + BATCH_ROWS);
    yield batch.map(({ second, forecast }) => ({ time: instantOf(second), ...layout.cells(forecast) }));
  }
}

function contentsOf({ body, station, step, layout, isReconstructed }: Request): string {
  const link = `${isReconstructed ? 'Reconstructed' : 'Predicted'} ${layout.ways === 1 ? 'one' : 'two'}-way`;
  const spacing = step === null ? 'every 0.3° of true anomaly and at least every 600 s' : `every ${step} s`;
  return `${link} Doppler and range of ${bodyName(body)} at ${stationLabel(station)}, ${spacing}.`;
}

export async function makePredict(inputs: readonly OpenFile[], settings: Settings, job: Job): Promise<Products> {
  const kernels = inKernelOrder(ancillaryFiles(inputs));
  const around = surroundingsOf(kernels);
  if (around.arcs.length === 0)
    throw new UserError('A predict table needs SPK kernels of the spacecraft and the planets, and no input is one.');
  const request = requestOf(settings, around);
  const { body, station, layout } = request;
  const { letter, notes } = spacecraftLetterOf(bodyName(body), chosenLetter(settings));
  const account = new Account();
  const span = [stampOfUniform(request.from), stampOfUniform(request.to)] as const;
  const link = { station, ways: layout.ways };
  const forecaster = await Forecaster.load({ around, body }, link, span, account, heldAt(job, 0));
  if (typeof forecaster === 'string') throw new UserError(`No predict table can be made: ${forecaster}.`);
  const samples = await samplesOf(forecaster, request, stepOf(job, 0, 2));

  const [contents, used] = [contentsOf(request), [...account.used]];
  const sources = kernels.map(({ name }) => name).filter((name) => used.some((use) => use.startsWith(`${name}:`)));
  const description = [
    contents,
    'Times are those of reception. No atmosphere, ionosphere or plasma is included.',
    layout.conventions,
    ...account.doubts,
    "UNBW in the name is the convention's code; Radioscope computed this table.",
  ].join(' ');
  const dataType = (request.isReconstructed ? 'R' : 'P') + (layout.ways === 1 ? 'ON' : 'TW');
  const name = { spacecraft: letter, station: esaNumberOf(station), source: 'UNBW', level: 'L02', dataType } as const;
  const facts = { description, sources, host: bodyName(body), settings };
  const [files, parts]: [ProductFile[], Sample[][]] = [[], inFiles(samples)];
  for (const [n, part] of parts.entries()) {
    await stepOf(job, 1, 2).checkpoint(n / parts.length);
    const recipe = { ...facts, kind: layout.kind, name, rows: () => rowsOf(part, layout) };
    files.push(...(await tableProduct(recipe, job)).files);
  }
  const builtIn = used.filter((use) => use.startsWith('Built in:')).map((use) => `${use}.`);
  const size = `${counted(samples.length, 'time')} in ${counted(parts.length, 'table')}.`;
  return {
    files,
    notes: [`${contents} ${size}`, ...notes, ...account.doubts, `Computed from ${listed(sources)}.`, ...builtIn],
  };
}
