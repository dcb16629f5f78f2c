/** Synthetic labels with every kind of object, beside the files that they describe. */
import { pds3Label, pds4Label, type Product } from '../../fixtures/samples/labels.ts';
import { file, sample, seed } from './seed.ts';

const BINARY = sample('tnf', 'tnf-maven-2019-205.dat');
const ROWS = '2019-205T11:30:15, 12,-1.5E+03\r\n2019-205T11:30:16, 13,  99.999\r\n2019-205T11:30:17,-14,      .5\r\n';
const TEXT = file('rows.tab', ROWS);

// prettier-ignore
const PRODUCT: Product = {
  file: BINARY.name, description: 'Uplink phase.', rows: 3, rowBytes: 182,
  start: '2019-07-24T11:30:15', stop: '2019-07-24T11:30:17',
  columns: [{ name: 'YEAR', start: 49, bytes: 2, type: 'MSB_INTEGER' }, { name: 'SECOND', start: 53, bytes: 8, type: 'IEEE_REAL', unit: 's' }],
};

const PDS3_IMAGE = `PDS_VERSION_ID = PDS3
RECORD_TYPE = FIXED_LENGTH
RECORD_BYTES = 182
^IMAGE = ("${BINARY.name}", 1)
^TABLE = ("${BINARY.name}", 2)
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

const object = (name: string, statements: string, ...inner: string[]) =>
  `OBJECT = ${name}\n${statements.replaceAll('; ', '\n')}\n${inner.join('')}END_OBJECT = ${name}\n`;

const column = (type: string, start: number, bytes: number, ...inner: string[]) =>
  object('COLUMN', `NAME = ${type}; DATA_TYPE = ${type}; START_BYTE = ${start}; BYTES = ${bytes}`, ...inner);

const BIT_COLUMN = object('BIT_COLUMN', 'NAME = FLAG; BIT_DATA_TYPE = MSB_INTEGER; START_BIT = 3; BITS = 8; ITEMS = 2');
// prettier-ignore
const STORED_TYPES = ['VAX_REAL', 'VAXG_REAL', 'VAX_COMPLEX', 'IBM_REAL', 'PC_REAL', 'IEEE_COMPLEX', 'BCD', 'BOOLEAN', 'EBCDIC_CHARACTER'];
const STRUCTURE = file(
  'types.fmt',
  column('LSB_BIT_STRING', 1, 2, BIT_COLUMN) + STORED_TYPES.map((type, n) => column(type, 9 + 8 * n, 8)).join(''),
);

const PDS3_STRUCTURED = `CCSD3ZF0000100000001NJPL3IF0PDSX00000001
PDS_VERSION_ID = PDS3 /* Values of every form. */
RECORD_TYPE = FIXED_LENGTH\nRECORD_BYTES = 182\nFILE_RECORDS = 3\nDSN_STATION_NUMBER = {14, 16#3F#}
NOTE = ("two-\n  lines", 'symbol', (1.5 <km>, -2))
^TABLE = ("${BINARY.name}", 1 <BYTES>)\n^QUBE = ("${BINARY.name}", 3)\n^HISTOGRAM = ("${BINARY.name}", 461 <BYTES>)
^ARRAY = ("${BINARY.name}", 501 <BYTES>)
${object('TABLE', `INTERCHANGE_FORMAT = BINARY; ROWS = 2; ROW_BYTES = 180; ROW_SUFFIX_BYTES = 2; ^STRUCTURE = "${STRUCTURE.name}"`)}
${object('QUBE', 'CORE_ITEMS = (4, 3, 2); CORE_ITEM_BYTES = 4; CORE_ITEM_TYPE = REAL; CORE_NULL = 16#FF7FFFFB#')}
${object('HISTOGRAM', 'ITEMS = 20; ITEM_BYTES = 2; DATA_TYPE = LSB_INTEGER')}
${object('ARRAY', 'AXIS_ITEMS = (2, 23)', object('ELEMENT', 'BYTES = 1; DATA_TYPE = UNSIGNED_INTEGER'))}
END
`;

const TEXT_COLUMNS = column('TIME', 1, 17) + column('ASCII_INTEGER', 19, 3) + column('ASCII_REAL', 23, 8);
const PDS3_ATTACHED =
  `PDS_VERSION_ID = PDS3\nRECORD_TYPE = FIXED_LENGTH\nRECORD_BYTES = 32\n^TABLE = 21
${object('TABLE', 'INTERCHANGE_FORMAT = ASCII; ROWS = 3; ROW_BYTES = 32', TEXT_COLUMNS)}END`.padEnd(638) +
  `\r\n${ROWS}`;

const FIELDS = ['TIME', 'ASCII_INTEGER', 'ASCII_REAL'].map((type) => object('FIELD', `NAME = A; DATA_TYPE = ${type}`));
const PDS3_SHEET = `PDS_VERSION_ID = PDS3
${object('FILE', `RECORD_TYPE = STREAM; ^SPREADSHEET = ("${TEXT.name}", 2)`, object('SPREADSHEET', 'ROWS = 2; FIELD_DELIMITER = COMMA', ...FIELDS))}END
`;

type Tree = { [tag: string]: Tree | Tree[] | string | number };

const xml = (tree: Tree): string =>
  Object.entries(tree)
    .flatMap(([tag, content]) =>
      [content].flat().map((one) => `<${tag}>${typeof one === 'object' ? `\n${xml(one)}` : one}</${tag}>\n`),
    )
    .join('');

const pds4 = (name: string, objects: Tree) =>
  `<?xml version="1.0"?>\n<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1"><!-- synthetic -->
${xml({ Identification_Area: { title: 'A &amp; <![CDATA[B]]>' }, File_Area_Observational: { File: { file_name: name }, ...objects } })}</Product_Observational>\n`;

const field = (data_type: string, field_location: number, field_length: number) => ({
  name: data_type,
  data_type,
  field_location,
  field_length,
});

const TEXT_FIELDS = [field('ASCII_Date_Time_DOY', 1, 17), field('ASCII_Integer', 19, 3), field('ASCII_Real', 23, 8)];
const record_delimiter = 'Carriage-Return Line-Feed';

// prettier-ignore
const PDS4_TEXT = pds4(TEXT.name, {
  Table_Character: { offset: 0, records: 1, record_delimiter, Record_Character: { record_length: 32, fields: 3, Field_Character: TEXT_FIELDS } },
  Table_Delimited: { offset: 32, records: 2, record_delimiter, field_delimiter: 'Comma', Record_Delimited: { Field_Delimited: TEXT_FIELDS } },
});

// prettier-ignore
const PDS4_BINARY = pds4(BINARY.name, {
  Header: { offset: 0, object_length: 20 },
  Table_Binary: { offset: 20, records: 2, Record_Binary: {
    record_length: 172,
    Field_Binary: { ...field('UnsignedBitString', 1, 2), Packed_Data_Fields: { Field_Bit: { data_type: 'SignedBitString', start_bit: 2, stop_bit: 9 } } },
    Group_Field_Binary: { repetitions: 3, group_location: 5, group_length: 24, Field_Binary: field('ComplexLSB8', 1, 8) },
  } },
  Array_2D_Image: {
    offset: 364, axes: 2, axis_index_order: 'Last Index Fastest',
    Element_Array: { data_type: 'SignedMSB2', scaling_factor: 0.5, value_offset: -3 },
    Axis_Array: [{ elements: 7, sequence_number: 1 }, { elements: 13, sequence_number: 2 }],
    Special_Constants: { missing_constant: 0 },
  },
});

export const LABEL_SEEDS = [
  seed('pds3-label', 'table.lbl', pds3Label(PRODUCT), BINARY),
  seed('pds3-label', 'image.lbl', PDS3_IMAGE, BINARY),
  seed('pds3-label', 'structured.lbl', PDS3_STRUCTURED, BINARY, STRUCTURE),
  seed('pds3-label', 'attached.tab', PDS3_ATTACHED),
  seed('pds3-label', 'sheet.lbl', PDS3_SHEET, TEXT),
  seed('pds4-label', 'table.xml', pds4Label(PRODUCT), BINARY),
  seed('pds4-label', 'text.xml', PDS4_TEXT, TEXT),
  seed('pds4-label', 'binary.xml', PDS4_BINARY, BINARY),
];
