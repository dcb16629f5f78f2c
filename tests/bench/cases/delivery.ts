import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { byteSize, grouped } from '../../../src/core/wording.ts';
import { labelledOdf } from '../../fixtures/labelledOdf.ts';
import { buildCommand, TELL_PEAK } from '../command.ts';
import { race, reportTime, timed } from '../measure.ts';

const FEW = 200;
/** How many times the memory of the small delivery counts as level. */
const LEVEL = 1.5;

/** All in one folder, which is the worst case for pairing. */
function deliveryOf(command: string, folder: string, products: number) {
  const path = join(folder, String(products));
  mkdirSync(path);
  for (let serial = 0; serial < products; serial++) {
    for (const [name, bytes] of Object.entries(labelledOdf(serial))) writeFileSync(join(path, name), bytes);
  }
  const memory = { peak: 0 };
  const check = timed(() => {
    const args = ['--import', TELL_PEAK, command, 'check', path, '--json'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e9 });
    assert.equal(status, 0, stderr + stdout.slice(0, 2000));
    const { files } = JSON.parse(stdout) as { files: { format: string; label?: string }[] };
    assert.equal(files.filter(({ format, label }) => format === 'odf' && label).length, products);
    memory.peak = Math.max(memory.peak, 1024 * Number(stderr.trim().split('\n').at(-1)));
  });
  return { check, memory };
}

export async function run(folder: string) {
  const command = buildCommand(folder);
  const [few, many] = [FEW, 10 * FEW].map((products) => deliveryOf(command, folder, products));
  reportTime(`Check ${grouped(10 * FEW)} products, against ${FEW}`, await race(many.check, few.check, 2), 10);
  const ratio = many.memory.peak / few.memory.peak;
  const peaks = `${byteSize(many.memory.peak)} against ${byteSize(few.memory.peak)}: ${ratio.toFixed(2)}×`;
  console.log(
    `  Peak memory of the process\n    ${peaks} (aim: at most ${LEVEL}×) ${ratio <= LEVEL ? 'met' : 'MISSED'}`,
  );
}
