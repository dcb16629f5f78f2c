/** A million ODF rows with all their columns, through the built command, against DuckDB writing the same table. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { corpusBytes, hasCorpus } from '../../fixtures/corpus.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { buildCommand } from '../command.ts';
import { race, reportTime, timed } from '../measure.ts';

const ROWS = 1_000_000;
const ROUNDS = 3;
const REAL_COPIES = 13;

export async function run(folder: string) {
  const [command, input] = [buildCommand(folder), join(folder, 'million.odf')];
  writeSyntheticOdf(input, ROWS);
  const ours = (verb: string, output: string, ...flags: string[]) =>
    timed(() => {
      const args = [command, verb, input, ...flags, '-o', join(folder, output), '--force'];
      const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      assert.equal(status, 0, stderr);
    });

  await ours('dump', 'ours.parquet')();
  const duck = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  await duck.run(`CREATE TABLE rows AS FROM '${join(folder, 'ours.parquet')}'`);
  const theirs = (output: string) => timed(() => duck.run(`COPY rows TO '${join(folder, output)}'`));

  const csv = ours('dump', 'ours.csv');
  reportTime('A million rows to CSV, against DuckDB on one thread', await race(csv, theirs('duck.csv'), ROUNDS), 1.2);
  reportTime('The same to Parquet', await race(ours('dump', 'ours.parquet'), theirs('duck.parquet'), ROUNDS), 3);
  reportTime('The same to TDM, against our CSV', await race(ours('convert', 'tdm', '--to', 'tdm'), csv, ROUNDS), 2);
  reportTime('The same to level 1b', await race(ours('convert', 'l1b', '--to', 'l1b'), csv, ROUNDS), 2);

  // Row n holds (n mod 20000) + n·10⁻⁹ Hz.
  for (const name of ['ours.csv', 'ours.parquet']) {
    const totals = `SELECT count(*), sum(observable::DECIMAL(18, 9))::VARCHAR FROM '${join(folder, name)}'`;
    assert.deepEqual((await duck.runAndReadAll(totals)).getRows(), [[BigInt(ROWS), '9999500499.999500000']]);
  }
  const linesIn = (products: string, name: RegExp, line: RegExp) => {
    const path = join(folder, products, readdirSync(join(folder, products)).find((own) => name.test(own)) ?? '');
    return readFileSync(path, 'latin1').match(line)?.length;
  };
  assert.deepEqual([linesIn('tdm', /tdm$/, /^RECEIVE_FREQ/gm), linesIn('l1b', /DPX.*TAB$/, /\n/g)], [ROWS, ROWS]);

  if (!hasCorpus) return console.log('  Real records were skipped: they need the corpus.');
  const real = corpusBytes('odf/mro/mromagr2017_097_1335xmmmv1.odf');
  writeFileSync(input, Buffer.concat(Array<Uint8Array>(REAL_COPIES).fill(real)));
  await ours('dump', 'ours.parquet')();
  await duck.run(`CREATE OR REPLACE TABLE rows AS FROM '${join(folder, 'ours.parquet')}'`);
  reportTime(
    'A million real rows, in which links take turns, to CSV',
    await race(csv, theirs('duck.csv'), ROUNDS),
    1.2,
  );
  reportTime('The same to Parquet', await race(ours('dump', 'ours.parquet'), theirs('duck.parquet'), ROUNDS), 3);
}
