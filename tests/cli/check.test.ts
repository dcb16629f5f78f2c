import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { attachedOdf } from '../archive/attachedOdf.ts';
import { labelledOdf } from '../fixtures/labelledOdf.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { outcome, RADIOSCOPE, radioscope, start } from './running.ts';

const scratch = scratchFolder();

function delivery(products = 1) {
  const root = scratch.subfolder();
  const data = join(root, 'data/odf');
  mkdirSync(data, { recursive: true });
  for (let serial = 0; serial < products; serial++) {
    for (const [name, bytes] of Object.entries(labelledOdf(serial))) writeFileSync(join(data, name), bytes);
  }
  return { root, data, odf: join(data, 'pass_0.odf'), label: join(data, 'pass_0.lbl') };
}

function flipByte(path: string) {
  const bytes = readFileSync(path);
  bytes[6 * 36 + 15] ^= 1;
  writeFileSync(path, bytes);
}

async function checked(...args: string[]) {
  const { stdout, code } = await radioscope('check', ...args, '--json');
  const report = JSON.parse(stdout);
  const all = [...report.files.flatMap((file: { findings: object[] }) => file.findings), ...report.findings];
  const faults = all.filter(({ severity }) => severity !== 'note').map((finding) => finding.code);
  return { code, report, faults, paths: report.files.map(({ path }: { path: string }) => path) };
}

test('a sound folder passes, with relative paths, and its zip gives the same', async () => {
  const folder = await checked(delivery().root);
  expect(folder).toMatchObject({ code: 0, faults: [], paths: ['data/odf/pass_0.lbl', 'data/odf/pass_0.odf'] });
  const zip = await checked(
    scratch.file('d.bin', zipSync({ data: { odf: labelledOdf(0) }, '../out': new Uint8Array(1) })),
  );
  expect(zip.report.files).toEqual(folder.report.files);
  expect(zip).toMatchObject({ code: 1, faults: ['zip_path_outside'] });
});

test('each bad link is one finding; --ignore and --strict change the verdict', async () => {
  const { root, data } = delivery();
  symlinkSync(root, join(data, 'up'));
  symlinkSync('self', join(data, 'self'));
  symlinkSync(scratch.file('outside.txt', 'text'), join(data, 'out'));
  symlinkSync('absent', join(data, 'dangling'));
  const { code, faults, paths } = await checked(root);
  expect([code, paths.length, faults.sort()]).toEqual([
    1,
    2,
    ['link_loop', 'link_loop', 'link_outside', 'unreadable_file'],
  ]);
  expect((await checked(root, '--ignore', 'unreadable_file')).code).toBe(0);
  expect((await checked(root, '--ignore', 'unreadable_file', '--strict')).code).toBe(1);
});

test('a named label reaches its data, and named data needs no label', async () => {
  const { odf, label } = delivery(2);
  flipByte(odf);
  const byLabel = await checked(label);
  expect(byLabel).toMatchObject({ code: 1, paths: [label, odf], faults: [expect.stringMatching(/md5|checksum/)] });
  const alone = await checked(odf);
  expect([alone.code, alone.faults, Object.keys(alone.report)]).toEqual([0, [], ['files', 'findings']]);
});

test('many files are checked on threads, with few file handles', async () => {
  const { root, odf } = delivery(150);
  flipByte(odf);
  const { stdout, code } = await outcome(
    start(['sh', '-c', 'ulimit -n 250; exec "$@"', 'sh', ...RADIOSCOPE, 'check', root]),
  );
  expect(stdout.match(/^error .*/gm)).toEqual([expect.stringMatching(/(md5|checksum).*\(1\)/)]);
  expect(stdout).toMatch(/300 files[^]*Checked: 150 products/);
  expect(code).toBe(1);
});

test('--report overwrites only with --force, and never a file that is checked', async () => {
  const { root, odf } = delivery();
  const out = join(scratch.subfolder(), 'report.html');
  writeFileSync(out, 'old');
  expect(await radioscope('check', root, '--report', out)).toMatchObject({ code: 2, stdout: '' });
  expect((await radioscope('check', root, '--report', odf, '--force')).stderr).toMatch(/being read/);
  const { code, stdout } = await radioscope('check', root, '--report', out, '--force', '--csv');
  expect([code, readdirSync(join(out, '..'))]).toEqual([0, ['report.html']]);
  expect(stdout.split('\n')[0]).toMatch(/severity/);
  expect(readFileSync(out, 'utf8')).toContain('pass_0.odf');
});

test("explain and dump read a label's table from the data file", async () => {
  const { odf, label } = delivery();
  const { stdout } = await radioscope('explain', label, '--offset', '7201', '--json');
  const record = JSON.parse(stdout);
  expect(record).toMatchObject({ file: 'pass_0.odf', row: 200, offset: 7200 });
  expect(record.fields[0].raw).toBe(String(readFileSync(odf).readInt32BE(7200)));
  expect((await radioscope('dump', label, '--columns', 'first_word', '--rows', ':1')).stdout).toBe('first_word\n101\n');
  expect((await radioscope('dump', label, '-o', odf, '--force')).stderr).toMatch(/being read/);
});

test('--ignore warns of a code that no finding has, and keeps the verdict', async () => {
  const { odf } = delivery();
  const { code, stderr } = await radioscope('check', odf, '--ignore', 'truncated,trunkated,zip_limit');
  expect([code, stderr.match(/"\w+"/g)]).toEqual([0, ['"trunkated"']]);
});

test('a file named alone has its attached label checked, and its records', async () => {
  const path = scratch.file('attached.dat', attachedOdf('STOP_TIME = 1999-01-01T00:00:00'));
  const { report, faults } = await checked(path);
  expect([report.files[0].format, faults]).toEqual(['odf', ['label_time_mismatch']]);
});
