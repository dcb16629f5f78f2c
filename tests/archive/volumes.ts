/** Sound, synthetic deliveries, written out as text so that none of our encoders has a part in their labels. */
import { createHash } from 'node:crypto';
import { sampleBytes } from '../fixtures/corpus.ts';
import type { Contents } from './checking.ts';

export const md5 = (content: string | Uint8Array) => createHash('md5').update(content).digest('hex');
export const lines = (...all: string[]) => all.map((line) => `${line}\r\n`).join('');

export const ODF = 'DATA/PASS.ODF';
export const ODF_LABEL = 'DATA/PASS.LBL';
export const TABLE = 'DATA/TABLES/WIND.TAB';
export const TABLE_LABEL = 'DATA/TABLES/WIND.LBL';

const column = (name: string, type: string, start: number, bytes: number) =>
  lines('OBJECT = COLUMN', `NAME = ${name}`, `DATA_TYPE = ${type}`, `START_BYTE = ${start}`, `BYTES = ${bytes}`) +
  lines('END_OBJECT = COLUMN');
const header = (recordBytes: number, records: number) =>
  lines(
    'PDS_VERSION_ID = PDS3',
    'RECORD_TYPE = FIXED_LENGTH',
    `RECORD_BYTES = ${recordBytes}`,
    `FILE_RECORDS = ${records}`,
  );
const table = (name: string, rows: number, rowBytes: number, columns: number, body: string) =>
  lines(
    `OBJECT = ${name}`,
    'INTERCHANGE_FORMAT = ASCII',
    `ROWS = ${rows}`,
    `ROW_BYTES = ${rowBytes}`,
    `COLUMNS = ${columns}`,
  ) +
  body +
  lines(`END_OBJECT = ${name}`, 'END');

const wind = (seed: number) =>
  lines(...Array.from({ length: 50 }, (_, n) => `${1000 + n + seed},${(10 + n / 4).toFixed(2)}`));

export function withManifest(contents: Contents): Contents {
  const entries = Object.entries(contents).map(([path, content]) => `${md5(content)}  ./${path}\n`);
  return { ...contents, 'MD5SUMS.TXT': entries.join('') };
}

/** The ODF is the synthetic sample, whose own planted faults are `ODF_FAULTS`. */
export function pds3Volume(): Contents {
  const odf = sampleBytes('odf-synthetic-pass.dat');
  const row = (path: string, stop: string) => `"${path.padEnd(24)}",${stop}`;
  return {
    'AAREADME.TXT': lines('A synthetic volume.'),
    [ODF]: odf,
    [ODF_LABEL]:
      header(36, odf.length / 36) +
      lines('^FILE = "PASS.ODF"', `MD5_CHECKSUM = "${md5(odf)}"`, 'DSN_STATION_NUMBER = {14, 63}') +
      lines('START_TIME = 2015-03-01T00:00:00', 'STOP_TIME = 2015-03-01T10:19:50', 'END'),
    [TABLE]: wind(0),
    [TABLE_LABEL]:
      header(12, 50) +
      lines('^TABLE = "WIND.TAB"', 'STOP_TIME = 2015-03-02T00:00:00') +
      table('TABLE', 50, 12, 2, lines('^STRUCTURE = "WIND.FMT"')),
    'LABEL/WIND.FMT': column('SAMPLE', 'ASCII_INTEGER', 1, 4) + column('SPEED', 'ASCII_REAL', 6, 5),
    'INDEX/INDEX.TAB': lines(row(ODF_LABEL, '2015-03-01T10:19:50'), row(TABLE_LABEL, '2015-03-02T00:00:00')),
    'INDEX/INDEX.LBL':
      header(48, 2) +
      lines('^INDEX_TABLE = "INDEX.TAB"') +
      table(
        'INDEX_TABLE',
        2,
        48,
        2,
        column('FILE_SPECIFICATION_NAME', 'CHARACTER', 2, 24) + column('STOP_TIME', 'TIME', 28, 19),
      ),
  };
}

export const ODF_FAULTS = ['time_order', 'ramp_gap', 'ramp_overlap'];

const tag = (name: string, ...inner: (string | number)[]) => `<${name}>${inner.join('\n')}</${name}>`;
const product = (kind: string, lid: string, body: string) =>
  `<?xml version="1.0"?>\n<${kind} xmlns="http://pds.nasa.gov/pds4/pds/v1">` +
  tag('Identification_Area', tag('logical_identifier', `urn:nasa:pds:${lid}`), tag('version_id', '1.0')) +
  `${body}</${kind}>\n`;
const CRLF = tag('record_delimiter', 'Carriage-Return Line-Feed');

function pds4Product(name: string, data: string): Contents {
  const field = (title: string, type: string, at: number, length: number) =>
    tag(
      'Field_Character',
      tag('name', title),
      tag('field_location', at),
      tag('data_type', type),
      tag('field_length', length),
    );
  const fields = [field('sample', 'ASCII_Integer', 1, 4), field('speed', 'ASCII_Real', 6, 5)];
  const record = tag('Record_Character', tag('fields', 2), tag('groups', 0), tag('record_length', 12), ...fields);
  const area = tag(
    'File_Area_Observational',
    tag('File', tag('file_name', `${name}.tab`), tag('file_size', 600), tag('md5_checksum', md5(data))),
    tag('Table_Character', tag('offset', 0), tag('records', 50), CRLF, record),
  );
  return { [`data/${name}.tab`]: data, [`data/${name}.xml`]: product('Product_Observational', `b:data:${name}`, area) };
}

export function pds4Bundle(): Contents {
  const field = (name: string) => tag('Field_Delimited', tag('name', name), tag('data_type', 'ASCII_String'));
  const record = tag(
    'Record_Delimited',
    tag('fields', 2),
    tag('groups', 0),
    field('Member Status'),
    field('LIDVID_LID'),
  );
  const inventory = tag(
    'Inventory',
    tag('offset', 0),
    tag('records', 3),
    CRLF,
    tag('field_delimiter', 'Comma'),
    record,
  );
  const member = tag(
    'Bundle_Member_Entry',
    tag('lid_reference', 'urn:nasa:pds:b:data'),
    tag('member_status', 'Primary'),
  );
  const area = tag('File_Area_Inventory', tag('File', tag('file_name', 'collection.csv')), inventory);
  return {
    'bundle.xml': product('Product_Bundle', 'b', member),
    'data/collection.xml': product('Product_Collection', 'b:data', area),
    'data/collection.csv': lines(
      'P,urn:nasa:pds:b:data:one::1.0',
      'P,urn:nasa:pds:b:data:two::1.0',
      'S,urn:nasa:pds:x:y:z',
    ),
    ...pds4Product('one', wind(1)),
    ...pds4Product('two', wind(2)),
  };
}
