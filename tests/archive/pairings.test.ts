import { expect, test } from 'vitest';
import { inspectFile } from '../../src/archive/inspect.ts';
import { judge } from '../../src/archive/judge.ts';
import { rereadLabels } from '../../src/archive/pairings.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { type Contents, faultsOf, filesOf } from './checking.ts';
import { lines } from './volumes.ts';

/** Of rows of 6 bytes, whose first 4 are one value. */
const label = (data: string, rows: number, type = 'ASCII_INTEGER') =>
  lines('PDS_VERSION_ID = PDS3', 'RECORD_TYPE = FIXED_LENGTH', 'RECORD_BYTES = 6', `FILE_RECORDS = ${rows}`) +
  lines(`^TABLE = "${data}"`, 'OBJECT = TABLE', 'INTERCHANGE_FORMAT = ASCII', `ROWS = ${rows}`, 'ROW_BYTES = 6') +
  lines('COLUMNS = 1', 'OBJECT = COLUMN', 'NAME = N', `DATA_TYPE = ${type}`, 'START_BYTE = 1', 'BYTES = 4') +
  lines('END_OBJECT = COLUMN', 'END_OBJECT = TABLE', 'END');

async function faultsWith(contents: Contents, pairings: Record<string, string>) {
  const files = filesOf(contents);
  const first = await Promise.all(files.entries.map(({ path }) => inspectFile(files, path, unwatchedJob)));
  const reread = await rereadLabels(files, first, pairings, unwatchedJob);
  const summaries = first.map((summary) => reread.find(({ path }) => path === summary.path) ?? summary);
  return faultsOf(judge('delivery', summaries, [], { pairings, ignore: ['no_label'] }));
}

const A = { 'D/A.TAB': lines('1.25', '2.50'), 'D/A.LBL': label('A.TAB', 2, 'ASCII_REAL') };

test('a label chosen for a file that it does not name is held against the size of that file', async () => {
  const contents = { ...A, 'D/B.TAB': lines('1.00', '2.00', '3.00'), 'D/B.LBL': label('B.TAB', 3, 'ASCII_REAL') };
  expect(await faultsWith(contents, {})).toEqual([]);
  expect(await faultsWith(contents, { 'D/A.TAB': 'D/B.LBL' })).toEqual([
    'D/A.TAB truncated',
    'D/B.LBL file_name_differs',
  ]);
});

test('and against its values', async () => {
  const contents = { ...A, 'D/B.TAB': lines('1000', '2000'), 'D/B.LBL': label('B.TAB', 2) };
  expect(await faultsWith(contents, {})).toEqual([]);
  expect(await faultsWith(contents, { 'D/A.TAB': 'D/B.LBL' })).toContain('D/B.LBL value_type');
});

test('of two labels that name a file, only the chosen one says whether it is cut', async () => {
  const contents = { ...A, 'D/LONG.LBL': label('A.TAB', 3, 'ASCII_REAL') };
  expect(await faultsWith(contents, { 'D/A.TAB': 'D/LONG.LBL' })).toEqual(['D/A.TAB truncated']);
  expect(await faultsWith(contents, { 'D/A.TAB': 'D/A.LBL' })).toEqual(['D/LONG.LBL truncated']);
});
