/** Files that the release wrote: we read them back, and still write what their readers expect. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parquetMetadata } from 'hyparquet';
import { expect, test } from 'vitest';
import { radioscope } from '../cli/running.ts';
import { samplePath } from '../fixtures/corpus.ts';
import { read, rowsOf } from '../fixtures/reading.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { dataPath } from './facts.ts';
import { EXCERPT } from './runs.ts';

const scratch = scratchFolder();
const written = (name: string) => dataPath(`written/${name}`);
const COLUMNS = readFileSync(written('rows.csv'), 'utf8').split('\n')[0];
/** Of the excerpt's published listing. */
const OBSERVABLES = [-382738.6638031, -382671.495413779, -382606.129435538];

const dumpAsReleased = (output: string) =>
  radioscope('dump', samplePath(EXCERPT), '--rows', ':3', '--columns', COLUMNS, '-o', output);

test.each([
  ['rows.csv', 'table', 'observable', OBSERVABLES],
  ['rows.parquet', 'parquet', 'observable', OBSERVABLES],
  ['E00ODF0L1B_DPX_071551000_00.TAB', 'esa-table', 'doppler', OBSERVABLES],
  ['odf-messenger-2007-155.tdm', 'tdm', 'value', [28267.6638031, 28200.495413779, 28135.129435538]],
])('%s is read back as %s', async (name, format, column, values) => {
  const file = await read(readFileSync(written(name)), { name });
  expect([file.format.id, file.findings.list().filter(({ severity }) => severity !== 'note')]).toEqual([format, []]);
  const rows = await rowsOf(file.reading.tables[0], [column]);
  expect(rows.slice(0, 3).map((row) => Number(row[column]))).toEqual(values);
});

test('a SigMF recording is read back as its samples', async () => {
  const stem = 'rsr-synthetic-occultation_dat_samples';
  const data = readFileSync(written(`${stem}.sigmf-data`));
  const pairs = Array.from({ length: 8 }, (_, n) => `${data.readInt16LE(4 * n)},${data.readInt16LE(4 * n + 2)}\n`);
  const { stdout } = await radioscope('dump', written(`${stem}.sigmf-data`), '--columns', 'i,q');
  expect(stdout).toBe(`i,q\n${pairs.join('')}`);
});

test('a JSON report serves as the earlier release of --since', async () => {
  const report = written('report.json');
  const { stdout } = await radioscope('check', samplePath('delivery-synthetic.zip'), '--since', report, '--json');
  const { since } = JSON.parse(stdout);
  expect([since.new, since.gone, since.changed, since.uncompared.length]).toEqual([[], [], [], 22]);
});

test.each(['rows.csv', 'rows.jsonl'])('%s is written to the byte as it was', async (name) => {
  await dumpAsReleased(join(scratch.path, name));
  expect(readFileSync(join(scratch.path, name), 'utf8')).toBe(readFileSync(written(name), 'utf8'));
});

test('Parquet keeps the type of every column', async () => {
  const typesIn = (path: string) =>
    parquetMetadata(new Uint8Array(readFileSync(path)).buffer)
      .schema.slice(1)
      .map(({ name, type, logical_type, scale }) => ({ name, type, logical_type, scale }));
  const path = join(scratch.path, 'rows.parquet');
  await dumpAsReleased(path);
  expect(typesIn(path)).toEqual(typesIn(written('rows.parquet')));
});
