/** DSN weather as level 1b: a meteo table for each complex, and the file itself as level 1a. */
import { type Job, stepOf, UserError } from '../../core/job.ts';
import { valueNumber } from '../../core/values/value.ts';
import { counted } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { EsaRow } from '../esa/batch.ts';
import { esaName } from '../esa/name.ts';
import { tableProduct } from '../esa/table.ts';
import { copiedProduct } from '../esa/wholeFiles.ts';
import type { ProductFile, Products } from '../product.ts';
import type { Request } from './request.ts';
import { type Cells, rowsFrom } from './rows.ts';

function meteoRow(cells: Cells, complex: number): EsaRow | null {
  const time = cells('time');
  if (!time || valueNumber(cells('complex')) !== complex) return null;
  // A millibar is a hectopascal.
  return { time, humidity: cells('relative_humidity'), pressure: cells('pressure'), temperature: cells('temperature') };
}

export async function weatherLevel1b(file: OpenFile, { naming, settings }: Request, job: Job): Promise<Products> {
  const { reading, source } = file;
  const [readings] = reading.tables;
  const { start, stations } = reading.summary();
  const complexes = stations.filter(({ id }) => Number.isInteger(id));
  if (!start || complexes.length === 0) {
    throw new UserError(`${source.name} has no reading under a header that gives its date and complex.`);
  }

  const name = { ...naming, source: 'DSN0', dataType: 'MET' };
  const station = complexes.length === 1 ? complexes[0].id : 0;
  const archived = esaName({ ...name, station, level: 'L1A', start }, 'AUX');
  const files: ProductFile[] = [];
  const notes: string[] = [];
  let remaining = readings.rowCount;
  for (const [n, { id, name: place }] of complexes.entries()) {
    const made = await tableProduct(
      {
        kind: 'meteo',
        name: { ...name, station: id, level: 'L1B' },
        description: `The weather at ${place}, from a DSN weather file.`,
        sources: [archived],
        stations: [id],
        settings,
        exact: ['humidity', 'pressure', 'temperature'],
        rows: (pass) => rowsFrom(readings, (cells) => meteoRow(cells, id), pass),
      },
      stepOf(job, n, complexes.length),
    );
    if (made.rowCount > 0)
      notes.push(`${made.files[0].name} has ${counted(made.rowCount, 'row')} of weather at ${place}.`);
    files.push(...made.files);
    remaining -= made.rowCount;
  }

  const description = 'A DSN weather file, unchanged, as the DSN document TRK-2-24 describes it.';
  files.push(...copiedProduct(archived, file, { description, settings, stations: complexes.map(({ id }) => id) }));
  notes.push(`${archived} is ${source.name}, unchanged.`);
  if (remaining > 0) {
    notes.push(
      `No level 1b table takes ${counted(remaining, 'reading')} of ${source.name} without a date or a complex.`,
    );
  }
  return { files, notes };
}
