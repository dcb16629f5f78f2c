/** What a script that runs `info` on each of many small files waits for. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePath } from '../../fixtures/corpus.ts';
import { buildCommand } from '../command.ts';
import { race, reportTime, timed } from '../measure.ts';

const AIM = 2;
const ROUNDS = 21;

export async function run(folder: string) {
  const info = [buildCommand(folder), 'info', samplePath('odf-messenger-2007-155.dat')];
  const empty = join(folder, 'empty.mjs');
  writeFileSync(empty, '');

  // Node reads these certificates at every start, which can take it longer than all the rest.
  const { NODE_EXTRA_CA_CERTS: certificates, ...plain } = process.env;
  const settings: [string, NodeJS.ProcessEnv][] = [['', plain]];
  if (certificates) settings.unshift([', both with NODE_EXTRA_CA_CERTS', process.env]);
  for (const [remark, env] of settings) {
    const node = (args: string[]) => execFileSync(process.execPath, args, { env, encoding: 'utf8' });
    const times = await race(
      timed(() => assert.match(node(info), /MESSENGER/)),
      timed(() => node([empty])),
      ROUNDS,
    );
    reportTime(`info on an ODF of 576 bytes, against Node on an empty module${remark}`, times, AIM);
  }
}
