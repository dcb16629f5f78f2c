import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { byteSize, grouped } from '../../../src/core/wording.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { buildCommand, TELL_PEAK } from '../command.ts';

const FEW = 1_000_000;
/** How many times the memory of the small export counts as level. */
const LEVEL = 1.5;

export async function run(folder: string) {
  const command = buildCommand(folder);
  const duck = await (await DuckDBInstance.create()).connect();
  for (const rows of [FEW, 10 * FEW]) writeSyntheticOdf(join(folder, `${rows}.odf`), rows);

  async function exported(rows: number, format: string) {
    const output = join(folder, `out.${format}`);
    const dump = ['dump', join(folder, `${rows}.odf`), '--columns', 'time,data_type,observable', '--format', format];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--import', TELL_PEAK, command, ...dump, '-o', output], {
      encoding: 'utf8',
    });
    const seconds = (performance.now() - start) / 1000;
    assert.equal(status, 0, stderr);
    assert.deepEqual((await duck.runAndReadAll(`SELECT count(*) FROM '${output}'`)).getRows(), [[BigInt(rows)]]);
    rmSync(output);
    return { seconds, peak: 1024 * Number(stderr.trim().split('\n').at(-1)) };
  }

  for (const format of ['parquet', 'csv']) {
    const [few, many] = [await exported(FEW, format), await exported(10 * FEW, format)];
    const ratio = many.peak / few.peak;
    console.log(
      `  Peak memory for ${grouped(10 * FEW)} rows as ${format} (${many.seconds.toFixed(0)} s), against ${grouped(FEW)}`,
    );
    const peaks = `${byteSize(many.peak)} against ${byteSize(few.peak)}: ${ratio.toFixed(2)}×`;
    console.log(`    ${peaks} (aim: at most ${LEVEL}×) ${ratio <= LEVEL ? 'met' : 'MISSED'}`);
  }
}
