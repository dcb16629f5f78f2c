import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeIntoFolder } from '../../src/cli/outputFolder.ts';
import { unwatchedJob, UserError } from '../../src/core/job.ts';
import { MAKERS } from '../../src/products/makers.ts';
import { samplePath } from '../fixtures/corpus.ts';
import { radioscope } from './running.ts';
import { scratchFolder } from './scratch.ts';

const scratch = scratchFolder();
const convert = (...args: string[]) =>
  radioscope('convert', samplePath('rsr-synthetic-occultation.dat'), '--to', 'sigmf', ...args);
const STEM = 'rsr-synthetic-occultation_dat_samples';

describe('the commands that make products', { timeout: 60_000 }, () => {
  it('make the folder, and print names and notes apart', async () => {
    const folder = join(scratch.subfolder(), 'new');
    const { code, stdout, stderr } = await convert('-o', folder, '--from-sample', '10', '--to-sample', '30');
    expect([code, stdout]).toEqual([0, `${join(folder, STEM)}.sigmf-meta\n${join(folder, STEM)}.sigmf-data\n`]);
    expect(stderr).toContain('20 samples as ci16_le');
    expect(statSync(`${join(folder, STEM)}.sigmf-data`).size).toBe(80);
  });

  it('write nothing where one name is taken, unless forced', async () => {
    const folder = scratch.subfolder();
    const taken = join(folder, `${STEM}.sigmf-data`);
    writeFileSync(taken, 'mine');
    expect(await convert('-o', folder)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--force'),
    });
    expect([readdirSync(folder).length, readFileSync(taken, 'utf8')]).toEqual([1, 'mine']);
    expect((await convert('-o', folder, '--force', '--to-sample', '2')).code).toBe(0);
    expect(statSync(taken).size).toBe(8);
  });

  it('refuse a flag of another conversion', async () => {
    const args = [
      samplePath('odf-synthetic-pass.dat'),
      '--to',
      'l1b',
      '--stream',
      'samples',
      '-o',
      scratch.subfolder(),
    ];
    expect(await radioscope('convert', ...args)).toMatchObject({
      code: 2,
      stderr: 'radioscope: --stream does not apply to --to l1b.\n',
    });
  });

  it.each(MAKERS)('explain every setting of $id', async ({ id, settings }) => {
    const { stdout } = await radioscope(['l1b', 'tdm', 'sigmf'].includes(id) ? 'convert' : id, '--help');
    const help = stdout.replace(/\s+/g, ' ');
    expect(help).toContain('--output <dir>');
    for (const setting of settings) {
      expect(help).toContain(setting.meaning);
      if (setting.default) expect(help).toContain(`default: ${setting.default}`);
    }
  });
});

describe('a set of files', () => {
  const file = (name: string, fails = false) => ({
    name,
    isText: true,
    async *pieces() {
      yield 'new';
      if (fails) throw new UserError('It broke.');
    },
  });

  it('leaves nothing behind when its last file fails, and replaces nothing', async () => {
    const folder = scratch.subfolder();
    writeFileSync(join(folder, 'a'), 'old');
    for (const path of [folder, join(folder, 'new/deeper')]) {
      const writing = writeIntoFolder(
        { path, force: true, inputs: [] },
        [file('a'), file('b'), file('c', true)],
        unwatchedJob,
      );
      await expect(writing).rejects.toThrow('It broke.');
    }
    expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a'], 'old']);
  });

  it('is refused with a name twice, over an input, or into a file', async () => {
    const input = scratch.file('input', 'old');
    const write = (path: string, ...names: string[]) =>
      writeIntoFolder(
        { path, force: true, inputs: [input] },
        names.map((name) => file(name)),
        unwatchedJob,
      );
    await expect(write(scratch.path, 'a', 'a')).rejects.toThrow('would be named a');
    await expect(write(scratch.path, 'input')).rejects.toThrow('the file being read');
    await expect(write(input, 'a')).rejects.toThrow('it is not a folder');
  });
});
