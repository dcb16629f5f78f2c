/** Whole runs of the command: exit codes, the keys and types of its JSON, and the names of what it writes. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePath } from '../fixtures/corpus.ts';
import type { Facts } from './facts.ts';
import { releasedInputs } from './inputs.ts';

export const EXCERPT = 'odf-messenger-2007-155.dat';

const RUNS = [
  '--help',
  `info ${EXCERPT} --json`,
  'info cut.dat --json',
  'info M32ICL1L02_D2X_133621819_00.TAB --json',
  'info sheet.lbl --json',
  `explain ${EXCERPT} --offset 0xb4 --json`,
  'explain table.lbl --offset 3 --in tnf-maven-2019-205.dat --json',
  'explain cut.dat --offset 255 --json',
  `check ${EXCERPT} --json`,
  'check cut.dat absent.dat --json',
  'check sheet.lbl table.xml --json',
  'check delivery.zip --json --report out/report.html',
  'check delivery.zip --csv',
  'check cut.dat --ignore truncated --strict',
  `dump ${EXCERPT} --format jsonl`,
  // The release read a plain table as text, with a label beside it or without.
  'dump plain.csv --table lines --format jsonl',
  'dump rows.tab --columns text,offset --format jsonl',
  `dump ${EXCERPT} --table absent`,
  `convert ${EXCERPT} --to l1b --spacecraft-letter E -o out`,
  `convert ${EXCERPT} --to tdm -o out`,
  'convert widths.rsr --to sigmf -o out',
  'constellation --body venus --year 2006 -o out',
];

/** ".files[].path" for each key, and ".files[].path:string" where it has a value. */
function shapeOf(value: unknown, path = ''): string[] {
  if (value === null) return [path];
  if (typeof value !== 'object') return [path, `${path}:${typeof value}`];
  if (Array.isArray(value)) return [`${path}:list`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  return Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}.${key}`));
}

function printed(words: readonly string[], stdout: string): string[] {
  const lines = stdout.split(/\r?\n/).filter(Boolean);
  if (words.includes('--json')) return lines.length > 0 ? shapeOf(JSON.parse(stdout)) : [];
  if (words.includes('jsonl')) return lines.flatMap((line) => shapeOf(JSON.parse(line)));
  if (words.includes('--csv')) return lines[0]?.split(',') ?? [];
  return words.includes('--help') ? lines.flatMap((line) => /^ {2}([a-z-]+),? /.exec(line)?.[1] ?? []) : [];
}

/** Puts the inputs of the runs into a folder. */
export function layOut(folder: string) {
  for (const input of releasedInputs()) {
    for (const { name, bytes } of [input, ...input.beside]) writeFileSync(join(folder, name), bytes);
    if (input.name === EXCERPT) writeFileSync(join(folder, 'cut.dat'), input.bytes.subarray(0, 259));
  }
  writeFileSync(join(folder, 'plain.csv'), 'pass,power\n1,-150.5\n2,-151.25\n3,-149.75\n4,-150.0\n');
  copyFileSync(samplePath('delivery-synthetic.zip'), join(folder, 'delivery.zip'));
}

export function run([program, ...start]: readonly string[], folder: string, words: readonly string[]) {
  return spawnSync(program, [...start, ...words], { cwd: folder, encoding: 'utf8' });
}

/** `folder` is laid out. */
export function runFacts(command: readonly string[], folder: string): Facts {
  const facts: Facts = {};
  for (const [n, line] of RUNS.entries()) {
    const out = join(folder, `out-${n}`);
    const words = line.split(' ').map((word) => word.replace(/^out\b/, out));
    if (line.includes('out/')) mkdirSync(out);
    const { status, stdout } = run(command, folder, words);
    facts[`${line} exits`] = [String(status)];
    facts[`${line} prints${line.includes('--csv') ? ' in order' : ''}`] = [...new Set(printed(words, stdout))];
    facts[`${line} writes`] = existsSync(out) ? readdirSync(out).sort() : [];
  }
  return facts;
}
