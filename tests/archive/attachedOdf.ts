import { syntheticOdf } from '../fixtures/odf.ts';

export const LABEL_BYTES = 20 * 36;

/** A synthetic ODF behind a PDS3 label that is true of it, but for `statements`. */
export function attachedOdf(...statements: string[]) {
  const data = syntheticOdf(200);
  const rows = data.length / 36;
  const label = [
    'PDS_VERSION_ID = PDS3',
    'RECORD_TYPE = FIXED_LENGTH',
    'RECORD_BYTES = 36',
    `FILE_RECORDS = ${20 + rows}`,
    'LABEL_RECORDS = 20',
    '^TABLE = 21',
    ...statements,
    `OBJECT = TABLE\r\nINTERCHANGE_FORMAT = BINARY\r\nROWS = ${rows}\r\nCOLUMNS = 1\r\nROW_BYTES = 36`,
    'OBJECT = COLUMN\r\nNAME = FIRST_WORD\r\nDATA_TYPE = MSB_INTEGER\r\nSTART_BYTE = 1\r\nBYTES = 4',
    'END_OBJECT = COLUMN\r\nEND_OBJECT = TABLE',
    'END\r\n',
  ];
  return Buffer.concat([Buffer.from(label.join('\r\n').padEnd(LABEL_BYTES)), data]);
}
