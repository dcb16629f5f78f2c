/** The range table and the calibration table of one band, each with its label. */
import type { Job } from '../../core/job.ts';
import { BATCH_ROWS } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { unitOf } from '../../formats/esa/ifms/identity.ts';
import type { EsaRow } from '../esa/batch.ts';
import { esaName } from '../esa/name.ts';
import { tableProduct, type TableRecipe } from '../esa/table.ts';
import type { ProductFile, Settings } from '../product.ts';
import type { Acquisition } from './acquisition.ts';
import { type CalibratedBand, differentialOf, type Equipment, partnersOf } from './calibration.ts';
import { rangeMeanings } from './meanings.ts';

/** What all the products of a pass have in common. */
export interface Origin {
  readonly letter: string;
  readonly station: string;
  readonly settings: Settings;
  /** The names so far, without their last number: sequences of one minute are told apart by it. */
  readonly taken: string[];
}

/** The files that went into a band's table. */
export function sourceNames({ pass, inputs, orbit }: CalibratedBand): string[] {
  const { calibration, predicts, kernels, meteo, gain, klobuchar } = inputs;
  const files = [...predicts, ...(orbit ? kernels : []), ...meteo, ...gain, ...klobuchar];
  const parts = [...pass.parts, ...(calibration?.parts ?? [])];
  return [...new Set([...parts.map(({ name }) => name), ...files.map(({ source }) => source.name)])];
}

function recipeOf(
  pass: Acquisition,
  dataType: string,
  { letter, station, settings, taken }: Origin,
  rowAt: (i: number) => EsaRow,
): Pick<TableRecipe, 'name' | 'stations' | 'settings' | 'rows'> {
  const { header } = pass.parts[0].set;
  const unit = unitOf(header);
  // The station and the archives name a sequence by its reference time.
  const start = header.time('ref_time_tag') ?? Instant.ofStamp(pass.start, 3);
  const source = unit ? `ICL${unit}` : 'IFMS';
  const name = { spacecraft: letter, station, source, level: 'L02', dataType, start } as const;
  const plain = esaName(name, 'TAB');
  const sequence = taken.filter((other) => other === plain).length;
  taken.push(plain);
  return {
    name: { ...name, sequence },
    settings,
    stations: [Number(station)],
    async *rows(job) {
      for (let from = 0; from < pass.samples.length; from += BATCH_ROWS) {
        await job.checkpoint(from / pass.samples.length);
        const samples = pass.samples.slice(from, from + BATCH_ROWS);
        yield samples.map(({ stamp }, i) => ({ time: Instant.ofStamp(stamp, 3), ...rowAt(from + i) }));
      }
    },
  };
}

export async function rangeTable(
  band: CalibratedBand,
  bands: readonly CalibratedBand[],
  origin: Origin,
  job: Job,
): Promise<readonly ProductFile[]> {
  const { pass } = band;
  const differential = differentialOf(band, bands);
  const rowAt = (i: number): EsaRow => ({
    distance: band.orbit?.distances[i] ?? null,
    observed_light_time: band.observed[i],
    calibrated_light_time: band.calibrated[i],
    delay: pass.samples[i].delay,
    differential_light_time: differential?.[i] ?? null,
    equipment_delay: band.equipment?.mean ?? null,
    predicted_light_time: band.predicted?.[i] ?? null,
    residual: band.residuals?.[i] ?? null,
    signal_level: band.levels?.[i] ?? null,
  });
  const description = `${pass.band}-band ranging: the valid samples of one sequence. Each column says which corrections it holds, and the processing log gives their sizes.`;
  const sources = [...new Set([band, ...partnersOf(band, bands)].flatMap(sourceNames))];
  const meanings = rangeMeanings(band, differential);
  const recipe = recipeOf(pass, `RG${pass.band}`, origin, rowAt);
  return (await tableProduct({ ...recipe, kind: 'range_level_2', description, sources, meanings }, job)).files;
}

export async function calibrationTable(
  { pass, mean, deviation }: Equipment,
  origin: Origin,
  job: Job,
): Promise<readonly ProductFile[]> {
  const rowAt = (i: number): EsaRow => ({
    mean_delay: mean,
    equipment_delay: pass.samples[i].delay,
    rms_delay: deviation,
  });
  const description = `The ${pass.band}-band delay of the station's own equipment, measured in a calibration pass.`;
  const meanings = {
    rms_delay: 'The standard deviation of the valid samples about their mean, with n - 1 as the divisor.',
  };
  const sources = [...new Set(pass.parts.map(({ name }) => name))];
  const recipe = recipeOf(pass, `RC${pass.band}`, origin, rowAt);
  return (await tableProduct({ ...recipe, kind: 'range_calibration', description, sources, meanings }, job)).files;
}
