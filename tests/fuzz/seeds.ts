/** Small files of every format: the published excerpts, and synthetic ones. */
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { sampleBytes } from '../fixtures/corpus.ts';
import { rsrRecord } from '../fixtures/rsr.ts';
import { pds3Label, pds4Label, type Product } from '../fixtures/samples/labels.ts';
import { galileoRecord, joined, parkesRecord, series, standardRecord } from '../formats/dsp/packing.ts';
import { CONFIGURATION_LINES, linesOf, nameOf, TABLES } from '../formats/esa-table/tables.ts';
import { dataSet, SUPPORT_LOG } from '../formats/ifms/examples.ts';
import { bytesOf, ionexExample, labelled } from '../formats/ionosphere/examples.ts';
import { ALL_EXAMPLES } from '../formats/mediaCalibration/examples.ts';

export interface Seed {
  format: string;
  name: string;
  bytes: Uint8Array;
}

const seed = (format: string, name: string, content: Uint8Array | string): Seed => ({
  format,
  name,
  bytes: new Uint8Array(Buffer.from(content)),
});
const sample = (format: string, name: string, length?: number) =>
  seed(format, name, sampleBytes(name).subarray(0, length));
const four = (record: (n: number) => Uint8Array) => joined(...series(4, record));

function redrRecord(n: number) {
  const record = Buffer.from(sampleBytes('redr-voyager1-1979-064.dat'));
  record.writeUInt16BE(2 * n, 5);
  return record;
}

function playbackRecord(n: number) {
  const record = Buffer.alloc(5056, sampleBytes('rsc-11-6-voyager1-1980-318.dat').subarray(56));
  record.set(sampleBytes('rsc-11-6-voyager1-1980-318.dat').subarray(0, 56));
  record.set([n ? 0 : 0xd0, 1, 0, n + 1]);
  return record;
}

function rdefRecord(n: number) {
  const record = Buffer.alloc(676, 7).fill(0, 0, 176);
  record.write('RDEF');
  record.writeUInt32LE(record.length, 4);
  [1, 25, 61, 2, 1000, 0, 0, 3].forEach((value, at) => record.writeUInt16LE(value, 8 + 2 * at));
  record.writeDoubleLE(8_100_000_000, 24);
  [2024, 60, 3600 + n].forEach((value, at) => record.writeUInt16LE(value, 40 + 2 * at));
  record.writeInt32LE(-99999, 172);
  return record;
}

function ifmsRecord(n: number) {
  const record = Buffer.alloc(860, 7);
  const words = [0xa3c725b6, 860, 175 * 65536 + 31, 1000 + n, 1 + n * 23800, 0, 53713 * 16384 + 0xfd, 0, 0, 44, 0];
  words.forEach((word, at) => record.writeUInt32BE(word, 4 * at));
  return record;
}

const EOP = ` $  Last Data Point  1-JAN-2017
 EOPLBL='EOP. LAST DATUM  1-JAN-2017. PREDICTS-> 2-JAN-2017, UT1TYP=UT1.   '
 EOPUT1='UT1'
 EOP=
 57753.0,   82.20,  263.10,  36.407000,  36.0,  -97.20,   -9.20, $ 31-DEC-2016
 57754.0,   81.30,  263.20,  36.408000,  37.0,  -97.30,   -9.30, $  1-JAN-2017
 57755.0,   80.40,  263.30,  36.409000,  37.0,  -97.40,   -9.40, $  2-JAN-2017
`;

const weatherDay = (day: number) => `DATE: 0301${day} DOY: 0${day} DSS 10
 TIME     DEW PT    TEMP   PRESSURE   H20 PARTIAL RELATIVE
(HHMM)      (C)      (C)     (mb)      PRES (mb)    HUM(%)
------    ------    ----   --------   ----------- --------
 0000      -3.9     16.9     905.1        4.7          24
 0030      -4.1     16.4     905.3        4.6          24
`;

const KLOBUCHAR = bytesOf([
  labelled('     2              NAVIGATION DATA     GPS', 'RINEX VERSION / TYPE'),
  labelled('SYNTHETIC MODEL FOR DAY 060, 2004', 'COMMENT'),
  labelled('    3.8200D-08  1.4900D-08 -1.7900D-07  0.0000D+00', 'ION ALPHA'),
  labelled('    1.4300D+05  0.0000D+00 -3.2800D+05  1.1300D+05', 'ION BETA'),
  labelled('', 'END OF HEADER'),
]);

/** The file that stands beside every seed, for the labels to describe. */
export const NEIGHBOUR = sample('tnf', 'tnf-maven-2019-205.dat');

// prettier-ignore
const PRODUCT: Product = {
  file: NEIGHBOUR.name, description: 'Uplink phase.', rows: 3, rowBytes: 182,
  start: '2019-07-24T11:30:15', stop: '2019-07-24T11:30:17',
  columns: [{ name: 'YEAR', start: 49, bytes: 2, type: 'MSB_INTEGER' }, { name: 'SECOND', start: 53, bytes: 8, type: 'IEEE_REAL', unit: 's' }],
};

