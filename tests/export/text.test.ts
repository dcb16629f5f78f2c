import { expect, test } from 'vitest';
import { unwatchedJob } from '../../src/core/job.ts';
import { allRows, type Batch, countOf, rowAt, type Table } from '../../src/core/table/table.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { Decimal } from '../../src/core/values/decimal.ts';
import type { Value } from '../../src/core/values/value.ts';
import { exportText, type TextExport } from '../../src/export/text.ts';
import { read } from '../fixtures/reading.ts';

/** The values in column `v`, and their row numbers in `n`. */
function tableOf(values: Value[]): Table {
  return {
    id: 'values',
    title: 'Values',
    columns: ['n', 'v'].map((id) => ({ id, type: 'text', meaning: '' })),
    rowCount: values.length,
    rowsTouching: () => ({ from: 0, to: 0 }),
    async *batches(rows) {
      const value = (id: string, i: number) => (id === 'n' ? rowAt(rows, i) : values[rowAt(rows, i)]);
      yield { first: 0, length: countOf(rows), value } as Batch;
    },
  };
}

async function exported(table: Table, options: Partial<TextExport>) {
  const all = { columns: ['n', 'v'], rows: allRows(table), format: 'csv', header: false, ...options } as const;
  let text = '';
  for await (const piece of exportText(table, all, unwatchedJob)) text += piece;
  return text;
}

const PHASE = '7419485228255556.73297882080078125';
const LEAP = '2016-12-31T23:59:60.5Z';

test.each<[Value, string, string]>([
  [Decimal.of(PHASE), PHASE, PHASE],
  [Decimal.of('-0.500'), '-0.500', '-0.500'],
  [-12, '-12', '-12'],
  [1e-30, '1e-30', '1e-30'],
  [NaN, 'NaN', '"NaN"'],
  [-Infinity, '-Infinity', '"-Infinity"'],
  [Instant.parse(LEAP), LEAP, `"${LEAP}"`],
  [null, '', 'null'],
  [undefined, '', 'null'],
  ['\ufeff−5 °C 🛰', '\ufeff−5 °C 🛰', '"\ufeff−5 °C 🛰"'],
  ['a,b', '"a,b"', '"a,b"'],
  ['say "hi"', '"say ""hi"""', '"say \\"hi\\""'],
  ['two\nlines', '"two\nlines"', '"two\\nlines"'],
  ['=1+2', "'=1+2", '"=1+2"'],
  [' @SUM(A1)', "' @SUM(A1)", '" @SUM(A1)"'],
  ['-2+3', "'-2+3", '"-2+3"'],
  ['+A1,B1', `"'+A1,B1"`, '"+A1,B1"'],
  ['-2.5e3', '-2.5e3', '"-2.5e3"'],
])('writes %s', async (value, csv, json) => {
  expect(await exported(tableOf([value]), {})).toBe(`0,${csv}\n`);
  expect(await exported(tableOf([value]), { format: 'jsonl', header: true })).toBe(`{"n":0,"v":${json}}\n`);
});

test('TSV quotes tabs, not commas', async () => {
  expect(await exported(tableOf(['a,b', 'a\tb']), { format: 'tsv', header: true })).toBe('n\tv\n0\ta,b\n1\t"a\tb"\n');
});

test('a lone missing value still makes a row', async () => {
  expect(await exported(tableOf([1, null]), { columns: ['v'] })).toBe('1\n""\n');
});

test('an unknown column is refused before the header', async () => {
  const pieces = exportText(tableOf([]), { columns: ['x'], rows: { from: 0, to: 0 }, format: 'csv' }, unwatchedJob);
  await expect(pieces.next()).rejects.toThrow('no column "x"');
});

test('rows come in the order asked for, across many batches', async () => {
  const count = 70_001;
  const lines = (rows: Iterable<number>) => Array.from(rows, (row) => `line ${row}\n`).join('');
  const ascending = new Uint32Array(count).map((_, i) => i);
  const [table] = (await read(new TextEncoder().encode(lines(ascending)), { as: 'text' })).reading.tables;
  for (const rows of [ascending, ascending.map((i) => (i * 7919) % count), new Uint32Array(0)]) {
    expect((await exported(table, { columns: ['text'], rows })) === lines(rows)).toBe(true);
  }
});
