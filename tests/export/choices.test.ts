import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { tableFromIPC } from '@uwdata/flechette';
import { describe, expect, test } from 'vitest';
import { unwatchedJob } from '../../src/core/job.ts';
import { allRows, type Table } from '../../src/core/table/table.ts';
import type { TableExport } from '../../src/export/fields.ts';
import { exportParquet } from '../../src/export/parquet.ts';
import { exportText } from '../../src/export/text.ts';
import { radioscope } from '../cli/running.ts';
import { sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { syntheticOdf } from '../fixtures/odf.ts';
import { read, rowsOf } from '../fixtures/reading.ts';
import { scratchFolder } from '../fixtures/scratch.ts';

const scratch = scratchFolder();
const duck = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
const query = async (sql: string) => (await duck.runAndReadAll(sql)).getRowsJson();
const MESSENGER = 'odf-messenger-2007-155.dat';
const [long] = (await read(syntheticOdf(40_000))).reading.tables;
const [mixed] = (await read(sampleBytes('odf-synthetic-pass.dat'))).reading.tables;

async function parquetOf(table: Table, options: Omit<TableExport, 'rows'>) {
  const path = join(scratch.subfolder(), 'table.parquet');
  await writeFile(path, exportParquet(table, { rows: allRows(table), ...options }, unwatchedJob));
  return path;
}

async function fieldNotes(path: string) {
  const [[encoded]] = await query(
    `SELECT decode(value) FROM parquet_kv_metadata('${path}') WHERE key = 'ARROW:schema'`,
  );
  const { fields, metadata: ofFile } = tableFromIPC(Buffer.from(encoded as string, 'base64')).schema;
  // Where there is such a schema, pyarrow shows no other metadata.
  expect(ofFile?.get('table')).toBe('orbit_data');
  return Object.fromEntries(fields.map(({ name, metadata }) => [name, metadata?.get('unit')]));
}

describe('numbers as floats', () => {
  test('make decimals doubles in Parquet, and leave codes and times', async () => {
    const path = await parquetOf(long, { columns: ['time', 'data_type', 'observable', 'modulus'], numbers: 'float' });
    expect(await query(`SELECT column_type FROM (DESCRIBE '${path}')`)).toEqual([
      ['TIMESTAMP'],
      ['BIGINT'],
      ['DOUBLE'],
      ['DOUBLE'],
    ]);
    expect(await query(`SELECT observable FROM '${path}' WHERE time = '2010-01-01 10:00:01'`)).toEqual([
      [16001.000036001],
    ]);
  });

  test('are the shortest text of the nearest double in CSV', async () => {
    const { stdout } = await radioscope(
      'dump',
      samplePath(MESSENGER),
      '--rows',
      '0:1',
      '--columns',
      'observable',
      '--numbers',
      'float',
    );
    expect(stdout).toBe('observable\n-382738.6638031\n');
  });

  test('are refused by any other name', async () => {
    const options = { columns: ['time'], rows: allRows(long), format: 'csv', numbers: 'double' as 'float' } as const;
    await expect(exportText(long, options, unwatchedJob).next()).rejects.toThrow('exact or float, not "double"');
  });
});

describe('units', () => {
  test('stand in the header, and in a last column where they go by the row', async () => {
    const path = join(scratch.subfolder(), 'units.csv');
    const columns = 'time,data_type,observable,reference_frequency';
    await radioscope('dump', samplePath('odf-synthetic-pass.dat'), '--columns', columns, '--units', '-o', path);
    const text = readFileSync(path);
    expect(text.toString().split('\n')[0]).toBe('time,data_type,observable,reference_frequency (Hz),observable_unit');
    const found = await query(
      `SELECT DISTINCT data_type::INT, observable_unit FROM '${path}' WHERE data_type IN (12, 37) ORDER BY 1`,
    );
    expect(found).toEqual([
      [12, 'Hz'],
      [37, 'RU'],
    ]);

    const [back] = (await read(text, { name: 'units.csv' })).reading.tables;
    expect(back.columns.find(({ id }) => id === 'reference_frequency')?.unit).toBe('Hz');
    expect(await rowsOf(back, ['reference_frequency'])).toEqual(await rowsOf(mixed, ['reference_frequency']));
  });

  test('are in the metadata of a Parquet field where all its rows agree', async () => {
    const columns = ['time', 'observable', 'compression_time', 'data_type'];
    const known = { time: 'UTC', compression_time: 's', data_type: undefined };
    expect(await fieldNotes(await parquetOf(long, { columns }))).toEqual({ ...known, observable: 'Hz' });
    expect(await fieldNotes(await parquetOf(mixed, { columns }))).toEqual({ ...known, observable: undefined });
  });
});

test('a query that Parquet’s bounds answer loses no row', async () => {
  const path = await parquetOf(long, { columns: long.columns.map(({ id }) => id) });
  const where = `observable BETWEEN 19999 AND 19999.00002 AND reference_frequency = 7177000000 AND time > '2010-01-01 01:00'`;
  expect(await query(`SELECT "offset"::INT FROM '${path}' WHERE ${where}`)).toEqual([[180 + 36 * 19_999]]);
  const bounds = `SELECT stats_min_value, stats_max_value FROM parquet_metadata('${path}') WHERE path_in_schema = 'observable'`;
  expect((await query(bounds))[0]).toEqual(['0.000000000', '16383.000016383']);
});
