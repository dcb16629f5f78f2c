/** One IFMS data set as five files: its table, its configuration, their label, and the level 1a file with its own. */
import type { ByteSource } from '../../core/bytes/source.ts';
import type { Job } from '../../core/job.ts';
import type { Table } from '../../core/table/table.ts';
import { ESA_COLUMNS } from '../../formats/esa/esa-table/columns/index.ts';
import type { TableKind } from '../../formats/esa/esa-table/variants.ts';
import { CELLS } from '../../formats/esa/ifms/cells.ts';
import type { DataSet } from '../../formats/esa/ifms/dataSet.ts';
import { spacecraftOf, stationsOf, stationText } from '../../formats/esa/ifms/identity.ts';
import type { BodyKind, Setting } from '../../formats/esa/ifms/settings.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { EsaRow } from '../esa/batch.ts';
import { textObject } from '../esa/label.ts';
import { esaName } from '../esa/name.ts';
import { labelText, quoted, type Statement } from '../esa/odl.ts';
import { tableProduct } from '../esa/table.ts';
import { copiedProduct } from '../esa/wholeFiles.ts';
import { type ProductFile, type Settings, textFile } from '../product.ts';
import type { Naming } from './ifmsNames.ts';

export interface NamedSet extends Naming {
  readonly file: OpenFile;
  readonly set: DataSet;
  readonly body: BodyKind;
  /** Holds its rows, among those of the file's other data sets. */
  readonly table: Table;
  /** Its bytes of the file. `end` is excluded. */
  readonly bytes: { readonly start: number; readonly end: number };
}

const KINDS: Readonly<Record<BodyKind, TableKind>> = {
  doppler: 'ifms_doppler',
  gain: 'ifms_gain',
  meteo: 'meteo',
  ranging: 'ifms_range',
};
const COMPUTED_COLUMNS = ['day_of_year', 'ephemeris_time'];
/** Header tags that the convention's list (13.1) spells in its own way. */
const CONFIGURATION_NAMES: ReadonlyMap<string, string> = new Map([['dset_kind', 'data_set_kind']]);
const NAME_CHARACTERS = 30;

/** Apart from the computed times, a table has the cells of the body in their order. */
function copiedColumns(body: BodyKind): string[] {
  return ESA_COLUMNS[KINDS[body]].map(({ id }) => id).filter((id) => !COMPUTED_COLUMNS.includes(id));
}

async function* rowsOf({ table, set, body }: NamedSet, job: Job): AsyncIterable<EsaRow[]> {
  const columns = copiedColumns(body);
  for await (const batch of table.batches(set.rows, job)) {
    yield Array.from({ length: batch.length }, (_, row) =>
      Object.fromEntries(columns.map((id, n) => [id, batch.value(CELLS[body][n].id, row)])),
    );
  }
}

function configurationLine({ name, text, quoted: wasQuoted }: Setting): string {
  const value = wasQuoted || !/^\S+$/.test(text) ? `"${text}"` : text;
  return `${(CONFIGURATION_NAMES.get(name) ?? name).padEnd(NAME_CHARACTERS)} ${value}\r\n`;
}

/** A table and its configuration differ only in extension, so one label describes both. */
function alsoDescribing(label: ProductFile, configuration: ProductFile): ProductFile {
  const file: Statement[] = [
    ['RECORD_TYPE', 'STREAM'],
    ['^TEXT', quoted(configuration.name)],
    textObject('The header and the active table of the data set: a name and its value a line.'),
  ];
  const ending = labelText([['FILE', file]]).replace(/^.*\r\n/, '');
  return {
    ...label,
    async *pieces(job) {
      for await (const piece of label.pieces(job)) {
        yield typeof piece === 'string' ? piece.replace(/^END\r\n/m, ending) : piece;
      }
    },
  };
}

function partOf(source: ByteSource, { start, end }: NamedSet['bytes']): ByteSource {
  return {
    name: source.name,
    size: end - start,
    read: (offset, length) => source.read(start + offset, Math.min(length, end - start - offset)),
    stream: (from, to) => source.stream(start + from, start + to),
  };
}

export async function setProducts(named: NamedSet, settings: Settings, job: Job): Promise<ProductFile[]> {
  const { file, set, body, bytes, name } = named;
  const { header, activeTable } = set;
  const rawName = esaName({ ...name, level: 'L1A' }, 'RAW');
  const facts = {
    settings,
    host: spacecraftOf(header).at(0)?.name ?? header.code('spacecraft_id') ?? undefined,
    stations: stationsOf(header).map(({ id }) => id),
  };
  const subject = `IFMS ${body} data from ${stationText(header)}`;
  const { files } = await tableProduct(
    {
      ...facts,
      kind: KINDS[body],
      name: { ...name, level: 'L1B' },
      description: `${subject}: every sample of the level 1a file with all its digits, and no calibration.`,
      sources: [rawName],
      exact: copiedColumns(body),
      rows: (reading) => rowsOf(named, reading),
    },
    job,
  );
  const [table, label] = files;
  const lines = [...header.all(), ...activeTable.all()].map(configurationLine);
  const configuration = textFile(esaName({ ...name, level: 'L1B' }, 'CFG'), lines.join(''));
  const raw = copiedProduct(
    rawName,
    { ...file, source: partOf(file.source, bytes) },
    {
      ...facts,
      description: `${subject}, as the station wrote it.`,
      start: header.time('first_sample_time'),
      stop: header.time('last_sample_time'),
    },
  );
  return [table, alsoDescribing(label, configuration), configuration, ...raw];
}
