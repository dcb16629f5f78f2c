import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bufferSource } from '../../../src/core/bytes/source.ts';
import { FindingLog } from '../../../src/core/findings.ts';
import { unwatchedJob } from '../../../src/core/job.ts';
import { allRows, readColumn, readDetail } from '../../../src/core/table/table.ts';
import { byBlanks, byCommas, type Splitter } from '../../../src/core/text/cells.ts';
import type { CellColumn } from '../../../src/core/text/columns.ts';
import { sniffEncoding } from '../../../src/core/text/encoding.ts';
import { scanLines } from '../../../src/core/text/lines.ts';
import { TextTable } from '../../../src/core/text/textTable.ts';
import { rowsOf } from '../../fixtures/reading.ts';

const CELLS: CellColumn[] = [
  { id: 'sample', type: 'integer', meaning: '' },
  { id: 'time', type: 'time', meaning: '' },
  { id: 'level', type: 'decimal', fill: [-999.9], meaning: '' },
  { id: 'rest', type: 'decimal', optional: true, meaning: '' },
];
const ROW = ' 17  2013-362T18:19:42.5  -66.60   0.25\n';

async function tableOf(bytes: Uint8Array, split?: Splitter) {
  const [source, encoding, findings] = [bufferSource('file', bytes), sniffEncoding(bytes), new FindingLog()];
  const table = new TextTable(source, encoding, { id: 'rows', title: 'Rows', cells: CELLS, split });
  const levels: number[] = [];
  await scanLines(source, encoding, unwatchedJob, (line) => {
    if (table.accept(line, findings)) levels.push(table.number(2), table.number(3));
  });
  return { table, levels, findings: findings.list() };
}

test('cells keep every digit, and fill values and cells left out are missing', async () => {
  const { table } = await tableOf(
    Buffer.from('1, 2013-362T00:00:00, -66.60,\n2,2013-362T00:00:01,-999.9,1D-2'),
    byCommas,
  );
  expect(await rowsOf(table, ['level', 'rest'])).toEqual([
    { level: '-66.60', rest: '' },
    { level: '', rest: '0.01' },
  ]);
  expect([...(await readColumn(table, 'level', allRows(table), unwatchedJob, -66))]).toEqual([-0.6, NaN]);
});

test('in UTF-16, a cell is the bytes that the file has', async () => {
  const { table } = await tableOf(Buffer.from(`\ufeff${ROW}${ROW}`, 'utf16le'));
  const { offset, bytes, fields } = await readDetail(table, 1);
  expect([offset, bytes]).toEqual([82, 80]);
  expect(fields[2]).toMatchObject({ raw: '-66.60', storage: 'ascii', bitOffset: 26 * 16, bitLength: 6 * 16 });
});

test('lines of one fault are one finding, a title is a note, and the rest is kept', async () => {
  const bad = ROW.replace('-66.60', '******');
  const { table, findings } = await tableOf(
    Buffer.from(`Pass 12\n=======\n${ROW}${bad}${bad}${'9'.repeat(9000)}\n${ROW}${bad}`),
  );
  expect(table.rowCount).toBe(2);
  expect(findings.map(({ code, count, message }) => [code, count, message.slice(0, 44)])).toEqual([
    ['unreadable_line', 3, 'Line 4 is left out: level should be a number'],
    ['unreadable_line', 1, 'Line 6 is left out: it is far longer than a '],
    ['title_line', 2, 'Line 1 is taken for a title, not for data: "'],
  ]);
});

test('rows that are judged by the shape of the last are read as if each were split', async () => {
  const change = fc.tuple(fc.nat(ROW.length - 2), fc.constantFrom(...' \t-+.09:/e?\xff'));
  const property = fc.asyncProperty(fc.array(fc.array(change, { maxLength: 2 }), { size: 'medium' }), async (rows) => {
    const lines = rows.map((changes) =>
      changes.reduce((row, [at, to]) => row.slice(0, at) + to + row.slice(at + 1), ROW),
    );
    const bytes = Buffer.from(ROW + lines.join(''), 'latin1');
    const [quick, slow] = [await tableOf(bytes), await tableOf(bytes, (line, cells) => byBlanks(line, cells))];
    expect([quick.levels, quick.findings]).toEqual([slow.levels, slow.findings]);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
