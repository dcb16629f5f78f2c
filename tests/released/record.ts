/**
 * Records the interface of a release into data/, by running that release's own code:
 *
 *     npx tsx tests/released/record.ts CHECKOUT
 *
 * The checkout needs its node_modules. Run this at a release, and never to make a test pass.
 */
import { mkdirSync, mkdtempSync, readdirSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { load } from './checkout.ts';
import { dataPath, saveFacts } from './facts.ts';
import { flagFacts } from './flags.ts';
import { idFacts, tableFacts } from './ids.ts';
import { type Input, releasedInputs, saveInputs } from './inputs.ts';
import { libraryFacts } from './library.ts';
import { recordPage } from './recordPage.ts';
import { EXCERPT, layOut, run, runFacts } from './runs.ts';

if (process.argv.length !== 3) throw new Error('Name the checkout of a release.');
const checkout = resolve(process.argv[2]);
const command = [process.execPath, '--import', import.meta.resolve('tsx'), join(checkout, 'src/cli/main.ts')];
const folder = mkdtempSync(join(tmpdir(), 'radioscope-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** Files that users have from the release, and will bring back. */
function recordWritten() {
  const release = (line: string) => {
    const { status, stdout, stderr } = run(command, folder, line.split(' '));
    if (status === 2) throw new Error(stderr);
    return stdout;
  };
  mkdirSync(join(folder, 'written'));
  for (const ending of ['csv', 'jsonl', 'parquet']) release(`dump ${EXCERPT} --rows :3 -o written/rows.${ending}`);
  release(`convert ${EXCERPT} --to tdm -o written`);
  release(`convert ${EXCERPT} --to l1b --spacecraft-letter E -o written`);
  release('convert rsr-synthetic-occultation.dat --to sigmf --to-sample 8 -o written');
  writeFileSync(join(folder, 'written/report.json'), release('check delivery.zip --json'));
  for (const name of readdirSync(join(folder, 'written'))) {
    copyFileSync(join(folder, 'written', name), dataPath(`written/${name}`));
  }
}

rmSync(dataPath(''), { recursive: true, force: true });
mkdirSync(dataPath('written'), { recursive: true });
saveInputs((await load<{ SEEDS: Input[] }>(checkout, 'tests/fuzz/seeds.ts')).SEEDS);
layOut(folder);
saveFacts('flags', await flagFacts(checkout));
saveFacts('ids', await idFacts(checkout));
saveFacts('tables', await tableFacts(checkout, releasedInputs()));
saveFacts('library', await libraryFacts(checkout));
saveFacts('runs', runFacts(command, folder));
recordWritten();
await recordPage(checkout, folder);
