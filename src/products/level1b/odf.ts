/** An ODF as level 1b: Doppler and range tables by band, the ramp table, and the file itself as level 1a. */
import { type Job, stepOf, UserError } from '../../core/job.ts';
import type { Table } from '../../core/table/table.ts';
import { counted, grouped, listed } from '../../core/wording.ts';
import { FORMAT_1, FORMAT_2 } from '../../formats/closed-loop/odf/dialects.ts';
import type { OpenFile } from '../../formats/open.ts';
import { esaName } from '../esa/name.ts';
import { tableProduct, type TableRecipe } from '../esa/table.ts';
import { copiedProduct } from '../esa/wholeFiles.ts';
import type { ProductFile, Products, Settings } from '../product.ts';
import { destinationsIn, orbitRows, rampRow } from './odfRows.ts';
import type { Request } from './request.ts';
import { rowsFrom } from './rows.ts';

const ORBIT_TABLES = [
  { dataType: 'DPX', kind: 'odf_doppler', title: 'X-band Doppler' },
  { dataType: 'DPS', kind: 'odf_doppler', title: 'S-band Doppler' },
  { dataType: 'RGX', kind: 'odf_range', title: 'X-band range' },
  { dataType: 'RGS', kind: 'odf_range', title: 'S-band range' },
] as const;
const STEPS = ORBIT_TABLES.length + 2;
/** Tables of an ODF that hold data, and have no level 1b form. */
const OTHER_RECORDS = { clock_offsets: 'clock offsets', unknown_records: 'unknown groups' };
const THREE_WAY = 'LINK is 3 where one station sent the signal and another received it.';

/** By data type, the sources that stand in place of ODF0. */
function sourcesOf({ 'odf-names': style = 'convention' }: Settings): Partial<Record<string, string>> {
  if (style === 'convention') return {};
  if (style === 'archive') return { DPS: 'ODFS', DPX: 'ODFX' };
  throw new UserError(`The setting odf-names takes convention or archive, not "${style}".`);
}

export async function odfLevel1b(file: OpenFile, { naming, settings }: Request, job: Job): Promise<Products> {
  const { reading, source } = file;
  const tableOf = (id: string): Table | undefined => reading.tables.find((table) => table.id === id);
  const [orbit, ramps] = [tableOf('orbit_data'), tableOf('ramps')];
  const { start, spacecraft, stations } = reading.summary();
  if (!orbit || !ramps || !start) throw new UserError(`${source.name} has no orbit data and no ramps.`);

  const dialect = orbit.columns.some(({ id }) => id === 'uplink_delay') ? FORMAT_2 : FORMAT_1;
  const name = { ...naming, station: 0, source: 'ODF0' };
  const sources = sourcesOf(settings);
  const archived = esaName({ ...name, level: 'L1A', dataType: 'ODF', start }, 'DAT');
  const host = spacecraft.length === 1 ? spacecraft[0].name : undefined;
  const files: ProductFile[] = [];
  const notes: string[] = [];
  const add = async (
    dataType: string,
    title: string,
    recipe: Pick<TableRecipe, 'kind' | 'description' | 'rows' | 'exact'>,
    step: number,
  ): Promise<number> => {
    const made = await tableProduct(
      {
        ...recipe,
        name: { ...name, source: sources[dataType] ?? name.source, level: 'L1B', dataType },
        host,
        settings,
        sources: [archived],
      },
      stepOf(job, step, STEPS),
    );
    if (made.rowCount > 0) notes.push(`${made.files[0].name} has ${counted(made.rowCount, 'row')} of ${title}.`);
    files.push(...made.files);
    return made.rowCount;
  };

  const remaining = await destinationsIn(orbit, dialect, stepOf(job, 0, STEPS));
  for (const [n, { dataType, kind, title }] of ORBIT_TABLES.entries()) {
    if (!remaining.delete(dataType)) continue;
    const description = `${title} from a DSN Orbit Data File, not calibrated. ${THREE_WAY}`;
    await add(dataType, title, { kind, description, rows: (pass) => orbitRows(orbit, dialect, dataType, pass) }, n + 1);
  }
  const rampRecipe = {
    kind: 'odf_ramps',
    description: 'The ramps of the uplink frequency, from a DSN Orbit Data File.',
    rows: (pass: Job) => rowsFrom(ramps, rampRow, pass),
    exact: ['rate', 'start_frequency'],
  } as const;
  remaining.set('ramps without an end time', ramps.rowCount - (await add('RMP', 'ramps', rampRecipe, STEPS - 1)));
  for (const [id, words] of Object.entries(OTHER_RECORDS)) remaining.set(words, tableOf(id)?.rowCount ?? 0);

  const description =
    'A DSN Orbit Data File, unchanged: records of 36 bytes, as the DSN document TRK-2-18 describes them.';
  files.push(...copiedProduct(archived, file, { description, host, settings, stations: stations.map(({ id }) => id) }));
  return { files, notes: [...notes, `${archived} is ${source.name}, unchanged.`, ...leftOut(source.name, remaining)] };
}

function leftOut(name: string, counts: ReadonlyMap<string, number>): string[] {
  const kinds = [...counts].filter(([, count]) => count > 0);
  const total = kinds.reduce((sum, [, count]) => sum + count, 0);
  const parts = listed(kinds.map(([what, count]) => `${grouped(count)} of ${what}`));
  return total > 0 ? [`No level 1b table takes ${counted(total, 'record')} of ${name}: ${parts}.`] : [];
}
