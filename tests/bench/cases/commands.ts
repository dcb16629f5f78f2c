/** Whole runs of each command on an input, and on ten times as much. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { grouped } from '../../../src/core/wording.ts';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { writeSyntheticRsr } from '../../fixtures/rsr.ts';
import { buildCommand } from '../command.ts';
import { race, reportTime, timed } from '../measure.ts';

const AIM = 12;

export async function run(folder: string) {
  const command = buildCommand(folder);
  const [input, output] = [(size: number) => join(folder, `input-${size}`), ['-o', join(folder, 'out'), '--force']];
  const dumped = ['-o', join(folder, 'dumped'), '--force'];
  // The sizes are such that the work, not the start of the process, is most of the larger run.
  const cases: [string[], number, string[]][] = [
    [['info'], 5_000_000, []],
    [['explain', '--offset', '1000'], 5_000_000, []],
    [['check'], 5_000_000, []],
    [['dump'], 20_000, dumped],
    [['convert', '--to', 'l1b'], 20_000, output],
    [['convert', '--to', 'tdm'], 20_000, output],
    [['convert', '--to', 'sigmf'], 10, output],
  ];
  const written = new Set<number>();
  for (const [words, size, options] of cases) {
    const isRecording = words.includes('sigmf');
    for (const amount of [size, 10 * size].filter((candidate) => !written.has(candidate))) {
      written.add(amount);
      if (isRecording) await writeSyntheticRsr(input(amount), { seconds: amount });
      else writeSyntheticOdf(input(amount), amount);
    }
    const trial = (amount: number) =>
      timed(() => execFileSync(process.execPath, [command, ...words, input(amount), ...options], { stdio: 'pipe' }));
    const title = `${words.join(' ')} on ${grouped(10 * size)} ${isRecording ? 'seconds of RSR' : 'ODF rows'}, against a tenth of them`;
    reportTime(title, await race(trial(10 * size), trial(size), 1), AIM);
  }
}