const PDS3_IMAGE = `PDS_VERSION_ID = PDS3
RECORD_TYPE = FIXED_LENGTH
RECORD_BYTES = 182
^IMAGE = ("${NEIGHBOUR.name}", 1)
^TABLE = ("${NEIGHBOUR.name}", 2)
OBJECT = IMAGE
LINES = 2\nLINE_SAMPLES = 91\nSAMPLE_BITS = 16\nSAMPLE_TYPE = MSB_INTEGER\nBANDS = 1\nLINE_PREFIX_BYTES = 0
END_OBJECT = IMAGE
OBJECT = TABLE
INTERCHANGE_FORMAT = BINARY\nROWS = 2\nROW_BYTES = 182
OBJECT = CONTAINER
NAME = PAIR\nSTART_BYTE = 1\nBYTES = 8\nREPETITIONS = 2
OBJECT = COLUMN
NAME = WORD\nDATA_TYPE = MSB_INTEGER\nSTART_BYTE = 1\nBYTES = 8\nITEMS = 2\nITEM_BYTES = 4\nSCALING_FACTOR = 0.5\nOFFSET = 1
END_OBJECT = COLUMN
END_OBJECT = CONTAINER
END_OBJECT = TABLE
END
`;

export const SEEDS: Seed[] = [
  sample('odf', 'odf-messenger-2007-155.dat'),
  sample('odf', 'odf-synthetic-pass.dat', 36 * 100),
  NEIGHBOUR,
  sample('tnf', 'tnf-synthetic-pass.dat', 8000),
  sample('atdf', 'atdf-cassini-2001-330.dat'),
  sample('atdf', 'atdf-synthetic-pass.dat', 8064),
  sample('rsr', 'rsr-synthetic-occultation.dat', 3 * 4260),
  seed(
    'rsr',
    'short.rsr',
    four(() => rsrRecord(series(400, (n) => n))),
  ),
  seed('redr', 'redr.dat', four(redrRecord)),
  seed('rsc-11-6', 'playback.dat', four(playbackRecord)),
  seed(
    'rsc-11-9',
    'standard.dat',
    four((n) => standardRecord(n)),
  ),
  seed('rsc-11-9', 'parkes.dat', four(parkesRecord)),
  seed(
    'rsc-11-11',
    'galileo.dat',
    four((n) => galileoRecord(n)),
  ),
  seed('rdef', 'rdef.dat', four(rdefRecord)),
  seed('ifms-open-loop', 'NNO1_MEX3_2004_108_OP_OL_145513_0001', four(ifmsRecord)),
  ...(['D1', 'G1', 'ME', 'RG'] as const).map((type) => seed('ifms', `${type}.txt`, dataSet(type))),
  seed('ifms-support-log', 'support.log', SUPPORT_LOG),
  seed('weather', 'weather.txt', weatherDay(21) + weatherDay(22)),
  seed('media-calibration', 'cards.txt', ALL_EXAMPLES),
  seed('eop', 'eop.txt', EOP),
  ...TABLES.map(({ name, line }) => seed('esa-table', nameOf(name), bytesOf(linesOf(line)))),
  seed('esa-table', nameOf('32ICL1L1B_D1X', 'CFG'), bytesOf(CONFIGURATION_LINES)),
  seed('ionex', 'maps.95i', bytesOf(ionexExample({ maps: 2, step: 85, kinds: ['TEC', 'RMS'] }))),
  seed('klobuchar', 'CGIM0600.04N', KLOBUCHAR),
  seed('pds3-label', 'table.lbl', pds3Label(PRODUCT)),
  seed('pds3-label', 'image.lbl', PDS3_IMAGE),
  seed('pds4-label', 'table.xml', pds4Label(PRODUCT)),
  seed('text', 'notes.txt', 'The carrier fades at 07:01.\n'.repeat(9)),
  seed('unknown', 'noise.bin', Uint8Array.from(series(300, (n) => n * n))),
];

export const GZIP = joined(gzipSync(NEIGHBOUR.bytes), gzipSync(NEIGHBOUR.bytes, { level: 0 }));

export const ZIP = zipSync(
  { 'data/a.tnf': NEIGHBOUR.bytes, 'b.txt': [Buffer.from(EOP), { level: 0 }] },
  { mtime: '2015-03-02T12:00:00' },
);

export const HEX_DUMPS = [
  '0000000 000000 062400 000000 000000\n*\n0000040 000001 000002\n0000044\n',
  '00000000: 4e4a 504c 3249 3030  NJPL2I00\n00000008: 4331 3233            C123\n',
  '00000000  4e 4a 50 4c  |NJPL|\n*\n00000010  43 31  |C1|\n00000012\n',
  '0x4e, 0x4a, 0x50\n4c32 4930\n',
].map((text) => new Uint8Array(Buffer.from(text)));
