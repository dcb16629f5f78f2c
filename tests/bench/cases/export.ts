import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { byteSize, grouped } from '../../../src/core/wording.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';

const ROOT = resolve(import.meta.dirname, '../../..');
const FEW = 1_000_000;
/** How many times the memory of the small export counts as level. */
const LEVEL = 1.5;
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** The command as it is shipped, since a loader would add its own memory to both peaks. */
function build(folder: string) {
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', join(ROOT, 'src/tsconfig.lib.json')];
  execFileSync(process.execPath, [...tsc, '--noCheck', '--declaration', 'false', '--outDir', join(folder, 'lib')]);
  for (const name of ['package.json', 'node_modules']) symlinkSync(join(ROOT, name), join(folder, name));
  return join(folder, 'lib/cli/main.js');
}

export async function run(folder: string) {
  const command = build(folder);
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
